package org.feederbench.internal.mpc.formulation;

import static org.feederbench.ir.Cone.rotatedCone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;

/**
 * The network at one step: the DistFlow equations, relaxed, or without losses in the linear
 * network. Lines go by the bus that they feed.
 */
public final class BranchFlow {
  private static final double LEAST_REACH = 1e-3;

  /** In per unit: no scenario's upper limit is above this. */
  private static final double HIGHEST_VOLTAGE = 2;

  /** A flow of this multiple of all the draws would be losses and nothing else. */
  private static final double BEYOND_ANY_LOSSES = 1e3;

  private final Feeder feeder;
  private final boolean linear;
  private final double nominal;
  private final double base;
  private final Expression[] p;
  private final Expression[] q;
  private final Expression[] l;
  private final Expression[] nu;

  /** The most apparent power that the draws beyond each line can add up to. */
  private final double[] reach;

  /** By bus, the row of its real power balance. */
  private final int[] balanceRow;

  /** The rows and cones that hold ratings; a rating that is a bound on l has none. */
  private final List<RatingPlace> ratingPlaces = new ArrayList<>();

  private record RatingPlace(Line line, int firstRow, int endRow, int firstEntry, int endEntry) {}

  BranchFlow(PerUnitBuilder problem, Scenario scenario, int step, BusDraws draws) {
    feeder = scenario.feeder();
    linear = scenario.network().linear();
    Voltages voltages = scenario.voltages();
    nominal = square(voltages.nominal());
    p = new Expression[feeder.size()];
    q = new Expression[feeder.size()];
    l = new Expression[feeder.size()];
    nu = new Expression[feeder.size()];
    reach = reach(feeder, draws);
    base = problem.base();
    balanceRow = new int[feeder.size()];
    for (int source = 0; source < feeder.sources(); source++) {
      nu[source] = Expression.of(square(feeder.sourceVoltage(source, voltages.substation())));
    }
    boolean rated = scenario.network().enforceRatings();
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      p[bus] = problem.power();
      q[bus] = problem.power();
      double most = rated && canFill(line) ? square(line.rating()) : Double.POSITIVE_INFINITY;
      l[bus] = hasCurrent(line) ? problem.squaredCurrent(most) : Expression.ZERO;
      // The variable is ν less its nominal value, so no large constant cancels in the objective.
      nu[bus] =
          problem
              .variable(square(voltages.min()) - nominal, square(voltages.max()) - nominal)
              .plus(nominal);
    }
    name(problem, step);
    requireDistFlow(problem, draws);
    for (Line line : feeder.lines()) {
      if (rated && !hasCurrent(line)) {
        int row = problem.rows();
        int entry = problem.coneEntries();
        requireRating(problem, line, Expression.ZERO);
        ratingPlaces.add(new RatingPlace(line, row, problem.rows(), entry, problem.coneEntries()));
      }
    }
  }

  private void name(PerUnitBuilder problem, int step) {
    for (int bus = feeder.sources(); bus < feeder.size(); bus++) {
      problem.named("p", bus, step, p[bus]);
      problem.named("q", bus, step, q[bus]);
      problem.named("l", bus, step, l[bus]);
      problem.named("dnu", bus, step, nu[bus]);
    }
  }

  private static double[] reach(Feeder feeder, BusDraws draws) {
    double[] reach = draws.magnitude.clone();
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      Line line = feeder.lines().get(k);
      Power shunt = feeder.buses().get(line.bus()).shunt();
      reach[line.bus()] += StrictMath.hypot(shunt.p(), shunt.q());
      reach[line.parent()] += reach[line.bus()];
    }
    return reach;
  }

  private void requireDistFlow(PerUnitBuilder problem, BusDraws draws) {
    Expression[] realBeyond = draws.real.clone();
    Expression[] reactiveBeyond = draws.reactive.clone();
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      Line line = feeder.lines().get(k);
      int bus = line.bus();
      int parent = line.parent();
      double r = line.r();
      double x = line.x();
      Power shunt = feeder.buses().get(bus).shunt();
      if (shunt.p() != 0) {
        realBeyond[bus] = realBeyond[bus].plus(shunt.p(), nu[bus]);
      }
      if (shunt.q() != 0) {
        reactiveBeyond[bus] = reactiveBeyond[bus].plus(shunt.q(), nu[bus]);
      }
      Expression sending = sendingVoltage(line);
      balanceRow[bus] = problem.rows();
      problem.requirePower(p[bus].equalTo(realBeyond[bus].plus(r, l[bus])));
      problem.requirePower(q[bus].equalTo(reactiveBeyond[bus].plus(x, l[bus])));
      problem.require(
          nu[bus].equalTo(
              sending.minus(2 * r, p[bus]).minus(2 * x, q[bus]).plus(r * r + x * x, l[bus])));
      if (hasCurrent(line)) {
        // The relaxation: physics has equality here. The most that can flow, s, balances the sides.
        double s = Math.max(LEAST_REACH * base, reach[bus]);
        problem.requirePower(rotatedCone(l[bus].times(1 / s), sending.times(s), p[bus], q[bus]));
      }
      realBeyond[parent] = realBeyond[parent].plus(p[bus]);
      reactiveBeyond[parent] = reactiveBeyond[parent].plus(q[bus]);
    }
  }

  /** Without impedance, l is in no equation, and a solver would chase it to infinity. */
  private boolean hasCurrent(Line line) {
    return !linear && line.hasImpedance();
  }

  /**
   * False for a rating that no plan can reach, such as the 99999 kA that files write for none. As a
   * limit it would only spoil the problem's scaling.
   */
  private boolean canFill(Line line) {
    if (hasCurrent(line)) {
      // Even an invented current is at most the two ends' voltages over the impedance.
      return line.rating() * StrictMath.hypot(line.r(), line.x())
          < HIGHEST_VOLTAGE * (1 + 1 / line.tap());
    }
    return line.rating()
        < (linear ? square(HIGHEST_VOLTAGE) : BEYOND_ANY_LOSSES) * reach[line.bus()];
  }

  /** Keeps the line's loading, squared, within {@code 1 + excess}; to first order if linear. */
  public void requireRating(PerUnitBuilder problem, Line line, Expression excess) {
    if (!canFill(line)) {
      return;
    }
    int bus = line.bus();
    double rating = line.rating();
    if (linear) {
      for (int pair = 0; pair < Polygon.PAIRS; pair++) {
        Expression flow = Polygon.towards(pair, p[bus], q[bus]);
        if (excess.size() == 0) {
          problem.requirePower(flow.between(-rating, rating));
        } else {
          problem.requirePower(flow.minus(rating / 2, excess).atMost(rating));
          problem.requirePower(flow.plus(rating / 2, excess).atLeast(-rating));
        }
      }
    } else if (line.hasImpedance()) {
      problem.requirePower(l[bus].times(1 / rating).minus(rating, excess).atMost(rating));
    } else {
      problem.requirePower(
          rotatedCone(
              Expression.of(rating),
              sendingVoltage(line).plus(excess).times(rating),
              p[bus],
              q[bus]));
    }
  }

  /** The share of its rating that a line carries, as this model of the network sees it. */
  public double loading(Line line, double[] point) {
    double real = p[line.bus()].valueAt(point);
    double reactive = q[line.bus()].valueAt(point);
    if (linear) {
      return Polygon.radius(real, reactive) / line.rating();
    }
    double squared =
        line.hasImpedance()
            ? l[line.bus()].valueAt(point)
            : (square(real) + square(reactive)) / sendingVoltage(line).valueAt(point);
    return Math.sqrt(Math.max(0, squared)) / line.rating();
  }

  /** Adds {@code voltageWeight · Σ (ν − nominal²)² + lossWeight · Σ r l} to the objective. */
  void addCost(PerUnitBuilder problem, double voltageWeight, double lossWeight) {
    for (Line line : feeder.lines()) {
      problem.addSquareToObjective(voltageWeight, nu[line.bus()].plus(-nominal));
      problem.addToObjective(l[line.bus()].times(lossWeight * line.r()));
    }
  }

  /**
   * The losses that the relaxation has and the physics doesn't: {@code Σ r |l − (P² + Q²) / ν|}.
   */
  public double phantomPower(double[] point) {
    double sum = 0;
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      double physical =
          (square(p[bus].valueAt(point)) + square(q[bus].valueAt(point)))
              / sendingVoltage(line).valueAt(point);
      sum += line.r() * Math.abs(l[bus].valueAt(point) - physical);
    }
    return sum;
  }

  /** The greatest difference between a relaxed voltage and the true one. */
  public double mismatch(double[] point, PowerFlow flow) {
    double worst = 0;
    for (Line line : feeder.lines()) {
      worst =
          Math.max(
              worst, Math.abs(Math.sqrt(nu[line.bus()].valueAt(point)) - flow.voltage(line.bus())));
    }
    return worst;
  }

  /** The rate at which the optimum rises with a bus's fixed real draw, per MW. */
  public double marginalCost(int bus, Multipliers multipliers) {
    return feeder.isSource(bus) ? 0 : multipliers.row(balanceRow[bus]) / base;
  }

  /**
   * By bus, the weight in a Farkas ray of the rating of its line: the multiplier times the limit.
   */
  double[] ratingWeights(Problem problem, double[] rows, double[] cones, double[] bounds) {
    double[] weights = new double[feeder.size()];
    for (Line line : feeder.lines()) {
      if (hasCurrent(line) && Double.isFinite(problem.upper(l[line.bus()].variable(0)))) {
        int current = l[line.bus()].variable(0);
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
    return p[line.bus()];
  }

  /** Q, at the sending end of the line's series impedance. */
  public Expression reactiveFlow(Line line) {
    return q[line.bus()];
  }

  /** l; zero on a line without impedance, and in the linear network. */
  public Expression squaredCurrent(Line line) {
    return l[line.bus()];
  }

  /** The ν in {@code l ν ≥ P² + Q²}: the parent's, beyond the tap. */
  public Expression sendingVoltage(Line line) {
    return line.tap() == 1 ? nu[line.parent()] : nu[line.parent()].times(line.gain());
  }

  /** ν. */
  public Expression squaredVoltage(int bus) {
    return nu[bus];
  }

  /** The indices of all its variables. */
  public IntStream variables() {
    return Stream.of(p, q, l, nu)
        .flatMap(byBus -> feeder.lines().stream().map(line -> byBus[line.bus()]))
        .filter(value -> value.size() > 0)
        .mapToInt(value -> value.variable(0));
  }

  private static double square(double value) {
    return value * value;
  }
}
