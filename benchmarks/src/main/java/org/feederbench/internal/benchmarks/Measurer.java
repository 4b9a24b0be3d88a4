package org.feederbench.internal.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.feederbench.internal.benchmarks.instances.Recorded;
import org.feederbench.internal.benchmarks.plan.Cell;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.benchmarks.timing.Harness;
import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.benchmarks.timing.Yardstick;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.campaign.Effort;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Measures one cell on this machine. Whatever goes wrong in a solver becomes its status. */
public record Measurer(RunFolder folder, Cell cell, Recorded recorded) {
  /** A solver is slow if one pass over the instances takes longer than this. */
  static final double SLOW_PASS_MILLIS = 8000;

  /** Reports the share of the cell that is done. */
  public Measurement measure(DoubleConsumer progress) throws IOException {
    List<String> checksums = recorded.of(cell.problem()).checksums();
    int count = checksums.size();
    Solver backend =
        Backends.installed().stream()
            .filter(solver -> solver.name().equals(cell.solver().name()))
            .findFirst()
            .orElseThrow();
    Optional<String> unavailable = backend.unavailableReason();
    double reference = Double.NaN;
    Timing timing;
    if (unavailable.isPresent()) {
      timing = Timing.unmeasured(Timing.UNAVAILABLE, unavailable.get(), count);
    } else if (count == 0) {
      timing = Timing.unmeasured(Timing.NO_INSTANCES, "the run has no problem of this kind", 0);
    } else {
      double before = Yardstick.millis();
      timing = time(count, progress);
      reference = (before + Yardstick.millis()) / 2;
    }
    return new Measurement(
        timing,
        count == 0 ? "" : Checksums.of(checksums),
        backend.version(),
        Machine.hostName(),
        Machine.current(),
        Measurement.currentCommit(),
        reference);
  }

  /**
   * At the default effort a pilot comes first: a slow solver gets fewer passes, a hopeless one
   * none.
   */
  private Timing time(int count, DoubleConsumer progress) throws IOException {
    Effort effort = cell.conditions().effort();
    if (effort.equals(Effort.FULL)) {
      Timing pilot = pilot();
      if (Set.of(Status.TIME_LIMIT.label(), Timing.CRASHED, Timing.OUT_OF_MEMORY)
          .contains(pilot.status())) {
        return Timing.unmeasured(pilot.status(), pilot.reason(), count);
      }
      effort = pilot.times().mean() * count > SLOW_PASS_MILLIS ? effort.slow() : effort;
    }
    double iterations = effort.iterations();
    AtomicInteger done = new AtomicInteger();
    return new Harness(
            folder,
            cell.with(cell.conditions().with(effort)),
            () -> progress.accept(done.incrementAndGet() / iterations))
        .time(recorded, count);
  }

  /** A short look at the middle instance. */
  Timing pilot() throws IOException {
    return new Harness(folder, cell.with(cell.conditions().with(Effort.PILOT)), () -> {})
        .time(recorded, 1);
  }
}
