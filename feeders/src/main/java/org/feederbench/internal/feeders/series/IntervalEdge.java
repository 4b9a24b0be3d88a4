package org.feederbench.internal.feeders.series;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.series.ColumnName.Edge;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.YamlTree;

/** Settles whether a series' times start their intervals or end them. A mistake shifts it all. */
record IntervalEdge(DatedTable table, TimeColumn times, int values) {
  private static final Pattern SAYS_END =
      Pattern.compile(
          " ((hour|interval|period|time|timestamps?) end(ing|ed|s)?|end of (the |each |an? )?(\\w+"
              + " )?(hour|interval|period)) ");

  /**
   * Names that mean an end at AEMO and a start elsewhere, and those with "end" among letters that
   * we don't know.
   */
  private static final Pattern OPEN_NAMES =
      Pattern.compile("settlementdate|intervaldatetime|.*(?<!week|cal|tr|s|g|att|dep|st|ab)end.*");

  boolean isEnd() {
    YamlTree keys = table.keys();
    if (!keys.get("stamps").isEmpty()) {
      boolean end = keys.field("stamps").oneOf(List.of("start", "end")).equals("end");
      if (end && times.hasRanges()) {
        throw keys.field("stamps").error("the cells name whole intervals; leave this key out");
      }
      return end;
    }
    if (times.hasRanges()) {
      return false;
    }
    List<Integer> columns = times.columns();
    Edge named =
        columns.stream()
            .map(column -> ColumnName.of(table.name(column)).edge())
            .reduce(Edge.UNSAID, (date, time) -> time == Edge.UNSAID ? date : time);
    if (named == Edge.END && isShiftedByHand()) {
      Notes.add(
          table.file(),
          table.names(columns)
              + " seems to give the end of each interval, but is read as its start, since the file"
              + " has its own 'time' and 'start', which may make up for that; set stamps: start or"
              + " end");
      return false;
    }
    if (named != Edge.UNSAID) {
      return named == Edge.END;
    }
    return columns.stream().anyMatch(column -> table.is(column, Fact.ENDS))
        || (!hasEndColumn() && (isSaidElsewhere() || isShownByTimes()));
  }

  /** Scenarios of format 1 from before {@code stamps} read a column of ends in this way. */
  private boolean isShiftedByHand() {
    return !table.keys().get("time").isEmpty() && !table.keys().get("start").isEmpty();
  }

  private boolean hasEndColumn() {
    return new TimeColumnFinder(table)
        .dated().stream().anyMatch(column -> ColumnName.of(table.name(column)).edge() == Edge.END);
  }

  /** In the title, the name of the values, or a column that has the same text in every row. */
  private boolean isSaidElsewhere() {
    Stream<String> constants =
        table.columns(i -> table.firstValues(i).size() == 1).stream()
            .map(i -> table.name(i) + " " + table.firstValues(i).get(0))
            .filter(text -> !text.matches(".*\\d.*"));
    return Stream.of(
            table.table().title().stream()
                .filter(
                    line ->
                        !line.matches(".*\\d{4}.*")
                            || line.matches("(?i).*(hour|interval)[ _-]?ending.*")),
            Stream.of(table.name(values)),
            constants)
        .flatMap(texts -> texts)
        .anyMatch(text -> SAYS_END.matcher(HeaderWords.of(text).spaced()).find());
  }

  /** Hours that are numbered 1 to 24 are ends, and those from 0 are starts. */
  private boolean isShownByTimes() {
    int last = times.columns().get(times.columns().size() - 1);
    boolean[] seen = {false, false};
    table.forEach(
        row -> {
          seen[0] |= row.text(last).matches("(?i)(.*[ T]|HE?)?(?<!:)00?([.,]0+|:00(:00)?\\D*)?");
          seen[1] |= row.text(last).matches("(?i)(.*[ T]|HE?)?24([.,]0+|:00(:00)?\\D*)?");
        });
    boolean numbered = new TimeColumnFinder(table).hasHourNumbers(last);
    if (numbered && seen[0] != seen[1]) {
      return seen[1];
    }
    boolean endsEachDay =
        seen[1]
            && !seen[0]
            && table.sample().get(0).text(last).matches("(.*[ T])?(0?1:00|0?0:\\d\\d).*");
    if (numbered
        || endsEachDay
        || (times.columns().size() == 1
            && OPEN_NAMES.matcher(table.words(last).joined()).matches()
            && table.holds(last, WrittenTime::isAfterMidnight))) {
      throw table
          .keys()
          .error(
              "'"
                  + table.sample().get(0).text(last)
                  + "' in '"
                  + table.name(last)
                  + "' of "
                  + table.file()
                  + " could be the start or the end of its interval; beside the file's name, set"
                  + " stamps: start or end");
    }
    return false;
  }
}
