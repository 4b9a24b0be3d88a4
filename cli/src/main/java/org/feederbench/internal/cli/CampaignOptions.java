package org.feederbench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that narrow or change a campaign, or make one of a scenario. */
final class CampaignOptions {

  enum Timed {
    STAGE1,
    STAGE2,
    PNP,
    LOOP,
    FILE
  }

  enum Start {
    COLD,
    WARM
  }

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      description = "Default: the campaign's, or every available backend.")
  private List<String> solverNames = new ArrayList<>();

  @Option(
      names = "--problem",
      paramLabel = "KIND",
      split = ",",
      description =
          "Any of stage1, stage2, pnp, loop and file. Default: the campaign's, or all but loop.")
  private List<Timed> problems = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "KIND",
      split = ",",
      description = "cold, warm or both. Default: the campaign's, or cold.")
  private List<Start> starts = new ArrayList<>();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      split = ",",
      description = "Run only these parts of a campaign.")
  private List<String> partNames = new ArrayList<>();

  @Option(
      names = "--instances",
      paramLabel = "N",
      description =
          "Time at most N instances of each problem. Default: the campaign's, or all; 6 for a quick"
              + " run of every backend.")
  private @Nullable Integer instances;

  @Option(names = "--quick", description = "Shorten warm-up and measurement. The tables say so.")
  private boolean quick;

  @Mixin private final SolverOptions solverOptions = new SolverOptions();
  @Mixin private final SetOption settings = new SetOption();

  CampaignChanges changes() {
    CampaignChanges changes = solverOptions.changes();
    changes.settings.addAll(settings.assignments);
    changes.solvers = solverNames;
    changes.problems = labels(problems);
    changes.starts = labels(starts);
    changes.parts = partNames;
    changes.instances = instances;
    changes.quick = quick;
    return changes;
  }

  private static List<String> labels(List<? extends Enum<?>> values) {
    return values.stream().map(value -> value.name().toLowerCase(Locale.ROOT)).distinct().toList();
  }
}
