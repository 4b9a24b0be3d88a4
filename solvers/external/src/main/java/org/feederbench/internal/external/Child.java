package org.feederbench.internal.external;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A running solver, and whatever can go wrong in talking to it. */
final class Child {
  private static final long POLL_MILLIS = 250;

  /** The child has failed, and is dead. The message is a clause about it, with its last words. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    final boolean late;

    Failure(String message, boolean late) {
      super(message);
      this.late = late;
    }
  }

  interface Talk<T> {
    T over(Channel channel) throws IOException;
  }

  final int threads;
  final LastWords printed;

  /** Stands for the warm sequence of the last solve, if it was in one. */
  @Nullable Object sequence;

  private final GuardedProcess guarded;
  private final Channel channel;

  // A read or write on a pipe can't be given up, so it has a thread that can be left behind.
  private final ExecutorService talker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "feederbench-child");
            thread.setDaemon(true);
            return thread;
          });

  Child(List<String> command, int threads) throws Failure {
    this.threads = threads;
    Map<String, String> environment =
        new HashMap<>(Map.of("FEEDERBENCH_PROTOCOL", Greeting.PROTOCOL));
    // Libraries of linear algebra take every core unless they are told at the start.
    for (String library : List.of("OMP", "OPENBLAS", "MKL", "RAYON", "JULIA")) {
      environment.put(library + "_NUM_THREADS", Integer.toString(threads));
    }
    try {
      guarded = new GuardedProcess(command, environment);
    } catch (IOException e) {
      throw new Failure("can't be started: " + e.getMessage(), false);
    }
    printed = new LastWords(guarded.process.getErrorStream());
    channel = new Channel(guarded.process.getInputStream(), guarded.process.getOutputStream());
  }

  boolean isAlive() {
    return guarded.process.isAlive();
  }

  /** Kills the child if the talk fails or takes longer than this; {@code lateness} then says so. */
  <T> T talk(double seconds, String lateness, Talk<T> talk) throws Failure {
    Future<T> result = talker.submit(() -> talk.over(channel));
    long started = System.nanoTime();
    for (int pollsSinceEnd = 0; pollsSinceEnd < 8; pollsSinceEnd += isAlive() ? 0 : 1) {
      try {
        return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (isAlive() && (System.nanoTime() - started) / 1e9 > seconds) {
          throw fail(lateness, true);
        }
      } catch (ExecutionException e) {
        if (e.getCause() instanceof IOException cause) {
          throw fail(
              cause instanceof Channel.Nonsense ? String.valueOf(cause.getMessage()) : ending(),
              false);
        }
        kill();
        throw new IllegalStateException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw fail("was stopped, since the solve was interrupted", false);
      }
    }
    throw fail(ending(), false);
  }

  private String ending() {
    if (!guarded.endsWithin(2)) {
      return "closed its standard input or output";
    }
    int code = guarded.process.exitValue();
    return "ended with exit code "
        + code
        + switch (code) {
          case 134 -> " (aborted)";
          case 137 -> " (killed, perhaps by the system for lack of memory)";
          case 139 -> " (segmentation fault)";
          default -> "";
        };
  }

  private Failure fail(String what, boolean late) {
    kill();
    return new Failure(what + printed.quoted(), late);
  }

  /** Gives an idle child a moment to end by itself, and so to hand back a licence. */
  @SuppressWarnings("FutureReturnValueIgnored") // It is killed either way.
  void stop() {
    talker.submit(
        () -> {
          guarded.process.getOutputStream().close();
          return null;
        });
    guarded.endsWithin(2);
    kill();
  }

  private void kill() {
    guarded.kill();
    talker.shutdown();
    printed.awaitEnd();
  }
}
