package org.feederbench.internal.mpc.formulation;

import static org.feederbench.ir.Cone.rotatedCone;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.ir.Expression;

/**
 * The DistFlow equations of one step, in variables that are numbered from 0. Steps differ only in
 * what the buses draw, so the equations are stated once, and a problem adds a copy for each step.
 * All arrays go by the bus that a line feeds.
 */
final class DistFlow {
  /** In per unit: no scenario's upper limit is above this. */
  private static final double HIGHEST_VOLTAGE = 2;

  /** A flow of this multiple of all the draws would be losses and nothing else. */
  private static final double BEYOND_ANY_LOSSES = 1e3;

  /** In per unit. A line that carries nothing still needs a scale for its cone. */
  private static final double LEAST_REACH = 1e-3;

  private static volatile WeakReference<DistFlow> last = new WeakReference<>(null);

  private final Inputs inputs;
  final Feeder feeder;
  final boolean linear;
  final boolean rated;

  final Expression[] p;
  final Expression[] q;
  final Expression[] l;
  final Expression[] nu;

  /** ν less its nominal value is the variable, so no large constant cancels in the objective. */
  final Expression[] deviation;

  /** The ν in {@code l ν ≥ P² + Q²}: the parent's, beyond the tap. */
  final Expression[] sending;

  /** The row of the real power balance. That of the reactive one follows it. */
  final int[] balanceRow;

  /** The first entry of the line's cone, if it has one. */
  private final int[] firstEntry;

  private final PerUnitBuilder.Part part;
  private final int entries;

  /** All that the equations depend on. */
  private record Inputs(Feeder feeder, Voltages voltages, NetworkModel network, double base) {}

  /** Those made last, if they suit, since the problems of a closed loop all have the same. */
  static DistFlow of(Scenario scenario, double base) {
    Inputs inputs = new Inputs(scenario.feeder(), scenario.voltages(), scenario.network(), base);
    DistFlow equations = last.get();
    if (equations == null || !equations.inputs.equals(inputs)) {
      equations = new DistFlow(inputs);
      last = new WeakReference<>(equations);
    }
    return equations;
  }

  private DistFlow(Inputs inputs) {
    this.inputs = inputs;
    feeder = inputs.feeder;
    linear = inputs.network.linear();
    rated = inputs.network.enforceRatings();
    p = new Expression[feeder.size()];
    q = new Expression[feeder.size()];
    l = new Expression[feeder.size()];
    nu = new Expression[feeder.size()];
    deviation = new Expression[feeder.size()];
    sending = new Expression[feeder.size()];
    balanceRow = new int[feeder.size()];
    firstEntry = new int[feeder.size()];
    PerUnitBuilder step = new PerUnitBuilder(feeder, inputs.base);
    addVariables(step, inputs.voltages);
    stateEquations(step);
    part = step.asPart();
    entries = step.coneEntries();
  }

  private void addVariables(PerUnitBuilder step, Voltages voltages) {
    double nominal = square(voltages.nominal());
    for (int source = 0; source < feeder.sources(); source++) {
      nu[source] = Expression.of(square(feeder.sourceVoltage(source, voltages.substation())));
    }
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      p[bus] = step.named("p", bus, 0, step.power());
      q[bus] = step.named("q", bus, 0, step.power());
      l[bus] = Expression.ZERO;
      if (hasCurrent(line)) {
        double most =
            rated && currentCanFill(line) ? square(line.rating()) : Double.POSITIVE_INFINITY;
        l[bus] = step.named("l", bus, 0, step.squaredCurrent(most));
      }
      deviation[bus] =
          step.variable(square(voltages.min()) - nominal, square(voltages.max()) - nominal);
      nu[bus] = step.named("dnu", bus, 0, deviation[bus]).plus(nominal);
      sending[bus] = nu[line.parent()].times(line.gain());
    }
  }

  /** The power balances lack their right sides: what each bus draws. */
  private void stateEquations(PerUnitBuilder step) {
    Expression[] realBeyond = new Expression[feeder.size()];
    Arrays.fill(realBeyond, Expression.ZERO);
    Expression[] reactiveBeyond = realBeyond.clone();
    for (int k = feeder.lines().size() - 1; k >= 0; k--) {
      Line line = feeder.lines().get(k);
      int bus = line.bus();
      double r = line.r();
      double x = line.x();
      Power shunt = feeder.buses().get(bus).shunt();
      balanceRow[bus] = step.rows();
      step.requirePower(p[bus].minus(r, l[bus]).minus(shunt.p(), nu[bus]).equalTo(realBeyond[bus]));
      step.requirePower(
          q[bus].minus(x, l[bus]).minus(shunt.q(), nu[bus]).equalTo(reactiveBeyond[bus]));
      // Voltage drop along the line into the bus.
      step.require(
          nu[bus].equalTo(
              sending[bus].minus(2 * r, p[bus]).minus(2 * x, q[bus]).plus(r * r + x * x, l[bus])));
      if (hasCurrent(line)) {
        firstEntry[bus] = step.coneEntries();
        // The relaxation: physics has equality here.
        step.requirePower(rotatedCone(l[bus], sending[bus], p[bus], q[bus]));
      }
      realBeyond[line.parent()] = realBeyond[line.parent()].plus(p[bus]);
      reactiveBeyond[line.parent()] = reactiveBeyond[line.parent()].plus(q[bus]);
    }
  }

  int variableCount() {
    return part.problem().variableCount();
  }

  /**
   * Adds the equations for one step, and returns the index of its first variable.
   *
   * @param reach the most apparent power that the draws beyond each line can add up to
   */
  int addStep(PerUnitBuilder problem, int step, BusDraws draws, double[] reach) {
    Expression[] rightSides = new Expression[part.problem().rows().size()];
    Arrays.fill(rightSides, Expression.ZERO);
    double[] factors = new double[entries];
    Arrays.fill(factors, 1);
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      rightSides[balanceRow[bus]] = draws.real[bus];
      rightSides[balanceRow[bus] + 1] = draws.reactive[bus];
      if (hasCurrent(line)) {
        // The most that can flow, s, balances the cone's sides: (l / s) (s ν) ≥ P² + Q².
        double s = Math.max(LEAST_REACH * inputs.base, reach[bus]);
        factors[firstEntry[bus]] = 1 / s;
        factors[firstEntry[bus] + 1] = s;
      }
    }
    return problem.addCopyOf(part, step, Arrays.asList(rightSides), factors);
  }

  /** Without impedance, l is in no equation, and a solver would chase it to infinity. */
  boolean hasCurrent(Line line) {
    return !linear && line.hasImpedance();
  }

  /**
   * False for a rating that no plan can reach, such as the 99999 kA that files write for none. As a
   * limit it would only spoil the problem's scaling.
   *
   * @param reach the most apparent power that the draws beyond the line can add up to
   */
  boolean canFill(Line line, double reach) {
    return hasCurrent(line)
        ? currentCanFill(line)
        : line.rating() < (linear ? square(HIGHEST_VOLTAGE) : BEYOND_ANY_LOSSES) * reach;
  }

  /** Even an invented current is at most the two ends' voltages over the impedance. */
  private static boolean currentCanFill(Line line) {
    return line.rating() * StrictMath.hypot(line.r(), line.x())
        < HIGHEST_VOLTAGE * (1 + 1 / line.tap());
  }

  static double square(double value) {
    return value * value;
  }
}
