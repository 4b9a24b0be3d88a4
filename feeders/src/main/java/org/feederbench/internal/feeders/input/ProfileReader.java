package org.feederbench.internal.feeders.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;

/** Reads the table of load, PV and price by hour. */
final class ProfileReader {
  private ProfileReader() {}

  static Profiles read(Path file, boolean needsPv) {
    List<CsvTable.Row> rows =
        needsPv
            ? CsvTable.read(file, List.of("hour", "load", "pv", "price"), List.of())
            : CsvTable.read(file, List.of("hour", "load", "price"), List.of("pv"));
    if (rows.isEmpty()) {
      throw new InputException(Bundled.describe(file), "there are no rows below the header");
    }
    double[] hours = new double[rows.size()];
    rows.get(0).get("hour").number(hour -> hour == 0, "0 in the first row, the start of the run");
    for (int i = 1; i < hours.length; i++) {
      double previous = hours[i - 1];
      hours[i] =
          rows.get(i).get("hour").number(hour -> hour > previous, "later than the row before");
    }
    Function<ToDoubleFunction<CsvTable.Row>, Profile> profile =
        value -> new Profile(hours, rows.stream().mapToDouble(value).toArray());
    return new Profiles(
        profile.apply(row -> row.get("load").nonNegative()),
        profile.apply(row -> row.get("pv").isEmpty() && !needsPv ? 0 : row.get("pv").nonNegative()),
        profile.apply(row -> row.get("price").number()));
  }
}
