package org.feederbench.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.QuickSolvers;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.CampaignReader;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.text.Suggestion;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that narrow or change a campaign, or make one of a scenario. */
final class CampaignOptions {
  private static final int QUICK_SAMPLE = 6;

  enum Timed {
    STAGE1,
    STAGE2,
    PNP,
    LOOP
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
          "Any of stage1, stage2, pnp and loop. Default: the campaign's, or all but loop.")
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

  /** With no name, the short tour of the paper's scenario. */
  Campaign campaign(@Nullable String name, Console console) throws IOException {
    if (instances != null && instances < 1) {
      throw new InputException("--instances", "must be 1 or more, not " + instances);
    }
    if (name != null && CampaignReader.isCampaign(name, settings.assignments)) {
      return narrowed(
          CampaignReader.read(
              name,
              settings.assignments,
              Backends.installed().stream().map(Solver::name).toList()));
    }
    if (!partNames.isEmpty()) {
      throw new InputException("--part", "only a campaign has parts, and this is a scenario");
    }
    return ofScenario(Objects.requireNonNullElse(name, "paper"), name == null, console);
  }

  private Campaign ofScenario(String name, boolean tour, Console console) throws IOException {
    Scenario scenario = ScenarioReader.read(name, settings.assignments);
    Conditions conditions =
        conditions(
            new Conditions(
                quick ? 20 : 60,
                SolveOptions.DEFAULT.tolerance(),
                0,
                tour ? Effort.SHORT : Effort.FULL));
    List<SolverConfiguration> solvers =
        (solverNames.isEmpty()
                ? Backends.available()
                : solverNames.stream().distinct().map(Backends::named).toList())
            .stream().map(solver -> solverOptions.applyTo(plain(solver.name()))).toList();
    if (tour && solverNames.isEmpty()) {
      console.note("Finding the solvers that are quick enough for a short run.");
      List<SolverConfiguration> chosen = QuickSolvers.quickOn(name, settings.assignments, solvers);
      solvers.stream()
          .filter(solver -> !chosen.contains(solver))
          .forEach(
              solver ->
                  console.note(
                      solver.name()
                          + " is too slow for this short run; 'bench paper' includes it."));
      solvers = chosen;
    }
    int most =
        Objects.requireNonNullElse(
            instances, quick && solverNames.isEmpty() && !tour ? QUICK_SAMPLE : Workload.ALL);
    List<String> chosenStarts = starts.isEmpty() ? List.of("cold") : labels(starts);
    Workload workload =
        Workload.ofScenario(name, settings.assignments)
            .sampled(most, chosenStarts.contains("warm"));
    return new Campaign(
        scenario.name(),
        "",
        settings.assignments,
        List.of(
            new Part(
                "",
                List.of(workload),
                problems.isEmpty() ? Campaign.DEFAULT_PROBLEMS : labels(problems),
                chosenStarts,
                solvers,
                conditions)));
  }

  private Campaign narrowed(Campaign campaign) {
    List<String> known =
        campaign.parts().stream()
            .map(Part::name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    for (String name : partNames) {
      if (!known.contains(name)) {
        throw new InputException(
            "--part",
            "the campaign has no part '"
                + name
                + "'"
                + (known.isEmpty() ? "" : "; " + Suggestion.among(name, known)));
      }
    }
    solverNames.forEach(Backends::named);
    List<Part> parts =
        campaign.parts().stream()
            .filter(part -> partNames.isEmpty() || partNames.contains(part.name()))
            .toList();
    return campaign.withParts(parts.stream().map(part -> narrowed(part, parts)).toList());
  }

  private Part narrowed(Part part, List<Part> all) {
    List<String> chosenStarts =
        choose(labels(starts), part, all, Part::starts, start -> start, start -> start);
    boolean warm = chosenStarts.contains("warm") || part.starts().contains("warm");
    return new Part(
        part.name(),
        part.workloads().stream()
            .map(
                workload ->
                    workload.sampled(
                        Objects.requireNonNullElse(instances, workload.mostInstances()), warm))
            .toList(),
        choose(labels(problems), part, all, Part::problems, problem -> problem, problem -> problem),
        chosenStarts,
        choose(
                solverNames,
                part,
                all,
                Part::solvers,
                SolverConfiguration::name,
                CampaignOptions::plain)
            .stream()
            .map(solverOptions::applyTo)
            .distinct()
            .toList(),
        conditions(part.conditions()));
  }

  /** Keeps those of a part's list that are asked for, and adds any that no part has. */
  private static <T> List<T> choose(
      List<String> asked,
      Part part,
      List<Part> all,
      Function<Part, List<T>> list,
      Function<T, String> name,
      Function<String, T> named) {
    Set<String> listed =
        all.stream()
            .flatMap(each -> list.apply(each).stream())
            .map(name)
            .collect(Collectors.toSet());
    return Stream.concat(
            list.apply(part).stream()
                .filter(item -> asked.isEmpty() || asked.contains(name.apply(item))),
            asked.stream().distinct().filter(word -> !listed.contains(word)).map(named))
        .toList();
  }

  private Conditions conditions(Conditions own) {
    return solverOptions.applyTo(quick ? own.with(own.effort().quick()) : own);
  }

  private static SolverConfiguration plain(String name) {
    return new SolverConfiguration(name, 1, Map.of());
  }

  private static List<String> labels(List<? extends Enum<?>> values) {
    return values.stream().map(value -> value.name().toLowerCase(Locale.ROOT)).distinct().toList();
  }
}
