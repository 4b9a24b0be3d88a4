package org.feederbench.internal.ir.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.feederbench.internal.ir.UnsupportedException;
import org.jspecify.annotations.Nullable;

/** The lines of a problem file without blanks and comments, and complaints that say where. */
final class Lines {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eEdD][+-]?\\d+)?");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /** Beyond this, sums and products of coefficients could overflow. */
  static final double LARGEST_NUMBER = 1e100;

  private static final int MOST_OPENING_COMMENTS = 1000;

  private final Path file;
  private final Iterator<String> lines;
  private final String comment;
  private @Nullable String upcoming;
  private int passed;
  private int read;
  private final List<String> openingComments = new ArrayList<>();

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
      if (read == 0 && line.startsWith(comment) && openingComments.size() < MOST_OPENING_COMMENTS) {
        openingComments.add(line);
      }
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

  /** Those before the first line that was read. */
  List<String> openingComments() {
    return openingComments;
  }

  /** Files are read byte for byte, so a name in UTF-8 needs decoding before it is shown. */
  static String decoded(String name) {
    String text = new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 && name.chars().allMatch(letter -> letter < 256)
        ? text
        : name;
  }

  int lineNumber() {
    return read;
  }

  double number(String word) {
    double value =
        NUMBER.matcher(word).matches()
            ? Double.parseDouble(word.replace('d', 'e').replace('D', 'e'))
            : Double.NaN;

    if (!(Math.abs(value) <= LARGEST_NUMBER)) {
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

  ProblemFileException errorInWhole(String cause) {
    return new ProblemFileException(file.toString(), cause);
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
