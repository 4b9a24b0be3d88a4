package org.feederbench.internal.ir.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;

/** Problem files, by their extension. */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Whether the name is that of a file that {@link #read} takes. */
  public static boolean isReadable(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(cbf|mps|qps)(\\.gz)?");
  }

  /**
   * Reads CBF, MPS or QPS, gzipped or not.
   *
   * @throws ProblemFileException if the file is malformed
   * @throws UnsupportedException if it holds something that the IR lacks
   */
  public static Problem read(Path file) {
    return open(file).problem();
  }

  /** The same, with the names in the file. */
  public static ProblemFile open(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (!isReadable(name)) {
      throw new ProblemFileException(
          file.toString(), "the name must end in .cbf, .mps or .qps, with or without .gz");
    }
    return withText(
        file,
        text ->
            name.matches(".*\\.cbf(\\.gz)?")
                ? new CbfReader(text.lines("#"), text.size()).read()
                : MpsReader.read(() -> text.lines("*")));
  }

  /**
   * Reads anyone's solution to a problem; docs/proofs.md has the format.
   *
   * @throws ProblemFileException if the file is malformed, or its names aren't the problem's
   */
  public static Solution readSolution(ProblemFile problem, Path file) {
    return withText(file, text -> new SolutionReader(problem, text.allLines()).read());
  }

  private static <T> T withText(Path file, Function<ProblemText, T> reader) {
    try (ProblemText text =
        new ProblemText(file, file.toString().toLowerCase(Locale.ROOT).endsWith(".gz"))) {
      return reader.apply(text);
    } catch (NoSuchFileException e) {
      throw new ProblemFileException(file.toString(), "there is no such file");
    } catch (IOException | UncheckedIOException e) {
      throw new ProblemFileException(file.toString(), "can't read it: " + e.getMessage());
    }
  }

  /** What turns a problem into this file's text. */
  public static Function<Problem, String> writerFor(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".cbf" -> CbfWriter::text;
      case ".mps" -> MpsWriter::text;
      case ".lp" -> LpWriter::text;
      default ->
          throw new ProblemFileException(file.toString(), "the name must end in .cbf, .mps or .lp");
    };
  }
}
