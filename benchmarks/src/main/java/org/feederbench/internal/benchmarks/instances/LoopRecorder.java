package org.feederbench.internal.benchmarks.instances;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.benchmarks.TimeSpread;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.feeders.generator.RequestGenerator;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.formulation.PlugAndPlay;
import org.feederbench.internal.mpc.formulation.Reference;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.formulation.Stage2;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;

/** Follows a closed loop, and keeps only the problems that will be timed. */
final class LoopRecorder implements LoopListener {
  private static final long BUILD_NANOS = 400_000_000;

  /** A problem as the loop met it, and how to state it again. */
  private record SolvedProblem(String name, Problem problem, Statement statement) {}

  private record Statement(Supplier<Problem> builder, int loads) {}

  private final Workload workload;
  private final Scenario scenario;

  private final Map<ProblemKind, Set<Integer>> wanted = new EnumMap<>(ProblemKind.class);
  private final Map<ProblemKind, List<SolvedProblem>> kept = new EnumMap<>(ProblemKind.class);
  private final Map<ProblemKind, Integer> counts = new EnumMap<>(ProblemKind.class);
  private final Map<ProblemKind, Statement> next = new EnumMap<>(ProblemKind.class);
  private final List<Integer> loads = new ArrayList<>();
  private final List<String> checksums = new ArrayList<>();
  private final DoubleStream.Builder decisionMillis = DoubleStream.builder();
  private long decisionStarted;

  LoopRecorder(Workload workload, Set<ProblemKind> kinds) {
    this.workload = workload;

    scenario = workload.scenario();
    kinds.forEach(kind -> wanted.put(kind, sample(kind)));
    next.put(ProblemKind.STAGE1, new Statement(() -> Stage1.of(scenario).problem(), 0));
  }

  private Set<Integer> sample(ProblemKind kind) {
    int count =
        switch (kind) {
          case STAGE1 -> 1;
          case STAGE2 -> scenario.clock().runSteps();
          case PNP ->
              (int) scenario.requestsInRun().stream().filter(Deferrable.class::isInstance).count();
        };
    List<Integer> all = IntStream.range(0, count).boxed().toList();
    return Set.copyOf(RecordedLoop.sample(all, workload.mostInstances(), workload.consecutive()));
  }

  RecordedLoop record() {
    Run run =
        ClosedLoop.run(
            scenario,
            Solvers.allBy(Backends.named(Backends.DEFAULT), Proofs.by(this::offTheClock)),
            this);
    Map<ProblemKind, InstanceSequence> sequences = new EnumMap<>(ProblemKind.class);
    wanted.keySet().forEach(kind -> sequences.put(kind, freeze(kind)));
    return new RecordedLoop(
        run,
        sequences,
        List.copyOf(loads),
        TimeSpread.of(decisionMillis.build()),
        Checksums.of(checksums));
  }

  /** The time to decide a request leaves out its proofs. */
  private Referee offTheClock(Solver solver) {
    Referee referee = Referees.of(solver);
    return (problem, claim, accuracy) -> {
      long started = System.nanoTime();
      Ruling ruling = referee.settle(problem, claim, accuracy);
      decisionStarted += System.nanoTime() - started;
      return ruling;
    };
  }

  @Override
  public void deciding(Reference reference, State state, Request request) {
    if (request instanceof Deferrable load) {
      State full = withFleet(state);
      next.put(
          ProblemKind.PNP,
          new Statement(
              () -> PlugAndPlay.of(scenario, reference, full, load).problem(), pluggedIn(full)));
    }
    decisionStarted = System.nanoTime();
  }

  @Override
  public void decided(Admission admission) {
    decisionMillis.add((System.nanoTime() - decisionStarted) / 1e6);
  }

  @Override
  public void controlling(Reference reference, State state) {
    State full = withFleet(state);
    next.put(
        ProblemKind.STAGE2,
        new Statement(() -> Stage2.of(scenario, reference, full).problem(), pluggedIn(full)));
    loads.add(pluggedIn(state));
  }

  @Override
  public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
    int index = counts.merge(kind, 1, Integer::sum) - 1;
    if (wanted.getOrDefault(kind, Set.of()).contains(index)) {
      kept.computeIfAbsent(kind, unused -> new ArrayList<>())
          .add(new SolvedProblem(name, problem, Objects.requireNonNull(next.get(kind))));
    }
    if (kind == ProblemKind.STAGE2) {
      checksums.add(new Instance(name, problem, answer.status(), Double.NaN).checksum());
    }
  }

  private State withFleet(State state) {
    State full = state;
    for (Shapeable load :
        RequestGenerator.fleet(scenario, workload.fleet(), state.step(), workload.seed())) {
      full = full.with(load, 0);
    }
    return full;
  }

  private static int pluggedIn(State state) {
    return state.charging().size() + state.scheduled().size();
  }

  private InstanceSequence freeze(ProblemKind kind) {
    List<SolvedProblem> sample = kept.getOrDefault(kind, List.of());
    boolean restated = workload.fleet() > 0 && kind != ProblemKind.STAGE1;
    return new InstanceSequence(
        sample.stream()
            .map(
                met ->
                    Instance.solved(met.name, restated ? met.statement.builder.get() : met.problem))
            .toList(),
        counts.getOrDefault(kind, 0),
        buildMillis(sample),
        sample.stream().mapToInt(met -> met.statement.loads).average().orElse(Double.NaN));
  }

  /** The median pass. The loop has just run the same code, which warms it up. */
  private static double buildMillis(List<SolvedProblem> sample) {
    DoubleStream.Builder passes = DoubleStream.builder();
    long began = System.nanoTime();
    for (int pass = 0;
        !sample.isEmpty() && (pass < 3 || System.nanoTime() - began < BUILD_NANOS);
        pass++) {
      long started = System.nanoTime();
      sample.forEach(met -> Objects.requireNonNull(met.statement.builder.get()));
      passes.add((System.nanoTime() - started) / 1e6 / sample.size());
    }
    return TimeSpread.of(passes.build()).median();
  }
}
