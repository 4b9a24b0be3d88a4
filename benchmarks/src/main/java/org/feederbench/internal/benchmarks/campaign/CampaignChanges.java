package org.feederbench.internal.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.ir.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a command line or a program asks for in place of a campaign's own choices. An empty list or
 * a null leaves the campaign's.
 */
public final class CampaignChanges {
  /** Each {@code KEY=VALUE}. */
  public final List<String> settings = new ArrayList<>();

  public final Map<String, String> nativeOptions = new TreeMap<>();
  public List<String> solvers = List.of();
  public List<String> problems = List.of();
  public List<String> starts = List.of();
  public List<String> parts = List.of();

  /** Sets, series or instances of the library, to time in place of a campaign or scenario. */
  public List<String> library = List.of();

  /** Problem files, likewise. */
  public List<String> files = List.of();

  public boolean quick;
  public @Nullable Integer instances;
  public @Nullable Double timeLimitSeconds;
  public @Nullable Double tolerance;
  public @Nullable Integer threads;

  public Conditions applyTo(Conditions own) {
    SolveOptions given = solveOptions(own.timeLimitSeconds());
    return new Conditions(
        given.timeLimitSeconds(),
        tolerance == null ? own.tolerance() : given.tolerance(),
        own.heapMegabytes(),
        quick ? own.effort().quick() : own.effort());
  }

  public SolverConfiguration applyTo(SolverConfiguration own) {
    Map<String, String> all = new TreeMap<>(own.options());
    all.putAll(nativeOptions);
    return new SolverConfiguration(
        own.name(), Objects.requireNonNullElse(threads, own.threads()), all);
  }

  /** The options for one solve, checked. */
  public SolveOptions solveOptions(double defaultSeconds) {
    Double seconds = timeLimitSeconds;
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
