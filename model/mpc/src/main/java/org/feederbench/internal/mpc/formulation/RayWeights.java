package org.feederbench.internal.mpc.formulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * Reads a Farkas ray of stage 2: how much each limit, at each place and step, adds to the proof.
 */
public final class RayWeights {
  private final Map<Limit, Place> heaviest = new EnumMap<>(Limit.class);

  /**
   * Where a limit weighs most.
   *
   * @param bus for a rating, the one that the line feeds
   * @param step for the terminal set, the end of the horizon
   */
  public record Place(Limit limit, int bus, int step, double weight) {}

  /** The ray may be that of the problem with its limits widened. */
  public RayWeights(Scenario scenario, Stage2 stage2, Multipliers ray) {
    Problem problem = stage2.problem();
    double[] rows = ray.rows();
    double[] cones = ray.cones();
    double[] bounds = ray.bounds(problem, new double[0]);
    int step = stage2.start();
    for (GridStep each : stage2.steps()) {
      double[] ratings = each.network().ratingWeights(problem, rows, cones, bounds);
      for (Line line : scenario.feeder().lines()) {
        int voltage = each.network().squaredVoltage(line.bus()).variable(0);
        double weight = bounds[voltage] * (problem.upper(voltage) - problem.lower(voltage)) / 2;
        weigh(
            new Place(
                weight > 0 ? Limit.VOLTAGE_MIN : Limit.VOLTAGE_MAX,
                line.bus(),
                step,
                Math.abs(weight)));
        weigh(new Place(Limit.RATING, line.bus(), step, ratings[line.bus()]));
      }
      step++;
    }
    for (TerminalSet.Rows terminal : stage2.terminalRows()) {
      weigh(
          new Place(
              Limit.TERMINAL,
              terminal.bus(),
              step,
              Arrays.stream(rows, terminal.first(), terminal.end()).map(Math::abs).sum()));
    }
  }

  private void weigh(Place place) {
    if (place.weight > 0) {
      heaviest.merge(place.limit, place, (old, other) -> other.weight > old.weight ? other : old);
    }
  }

  public Optional<Place> heaviest(Limit limit) {
    return Optional.ofNullable(heaviest.get(limit));
  }

  /** Of the voltage limits and the ratings. */
  public Optional<Place> heaviestInTheNetwork() {
    return heaviest.values().stream()
        .filter(place -> place.limit != Limit.TERMINAL)
        .max(Comparator.comparingDouble(Place::weight));
  }
}
