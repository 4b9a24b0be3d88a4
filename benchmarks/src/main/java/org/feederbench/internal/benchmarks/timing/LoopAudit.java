package org.feederbench.internal.benchmarks.timing;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** Follows a timed loop: times its decisions, and can have its answers solved again. */
final class LoopAudit implements LoopListener {
  private final boolean thorough;
  private long decisionStarted;
  final List<Double> decisionMillis = new ArrayList<>();
  final List<AnswerCheck> judgements = new ArrayList<>();

  /** A thorough audit takes time, so it belongs in the warm-up. */
  LoopAudit(boolean thorough) {
    this.thorough = thorough;
  }

  @Override
  public void deciding(Reference reference, State state, Request request) {
    decisionStarted = System.nanoTime();
  }

  @Override
  public void decided(Admission admission) {
    decisionMillis.add((System.nanoTime() - decisionStarted) / 1e6);
  }

  /** The loop has checked the residuals, and acts on no other answer than these. */
  @Override
  public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
    if (thorough && (answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE)) {
      Instance best = Instance.solved(name, problem);
      if (best.expected() == Status.OPTIMAL) {
        judgements.add(AnswerCheck.of(best, answer, SolveOptions.DEFAULT));
      }
    }
  }
}
