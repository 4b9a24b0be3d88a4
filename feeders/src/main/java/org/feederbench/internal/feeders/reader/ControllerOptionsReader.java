package org.feederbench.internal.feeders.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.ControllerOptions;
import org.feederbench.internal.feeders.scenario.RealLife;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads the keys {@code admission}, {@code recover} and {@code real_life}. */
final class ControllerOptionsReader {
  private ControllerOptionsReader() {}

  static Scenario apply(Scenario scenario, YamlTree root) {
    return scenario.with(
        new ControllerOptions(
            root.field("admission", "sequential")
                .oneOf(List.of("sequential", "joint"))
                .equals("joint"),
            root.field("recover", "false").flag(),
            realLife(scenario, root.get("real_life"))));
  }

  private static RealLife realLife(Scenario scenario, YamlTree life) {
    life.withKeys("seed", "load_error", "pv_error", "error_hours", "unplug_probability", "unplug");
    return new RealLife(
        (long) life.field("seed", "1").number(seed -> seed == Math.rint(seed), "a whole number"),
        share(life.field("load_error", "0")),
        share(life.field("pv_error", "0")),
        life.field("error_hours", "2").nonNegative(),
        share(life.field("unplug_probability", "0")),
        unplugSteps(scenario, life.get("unplug")));
  }

  private static double share(Field field) {
    return field.number(
        share -> share >= 0 && share <= 1, "a share from 0 to 1, such as 0.05 for 5 %");
  }

  private static Map<String, Integer> unplugSteps(Scenario scenario, YamlTree list) {
    Clock clock = scenario.clock();
    Map<String, Integer> steps = new HashMap<>();
    for (YamlTree item : list.items()) {
      Field id = item.withKeys("id", "hour").field("id");
      String name = id.required();
      Request request =
          scenario.requests().stream()
              .filter(candidate -> candidate.id().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      id.error(
                          "there is no request '" + name + "'; use an id from the request file"));
      double earliest = clock.hours(request.arrival() + 1);
      double end = clock.hours(request.latestEnd());
      double hour =
          item.field("hour")
              .number(
                  value ->
                      clock.roundDown(value) > request.arrival()
                          && clock.roundDown(value) < request.latestEnd(),
                  "at least "
                      + Units.plain(earliest)
                      + ", when "
                      + name
                      + " has had one step, and below "
                      + Units.plain(end)
                      + ", when it is gone anyway");
      if (steps.put(name, clock.roundDown(hour)) != null) {
        throw id.error(name + " unplugs twice; keep one entry");
      }
    }
    return steps;
  }
}
