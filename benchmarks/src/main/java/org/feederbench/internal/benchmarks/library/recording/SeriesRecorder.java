package org.feederbench.internal.benchmarks.library.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Variant;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.RecordedLoop;
import org.feederbench.internal.benchmarks.library.IndexEntry;
import org.feederbench.internal.benchmarks.library.Prover;
import org.feederbench.internal.benchmarks.library.ScenarioJson;
import org.feederbench.internal.benchmarks.library.Series;
import org.feederbench.internal.benchmarks.library.SeriesData;
import org.feederbench.internal.benchmarks.library.Snapshot;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.mpc.control.Plant;
import org.feederbench.internal.mpc.exactness.Relaxation;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.run.Exactness;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.internal.mpc.solving.ClaimLog;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** Follows a recipe: finds the states, rounds them, and proves the problems that they then give. */
final class SeriesRecorder {
  /** A refusal or a delay must hold with the limits eased by this: 10 W, or 10 Wh. */
  private static final double CLEAR_MARGIN = 1e-5;

  private final String name;
  private final Recipe recipe;
  private final Prover prover;
  private final Consumer<String> log;
  private final SeriesData candidates;
  private final List<Snapshot> kept = new ArrayList<>();
  private final List<IndexEntry> entries = new ArrayList<>();

  SeriesRecorder(String name, Recipe recipe, Consumer<String> log) {
    this.name = name;
    this.recipe = recipe;
    this.log = log;
    prover = new Prover(Backends.named(recipe.solver));
    Scenario scenario = ScenarioJson.rounded(recipe.scenario());
    candidates =
        (recipe.byRule
                ? RuleStates.of(name, scenario, recipe.fleet, recipe.seed)
                : LoopStates.of(name, scenario, recipe.keep == Recipe.Keep.INFEASIBLE))
            .rounded();
    keep(ProblemKind.STAGE1, recipe.stage1 ? 1 : 0);
    keep(ProblemKind.STAGE2, recipe.stage2);
    keep(ProblemKind.PNP, recipe.pnp);
  }

  SeriesData data() {
    return new SeriesData(candidates.scenario(), candidates.reference(), List.copyOf(kept));
  }

  Series series() {
    Scenario scenario = candidates.scenario();
    Clock clock = scenario.clock();
    boolean generated = recipe.scenarioName().isEmpty();
    return new Series(
        name,
        recipe.scenarioName(),
        scenario.feeder().name(),
        scenario.feeder().size(),
        clock.horizonSteps(),
        clock.referenceSteps(),
        clock.stepHours(),
        generated ? recipe.rate : scenario.requestsInRun().size() / clock.hours(clock.runSteps()),
        recipe.seed,
        generated
            ? recipe.variant
            : new Variant(scenario.network().linear(), scenario.enforcesRatings(), 0, 0),
        scenario.batteries().size(),
        recipe.fleet,
        recipe.stage2 == Recipe.ALL || recipe.inARow,
        List.copyOf(entries));
  }

  /**
   * Keeps a sample of the run. A problem that won't do is struck out, and the sample taken anew.
   */
  private void keep(ProblemKind kind, int count) {
    Map<Snapshot, Optional<IndexEntry>> proven = new HashMap<>();
    List<Snapshot> eligible = new ArrayList<>(candidates.snapshots());
    eligible.removeIf(snapshot -> snapshot.kind() != kind);
    List<Snapshot> sample;
    List<Snapshot> unfit;
    do {
      sample = List.copyOf(RecordedLoop.sample(eligible, count, recipe.inARow));
      unfit =
          sample.stream()
              .filter(
                  snapshot ->
                      proven
                          .computeIfAbsent(snapshot, this::entry)
                          .filter(this::isWanted)
                          .isEmpty())
              .toList();
    } while (eligible.removeAll(unfit));
    if (count == Recipe.ALL ? proven.size() > sample.size() : sample.size() < count) {
      throw new IllegalStateException(
          name + " has only " + sample.size() + " fit problems of the kind " + kind.label());
    }
    kept.addAll(sample);
    sample.forEach(
        snapshot -> entries.add(Objects.requireNonNull(proven.get(snapshot)).orElseThrow()));
  }

  private boolean isWanted(IndexEntry entry) {
    boolean infeasible = entry.expected() == Status.INFEASIBLE;
    return switch (recipe.keep) {
      case ANY -> !infeasible || entry.problem().equals(ProblemKind.PNP.label());
      case INFEASIBLE -> infeasible;
      case INEXACT -> entry.exactness().equals(Verdict.INEXACT.label());
      case DELAYED -> entry.objective() > 0;
    };
  }

  /** Empty if its answer is so close a call that a solver's tolerance could change it. */
  private Optional<IndexEntry> entry(Snapshot snapshot) {
    Problem problem = candidates.problem(snapshot);
    Prover.Proven proven = prove(snapshot, problem);
    Solution answer = proven.answer();
    boolean optimal = answer.status() == Status.OPTIMAL;
    boolean mip = snapshot.kind() == ProblemKind.PNP;
    double objective = value(answer, mip);
    if (!optimal || (mip && objective > 0)) {
      Solution eased = prove(snapshot, Margins.widened(problem, CLEAR_MARGIN)).answer();
      if (Double.compare(value(eased, mip), objective) != 0) {
        log.accept(snapshot.name() + ": left out, as too close a call");
        return Optional.empty();
      }
    }
    List<Verdict> verdicts = optimal && !mip ? verdicts(snapshot, answer) : List.of();
    IndexEntry entry =
        new IndexEntry(
            snapshot.name(),
            snapshot.kind().label(),
            snapshot.loads(),
            problem.variableCount(),
            answer.status().label(),
            objective,
            Math.min(objective, proven.bound()),
            Stream.of(Verdict.INEXACT, Verdict.UNDECIDED, Verdict.EXACT)
                .filter(verdicts::contains)
                .findFirst()
                .map(Verdict::label)
                .orElse(""),
            verdicts.isEmpty() ? "" : verdicts.get(0).label(),
            new Instance(snapshot.name(), problem, answer.status(), objective).checksum());
    double residual =
        optimal ? ResidualChecker.worstViolation(problem, answer.point()).residual() : Double.NaN;
    log.accept(
        String.format(
            Locale.ROOT,
            "%s: %s %s, gap %.1e, residual %.1e %s",
            entry.name(),
            entry.status(),
            objective,
            objective - proven.bound(),
            residual,
            entry.exactness()));
    return Optional.of(entry);
  }

  /** A MIP's objective is a whole number of steps. */
  private static double value(Solution answer, boolean mip) {
    if (answer.status() != Status.OPTIMAL) {
      return Double.NaN;
    }
    return mip ? (double) Math.round(answer.objective()) : answer.objective();
  }

  private Prover.Proven prove(Snapshot snapshot, Problem problem) {
    return prover
        .prove(problem)
        .orElseThrow(() -> new IllegalStateException(snapshot.name() + " could not be proven"));
  }

  private List<Verdict> verdicts(Snapshot snapshot, Solution answer) {
    Relaxation relaxation = relaxation(snapshot);
    return relaxation
        .settle(
            new CheckedSolver(
                prover.solver(),
                new ClaimLog(Proofs.leftTo(Referee.ABSENT)),
                relaxation.scenario()),
            answer,
            relaxation.steps().size())
        .steps()
        .stream()
        .map(Exactness::verdict)
        .toList();
  }

  private Relaxation relaxation(Snapshot snapshot) {
    Scenario scenario = candidates.scenario();
    Plant plant = new Plant(scenario);
    if (snapshot.kind() == ProblemKind.STAGE1) {
      Stage1 stage1 = Stage1.of(scenario);
      return new Relaxation(
          scenario, stage1.problem(), 0, stage1.steps(), plant.setPointsOf(stage1));
    }
    Stage2 stage2 = Stage2.of(scenario, candidates.reference(), snapshot.state());
    return new Relaxation(
        scenario,
        stage2.problem(),
        stage2.start(),
        stage2.steps(),
        plant.setPointsOf(snapshot.state(), stage2));
  }
}
