package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** Ends a fork whose solver ignores its time limit, or whose parent was killed. */
final class ForkWatchdog {
  private static final int POLL_MILLIS = 250;
  private static final double GRACE_SECONDS = 3;

  private record Watch(int instance, long started, double seconds) {}

  private final Path sampleFile;
  private final Optional<ProcessHandle> parent = ProcessHandle.current().parent();
  private volatile @Nullable Watch watch;

  private ForkWatchdog(Path sampleFile) {
    this.sampleFile = sampleFile;
  }

  static ForkWatchdog start(Path sampleFile) {
    ForkWatchdog watchdog = new ForkWatchdog(sampleFile);
    Thread thread = new Thread(watchdog::watch, "fork watchdog");
    thread.setDaemon(true);
    thread.start();
    return watchdog;
  }

  Solution solve(int instance, Solver solver, Problem problem, SolveOptions options) {
    watch =
        new Watch(instance, System.nanoTime(), 1.25 * options.timeLimitSeconds() + GRACE_SECONDS);
    try {
      return solver.solve(problem, options);
    } finally {
      watch = null;
    }
  }

  private void watch() {
    try {
      while (ProcessHandle.current().parent().equals(parent)) {
        Watch now = watch;
        if (now != null && (System.nanoTime() - now.started) / 1e9 > now.seconds) {
          Files.write(
              sampleFile,
              List.of(
                  Sample.failed(
                          now.instance,
                          Status.TIME_LIMIT.label(),
                          "the solver ran on past its limit, and was stopped")
                      .toLine()),
              StandardOpenOption.APPEND);
          break;
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (IOException | InterruptedException e) {
      System.err.println("the fork can't be overseen: " + e);
    }
    Runtime.getRuntime().halt(1);
  }
}
