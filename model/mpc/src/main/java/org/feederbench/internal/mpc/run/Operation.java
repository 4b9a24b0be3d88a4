package org.feederbench.internal.mpc.run;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Scenario;

/**
 * The feeder in one step.
 *
 * @param flow the AC power flow at the set-points; empty if it has no solution
 */
public record Operation(List<SetPoint> setPoints, Optional<PowerFlow> flow) {
  public static Operation of(Scenario scenario, int step, List<SetPoint> setPoints) {
    Draws draws = scenario.fixedDraws(step);
    for (SetPoint setPoint : setPoints) {
      draws.addReal(setPoint.bus(), setPoint.power());
      draws.addReactive(setPoint.bus(), -setPoint.reactive());
    }
    return new Operation(
        List.copyOf(setPoints),
        PowerFlow.solve(scenario.feeder(), scenario.voltages().substation(), draws));
  }

  /** The real power drawn by all devices of a kind. */
  public double power(DeviceKind kind) {
    return setPoints.stream()
        .filter(setPoint -> setPoint.kind() == kind)
        .mapToDouble(SetPoint::power)
        .sum();
  }

  /** Of the worst line; empty with no ratings, or no power flow. */
  public Optional<Loading> loading() {
    return flow.flatMap(PowerFlow::worstLoading);
  }

  /** A figure from the power flow; NaN if there is none. */
  public double measure(ToDoubleFunction<PowerFlow> figure) {
    return flow.isPresent() ? figure.applyAsDouble(flow.get()) : Double.NaN;
  }
}
