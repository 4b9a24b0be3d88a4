package org.feederbench.internal.results.library;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.results.output.OutputFolder;

/** Writes instances of the library as problem files, with their answers in {@code expected.csv}. */
public record LibraryExport(Library library, List<LibraryInstance> instances, ExportFormat format) {
  /** Tells the listener the share that is done. */
  public void write(OutputFolder folder, DoubleConsumer progress) throws IOException {
    for (int i = 0; i < instances.size(); i++) {
      progress.accept((double) i / instances.size());
      format.write(folder, instances.get(i).name(), library.load(instances.get(i)));
    }
    folder.write("expected.csv", new LibraryTables(instances).full());
    folder.commit();
    progress.accept(1);
  }
}
