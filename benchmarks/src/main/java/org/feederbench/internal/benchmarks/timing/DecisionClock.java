package org.feederbench.internal.benchmarks.timing;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.solving.LoopListener;

/** Times each decision on a request in a loop. */
final class DecisionClock implements LoopListener {
  final List<Double> millis = new ArrayList<>();
  private long started;

  @Override
  public void deciding(Reference reference, State state, Request request) {
    started = SolveClock.now();
  }

  @Override
  public void decided(Admission admission) {
    millis.add((SolveClock.now() - started) / 1e6);
  }
}
