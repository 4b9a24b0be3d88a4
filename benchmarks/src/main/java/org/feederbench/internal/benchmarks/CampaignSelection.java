package org.feederbench.internal.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.feederbench.internal.benchmarks.campaign.CampaignReader;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.benchmarks.campaign.StoredWorkloads;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.text.Suggestion;
import org.feederbench.ir.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Narrows or changes a campaign as asked, or makes one of a scenario. */
public final class CampaignSelection {
  private static final int QUICK_SAMPLE = 6;

  /** A series of the library whose stage 2 even the solvers of linear programs finish at once. */
  private static final String FOR_EVERY_BACKEND = "small-size-generated12";

  private final CampaignChanges changes;
  private final List<String> settings;
  private final Consumer<String> notes;

  private CampaignSelection(CampaignChanges changes, Consumer<String> notes) {
    this.changes = changes;
    this.notes = notes;
    settings = List.copyOf(changes.settings);
  }

  /** The cells of a campaign or scenario. With no name, those of a short run on the paper's. */
  public static Schedule schedule(
      @Nullable String name, CampaignChanges changes, Consumer<String> notes) throws IOException {
    Schedule schedule = Schedule.of(new CampaignSelection(changes, notes).campaign(name));
    if (schedule.cells().isEmpty()) {
      throw new InputException(
          schedule.campaign().name(),
          "none of its cells has all of what --solver, --problem and --start ask for; --dry-run"
              + " without them lists the cells");
    }
    return schedule;
  }

  private Campaign campaign(@Nullable String name) throws IOException {
    if (changes.instances != null && changes.instances < 1) {
      throw new InputException("--instances", "must be 1 or more, not " + changes.instances);
    }
    if (!changes.library.isEmpty() || !changes.files.isEmpty()) {
      if (name != null) {
        throw new InputException(
            name,
            "a campaign or scenario can't be timed together with problem files or --library; a"
                + " campaign can list them under 'files' and 'library'");
      }
      return narrowed(StoredCampaign.of(changes));
    }
    if (name != null && CampaignReader.isCampaign(name, settings)) {
      return narrowed(CampaignReader.read(name, settings));
    }
    if (!changes.parts.isEmpty()) {
      throw new InputException("--part", "only a campaign has parts, and this is a scenario");
    }
    return ofScenario(Objects.requireNonNullElse(name, "paper"), name == null);
  }

  private Campaign ofScenario(String name, boolean shortRun) throws IOException {
    Scenario scenario = ScenarioReader.read(name, settings);
    Conditions conditions =
        changes.applyTo(
            new Conditions(
                changes.quick ? 20 : 60,
                SolveOptions.DEFAULT.tolerance(),
                0,
                shortRun ? Effort.SHORT : Effort.FULL));
    List<SolverConfiguration> all =
        (changes.solvers.isEmpty()
                ? Backends.available()
                : changes.solvers.stream().distinct().map(Backends::named).toList())
            .stream().map(solver -> changes.applyTo(plain(solver.name()))).toList();
    if (shortRun && changes.solvers.isEmpty()) {
      return firstRun(name, scenario.name(), all, conditions);
    }
    int most = changes.solvers.isEmpty() && changes.quick ? QUICK_SAMPLE : Workload.ALL;
    return new Campaign(
        scenario.name(),
        "",
        settings,
        List.of(part(name, most, Campaign.DEFAULT_PROBLEMS, all, conditions)));
  }

  /** Every backend on a small feeder, and the quick ones on the scenario. */
  private Campaign firstRun(
      String name, String title, List<SolverConfiguration> all, Conditions conditions)
      throws IOException {
    notes.accept("Finding the solvers that are quick enough for a short run.");
    List<SolverConfiguration> quick = QuickSolvers.quickOn(name, settings, all);
    for (SolverConfiguration solver : all) {
      if (!quick.contains(solver)) {
        notes.accept(
            solver.name() + " is too slow for paper in this short run; 'bench paper' includes it.");
      }
    }
    Part part = part(name, QUICK_SAMPLE, List.of("stage2"), quick, conditions);
    if (!part.problems().contains("stage2")) {
      return new Campaign(title, "", settings, List.of(part));
    }
    Part small =
        new Part(
            "",
            StoredWorkloads.ofLibrary(Library.bundled().select(List.of(FOR_EVERY_BACKEND))),
            List.of("stage2"),
            List.of("cold"),
            all,
            conditions);
    return new Campaign(
        "first-run", "# What bench runs with no argument.\n", settings, List.of(small, part));
  }

  /** The sample and the problems hold unless others are asked for. */
  private Part part(
      String scenario,
      int sample,
      List<String> problems,
      List<SolverConfiguration> solvers,
      Conditions conditions) {
    List<String> starts = changes.starts.isEmpty() ? List.of("cold") : changes.starts;
    Workload workload =
        Workload.ofScenario(scenario, settings)
            .sampled(
                Objects.requireNonNullElse(changes.instances, sample), starts.contains("warm"));
    return new Part(
        "",
        List.of(workload),
        changes.problems.isEmpty() ? problems : changes.problems,
        starts,
        solvers,
        conditions);
  }

  private Campaign narrowed(Campaign campaign) {
    List<String> known =
        campaign.parts().stream()
            .map(Part::name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    for (String name : changes.parts) {
      if (!known.contains(name)) {
        throw new InputException(
            "--part",
            "the campaign has no part '"
                + name
                + "'"
                + (known.isEmpty() ? "" : "; " + Suggestion.among(name, known)));
      }
    }
    changes.solvers.forEach(Backends::named);
    List<Part> parts =
        campaign.parts().stream()
            .filter(part -> changes.parts.isEmpty() || changes.parts.contains(part.name()))
            .toList();
    return campaign.withParts(parts.stream().map(part -> narrowed(part, parts)).toList());
  }

  private Part narrowed(Part part, List<Part> all) {
    List<String> chosenStarts =
        choose(changes.starts, part, all, Part::starts, start -> start, start -> start);
    boolean warm = chosenStarts.contains("warm") || part.starts().contains("warm");
    return new Part(
        part.name(),
        part.workloads().stream()
            .map(
                workload ->
                    workload.sampled(
                        Objects.requireNonNullElse(changes.instances, workload.mostInstances()),
                        warm))
            .toList(),
        choose(changes.problems, part, all, Part::problems, problem -> problem, problem -> problem),
        chosenStarts,
        choose(
                changes.solvers,
                part,
                all,
                Part::solvers,
                SolverConfiguration::name,
                CampaignSelection::plain)
            .stream()
            .map(changes::applyTo)
            .distinct()
            .toList(),
        changes.applyTo(part.conditions()));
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

  private static SolverConfiguration plain(String name) {
    return new SolverConfiguration(name, 1, Map.of());
  }
}
