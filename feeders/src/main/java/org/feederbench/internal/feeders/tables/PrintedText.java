package org.feederbench.internal.feeders.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.text.DecimalMark;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TableHeader;
import org.feederbench.internal.feeders.text.TableText;

/**
 * Makes a table as programs and papers print it, with spaces or without a header, an ordinary one.
 */
final class PrintedText {
  private static final int FIRST_LINES = 200;
  private static final int LONGEST_LINE = 10_000;
  private static final Pattern SPACES = Pattern.compile("[ \\t]++");

  private static final Pattern COMMENT = Pattern.compile("\\s*[%#].*");

  /** A unit in brackets belongs to the name before it. */
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[ \\t]++(?![(\\[])");

  private static final Pattern WIDE_SPACES = Pattern.compile("[ \\t]{2,}+|\\t");

  private PrintedText() {}

  /**
   * With tabs between its cells, if it has spaces there. Since those can't show an empty cell, all
   * rows of numbers must be equally long.
   */
  static TableText withoutSpaces(TableText source) {
    int width =
        source
            .text()
            .lines()
            .limit(FIRST_LINES)
            .filter(PrintedText::isSpacedRow)
            .findFirst()
            .map(line -> SPACES.split(line.strip()).length)
            .orElse(0);
    if (width == 0 || TableHeader.hasLine(source.text(), PrintedText::isRow)) {
      return source;
    }
    StringBuilder text = new StringBuilder();
    int[] row = {source.firstRow()};
    source
        .text()
        .lines()
        .forEach(
            line -> {
              Limits.check(row[0], Limits.ROWS, "rows", source.name());
              text.append(withTabs(line.strip(), width, source.name() + ", row " + row[0]++))
                  .append('\n');
            });
    return new TableText(source.name(), text.toString(), source.firstRow());
  }

  private static boolean isSpacedRow(String line) {
    if (line.length() > LONGEST_LINE || COMMENT.matcher(line).matches()) {
      return false;
    }
    List<String> cells = List.of(SPACES.split(line.strip()));
    // A title may have numbers among its words.
    return isRow(cells) && 2 * cells.stream().filter(DecimalMark::isNumber).count() >= cells.size();
  }

  private static boolean isRow(List<String> cells) {
    return cells.stream().filter(DecimalMark::isNumber).count() >= 2;
  }

  private static String withTabs(String line, int width, String place) {
    if (!isSpacedRow(line)) {
      String names = line.replaceFirst("^[%#]\\s*", "");
      return Stream.of(WIDE_SPACES, BETWEEN_NAMES)
          .map(gap -> gap.split(names, width + 1))
          .filter(cells -> cells.length == width)
          .findFirst()
          .map(cells -> String.join("\t", cells))
          .orElse(line);
    }
    String[] cells = SPACES.split(line);
    if (cells.length != width) {
      throw new InputException(
          place,
          "'"
              + line
              + "' has "
              + cells.length
              + " cells, and the first row "
              + width
              + "; between spaces, write - for an empty one");
    }
    return String.join("\t", cells);
  }

  /**
   * With these names, which commas part, in place of all that stands above its first row of
   * numbers.
   */
  static TableText named(TableText source, Field names) {
    TableHeader first =
        TableHeader.first(source.text(), cells -> isRow(cells) && !countsUp(cells))
            .orElseThrow(
                () -> new InputException(source.name(), "there is no row of numbers at the top"));
    return new TableText(
        source.name(),
        names.text().replace(',', first.delimiter()).replaceAll("\\R", " ")
            + "\n"
            + source.text().substring(first.offset()),
        source.firstRow() + first.line() - 1);
  }

  /** The header that pandas gives to columns without names. */
  private static boolean countsUp(List<String> cells) {
    return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
  }
}
