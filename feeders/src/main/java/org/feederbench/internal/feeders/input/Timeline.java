package org.feederbench.internal.feeders.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import org.feederbench.internal.feeders.Faults;

/** The keys {@code start} and {@code time_zone}, of a scenario or of one file in it. */
record Timeline(Field startKey, Optional<Stamp> start, Optional<ZoneId> zone) {
  static Timeline of(YamlTree keys) {
    return of(keys.field("start"), keys.field("time_zone"));
  }

  static Timeline of(Field start, Field zone) {
    Faults faults = new Faults();
    Timeline timeline =
        new Timeline(
            start,
            start.isEmpty()
                ? Optional.empty()
                : faults.attempt(() -> Stamp.of(start, Stamp.orderShownBy(start.text()))),
            zone.isEmpty() ? Optional.empty() : faults.attempt(() -> zone(zone)));
    faults.throwIfAny();
    return timeline;
  }

  /** The hours from midnight to the start; 0 if there is none. */
  double hourOfDay() {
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
