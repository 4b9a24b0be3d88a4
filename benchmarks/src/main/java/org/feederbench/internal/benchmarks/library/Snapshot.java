package org.feederbench.internal.benchmarks.library;

import java.util.Optional;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.formulation.PlugAndPlay;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.ir.Problem;

/**
 * A moment of a run, which with its scenario and reference gives one problem.
 *
 * @param state ignored by stage 1
 * @param request the one that plug and play decides
 */
public record Snapshot(String name, ProblemKind kind, State state, Optional<Deferrable> request) {
  public Problem problem(Scenario scenario, Reference reference) {
    return switch (kind) {
      case STAGE1 -> Stage1.of(scenario).problem();
      case STAGE2 -> Stage2.of(scenario, reference, state).problem();
      case PNP -> PlugAndPlay.of(scenario, reference, state, request.orElseThrow()).problem();
    };
  }

  /** How many flexible loads are plugged in. */
  public int loads() {
    return state.charging().size() + state.scheduled().size();
  }
}
