package org.feederbench.internal.mpc.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.SetPoint;

/** The baseline: every request starts on arrival at full power; no device is controlled. */
public final class Uncontrolled {
  private Uncontrolled() {}

  public static List<Operation> run(Scenario scenario) {
    return IntStream.range(0, scenario.clock().runSteps())
        .mapToObj(step -> operate(scenario, step))
        .toList();
  }

  private static Operation operate(Scenario scenario, int step) {
    List<SetPoint> setPoints = new ArrayList<>(SetPoint.idleInverters(scenario, step));
    for (Request request : scenario.requests()) {
      if (step >= scenario.controllerOptions().realLife().unplugStep(request)) {
        continue;
      }
      if (request instanceof Deferrable load) {
        SetPoint.running(scenario, new State.Scheduled(load, 0), step).ifPresent(setPoints::add);
      } else if (request instanceof Shapeable load
          && step >= load.arrival()
          && step < load.departure()) {
        double received =
            Math.min(
                load.energy(), scenario.chargePerStep() * load.power() * (step - load.arrival()));
        double power =
            Math.min(load.power(), (load.energy() - received) / scenario.chargePerStep());
        setPoints.add(SetPoint.charging(load, power, received));
      }
    }
    return Operation.of(scenario, step, setPoints);
  }
}
