package org.feederbench.internal.ir.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** A problem file's text, measured against the limits before any of it is kept. */
final class ProblemText implements AutoCloseable {
  static final int MOST_MEGABYTES = 1024;
  static final int LONGEST_LINE = 100_000;

  private final Path file;
  private final boolean gzipped;
  private final long size;
  private final List<BufferedReader> opened = new ArrayList<>();

  ProblemText(Path file, boolean gzipped) throws IOException {
    this.file = file;
    this.gzipped = gzipped;
    requireWithinLimit(Files.size(file));
    size = measure();
  }

  /** In bytes, unpacked. */
  long size() {
    return size;
  }

  /** From the top. They are read as they are needed. */
  Lines lines(String comment) {
    try {
      InputStream in = new BufferedInputStream(open());
      in.mark(3);
      // Only names and comments can be other than ASCII, and byte for byte they stay distinct.
      String mark = new String(in.readNBytes(3), StandardCharsets.ISO_8859_1);
      if (!mark.equals("\u00EF\u00BB\u00BF")) {
        in.reset();
      }
      boolean wide = mark.startsWith("\u00FF\u00FE") || mark.startsWith("\u00FE\u00FF");
      BufferedReader reader =
          new BufferedReader(
              new InputStreamReader(
                  in, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1));
      opened.add(reader);
      return new Lines(file, reader.lines().iterator(), comment);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Comments too. */
  Lines allLines() {
    return lines("\n");
  }

  @Override
  public void close() throws IOException {
    for (BufferedReader reader : opened) {
      reader.close();
    }
  }

  private InputStream open() throws IOException {
    InputStream stored = Files.newInputStream(file);
    try {
      return gzipped ? new GZIPInputStream(stored, 1 << 16) : stored;
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  private long measure() throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    long line = 1;
    int length = 0;
    try (InputStream in = open()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        total += count;
        requireWithinLimit(total);
        for (int i = 0; i < count; i++) {
          line += buffer[i] == '\n' ? 1 : 0;
          length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
          if (length > LONGEST_LINE) {
            throw new ProblemFileException(
                file + ", line " + line,
                "that is more than the limit of "
                    + LONGEST_LINE
                    + " bytes in a line; is this a text file?");
          }
        }
      }
    }
    return total;
  }

  private void requireWithinLimit(long bytes) {
    if (bytes > (long) MOST_MEGABYTES << 20) {
      throw new ProblemFileException(
          file.toString(), "that is more than the limit of " + MOST_MEGABYTES + " MB");
    }
  }
}
