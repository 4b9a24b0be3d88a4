package org.feederbench.internal.ir.files;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.feederbench.internal.ir.UnsupportedException;
import org.jspecify.annotations.Nullable;

/** The lines of a problem file without blanks and comments, and complaints that say where. */
final class Lines {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eEdD][+-]?\\d+)?");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Path file;
  private final Iterator<String> lines;
  private final String comment;
  private @Nullable String upcoming;
  private int passed;
  private int read;

  Lines(Path file, Iterator<String> lines, String comment) {
    this.file = file;
    this.lines = lines;
    this.comment = comment;
  }

  boolean hasNext() {
    while (upcoming == null && lines.hasNext()) {
      String line = lines.next();
      passed++;
      upcoming = line.isBlank() || line.startsWith(comment) ? null : line;
    }
    return upcoming != null;
  }

  /** The next line; {@code expected} names it if the file ends first. */
  String next(String expected) {
    String line = hasNext() ? upcoming : null;
    upcoming = null;
    read = Math.max(1, passed);
    if (line == null) {
      throw error("the file ends where " + expected + " should be");
    }
    return line;
  }

  /** The next line, which must have this many words. */
  String[] next(int count, String expected) {
    String line = next(expected);
    String[] words = words(line);
    if (words.length != count) {
      throw error("expected " + expected + ", not '" + shorten(line.strip()) + "'");
    }
    return words;
  }

  static String[] words(String line) {
    return SPACE.split(line.strip(), -1);
  }

  int lineNumber() {
    return read;
  }

  double number(String word) {
    double value =
        NUMBER.matcher(word).matches()
            ? Double.parseDouble(word.replace('d', 'e').replace('D', 'e'))
            : Double.NaN;
    // Beyond this, sums and products of coefficients could overflow.
    if (!(Math.abs(value) <= 1e100)) {
      throw error("'" + shorten(word) + "' is not a finite number");
    }
    return value;
  }

  /** A whole number from 0 up to but not including the limit. */
  int index(String word, int limit, String what) {
    if (!word.matches("\\+?\\d{1,9}") || Integer.parseInt(word) >= limit) {
      throw error(
          what + " must be a whole number below " + limit + ", not '" + shorten(word) + "'");
    }
    return Integer.parseInt(word);
  }

  ProblemFileException error(String cause) {
    return new ProblemFileException(place(), cause);
  }

  UnsupportedException unsupported(String what) {
    return new UnsupportedException(place() + ": " + what + " is not supported");
  }

  static String shorten(String text) {
    return (text.length() > 60 ? text.substring(0, 60) + "..." : text)
        .replaceAll("[^\\p{Print}\\t]", "?");
  }

  private String place() {
    return file + ", line " + read;
  }
}
