package org.feederbench.internal.ir.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.feederbench.ir.Problem;

/** Problem files, by their extension. */
public final class ProblemFiles {
  private ProblemFiles() {}

  /**
   * Reads CBF, MPS or QPS, gzipped or not.
   *
   * @throws ProblemFileException if the file is malformed
   * @throws UnsupportedException if it holds something that the IR lacks
   */
  public static Problem read(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (!name.matches(".*\\.(cbf|mps|qps)(\\.gz)?")) {
      throw new ProblemFileException(
          file.toString(), "the name must end in .cbf, .mps or .qps, with or without .gz");
    }
    List<String> lines = lines(file, name.endsWith(".gz"));
    return name.matches(".*\\.cbf(\\.gz)?")
        ? new CbfReader(new Lines(file, lines, "#")).read()
        : MpsReader.read(() -> new Lines(file, lines, "*"));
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

  private static List<String> lines(Path file, boolean gzipped) {
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = gzipped ? new GZIPInputStream(stored) : stored) {
      byte[] bytes = in.readAllBytes();
      // Only names and comments can be other than ASCII, and byte for byte they stay distinct.
      String text = new String(bytes, StandardCharsets.ISO_8859_1);
      if (text.startsWith("\u00FF\u00FE") || text.startsWith("\u00FE\u00FF")) {
        text = new String(bytes, StandardCharsets.UTF_16);
      }
      return text.replaceFirst("^\u00EF\u00BB\u00BF", "").lines().toList();
    } catch (NoSuchFileException e) {
      throw new ProblemFileException(file.toString(), "there is no such file");
    } catch (IOException e) {
      throw new ProblemFileException(file.toString(), "can't read it: " + e.getMessage());
    }
  }
}
