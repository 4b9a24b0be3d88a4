package org.feederbench.internal.feeders.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.series.WrittenTime;

/**
 * Where a table's header is, below any title, and what separates its cells.
 *
 * @param line the number of lines above the header
 * @param offset where in the text the header begins
 */
public record TableHeader(char delimiter, int line, int offset) {
  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 100_000;
  private static final String DELIMITERS = "\t;,|";
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern TIME_WORD =
      Pattern.compile("time|date|datum|zeit|mtu|start|arriv|plug|^hours?(_ending)?$");

  /** A line as one delimiter splits it, without its empty cells. */
  private record Candidate(TableHeader heading, List<String> cells) {
    long count(Predicate<String> test) {
      return cells.stream().filter(test).count();
    }
  }

  /** A column's name without its case, accents, spaces and punctuation: "P (kW)" is p_kw. */
  public static String key(String name) {
    String bare =
        ACCENT
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replace('ı', 'i');
    String key =
        BETWEEN_WORDS
            .splitAsStream(bare)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining("_"));
    return key.isEmpty() ? bare : key;
  }

  /** Whether the cells of a line near the top pass this test. */
  public static boolean hasLine(String text, Predicate<List<String>> test) {
    return first(text, test).isPresent();
  }

  /** The first line that has the most of these columns. */
  public static Optional<TableHeader> naming(Collection<String> known, String file, String text) {
    return naming(name -> known.contains(key(name)), file, text);
  }

  /** The first line that has the most names that are known. */
  public static Optional<TableHeader> naming(Predicate<String> known, String file, String text) {
    List<Candidate> candidates = candidates(text);
    Candidate best = null;
    long most = 0;
    for (Candidate candidate : candidates) {
      long count = candidate.cells.stream().distinct().filter(known).count();
      if (count > most
          || (count == most
              && best != null
              && best.heading.line == candidate.heading.line
              && best.cells.size() == 1)) {
        best = candidate;
        most = count;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    for (Candidate above : candidates) {
      // Sorting a sheet can move its header down among the rows, which are then no title.
      if (above.heading.delimiter == best.heading.delimiter
          && above.heading.line < best.heading.line
          && above.cells.size() >= Math.min(most, 5)
          && above.count(DecimalMark::isNumber) >= 2) {
        throw new InputException(
            file + ", row " + (above.heading.line + 1),
            "this looks like data, but the header is below it, in row "
                + (best.heading.line + 1)
                + "; move the header up");
      }
    }
    return Optional.of(best.heading);
  }

  /** The first line whose cells pass this test. */
  public static Optional<TableHeader> first(String text, Predicate<List<String>> test) {
    return candidates(text).stream()
        .filter(line -> test.test(line.cells))
        .map(Candidate::heading)
        .findFirst();
  }

  /** The line just above this one, unless it is empty. */
  public Optional<TableHeader> lineAbove(String text) {
    return candidates(text).stream()
        .map(Candidate::heading)
        .filter(above -> above.delimiter == delimiter && above.line == line - 1)
        .findFirst();
  }

  /** The likeliest line above the first that has a date and a number. */
  public static Optional<TableHeader> aboveDates(String text) {
    List<Candidate> candidates = candidates(text);
    Predicate<Candidate> isData =
        candidate ->
            candidate.count(WrittenTime::isDate) > 0 && candidate.count(DecimalMark::isNumber) > 0;
    Predicate<Candidate> isDated =
        candidate -> candidate.count(WrittenTime::isDate) > 0 && candidate.cells.size() > 1;
    // A column can begin with a long gap, so dates alone will do where there is no number.
    return Stream.concat(candidates.stream().filter(isData), candidates.stream().filter(isDated))
        .flatMap(data -> headerAbove(data, candidates).stream())
        .findFirst();
  }

  private static Optional<TableHeader> headerAbove(Candidate data, List<Candidate> candidates) {
    return candidates.stream()
        .filter(
            above ->
                above.heading.delimiter == data.heading.delimiter
                    && above.heading.line < data.heading.line
                    && above.count(WrittenTime::isDate) == 0
                    && !above.cells.isEmpty())
        .max(
            Comparator.comparing(
                    (Candidate above) ->
                        above.cells.size() > 1
                            && above.count(cell -> TIME_WORD.matcher(key(cell)).find()) > 0)
                .thenComparing(
                    above -> Math.min(Set.copyOf(above.cells).size(), data.cells.size() - 1))
                .thenComparing(above -> above.heading.line))
        .map(Candidate::heading);
  }

  private static List<Candidate> candidates(String text) {
    List<Candidate> candidates = new ArrayList<>();
    Matcher lineEnd = LINE_END.matcher(text);
    int offset = 0;
    int filled = 0;
    for (int line = 0;
        filled < MOST_LINES && offset < Math.min(text.length(), 10 * LONGEST_LINE);
        line++) {
      boolean more = lineEnd.find(offset);
      String content =
          text.substring(
              offset, Math.min(more ? lineEnd.start() : text.length(), offset + LONGEST_LINE));
      for (int i = 0; !content.isBlank() && i < DELIMITERS.length(); i++) {
        candidates.add(
            new Candidate(
                new TableHeader(DELIMITERS.charAt(i), line, offset),
                split(content, DELIMITERS.charAt(i))));
      }
      filled += content.isBlank() ? 0 : 1;
      offset = more ? lineEnd.end() : text.length();
    }
    return candidates;
  }

  /** Forgiving, since a title needn't be well-formed. */
  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == delimiter && !quoted)) {
        cells.add(CsvTable.trim(line.substring(start, i).replace("\"", "")));
        start = i + 1;
      } else {
        quoted ^= line.charAt(i) == '"';
      }
    }
    cells.removeIf(String::isEmpty);
    return cells;
  }
}
