package org.feederbench.internal.benchmarks;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.benchmarks.timing.CalibrationWorkload;
import org.feederbench.internal.benchmarks.timing.CellTiming;
import org.feederbench.internal.benchmarks.timing.Harness;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/**
 * Measures one cell on this machine, in turns of one fork. Whatever goes wrong in a solver becomes
 * its status.
 */
public final class CellMeasurer {
  /** A solver is slow if one pass over the instances takes longer than this. */
  static final double SLOW_PASS_MILLIS = 8000;

  private final RunFolder folder;
  private final Cell cell;
  private final LoopSummary recorded;
  private final List<String> checksums;
  private final Solver backend;
  private final DoubleSummaryStatistics reference = new DoubleSummaryStatistics();
  private Effort effort;
  private @Nullable Harness harness;
  private int iterationsDone;

  public CellMeasurer(RunFolder folder, Cell cell, LoopSummary recorded) {
    this.folder = folder;
    this.cell = cell;
    this.recorded = recorded;
    checksums = recorded.of(cell.problem()).checksums();
    backend = Backends.unbridged(cell.solver().name());
    effort = cell.conditions().effort();
  }

  /** Takes all its turns in a row. */
  public Measurement measure() throws IOException {
    Optional<Measurement> measurement = Optional.empty();
    while (measurement.isEmpty()) {
      measurement = takeTurn(() -> {});
    }
    return measurement.get();
  }

  Cell cell() {
    return cell;
  }

  double shareDone() {
    return Math.min(1, (double) iterationsDone / effort.iterations());
  }

  /** The last turn gives the measurement. */
  Optional<Measurement> takeTurn(Runnable progressed) throws IOException {
    Optional<String> unavailable = backend.unavailableReason();
    if (unavailable.isPresent()) {
      return Optional.of(
          measurement(
              CellTiming.unmeasured(CellTiming.UNAVAILABLE, unavailable.get(), checksums.size())));
    }
    if (checksums.isEmpty()) {
      return Optional.of(
          measurement(
              CellTiming.unmeasured(
                  CellTiming.NO_INSTANCES, "the run has no problem of this kind", 0)));
    }
    reference.accept(CalibrationWorkload.millis());
    Optional<CellTiming> timing = fork(progressed);
    if (timing.isPresent()) {
      reference.accept(CalibrationWorkload.millis());
    }
    return timing.map(this::measurement);
  }

  /**
   * At the default effort a pilot comes first: a slow solver gets fewer passes, a hopeless one
   * none.
   */
  private Optional<CellTiming> fork(Runnable progressed) throws IOException {
    int count = checksums.size();
    if (harness == null) {
      if (effort.equals(Effort.FULL)) {
        CellTiming pilot = pilot();
        if (Set.of(Status.TIME_LIMIT.label(), CellTiming.CRASHED, CellTiming.OUT_OF_MEMORY)
            .contains(pilot.status())) {
          return Optional.of(CellTiming.unmeasured(pilot.status(), pilot.reason(), count));
        }
        effort = pilot.times().mean() * count > SLOW_PASS_MILLIS ? effort.slow() : effort;
      }
      harness = harness(effort, count);
    }
    return harness.fork(
        () -> {
          iterationsDone++;
          progressed.run();
        });
  }

  /** A short look at the middle instance. */
  CellTiming pilot() throws IOException {
    return harness(Effort.PILOT, 1).fork(() -> {}).orElseThrow();
  }

  private Harness harness(Effort chosen, int instances) {
    return new Harness(folder, cell.with(cell.conditions().with(chosen)), recorded, instances);
  }

  private Measurement measurement(CellTiming timing) {
    return new Measurement(
        timing,
        checksums.isEmpty() ? "" : Checksums.of(checksums),
        backend.version(),
        Machine.hostName(),
        Machine.current(),
        Measurement.currentCommit(),
        reference.getCount() == 0 ? Double.NaN : reference.getAverage());
  }
}
