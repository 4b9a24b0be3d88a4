package org.feederbench.internal.mpc.formulation;

import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.ir.Expression;

/**
 * The DistFlow equations of one step, in variables that are numbered from 0. Steps differ only in
 * what the buses draw, so a problem puts the equations together once, and {@link BranchFlow} shifts
 * them to each step's variables. All arrays go by the bus that a line feeds.
 */
final class DistFlow {
  /** In per unit: no scenario's upper limit is above this. */
  private static final double HIGHEST_VOLTAGE = 2;

  /** A flow of this multiple of all the draws would be losses and nothing else. */
  private static final double BEYOND_ANY_LOSSES = 1e3;

  final Feeder feeder;
  final boolean linear;
  final boolean rated;
  final double nominal;

  final Expression[] p;
  final Expression[] q;
  final Expression[] l;
  final Expression[] nu;

  /** The ν in {@code l ν ≥ P² + Q²}: the parent's, beyond the tap. */
  final Expression[] sending;

  /** What the line leaves for its bus to draw, after losses, the shunt and the lines beyond. */
  final Expression[] realLeft;

  final Expression[] reactiveLeft;

  /** Zero: ν, less the sending voltage after its drop along the line. */
  final Expression[] voltageError;

  final PerUnitBuilder.Variables variables;

  /** Takes an empty problem, in which it numbers its variables. */
  DistFlow(Scenario scenario, PerUnitBuilder step) {
    feeder = scenario.feeder();
    linear = scenario.network().linear();
    rated = scenario.network().enforceRatings();
    nominal = square(scenario.voltages().nominal());
    p = new Expression[feeder.size()];
    q = new Expression[feeder.size()];
    l = new Expression[feeder.size()];
    nu = new Expression[feeder.size()];
    sending = new Expression[feeder.size()];
    realLeft = new Expression[feeder.size()];
    reactiveLeft = new Expression[feeder.size()];
    voltageError = new Expression[feeder.size()];
    variables = addVariables(step, scenario.voltages());
    stateEquations();
  }

  private PerUnitBuilder.Variables addVariables(PerUnitBuilder step, Voltages voltages) {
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
      // The variable is ν less its nominal value, so no large constant cancels in the objective.
      Expression deviation =
          step.variable(square(voltages.min()) - nominal, square(voltages.max()) - nominal);
      nu[bus] = step.named("dnu", bus, 0, deviation).plus(nominal);
      sending[bus] = nu[line.parent()].times(line.gain());
    }
    return step.variables();
  }

  private void stateEquations() {
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      int parent = line.parent();
      double r = line.r();
      double x = line.x();
      Power shunt = feeder.buses().get(bus).shunt();
      realLeft[bus] = p[bus].minus(r, l[bus]).minus(nu[bus].times(shunt.p()));
      reactiveLeft[bus] = q[bus].minus(x, l[bus]).minus(nu[bus].times(shunt.q()));
      if (!feeder.isSource(parent)) {
        realLeft[parent] = realLeft[parent].minus(p[bus]);
        reactiveLeft[parent] = reactiveLeft[parent].minus(q[bus]);
      }
      voltageError[bus] =
          nu[bus].minus(
              sending[bus].minus(2 * r, p[bus]).minus(2 * x, q[bus]).plus(r * r + x * x, l[bus]));
    }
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
