package org.feederbench.internal.benchmarks.library.recording;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.library.SeriesData;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.jspecify.annotations.Nullable;

/** The states that the controller meets in a closed loop. */
final class LoopStates implements LoopListener {
  /**
   * An optimum often leaves the next state on the edge of the feasible set, and rounding could put
   * it outside. So each state moves this share of the way to the reference with nothing owed.
   */
  private static final double INWARD = 1e-4;

  /** Less than this, 10 W or 10 Wh, is the solver's noise. */
  private static final double NEGLIGIBLE = 1e-5;

  private final SnapshotList snapshots;
  private final boolean refusalsOnly;
  private @Nullable State deciding;

  private LoopStates(String series, boolean refusalsOnly) {
    snapshots = new SnapshotList(series);
    this.refusalsOnly = refusalsOnly;
  }

  static SeriesData of(String series, Scenario scenario, boolean refusalsOnly) {
    LoopStates states = new LoopStates(series, refusalsOnly);
    // Only the states are kept, and what follows from them is proven afterwards.
    Solvers solvers =
        Solvers.allBy(Backends.named(Backends.DEFAULT), Proofs.leftTo(Referee.ABSENT));
    Run run = ClosedLoop.run(scenario, solvers, states);
    return new SeriesData(scenario, run.stage1().reference(), states.snapshots.snapshots());
  }

  @Override
  public void deciding(Reference reference, State state, Request request) {
    deciding = inward(state, reference);
  }

  @Override
  public void decided(Admission admission) {
    State state = Objects.requireNonNull(deciding);
    if (refusalsOnly && admission.isAdmitted()) {
      return;
    }
    if (admission.request() instanceof Deferrable load) {
      snapshots.addPlugAndPlay(state, load);
    }
    if (refusalsOnly) {
      snapshots.addStage2With(state, admission.request());
    }
  }

  @Override
  public void controlling(Reference reference, State state) {
    if (!refusalsOnly) {
      snapshots.addStage2(inward(state, reference));
    }
  }

  private static State inward(State state, Reference reference) {
    List<Double> energy =
        IntStream.range(0, state.batteryEnergy().size())
            .mapToObj(
                b ->
                    (1 - INWARD) * state.batteryEnergy().get(b)
                        + INWARD * reference.energy(b, state.step()))
            .toList();
    List<State.Charging> charging =
        state.charging().stream()
            .map(
                each ->
                    new State.Charging(
                        each.load(), each.owed() < NEGLIGIBLE ? 0 : (1 - INWARD) * each.owed()))
            .toList();
    return new State(state.step(), energy, charging, state.scheduled(), state.latestEnd());
  }
}
