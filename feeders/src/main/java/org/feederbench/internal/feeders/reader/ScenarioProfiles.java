package org.feederbench.internal.feeders.reader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Profiles;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.series.RunCalendar;
import org.feederbench.internal.feeders.series.SeriesReader;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/**
 * Puts a scenario's load, PV and price together, from its {@code profiles} and its {@code series}.
 */
record ScenarioProfiles(YamlTree root, ScenarioPaths paths, Faults faults) {
  /** The steps as far as the run looks ahead. */
  static int lookAhead(Clock clock, List<Request> requests) {
    int lastEnd =
        requests.stream()
            .filter(request -> request.arrival() < clock.runSteps())
            .mapToInt(Request::latestEnd)
            .max()
            .orElse(0);
    return Math.max(lastEnd, clock.runSteps() - 1 + clock.horizonSteps());
  }

  /** Empty after a fault. */
  Optional<Profiles> read(
      Optional<RunCalendar> timeline, Clock clock, int lookAhead, boolean needsPv) {
    YamlTree series = root.get("series");
    faults.check(() -> series.withKeys("load", "pv", "price"));
    Set<String> optional =
        Stream.of("load", "pv", "price")
            .filter(name -> !series.get(name).isEmpty() || (name.equals("pv") && !needsPv))
            .collect(Collectors.toSet());
    Optional<Profiles> table =
        faults.attempt(
            () ->
                root.get("profiles").isEmpty()
                    ? summerDay(timeline.map(RunCalendar::hourOfDay).orElse(0.0))
                    : ProfileReader.read(paths.ownTable(root.get("profiles")), optional));
    double period = clock.hours(Math.max(lookAhead, clock.referenceSteps()));
    Optional<Profile> load = series("load", timeline, period, table.map(Profiles::load));
    Optional<Profile> pv = series("pv", timeline, period, table.map(Profiles::pv));
    Optional<Profile> price =
        series("price", timeline, clock.hours(lookAhead), table.map(Profiles::price));
    if (!needsPv && !series.get("pv").isEmpty()) {
      Notes.add(
          BundledFolder.describe(paths.scenario()),
          "series.pv has no effect, since there is no plant under 'pv'");
    }
    return load.flatMap(
        first -> pv.flatMap(second -> price.map(third -> new Profiles(first, second, third))));
  }

  private static Profiles summerDay(double fromHour) {
    Profiles day = ProfileReader.read(Bundled.scenarioFile("summer-day.csv"), true);
    return fromHour == 0
        ? day
        : new Profiles(
            day.load().from(fromHour), day.pv().from(fromHour), day.price().from(fromHour));
  }

  private Optional<Profile> series(
      String name, Optional<RunCalendar> timeline, double hours, Optional<Profile> otherwise) {
    YamlTree keys = root.get("series").get(name);
    if (keys.isEmpty()) {
      return otherwise;
    }
    return faults
        .attempt(() -> paths.table(keys, SeriesReader.KEYS))
        .flatMap(
            file ->
                timeline.flatMap(
                    scenario ->
                        faults.attempt(
                            () -> new SeriesReader(name, file, keys, scenario).read(hours))));
  }

  /** The terminal set takes the reference to repeat, which is true only if the fixed draws do. */
  static void checkPeriod(
      Profile profile, double size, String name, Clock clock, int lookAhead, Field reference) {
    for (int step = clock.referenceSteps(); step < lookAhead; step++) {
      int twin = step % clock.referenceSteps();
      double value = size * profile.mean(clock.hours(step), clock.stepHours());
      if (Math.abs(value - size * profile.mean(clock.hours(twin), clock.stepHours()))
          > 1e-9 * Math.max(1, Math.abs(value))) {
        throw reference.error(
            "the "
                + name
                + " profile must repeat every "
                + reference.text()
                + " hours as far as the run looks ahead (hour "
                + Units.plain(clock.hours(lookAhead))
                + "), but hour "
                + Units.plain(clock.hours(step))
                + " differs from hour "
                + Units.plain(clock.hours(twin))
                + "; use a multiple of the profile's period, or cover the whole look-ahead");
      }
    }
  }
}
