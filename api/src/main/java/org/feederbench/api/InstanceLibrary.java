package org.feederbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.results.library.ExportFormat;
import org.feederbench.internal.results.library.LibraryExport;
import org.feederbench.internal.results.output.OutputFolder;

/** The fixed instances that come with the program, as the command {@code library} has them. */
public final class InstanceLibrary {
  private InstanceLibrary() {}

  /** The names of the sets. */
  public static List<String> sets() {
    return Library.bundled().setNames();
  }

  /**
   * The instances that these names stand for, or all if there are none.
   *
   * @param names each of a set, a series or one instance
   * @throws IllegalArgumentException if a name stands for nothing
   */
  public static List<BundledInstance> instances(String... names) {
    return Failures.translated(() -> Library.bundled().select(List.of(names))).stream()
        .map(BundledInstance::new)
        .toList();
  }

  /**
   * Writes each of those instances as {@code NAME.FORMAT}, with {@code expected.csv}.
   *
   * @param format {@code cbf}, {@code mps}, {@code lp}, or {@code bin} for our own
   * @throws IllegalArgumentException if a name or the format is unknown, or the folder can't be
   *     used
   */
  public static void export(Path folder, String format, String... names) throws IOException {
    Library library = Library.bundled();
    LibraryExport export =
        Failures.translated(
            () ->
                new LibraryExport(
                    library, library.select(List.of(names)), ExportFormat.named(format, "format")));
    try (OutputFolder out = Failures.translated(() -> OutputFolder.open(folder))) {
      export.write(out, share -> {});
    }
  }
}
