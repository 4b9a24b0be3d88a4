package org.feederbench.internal.benchmarks.cluster;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.benchmarks.store.RunFolder;
import org.feederbench.internal.feeders.InputException;

/**
 * A folder's job. It is found by its name, so that no kill can come between submitting and noting
 * it.
 *
 * @param cluster empty for the local one
 */
public record JobArray(RunFolder folder, String id, String cluster) {
  private static final String HEADING = "CLUSTER:";
  private static final long FOLDER_POLL_MILLIS = 1000;
  private static final long MOST_POLLS_BETWEEN_QUERIES = 30;
  private static final int MOST_FAILED_QUERIES = 20;

  /** A shared file system may show a result some time after its job has gone. */
  private static final int LAST_POLLS = 5;

  /** Takes in the results that have arrived, and says whether that is all of them. */
  public interface Collector {
    boolean collect() throws IOException;
  }

  static String nameFor(RunFolder folder) throws IOException {
    return "feederbench-"
        + Checksums.of(List.of(folder.path().toRealPath().toString())).substring(0, 12);
  }

  /** Notes the job's name, and on a second line the clusters to ask for it. */
  static void announce(RunFolder folder, String clusters) throws IOException {
    Path partial =
        Files.writeString(
            folder.state().resolve(".slurm-job.partial"), nameFor(folder) + "\n" + clusters + "\n");
    Files.move(partial, marker(folder), StandardCopyOption.ATOMIC_MOVE);
  }

  public String cancelCommand() {
    return "scancel " + (cluster.isEmpty() ? "" : "--clusters=" + cluster + " ") + id;
  }

  public static Optional<JobArray> stillRunningIn(RunFolder folder) {
    try {
      return Files.exists(marker(folder))
          ? query(
              folder, Files.readAllLines(marker(folder)).stream().skip(1).findFirst().orElse(""))
          : Optional.empty();
    } catch (IOException e) {
      throw new InputException(
          folder.path().toString(),
          "can't ask Slurm whether this folder's job has ended: "
              + e.getMessage()
              + "; if it has, delete "
              + marker(folder));
    }
  }

  private static Optional<JobArray> query(RunFolder folder, String clusters) throws IOException {
    String cluster = clusters;
    for (String line :
        Slurm.squeue(clusters, nameFor(folder)).lines().map(String::strip).toList()) {
      if (line.startsWith(HEADING)) {
        cluster = line.substring(HEADING.length()).strip();
      } else if (line.matches("\\d+")) {
        return Optional.of(new JobArray(folder, line, cluster));
      }
    }
    return Optional.empty();
  }

  private static Path marker(RunFolder folder) {
    return folder.state().resolve("slurm-job");
  }

  /** Returns once the job has left the queue. The scheduler is asked less and less often. */
  public void await(Collector collector) throws IOException {
    int failures = 0;
    for (long polls = 1; ; polls = Math.min(MOST_POLLS_BETWEEN_QUERIES, polls + 1)) {
      poll(collector, polls);
      try {
        if (query(folder, cluster).isEmpty()) {
          break;
        }
        failures = 0;
      } catch (IOException e) {
        if (++failures == MOST_FAILED_QUERIES) {
          throw new IOException(
              "Slurm has stopped answering (" + e.getMessage() + "); the same command resumes", e);
        }
      }
    }
    poll(collector, LAST_POLLS);
    Files.deleteIfExists(marker(folder));
  }

  private static void poll(Collector collector, long times) throws IOException {
    try {
      for (long poll = 0; poll < times; poll++) {
        Thread.sleep(FOLDER_POLL_MILLIS);
        if (collector.collect()) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped while waiting for Slurm");
    }
  }
}
