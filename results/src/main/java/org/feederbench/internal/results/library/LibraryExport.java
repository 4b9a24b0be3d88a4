package org.feederbench.internal.results.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.text.Suggestion;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.results.output.OutputFolder;

/** Writes instances of the library as problem files, with their answers in {@code expected.csv}. */
public record LibraryExport(Library library, List<LibraryInstance> instances, String format) {
  private static final List<String> FORMATS = List.of("cbf", "mps", "lp");

  public LibraryExport {
    if (!FORMATS.contains(format)) {
      throw new InputException(
          "--export", "there is no format '" + format + "'; " + Suggestion.among(format, FORMATS));
    }
  }

  /** Tells the listener the share that is done. */
  public void write(OutputFolder folder, DoubleConsumer progress) throws IOException {
    for (int i = 0; i < instances.size(); i++) {
      progress.accept((double) i / instances.size());
      String file = instances.get(i).name() + "." + format;
      folder.write(
          file,
          ProblemFiles.writerFor(Path.of(file)).apply(library.load(instances.get(i)).problem()));
    }
    folder.write("expected.csv", new LibraryTables(instances).full());
    folder.commit();
    progress.accept(1);
  }
}
