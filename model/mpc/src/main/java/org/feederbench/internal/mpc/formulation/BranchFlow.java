package org.feederbench.internal.mpc.formulation;

import static org.feederbench.ir.Cone.rotatedCone;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;

/** The network at one step: the DistFlow equations, relaxed. Lines go by the bus that they feed. */
public final class BranchFlow {
  private static final double LEAST_REACH = 1e-3;

  private final Feeder feeder;
  private final double nominal;
  private final Expression[] p;
  private final Expression[] q;
  private final Expression[] l;
  private final Expression[] nu;

  BranchFlow(ProblemBuilder problem, Feeder feeder, Voltages voltages, BusDraws draws) {
    this.feeder = feeder;
    nominal = square(voltages.nominal());
    p = new Expression[feeder.size()];
    q = new Expression[feeder.size()];
    l = new Expression[feeder.size()];
    nu = new Expression[feeder.size()];
    for (int source = 0; source < feeder.sources(); source++) {
      nu[source] = Expression.of(square(feeder.sourceVoltage(source, voltages.substation())));
    }
    for (Line line : feeder.lines()) {
      int bus = line.bus();
      p[bus] = problem.variable();
      q[bus] = problem.variable();
      // Without impedance, l is in no equation, and a solver would chase it to infinity.
      l[bus] = line.hasImpedance() ? problem.variable() : Expression.ZERO;
      // The variable is ν less its nominal value, so no large constant cancels in the objective.
      nu[bus] =
          problem
              .variable(square(voltages.min()) - nominal, square(voltages.max()) - nominal)
              .plus(nominal);
    }

    Expression[] realBeyond = draws.real.clone();
    Expression[] reactiveBeyond = draws.reactive.clone();
    double[] reach = draws.magnitude.clone();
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
      reach[bus] += Math.hypot(shunt.p(), shunt.q());
      Expression sending = sendingVoltage(line);
      problem.require(p[bus].equalTo(realBeyond[bus].plus(r, l[bus])));
      problem.require(q[bus].equalTo(reactiveBeyond[bus].plus(x, l[bus])));
      problem.require(
          nu[bus].equalTo(
              sending.minus(2 * r, p[bus]).minus(2 * x, q[bus]).plus(r * r + x * x, l[bus])));
      if (line.hasImpedance()) {
        // The relaxation: physics has equality here. The most that can flow, s, balances the sides.
        double s = Math.max(LEAST_REACH, reach[bus]);
        problem.require(rotatedCone(l[bus].times(1 / s), sending.times(s), p[bus], q[bus]));
      }
      realBeyond[parent] = realBeyond[parent].plus(p[bus]);
      reactiveBeyond[parent] = reactiveBeyond[parent].plus(q[bus]);
      reach[parent] += reach[bus];
    }
  }

  /** Adds {@code voltageWeight · Σ (ν − nominal²)² + lossWeight · Σ r l} to the objective. */
  void addCost(ProblemBuilder problem, double voltageWeight, double lossWeight) {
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

  /** P, at the sending end of the line's series impedance. */
  public Expression realFlow(Line line) {
    return p[line.bus()];
  }

  /** Q, at the sending end of the line's series impedance. */
  public Expression reactiveFlow(Line line) {
    return q[line.bus()];
  }

  /** l; zero on a line without impedance. */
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
