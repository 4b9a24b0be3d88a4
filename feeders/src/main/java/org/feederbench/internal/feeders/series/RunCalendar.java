package org.feederbench.internal.feeders.series;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** The keys {@code start} and {@code time_zone}, of a scenario or of one file in it. */
public record RunCalendar(Field startKey, Optional<WrittenTime> start, Optional<ZoneId> zone) {
  public static RunCalendar of(YamlTree keys) {
    return of(keys.field("start"), keys.field("time_zone"));
  }

  public static RunCalendar of(Field start, Field zone) {
    Faults faults = new Faults();
    RunCalendar timeline =
        new RunCalendar(
            start,
            start.isEmpty()
                ? Optional.empty()
                : faults.attempt(
                    () -> WrittenTime.of(start, WrittenTime.orderShownBy(start.text()))),
            zone.isEmpty() ? Optional.empty() : faults.attempt(() -> zone(zone)));
    faults.throwIfAny();
    return timeline;
  }

  /** The hours from midnight to the start; 0 if there is none. */
  public double hourOfDay() {
    return start.map(stamp -> stamp.local().toLocalTime().toSecondOfDay() / 3600.0).orElse(0.0);
  }

  private static ZoneId zone(Field name) {
    try {
      return ZoneId.of(name.text());
    } catch (DateTimeException e) {
      throw name.error(
          "'" + name.text() + "' is not a time zone; write it like Europe/Berlin, UTC or '+01:00'");
    }
  }
}
