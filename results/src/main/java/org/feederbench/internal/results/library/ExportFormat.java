package org.feederbench.internal.results.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.InstanceFile;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.text.Suggestion;
import org.feederbench.internal.ir.files.ProblemFiles;
import org.feederbench.internal.results.output.OutputFolder;

/** A format in which an instance is saved. */
public enum ExportFormat {
  CBF,
  MPS,
  LP,
  /** Our own, which holds the problem as the solvers get it. */
  BIN;

  public static ExportFormat named(String name, String option) {
    List<String> known = Stream.of(values()).map(ExportFormat::label).toList();
    int index = known.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          option, "there is no format '" + name + "'; " + Suggestion.among(name, known));
    }
    return values()[index];
  }

  private String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Adds the extension to the name. */
  void write(OutputFolder folder, String name, Instance instance) throws IOException {
    String file = name + "." + label();
    if (this == BIN) {
      folder.write(file + ".gz", path -> InstanceFile.write(path, List.of(instance)));
    } else {
      folder.write(file, ProblemFiles.writerFor(Path.of(file)).apply(instance.problem()));
    }
  }
}
