package org.feederbench.internal.benchmarks.library.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feederbench.internal.benchmarks.library.Snapshot;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.solving.ProblemKind;

/** Collects the snapshots of a series, and names them. */
final class SnapshotList {
  private final String series;
  private final List<Snapshot> snapshots = new ArrayList<>();

  SnapshotList(String series) {
    this.series = series;
    add(ProblemKind.STAGE1, "", new State(0, List.of(), List.of(), List.of(), 0), Optional.empty());
  }

  void addStage2(State state) {
    add(ProblemKind.STAGE2, step(state), state, Optional.empty());
  }

  /** The controller's problem, had this request been let in at once. */
  void addStage2With(State state, Request request) {
    add(
        ProblemKind.STAGE2,
        step(state) + "-" + request.id(),
        state.with(request, 0),
        Optional.empty());
  }

  void addPlugAndPlay(State state, Deferrable load) {
    add(ProblemKind.PNP, step(state) + "-" + load.id(), state, Optional.of(load));
  }

  List<Snapshot> snapshots() {
    return List.copyOf(snapshots);
  }

  private void add(ProblemKind kind, String suffix, State state, Optional<Deferrable> request) {
    snapshots.add(new Snapshot(series + "-" + kind.label() + suffix, kind, state, request));
  }

  private static String step(State state) {
    return String.format(Locale.ROOT, "-%02d", state.step());
  }
}
