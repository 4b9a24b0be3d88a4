package org.feederbench.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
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

  CampaignChanges changes() {
    CampaignChanges changes = new CampaignChanges();
    changes.timeLimitSeconds = seconds;
    changes.tolerance = tolerance;
    changes.threads = threads;
    changes.nativeOptions.putAll(nativeOptions);
    return changes;
  }

  SolveOptions options(double defaultSeconds) {
    return changes().solveOptions(defaultSeconds);
  }
}
