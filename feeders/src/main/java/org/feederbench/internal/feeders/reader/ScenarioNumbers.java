package org.feederbench.internal.feeders.reader;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.scenario.Weights;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/**
 * Reads a scenario's clock, voltages and weights. A bad value is noted, and its default stands in.
 */
record ScenarioNumbers(YamlTree root, Faults faults) {
  /** Empty if it has a fault, since whatever is rounded to it would then be judged wrongly. */
  Optional<Clock> clock() {
    Optional<Double> step = faults.attempt(() -> root.field("step_minutes", "30").positive() / 60);
    Optional<Integer> run =
        faults.or(Optional.empty(), () -> steps(root.field("duration_hours", "24"), step));
    Optional<Integer> horizon =
        faults.or(Optional.empty(), () -> steps(root.field("horizon_hours", "5"), step));
    Optional<Integer> reference = faults.or(Optional.empty(), () -> steps(reference(), step));
    if (horizon.isPresent() && reference.isPresent() && horizon.get() >= reference.get()) {
      Field hours = root.field("horizon_hours", "5");
      faults.add(
          hours.error(
              "must be shorter than reference_hours ("
                  + reference().text()
                  + "), not "
                  + hours.text()));
    }
    return Stream.of(step, run, horizon, reference).allMatch(Optional::isPresent)
        ? Optional.of(
            new Clock(
                step.orElseThrow(),
                run.orElseThrow(),
                horizon.orElseThrow(),
                reference.orElseThrow()))
        : Optional.empty();
  }

  Field reference() {
    return root.field("reference_hours", "24");
  }

  private static Optional<Integer> steps(Field field, Optional<Double> step) {
    double hours = field.hours(value -> value > 0, "above 0");
    return step.map(
        stepHours -> {
          double steps = hours / stepHours;
          if (steps > Clock.MOST_STEPS) {
            throw field.error("that is more than the limit of " + Clock.MOST_STEPS + " steps");
          }
          if (Math.abs(steps - Math.rint(steps)) > Clock.NOISE || steps < 0.5) {
            throw field.error(
                field.text()
                    + " hours is not a whole number of "
                    + Units.plain(stepHours * 60)
                    + "-minute steps");
          }
          return (int) Math.rint(steps);
        });
  }

  /** The substation's voltage is by default the one in the feeder's file. */
  Voltages voltages(double substation) {
    YamlTree voltage = section("voltage", "substation", "nominal", "min", "max");
    double min = faults.or(0.0, () -> perUnit(voltage.field("min", "0.95")));
    double max =
        faults.or(
            2.0,
            () -> {
              Field field = voltage.field("max", "1.05");
              if (perUnit(field) <= min) {
                throw field.error(
                    "must be above voltage.min (" + Units.plain(min) + "), not " + field.text());
              }
              return perUnit(field);
            });
    return new Voltages(
        number(voltage, "substation", Double.toString(substation), ScenarioNumbers::perUnit),
        number(voltage, "nominal", "1", ScenarioNumbers::perUnit),
        min,
        max);
  }

  private static double perUnit(Field voltage) {
    return voltage.number(value -> value > 0 && value <= 2, "in per unit, above 0 and at most 2");
  }

  Weights weights() {
    YamlTree weights =
        section(
            "weights",
            "control",
            "reference_voltage",
            "reference_loss",
            "voltage",
            "loss",
            "curtailment");
    return new Weights(
        number(weights, "control", "1", Field::positive),
        number(weights, "reference_voltage", "1", Field::nonNegative),
        number(weights, "reference_loss", "0", Field::nonNegative),
        number(weights, "voltage", "10", Field::nonNegative),
        number(weights, "loss", "0", Field::nonNegative),
        number(
            weights, "curtailment", Units.plain(Weights.DEFAULT_CURTAILMENT), Field::nonNegative));
  }

  double loadScale() {
    return number(root, "load_scale", "1", Field::nonNegative);
  }

  double chargingEfficiency() {
    return number(
        root,
        "charging_efficiency",
        "0.9",
        field -> field.number(share -> share > 0 && share <= 1, "above 0 and at most 1"));
  }

  String word(String key, String... words) {
    return faults.or(words[0], () -> root.field(key, words[0]).oneOf(List.of(words)));
  }

  private YamlTree section(String name, String... keys) {
    faults.check(() -> root.get(name).withKeys(keys));
    return root.get(name);
  }

  private double number(
      YamlTree parent, String key, String byDefault, ToDoubleFunction<Field> reader) {
    return faults.or(
        Double.parseDouble(byDefault), () -> reader.applyAsDouble(parent.field(key, byDefault)));
  }
}
