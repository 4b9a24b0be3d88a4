package org.feederbench.internal.feeders.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.OwnTable;
import org.feederbench.internal.feeders.text.TableFile;

/** Reads the table of load, PV and price by hour. */
final class ProfileReader {
  private static final List<String> COLUMNS = List.of("hour", "load", "pv", "price");

  private ProfileReader() {}

  static Profiles read(Path file, boolean needsPv) {
    return read(TableFile.of(file), needsPv ? Set.of() : Set.of("pv"));
  }

  /** The optional columns are 0 where they are absent. */
  static Profiles read(TableFile file, Set<String> optional) {
    List<CsvTable.Row> rows =
        OwnTable.read(
            file,
            COLUMNS.stream().filter(column -> !optional.contains(column)).toList(),
            COLUMNS.stream().filter(optional::contains).toList(),
            Limits.ROWS,
            "rows");
    if (rows.isEmpty()) {
      throw new InputException(
          BundledFolder.describe(file.path()), "there are no rows below the header");
    }
    Faults faults = new Faults();
    double[] hours = new double[rows.size()];
    faults.check(
        () ->
            rows.get(0)
                .get("hour")
                .hours(hour -> hour == 0, "0 in the first row, the start of the run"));
    for (int i = 1; i < hours.length; i++) {
      double previous = hours[i - 1];
      Field cell = rows.get(i).get("hour");
      hours[i] =
          faults.or(
              previous,
              () ->
                  cell.hours(
                      hour -> hour > previous, "later than the row before" + cell.pastMidnight()));
    }
    BiFunction<String, ToDoubleFunction<Field>, Profile> profile =
        (column, value) ->
            new Profile(
                hours,
                rows.stream()
                    .map(row -> row.get(column))
                    .mapToDouble(
                        cell ->
                            cell.isEmpty() && optional.contains(column)
                                ? 0
                                : faults.or(0.0, () -> value.applyAsDouble(cell)))
                    .toArray());
    Profiles profiles =
        new Profiles(
            profile.apply("load", Field::nonNegative),
            profile.apply("pv", Field::nonNegative),
            profile.apply("price", Field::number));
    faults.throwIfAny();
    return profiles;
  }
}
