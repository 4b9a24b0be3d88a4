package org.feederbench.internal.feeders.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.feeders.series.ColumnName.Edge;
import org.feederbench.internal.feeders.series.KnownLayout.Fact;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;
import org.feederbench.internal.feeders.text.YamlTree;

/** Finds the columns that make up one moment: a date with its time, or a date and a time of day. */
record TimeColumnFinder(DatedTable table) {
  List<Integer> dated() {
    return table.columns(i -> table.holds(i, WrittenTime::isDate));
  }

  /**
   * The column that a key names, with its other half if it has one; or its two: {@code [date,
   * time]}.
   */
  List<Integer> named(YamlTree key) {
    if (!key.isList()) {
      return whole(table.column(key.asField()));
    }
    if (key.items().size() != 2) {
      throw key.error("give one column, or two as [date, time]");
    }
    return key.items().stream().map(item -> table.column(item.asField())).toList();
  }

  /** The times of a series: those that the layout prefers, or else the first that aren't ends. */
  List<Integer> ofSeries() {
    List<Integer> dated = dated();
    if (dated.isEmpty()) {
      throw table
          .keys()
          .error("no column of " + table.file() + " has dates; it has " + table.allNames());
    }
    List<Integer> first =
        whole(
            dated.stream()
                .min(
                    Comparator.comparing((Integer i) -> !table.is(i, Fact.TIME))
                        .thenComparing(i -> name(i).edge() == Edge.END))
                .orElseThrow());
    if (first.size() == 1
        && name(first.get(0)).edge() == Edge.UNSAID
        && !table.is(first.get(0), Fact.ENDS)) {
      Optional<Integer> end =
          ends().stream().filter(i -> isBetterNamed(i, first.get(0))).findFirst();
      if (end.isPresent()) {
        return List.of(end.get());
      }
    }
    // A day that heads many rows, beside the full time of each.
    return first.size() == 1 && repeats(first.get(0)) && hasOnlyDates(first.get(0))
        ? dated.stream()
            .filter(i -> !hasOnlyDates(i))
            .min(Comparator.comparing(i -> name(i).edge() == Edge.END))
            .map(List::of)
            .orElse(first)
        : first;
  }

  private List<Integer> ends() {
    return dated().stream().filter(i -> name(i).edge() == Edge.END).toList();
  }

  /** The columns that end the intervals which this one starts, on the same clock. */
  List<Integer> endsOf(int column) {
    List<String> starts = table.firstValues(column);
    return ends().stream()
        .filter(
            end ->
                table.sample().stream()
                    .anyMatch(
                        row -> {
                          int own = starts.indexOf(row.text(column));
                          int next = starts.indexOf(row.text(end));
                          return own >= 0 && next >= 0 && Math.abs(next - own) == 1;
                        }))
        .toList();
  }

  /**
   * Whether a column of ends has the same times as an unmarked one, or tells a clock that isn't
   * that one's while the run starts at a known instant.
   */
  private boolean isBetterNamed(int end, int column) {
    if (!table.holds(end, WrittenTime::isAfterMidnight)
        || !table.holds(column, WrittenTime::isAfterMidnight)) {
      return false;
    }
    return table.sample().stream().allMatch(row -> row.text(end).equals(row.text(column)))
        || (table.scenario().zone().isPresent()
            && table.keys().get("start").isEmpty()
            && table.keys().get("time_zone").isEmpty()
            && TimeColumn.isUtc(table, end)
            && ClockNames.in(table.name(column)).isEmpty()
            && !table.holds(column, WrittenTime::hasOffset)
            && table.firstValues(end).size() == table.firstValues(column).size()
            && !endsOf(column).contains(end));
  }

  /** This column, with the date or the time of day that it lacks. */
  List<Integer> whole(int column) {
    if (table.holds(column, WrittenTime::isDate)) {
      List<Integer> times =
          table.columns(i -> hasTimesOfDay(i) || (hasHourNumbers(i) && repeats(column)));
      if (times.isEmpty() && repeats(column)) {
        List<Integer> periods = table.columns(i -> PeriodNumbers.areIn(table, i));
        return periods.size() == 1 && hasOnlyDates(column)
            ? List.of(column, periods.get(0))
            : List.of(column);
      }
      return times.isEmpty() || !hasOnlyDates(column)
          ? List.of(column)
          : partner(column, times, column + 1)
              .map(time -> List.of(column, time))
              .orElse(List.of(column));
    }
    return hasTimesOfDay(column) || hasHourNumbers(column)
        ? partner(column, dated(), column - 1)
            .map(date -> List.of(date, column))
            .orElse(List.of(column))
        : List.of(column);
  }

  /**
   * The one with the same subject, or else the neighbour, or the only one with no subject of its
   * own.
   */
  private Optional<Integer> partner(int column, List<Integer> others, int neighbour) {
    ColumnName own = name(column);
    List<Integer> same =
        others.stream().filter(i -> name(i).subject().equals(own.subject())).toList();
    List<Integer> possible = others.stream().filter(i -> !own.contradicts(name(i))).toList();
    if (!same.isEmpty()) {
      return same.stream()
          .min(
              Comparator.comparing((Integer i) -> hasHourNumbers(i))
                  .thenComparing(i -> i != neighbour));
    }
    Optional<Integer> start =
        possible.stream().filter(i -> name(i).edge() == Edge.START).findFirst();
    if (possible.contains(neighbour)) {
      return name(neighbour).edge() == Edge.END && own.edge() == Edge.UNSAID && start.isPresent()
          ? start
          : Optional.of(neighbour);
    }
    List<Integer> general =
        possible.stream()
            .filter(
                i ->
                    name(i)
                        .subject()
                        .without(Vocabulary.START)
                        .without(Vocabulary.END)
                        .without(Set.of("interval", "period"))
                        .isEmpty())
            .toList();
    return general.size() == 1 ? Optional.of(general.get(0)) : start.filter(general::contains);
  }

  boolean hasTimesOfDay(int column) {
    return !table.words(column).hasAny(Vocabulary.DURATION)
        && (hasFourDigitTimes(column)
            || table.holds(
                column,
                cell ->
                    TimeColumn.TIME_OF_DAY.matcher(cell).matches()
                        || (TimeColumn.HOUR_RANGE.matcher(cell).matches()
                            && isNamedForTime(column))));
  }

  /** Such as 0015. A leading zero tells them from years and other numbers. */
  private boolean hasFourDigitTimes(int column) {
    return table.holds(column, cell -> cell.startsWith("0") && cell.length() == 4)
        && isNamedForTime(column)
        && table.firstValues(column).stream()
            .allMatch(cell -> TimeColumn.FOUR_DIGITS.matcher(cell).matches());
  }

  boolean hasHourNumbers(int column) {
    List<String> values = table.firstValues(column);
    // HB is "hour beginning" on its own, and a hub in HB_NORTH.
    HeaderWords words =
        name(column).subject().list().size() > 1
            ? table.words(column).without(Set.of("hb"))
            : table.words(column);
    return words.hasAny(Vocabulary.HOUR)
        && !table.words(column).hasAny(Vocabulary.DURATION)
        && !values.isEmpty()
        && values.stream().allMatch(cell -> TimeColumn.HOUR_NUMBER.matcher(cell).matches());
  }

  /** Whether every date in it is without a time, or at midnight. */
  boolean hasOnlyDates(int column) {
    if (table.holds(column, WrittenTime::isAfterMidnight)) {
      return false;
    }
    boolean[] timed = {false};
    table.forEach(row -> timed[0] = timed[0] || WrittenTime.isAfterMidnight(row.text(column)));
    return !timed[0];
  }

  private boolean isNamedForTime(int column) {
    HeaderWords words = table.words(column);
    return words.hasAny(Vocabulary.HOUR)
        || words.has("period")
        || words.has("interval")
        || name(column).subject().isEmpty();
  }

  /** Whether some of the first rows share a value. */
  private boolean repeats(int column) {
    return table.firstValues(column).size() < table.sample().size();
  }

  private ColumnName name(int column) {
    return ColumnName.of(table.name(column));
  }
}
