package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;

/**
 * The MIP that decides several requests at once: the most admitted, then the least total delay.
 *
 * @param starts for each request, one binary for each delay; all are 0 if it is left out
 */
public record JointAdmission(Problem problem, List<List<Expression>> starts) {
  public static JointAdmission of(
      Scenario scenario, Reference reference, State state, List<? extends Request> requests) {
    PerUnitBuilder problem = new PerUnitBuilder(scenario);
    int latestEnd =
        requests.stream().mapToInt(Request::latestEnd).reduce(state.latestEnd(), Math::max);
    Window window = new Window(problem, scenario, state, latestEnd, Slack.NONE);
    // One more request outweighs all the delay that there could be.
    int refusal = 1 + requests.stream().mapToInt(JointAdmission::maxDelay).sum();
    List<List<Expression>> starts = new ArrayList<>();
    for (Request request : requests) {
      List<Expression> z = new ArrayList<>();
      for (int d = 0; d <= maxDelay(request); d++) {
        z.add(
            problem.named(
                "start_" + request.id(), request.bus(), request.arrival() + d, problem.binary()));
      }
      Expression admitted = Expression.sum(z);
      problem.require(admitted.atMost(1));
      if (request instanceof Deferrable load) {
        window.add(PlugAndPlay.demand(load, z));
      } else if (request instanceof Shapeable load) {
        window.charge(load, admitted.times(load.energy()));
      }
      problem.addToObjective(
          PlugAndPlay.weighted(z, d -> d).minus(refusal, admitted).plus(refusal));
      starts.add(z);
    }
    window.close(reference);
    return new JointAdmission(problem.build(), List.copyOf(starts));
  }

  /** The delay of the request at this index; empty if it is left out. */
  public OptionalInt delay(int request, double[] point) {
    List<Expression> z = starts.get(request);
    return IntStream.range(0, z.size()).filter(d -> z.get(d).valueAt(point) > 0.5).findFirst();
  }

  private static int maxDelay(Request request) {
    return request instanceof Deferrable load ? load.maxDelay() : 0;
  }
}
