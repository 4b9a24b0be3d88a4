package org.feederbench.internal.benchmarks.timing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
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

/**
 * Times the whole closed loop. Each solver steers its own run, so there are no frozen answers: the
 * first run of a fork has every claim proven after the clock stops, and every later one must repeat
 * it. All must decide the requests as the recording did, or they would be timed on other work.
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
  private final LoopAudit audit = new LoopAudit();
  private DecisionClock decisionClock;
  private @Nullable Run run;
  private AnswerCheck failure;
  private List<Double> auditedObjectives = List.of();
  private List<AnswerCheck> audited = List.of();
  private int futileReferenceTries;
  private long nanos;
  private TimeApart apart;
  private long algorithmBefore;
  private long allocatedBefore;

  @Override
  void load() throws IOException {
    scenario = JsonFiles.read(Path.of(workloadFile), Workload.class).scenario();
    newCentring = supplierOf(Backends.DEFAULT);
  }

  @Override
  void runPass() throws IOException {
    newSolvers();
    runLoop();
    check();
  }

  @Setup(Level.Invocation)
  public void newSolvers() {
    LoopAudit first = auditedObjectives.isEmpty() ? audit : null;
    solvers =
        List.of(
            new LoopSolver(newSolver, options, watchdog).auditedBy(first),
            new LoopSolver(newSolver, options, watchdog)
                .auditedBy(first)
                .sparing(futileReferenceTries),
            new LoopSolver(newCentring, SolveOptions.DEFAULT.withWarmStart(warm), watchdog));
    decisionClock = new DecisionClock();
    run = null;
    algorithmBefore = SolveClock.nanos();
    allocatedBefore = MemoryProbe.allocatedBytes();
  }

  @Benchmark
  public void runLoop() {
    long transfer = SolveClock.transferNanos();
    long started = SolveClock.now();
    try {
      run =
          ClosedLoop.run(
              scenario,
              new Solvers(
                  solvers.get(0), solvers.get(1), solvers.get(2), Proofs.leftTo(Referee.ABSENT)),
              decisionClock);
    } catch (LoopSolver.OutOfTime e) {
      failure = AnswerCheck.failure(Status.TIME_LIMIT.label(), "a solve ran out of time");
    } catch (SolveException e) {
      failure = AnswerCheck.failure(Status.FAILED.label(), String.valueOf(e.getMessage()));
    }
    nanos = SolveClock.now() - started;
    apart = TimeApart.since(transfer);
  }

  @TearDown(Level.Invocation)
  public void check() throws IOException {
    long bytes = MemoryProbe.allocatedBytes() - allocatedBefore;
    futileReferenceTries = solvers.get(1).futileTries;
    report(
        List.of(
            new Sample(
                0,
                phase,
                nanos / 1e6,
                solvers.stream().mapToLong(each -> each.nanos).sum() / 1e6,
                (SolveClock.nanos() - algorithmBefore) / 1e6,
                bytes,
                judge(),
                decisionClock.millis,
                apart)),
        true);
  }

  @TearDown(Level.Trial)
  public void weigh() throws IOException {
    reportMemory(() -> Double.NaN);
  }

  private AnswerCheck judge() {
    if (auditedObjectives.isEmpty()) {
      audited = audit.settle(Referees.named(solver), timeLimitSeconds);
    }
    Optional<AnswerCheck> wrong =
        audited.stream()
            .filter(judgement -> judgement.verdict().equals(AnswerCheck.WRONG))
            .findFirst();
    if (wrong.isPresent() || run == null) {
      return wrong.orElseGet(() -> failure);
    }
    List<Double> objectives =
        Stream.concat(
                Stream.of(run.stage1().objective()), run.steps().stream().map(Step::objective))
            .toList();
    if (auditedObjectives.isEmpty()) {
      auditedObjectives = objectives;
    }
    if (!LoopSummary.decisionsOf(run).equals(decisions)) {
      return AnswerCheck.failure(DIVERGED, "it decided a request otherwise than the recorded run");
    }
    if (IntStream.range(0, objectives.size())
        .anyMatch(i -> differs(objectives.get(i), auditedObjectives.get(i)))) {
      return AnswerCheck.failure(DIVERGED, "a run did not repeat the one that was checked");
    }
    AnswerCheck worst =
        AnswerCheck.worstOf(
            audited, (double) (solvers.get(0).iterations + solvers.get(1).iterations));
    // A run has no one objective, and makes no one claim.
    return new AnswerCheck(
        worst.verdict(),
        false,
        worst.iterations(),
        Double.NaN,
        worst.residual(),
        worst.objectiveError(),
        worst.dualResidual(),
        worst.gap(),
        worst.bridges(),
        worst.reason());
  }

  private static boolean differs(double objective, double first) {
    return Math.abs(objective - first)
        > AnswerChecker.LEAST_OBJECTIVE_LIMIT * Math.max(1, Math.abs(first));
  }
}
