package org.feederbench.internal.feeders.series;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Vocabulary;

/** A column that numbers each day's equal periods from 1, as settlement periods are. */
record PeriodNumbers(int column, Duration length) {
  private static final Set<String> NAMES = Vocabulary.words("period periodo periode ptu isp");
  private static final List<Integer> IN_A_DAY = List.of(24, 48, 96, 288);

  static boolean areIn(DatedTable table, int column) {
    List<String> values = table.firstValues(column);
    return table.words(column).hasAny(NAMES)
        && values.size() >= IN_A_DAY.get(0) - 1
        && values.stream().allMatch(PeriodNumbers::isNumber);
  }

  private static boolean isNumber(String cell) {
    return cell.matches("0*[1-9]\\d{0,2}");
  }

  /** The greatest number tells their length, give or take the hour of a clock change. */
  static PeriodNumbers of(DatedTable table, int column) {
    int[] most = {0};
    table.forEach(
        row ->
            most[0] =
                Math.max(
                    most[0], isNumber(row.text(column)) ? Integer.parseInt(row.text(column)) : 0));
    int periods =
        IN_A_DAY.stream()
            .filter(count -> most[0] == count || most[0] == count + count / 24)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        table.table().headerPlace(),
                        "'"
                            + table.name(column)
                            + "' counts up to "
                            + most[0]
                            + ", so we can't tell how long a period is; give the rows times of"
                            + " day"));
    return new PeriodNumbers(column, Duration.ofDays(1).dividedBy(periods));
  }

  /**
   * They count elapsed time from midnight, so a day on which the clocks change has more or fewer.
   */
  WrittenTime start(CsvTable.Row row, WrittenTime day, Optional<ZoneId> zone) {
    long number =
        (long)
            row.get(column)
                .number(
                    n -> n == Math.rint(n) && n >= 1 && n < 1000, "the number of a period, from 1");
    Duration elapsed = length.multipliedBy(number - 1);
    return zone.map(clock -> day.local().atZone(clock).plus(elapsed))
        .map(time -> new WrittenTime(time.toLocalDateTime(), time.getOffset()))
        .orElseGet(() -> new WrittenTime(day.local().plus(elapsed), day.offset()));
  }
}
