package org.feederbench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.results.exactness.Sweep.Axis;
import picocli.CommandLine.Option;

/** The option that repeats a scenario over the values of one or two keys. */
final class SweepOption {
  private static final Pattern EVERY_DEVICE =
      Pattern.compile("(capacitors|batteries|pv)\\.\\*\\.(.+)");

  @Option(
      names = "--sweep",
      paramLabel = "KEY=V1,V2",
      description =
          "Run at each of these values of a scenario key; give it twice for a map. A * stands for"
              + " every device, as in capacitors.*.kvar=150,600.")
  private List<String> sweeps = new ArrayList<>();

  List<Axis> axes() {
    List<Axis> axes = sweeps.stream().map(SweepOption::axis).toList();
    if (axes.size() > 2) {
      throw new InputException(
          "--sweep",
          "give it once or twice, not " + axes.size() + " times; fix the other keys with --set");
    }
    if (axes.size() == 2 && axes.get(0).key().equals(axes.get(1).key())) {
      throw new InputException(
          "--sweep", axes.get(0).key() + " is swept twice; put all its values in one list");
    }
    return axes;
  }

  /** Every combination of values, the last axis changing fastest; one empty one without a sweep. */
  static List<List<String>> points(List<Axis> axes) {
    List<List<String>> points = List.of(List.of());
    for (Axis axis : axes) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      axis.values().stream()
                          .map(value -> Stream.concat(point.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return points;
  }

  static Scenario scenario(
      LoopOptions options, Scenario base, List<Axis> axes, List<String> values) {
    List<String> settings = new ArrayList<>();
    for (int a = 0; a < axes.size(); a++) {
      for (String key : keys(base, axes.get(a).key())) {
        settings.add(key + "=" + values.get(a));
      }
    }
    try {
      return options.scenario(settings);
    } catch (InputException e) {
      throw new InputException(
          "--sweep", String.valueOf(e.getMessage()).replaceFirst("^--set ", ""));
    }
  }

  private static List<String> keys(Scenario base, String key) {
    Matcher every = EVERY_DEVICE.matcher(key);
    if (!every.matches()) {
      return List.of(key);
    }
    int count =
        switch (every.group(1)) {
          case "capacitors" -> base.capacitors().size();
          case "batteries" -> base.batteries().size();
          default -> base.pv().size();
        };
    if (count == 0) {
      throw new InputException(
          "--sweep " + key, "the scenario has no " + every.group(1) + "; add some with --set");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> every.group(1) + "." + i + "." + every.group(2))
        .toList();
  }

  private static Axis axis(String sweep) {
    String[] sides = sweep.split("=", 2);
    List<String> values = sides.length < 2 ? List.of("") : split(sides[1]);
    if (sides[0].isBlank() || values.contains("")) {
      throw new InputException(
          "--sweep " + sweep,
          "write KEY=V1,V2 with no value missing, such as weights.loss=0,0.1,1");
    }
    return new Axis(sides[0].strip(), values.stream().distinct().toList());
  }

  /** At the commas that are outside YAML's brackets. */
  private static List<String> split(String list) {
    List<String> values = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      if (c == ',' && depth == 0) {
        values.add(list.substring(start, i).strip());
        start = i + 1;
      }
    }
    values.add(list.substring(start).strip());
    return values;
  }
}
