package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * Times the whole closed loop. Each solver steers its own run, so there are no frozen answers: the
 * first run of a fork is audited solve by solve, and every later one must repeat it. All must
 * decide the requests as the recording did, or they would be timed on other work.
 */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class LoopBenchmark extends Fork {
  private static final String DIVERGED = "diverged";

  /** Holds the {@link Workload}. */
  @Param("")
  public String workloadFile = "";

  /** See {@link LoopSummary#decisions}. */
  @Param("")
  public String decisions = "";

  private Scenario scenario;
  private Supplier<Solver> newCentring;
  private List<LoopSolver> solvers;
  private LoopAudit audit;
  private @Nullable Run run;
  private AnswerCheck failure;
  private List<Double> auditedObjectives = List.of();
  private List<AnswerCheck> audited = List.of();
  private int futileReferenceTries;
  private long nanos;
  private long algorithmBefore;
  private long allocatedBefore;

  @Override
  void load() throws IOException {
    scenario = JsonFiles.read(Path.of(workloadFile), Workload.class).scenario();
    newCentring = supplierOf(Backends.DEFAULT);
  }

  @Setup(Level.Invocation)
  public void newSolvers() {
    solvers =
        List.of(
            new LoopSolver(newSolver, options, watchdog),
            new LoopSolver(newSolver, options, watchdog).sparing(futileReferenceTries),
            new LoopSolver(newCentring, SolveOptions.DEFAULT.withWarmStart(warm), watchdog));
    audit = new LoopAudit(auditedObjectives.isEmpty());
    run = null;
    algorithmBefore = SolveClock.nanos();
    allocatedBefore = MemoryProbe.allocatedBytes();
  }

  @Benchmark
  public void runLoop() {
    long started = System.nanoTime();
    try {
      run =
          ClosedLoop.run(
              scenario,
              new Solvers(
                  solvers.get(0), solvers.get(1), solvers.get(2), Proofs.leftTo(Referee.ABSENT)),
              audit);
    } catch (LoopSolver.OutOfTime e) {
      failure = AnswerCheck.failure(Status.TIME_LIMIT.label(), "a solve ran out of time");
    } catch (SolveException e) {
      failure = AnswerCheck.failure(Status.FAILED.label(), String.valueOf(e.getMessage()));
    }
    nanos = System.nanoTime() - started;
  }

  @TearDown(Level.Invocation)
  public void check(IterationParams iteration) throws IOException {
    long bytes = MemoryProbe.allocatedBytes() - allocatedBefore;
    futileReferenceTries = solvers.get(1).futileTries;
    report(
        List.of(
            new Sample(
                0,
                iteration.getType() == IterationType.MEASUREMENT,
                nanos / 1e6,
                solvers.stream().mapToLong(each -> each.nanos).sum() / 1e6,
                (SolveClock.nanos() - algorithmBefore) / 1e6,
                bytes,
                run == null ? failure : judge(run),
                audit.decisionMillis)),
        true);
  }

  @TearDown(Level.Trial)
  public void weigh() throws IOException {
    reportMemory(() -> Double.NaN);
  }

  private AnswerCheck judge(Run finished) {
    List<Double> objectives =
        Stream.concat(
                Stream.of(finished.stage1().objective()),
                finished.steps().stream().map(Step::objective))
            .toList();
    if (auditedObjectives.isEmpty()) {
      auditedObjectives = objectives;
      audited = audit.judgements;
    }
    Optional<AnswerCheck> wrong =
        audited.stream().filter(judgement -> !judgement.passed()).findFirst();
    if (wrong.isPresent()) {
      return wrong.get();
    }
    if (!LoopSummary.decisionsOf(finished).equals(decisions)) {
      return AnswerCheck.failure(DIVERGED, "it decided a request otherwise than the recorded run");
    }
    if (IntStream.range(0, objectives.size())
        .anyMatch(
            i ->
                Math.abs(AnswerCheck.excess(objectives.get(i), auditedObjectives.get(i)))
                    > AnswerCheck.limit(0))) {
      return AnswerCheck.failure(DIVERGED, "a run did not repeat the one that was checked");
    }
    return new AnswerCheck(
        AnswerCheck.OK,
        false,
        (double) (solvers.get(0).iterations + solvers.get(1).iterations),
        Double.NaN,
        worst(AnswerCheck::residual),
        worst(AnswerCheck::objectiveError),
        audited.stream()
            .map(AnswerCheck::bridges)
            .max(Comparator.comparingInt(String::length))
            .orElse(""),
        "");
  }

  private double worst(ToDoubleFunction<AnswerCheck> figure) {
    return audited.stream().mapToDouble(figure).max().orElse(Double.NaN);
  }
}
