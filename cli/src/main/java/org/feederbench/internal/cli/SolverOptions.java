package org.feederbench.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.ir.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every solver takes. */
final class SolverOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The most that one solve may take.")
  private @Nullable Double seconds;

  @Option(
      names = "--tolerance",
      paramLabel = "TOL",
      description = "The residuals and gap to reach. Default: 1e-8.")
  private @Nullable Double tolerance;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads for a solver. Default: 1.")
  private @Nullable Integer threads;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "A setting under the solver's own name. Repeatable.")
  private Map<String, String> nativeOptions = new LinkedHashMap<>();

  /** What the user gave takes the place of a campaign's own. */
  Conditions applyTo(Conditions own) {
    SolveOptions given = options(own.timeLimitSeconds());
    return new Conditions(
        given.timeLimitSeconds(),
        tolerance == null ? own.tolerance() : given.tolerance(),
        own.heapMegabytes(),
        own.effort());
  }

  SolverConfiguration applyTo(SolverConfiguration own) {
    Map<String, String> all = new TreeMap<>(own.options());
    all.putAll(nativeOptions);
    return new SolverConfiguration(
        own.name(), Objects.requireNonNullElse(threads, own.threads()), all);
  }

  SolveOptions options(double defaultSeconds) {
    if (seconds != null && !(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          "--time-limit", "must be a number of seconds above 0, not " + seconds);
    }
    try {
      SolveOptions options =
          SolveOptions.DEFAULT
              .withTimeLimitSeconds(seconds == null ? defaultSeconds : seconds)
              .withTolerance(
                  Objects.requireNonNullElse(tolerance, SolveOptions.DEFAULT.tolerance()))
              .withThreads(Objects.requireNonNullElse(threads, SolveOptions.DEFAULT.threads()));
      for (Map.Entry<String, String> option : nativeOptions.entrySet()) {
        options = options.withNativeOption(option.getKey(), option.getValue());
      }
      return options;
    } catch (IllegalArgumentException e) {
      throw new InputException("bad option", String.valueOf(e.getMessage()));
    }
  }
}
