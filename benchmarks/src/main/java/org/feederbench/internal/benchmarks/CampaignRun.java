package org.feederbench.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.NamedWorkload;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.cluster.JobArray;
import org.feederbench.internal.benchmarks.cluster.Slurm;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.store.CampaignMarker;
import org.feederbench.internal.benchmarks.store.FolderLock;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.benchmarks.timing.CellTiming;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.run.Run;

/** Works through a schedule in a folder, and skips what is there already. */
public final class CampaignRun {
  private final Schedule schedule;
  private final RunFolder folder;
  private final Listener listener;
  private final Map<NamedWorkload, LoopSummary> recordings = new HashMap<>();
  private final Map<Cell, Measurement> measurements = new HashMap<>();
  private int resumed;

  /** Follows the work. */
  public interface Listener {
    /** The figures of a recorded run, to keep. */
    JsonNode summarise(Run run);

    void note(String text);

    /** The share done of what was left at the start, and what is going on. */
    void progressed(double share, String task);

    /** Called after every cell, and at the end, while the folder is still held. */
    void found(CampaignResults results, boolean complete) throws IOException;
  }

  private CampaignRun(Schedule schedule, RunFolder folder, Listener listener) {
    this.schedule = schedule;
    this.folder = folder;
    this.listener = listener;
  }

  /** Runs the cells here, or as a job array if there is a cluster. */
  public static CampaignResults run(
      Schedule schedule, FolderLock lock, Optional<Slurm> cluster, Listener listener)
      throws IOException {
    RunFolder folder = new RunFolder(lock.folder());
    CampaignMarker marker = CampaignMarker.begin(folder, schedule);
    CampaignRun run = new CampaignRun(schedule, folder, listener);
    Optional<JobArray> earlier = JobArray.stillRunningIn(folder);
    if (earlier.isPresent() && cluster.isEmpty()) {
      throw new InputException(
          lock.folder().toString(),
          "Slurm job "
              + earlier.get().id()
              + " is still working in this folder; add --slurm to wait for it, or end it with '"
              + earlier.get().cancelCommand()
              + "'");
    }
    run.resume();
    if (earlier.isPresent()) {
      listener.note("Waiting for Slurm job " + earlier.get().id() + ", which is still running.");
      run.await(earlier.get());
    }
    if (cluster.isPresent()) {
      run.runOn(cluster.get());
    } else {
      run.runHere();
    }
    listener.progressed(1, "");
    listener.found(run.results(), true);
    marker.finish();
    return run.results();
  }

  private void resume() throws IOException {
    for (NamedWorkload namedWorkload : schedule.namedWorkloads()) {
      folder.recorded(namedWorkload).ifPresent(recorded -> recordings.put(namedWorkload, recorded));
    }
    for (Cell cell : schedule.cells()) {
      folder
          .measurement(cell)
          .filter(Measurement::stands)
          .ifPresent(found -> measurements.put(cell, found));
      if (!measurements.containsKey(cell)) {
        folder.forget(cell);
      }
    }
    resumed = measurements.size();
    if (resumed > 0) {
      listener.note("Resuming: " + resumed + " of " + schedule.cells().size() + " cells are done.");
    }
  }

  private void runHere() throws IOException {
    for (Cell cell : pending()) {
      if (!measurements.containsKey(cell) && prepare(cell)) {
        measureInTurns(
            pending().stream()
                .filter(
                    rival ->
                        rival.namedWorkload().equals(cell.namedWorkload())
                            && rival.problem().equals(cell.problem()))
                .toList());
      }
    }
  }

  /**
   * A machine's speed drifts over minutes. Taking turns, rivals all meet the same drift, and it
   * shows in their intervals; one after another, it would pass for a difference between them.
   */
  private void measureInTurns(List<Cell> rivals) throws IOException {
    Deque<CellMeasurer> queue = new ArrayDeque<>();
    for (Cell cell : rivals) {
      queue.add(
          new CellMeasurer(
              folder, cell, Objects.requireNonNull(recordings.get(cell.namedWorkload()))));
    }
    while (!queue.isEmpty()) {
      CellMeasurer next = queue.element();
      String task = next.cell().problem() + " " + next.cell().solver().name();
      Runnable progressed =
          () -> progress(queue.stream().mapToDouble(CellMeasurer::shareDone).sum(), task);
      progressed.run();
      Optional<Measurement> measurement = next.takeTurn(progressed);
      queue.remove();
      if (measurement.isPresent()) {
        keep(next.cell(), measurement.get());
      } else {
        queue.add(next);
      }
    }
  }

  private void runOn(Slurm cluster) throws IOException {
    for (Cell cell : pending()) {
      if (!measurements.containsKey(cell)) {
        prepare(cell);
      }
    }
    if (pending().isEmpty()) {
      return;
    }
    JobArray job = cluster.submit(folder, pending());
    listener.note(
        "Submitted "
            + pending().size()
            + (pending().size() == 1 ? " cell" : " cells")
            + " as Slurm job "
            + job.id()
            + ". It goes on if this command is stopped; '"
            + job.cancelCommand()
            + "' ends it.");
    await(job);
    for (Cell cell : pending()) {
      keep(
          cell,
          Measurement.none(
              CellTiming.CRASHED,
              "its task in Slurm job "
                  + job.id()
                  + " ended without a result; see state/slurm-"
                  + job.id()
                  + "_*.log"));
    }
  }

  private void await(JobArray job) throws IOException {
    job.await(
        () -> {
          int before = measurements.size();
          for (Cell cell : pending()) {
            folder.measurement(cell).ifPresent(found -> measurements.put(cell, found));
          }
          progress(0, "Slurm job " + job.id());
          if (measurements.size() > before) {
            listener.found(results(), false);
          }
          return pending().isEmpty();
        });
  }

  /** Records the cell's workload if need be; false if that fails, which ends all its cells. */
  private boolean prepare(Cell cell) throws IOException {
    NamedWorkload namedWorkload = cell.namedWorkload();
    if (recordings.containsKey(namedWorkload)
        && (cell.timesTheLoop() || Files.exists(folder.instances(cell)))) {
      return true;
    }
    try {
      record(namedWorkload);
      return true;
    } catch (SolveException | OutOfMemoryError e) {
      if (schedule.campaign().isOneScenario()) {
        throw e;
      }
      String reason =
          e instanceof SolveException
              ? String.valueOf(e.getMessage())
              : "recording ran out of memory; give Java more with, for example, JAVA_OPTS=-Xmx8g";
      for (Cell lost : schedule.cellsOf(namedWorkload)) {
        if (!measurements.containsKey(lost)) {
          keep(lost, Measurement.none(CellTiming.NOT_RECORDED, reason));
        }
      }
      return false;
    }
  }

  private void record(NamedWorkload namedWorkload) throws IOException {
    folder.forget(namedWorkload);
    progress(0, "recording");
    LoopSummary recorded =
        Freezer.freeze(schedule.cellsOf(namedWorkload), folder, listener::summarise);
    folder.save(namedWorkload, recorded);
    recordings.put(namedWorkload, recorded);
  }

  private void keep(Cell cell, Measurement measurement) throws IOException {
    folder.save(cell, measurement);
    measurements.put(cell, measurement);
    listener.found(results(), false);
  }

  private void progress(double cellsUnderWay, String task) {
    listener.progressed(
        (measurements.size() - resumed + cellsUnderWay)
            / Math.max(1, schedule.cells().size() - resumed),
        task);
  }

  private List<Cell> pending() {
    return schedule.cells().stream().filter(cell -> !measurements.containsKey(cell)).toList();
  }

  private CampaignResults results() {
    return CampaignResults.of(schedule, recordings, measurements);
  }
}
