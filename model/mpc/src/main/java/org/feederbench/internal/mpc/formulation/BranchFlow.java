package org.feederbench.internal.mpc.formulation;

import static org.feederbench.internal.mpc.formulation.DistFlow.square;
import static org.feederbench.ir.Cone.rotatedCone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * The network at one step: the {@link DistFlow} equations, relaxed, or without losses in the linear
 * network. Lines go by the bus that they feed.
 */
public final class BranchFlow {
  private final DistFlow equations;
  private final Feeder feeder;
  private final double base;

  /** The index of the step's first variable. */
  private final int first;

  /** The most apparent power that the draws beyond each line can add up to. */
  private final double[] reach;

  private final int firstRow;

  /** The rows and cones that hold ratings; a rating that is a bound on l has none. */
  private final List<RatingPlace> ratingPlaces = new ArrayList<>();

  private record RatingPlace(Line line, int firstRow, int endRow, int firstEntry, int endEntry) {}

  BranchFlow(PerUnitBuilder problem, DistFlow equations, int step, BusDraws draws) {
    this.equations = equations;
    feeder = equations.feeder;
    reach = reach(feeder, draws);
    base = problem.base();
    firstRow = problem.rows();
    first = equations.addStep(problem, step, draws, reach);
    for (Line line : feeder.lines()) {
      if (equations.rated && !equations.hasCurrent(line)) {
        int row = problem.rows();
        int entry = problem.coneEntries();
        requireRating(problem, line, Expression.ZERO);
        ratingPlaces.add(new RatingPlace(line, row, problem.rows(), entry, problem.coneEntries()));
      }
    }
  }

  /**
   * After the first step, makes room for so many, and for the rows that follow them. Not if the
   * loads' variables for all steps far outnumber this one's: they would be multiplied too.
   */
  void reserveSteps(PerUnitBuilder problem, int steps) {
    if (first <= 2 * equations.variableCount()) {
      problem.reserve(steps + 1);
    }
  }

  private static double[] reach(Feeder feeder, BusDraws draws) {
    double[] reach = draws.magnitude.clone();
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      Line line = feeder.lines().get(k);
      Power shunt = feeder.buses().get(line.bus()).shunt();
      reach[line.bus()] += shunt.isNone() ? 0 : StrictMath.hypot(shunt.p(), shunt.q());
      reach[line.parent()] += reach[line.bus()];
    }
    return reach;
  }

  /** Keeps the line's loading, squared, within {@code 1 + excess}; to first order if linear. */
  public void requireRating(PerUnitBuilder problem, Line line, Expression excess) {
    if (!equations.canFill(line, reach[line.bus()])) {
      return;
    }
    double rating = line.rating();
    if (equations.linear) {
      for (int pair = 0; pair < Polygon.PAIRS; pair++) {
        Expression flow = Polygon.towards(pair, realFlow(line), reactiveFlow(line));
        if (excess.size() == 0) {
          problem.requirePower(flow.between(-rating, rating));
        } else {
          problem.requirePower(flow.minus(rating / 2, excess).atMost(rating));
          problem.requirePower(flow.plus(rating / 2, excess).atLeast(-rating));
        }
      }
    } else if (line.hasImpedance()) {
      problem.requirePower(
          squaredCurrent(line).times(1 / rating).minus(rating, excess).atMost(rating));
    } else {
      problem.requirePower(
          rotatedCone(
              Expression.of(rating),
              sendingVoltage(line).plus(excess).times(rating),
              realFlow(line),
              reactiveFlow(line)));
    }
  }

  /** The share of its rating that a line carries, as this model of the network sees it. */
  public double loading(Line line, double[] point) {
    double real = realFlow(line).valueAt(point);
    double reactive = reactiveFlow(line).valueAt(point);
    if (equations.linear) {
      return Polygon.radius(real, reactive) / line.rating();
    }
    double squared =
        line.hasImpedance()
            ? squaredCurrent(line).valueAt(point)
            : (square(real) + square(reactive)) / sendingVoltage(line).valueAt(point);
    return Math.sqrt(Math.max(0, squared)) / line.rating();
  }

  /** Adds {@code voltageWeight · Σ (ν − nominal²)² + lossWeight · Σ r l} to the objective. */
  void addCost(PerUnitBuilder problem, double voltageWeight, double lossWeight) {
    for (Line line : feeder.lines()) {
      problem.addSquareToObjective(voltageWeight, equations.deviation[line.bus()].shifted(first));
      if (lossWeight != 0) {
        problem.addToObjective(squaredCurrent(line).times(lossWeight * line.r()));
      }
    }
  }

  /**
   * The losses that the relaxation has and the physics doesn't: {@code Σ r |l − (P² + Q²) / ν|}.
   */
  public double phantomPower(double[] point) {
    double sum = 0;
    for (Line line : feeder.lines()) {
      double physical =
          (square(realFlow(line).valueAt(point)) + square(reactiveFlow(line).valueAt(point)))
              / sendingVoltage(line).valueAt(point);
      sum += line.r() * Math.abs(squaredCurrent(line).valueAt(point) - physical);
    }
    return sum;
  }

  /** The greatest difference between a relaxed voltage and the true one. */
  public double mismatch(double[] point, PowerFlow flow) {
    double worst = 0;
    for (Line line : feeder.lines()) {
      worst =
          Math.max(
              worst,
              Math.abs(
                  Math.sqrt(squaredVoltage(line.bus()).valueAt(point)) - flow.voltage(line.bus())));
    }
    return worst;
  }

  /** The rate at which the optimum rises with a bus's fixed real draw, per MW. */
  public double marginalCost(int bus, Multipliers multipliers) {
    return feeder.isSource(bus) ? 0 : multipliers.row(firstRow + equations.balanceRow[bus]) / base;
  }

  /**
   * By bus, the weight in a Farkas ray of the rating of its line: the multiplier times the limit.
   */
  double[] ratingWeights(Problem problem, double[] rows, double[] cones, double[] bounds) {
    double[] weights = new double[feeder.size()];
    for (Line line : feeder.lines()) {
      if (equations.hasCurrent(line)
          && Double.isFinite(problem.upper(squaredCurrent(line).variable(0)))) {
        int current = squaredCurrent(line).variable(0);
        weights[line.bus()] = Math.max(0, -bounds[current]) * problem.upper(current);
      }
    }
    for (RatingPlace place : ratingPlaces) {
      double multiplier =
          Arrays.stream(rows, place.firstRow, place.endRow).map(Math::abs).sum()
              + (place.firstEntry < place.endEntry ? cones[place.firstEntry] : 0);
      weights[place.line.bus()] = multiplier > 0 ? multiplier * place.line.rating() / base : 0;
    }
    return weights;
  }

  /** P, at the sending end of the line's series impedance. */
  public Expression realFlow(Line line) {
    return equations.p[line.bus()].shifted(first);
  }

  /** Q, at the sending end of the line's series impedance. */
  public Expression reactiveFlow(Line line) {
    return equations.q[line.bus()].shifted(first);
  }

  /** l; zero on a line without impedance, and in the linear network. */
  public Expression squaredCurrent(Line line) {
    return equations.l[line.bus()].shifted(first);
  }

  /** The ν in {@code l ν ≥ P² + Q²}: the parent's, beyond the tap. */
  public Expression sendingVoltage(Line line) {
    return equations.sending[line.bus()].shifted(first);
  }

  /** ν. */
  public Expression squaredVoltage(int bus) {
    return equations.nu[bus].shifted(first);
  }

  /** The indices of all its variables. */
  public IntStream variables() {
    return IntStream.range(first, first + equations.variableCount());
  }
}
