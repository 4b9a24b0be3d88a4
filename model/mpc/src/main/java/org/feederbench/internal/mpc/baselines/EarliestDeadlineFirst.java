package org.feederbench.internal.mpc.baselines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.ForecastErrors;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.SetPoint;

/**
 * Serves loads in the order of their deadlines, each as much as the lower voltage limit and any
 * enforced ratings allow in the AC power flow. It ignores prices, and leaves batteries, capacitors
 * and inverters idle.
 */
final class EarliestDeadlineFirst {
  private static final int BISECTIONS = 30;
  private static final double NOISE = 1e-10;

  private final Scenario scenario;
  private final Map<String, Integer> delays = new LinkedHashMap<>();
  private final Map<String, Double> received = new HashMap<>();
  private final List<State.Scheduled> started = new ArrayList<>();

  private EarliestDeadlineFirst(Scenario scenario) {
    this.scenario = scenario;
  }

  static Baseline run(Scenario scenario) {
    EarliestDeadlineFirst rule = new EarliestDeadlineFirst(scenario);
    ForecastErrors errors = new ForecastErrors(scenario);
    Scenario actual = errors.actual();
    List<Operation> operations = new ArrayList<>();
    for (int step = 0; step < scenario.clock().runSteps(); step++) {
      operations.add(operate(actual, step, rule.serve(errors.expectedAt(step), step)));
    }
    return new Baseline(
        "edf",
        actual,
        List.copyOf(operations),
        Map.copyOf(rule.delays),
        OptionalInt.empty(),
        List.of());
  }

  private List<SetPoint> serve(Scenario expected, int step) {
    started.removeIf(scheduled -> isGone(scheduled.load(), step));
    List<SetPoint> setPoints = running(step);
    List<Request> waiting =
        scenario.requests().stream()
            .filter(
                request ->
                    request.arrival() <= step
                        && step <= deadline(request)
                        && !isGone(request, step))
            .sorted(Comparator.comparingInt(EarliestDeadlineFirst::deadline))
            .toList();
    for (Request request : waiting) {
      if (request instanceof Shapeable load) {
        setPoints.add(charge(expected, step, load, setPoints));
      } else if (request instanceof Deferrable load && !delays.containsKey(load.id())) {
        State.Scheduled now = new State.Scheduled(load, step - load.arrival());
        if (IntStream.range(step, load.end(now.delay()))
            .allMatch(
                t ->
                    fits(
                        expected,
                        t,
                        t == step ? setPoints : running(t),
                        SetPoint.running(scenario, now, t).orElseThrow()))) {
          started.add(now);
          delays.put(load.id(), now.delay());
          SetPoint.running(scenario, now, step).ifPresent(setPoints::add);
        }
      }
    }
    return setPoints;
  }

  private SetPoint charge(Scenario expected, int step, Shapeable load, List<SetPoint> others) {
    delays.put(load.id(), 0);
    double has = received.getOrDefault(load.id(), 0.0);
    double most =
        Math.max(0, Math.min(load.power(), (load.energy() - has) / scenario.chargePerStep()));
    double power = fits(expected, step, others, SetPoint.charging(load, most, has)) ? most : 0;
    for (int round = 0; round < BISECTIONS && power < most; round++) {
      double middle = (power + most) / 2;
      if (fits(expected, step, others, SetPoint.charging(load, middle, has))) {
        power = middle;
      } else {
        most = middle;
      }
    }
    received.put(load.id(), has + scenario.chargePerStep() * power);
    return SetPoint.charging(load, power, has);
  }

  /** Where a limit is broken already, a load that makes it no worse still fits. */
  private static boolean fits(Scenario expected, int step, List<SetPoint> others, SetPoint load) {
    PowerFlow with =
        operate(expected, step, Stream.concat(others.stream(), Stream.of(load)).toList())
            .flow()
            .orElse(null);
    if (with == null) {
      return false;
    }
    boolean low = with.lowestVoltage() < expected.voltages().min();
    List<Line> full =
        expected.feeder().lines().stream()
            .filter(
                line -> expected.network().enforceRatings() && with.current(line) > line.rating())
            .toList();
    if (!low && full.isEmpty()) {
      return true;
    }
    Operation without = operate(expected, step, others);
    double noise = NOISE * load.power();
    return (!low || with.lowestVoltage() >= without.measure(PowerFlow::lowestVoltage) - noise)
        && full.stream()
            .allMatch(
                line ->
                    with.current(line)
                        <= without.measure(flow -> flow.current(line)) * (1 + NOISE));
  }

  private static Operation operate(Scenario scenario, int step, List<SetPoint> loads) {
    return Operation.of(
        scenario,
        step,
        Stream.concat(SetPoint.idleInverters(scenario, step).stream(), loads.stream()).toList());
  }

  private List<SetPoint> running(int step) {
    return started.stream()
        .flatMap(scheduled -> SetPoint.running(scenario, scheduled, step).stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean isGone(Request request, int step) {
    return step >= scenario.controllerOptions().realLife().unplugStep(request);
  }

  /** The last step at which it can start, or charge. */
  private static int deadline(Request request) {
    return request instanceof Deferrable load
        ? load.arrival() + load.maxDelay()
        : request.latestEnd() - 1;
  }
}
