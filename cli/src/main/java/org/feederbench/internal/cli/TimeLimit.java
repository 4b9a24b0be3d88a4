package org.feederbench.internal.cli;

import org.feederbench.internal.feeders.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that limits a solve's time. */
final class TimeLimit {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The most that one solve may take.")
  private @Nullable Double seconds;

  double orElse(double byDefault) {
    if (seconds != null && !(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          "--time-limit", "must be a number of seconds above 0, not " + seconds);
    }
    return seconds == null ? byDefault : seconds;
  }
}
