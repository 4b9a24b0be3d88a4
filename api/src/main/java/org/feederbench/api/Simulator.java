package org.feederbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.mpc.baselines.Baselines;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.mpc.solving.Proofs;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.simulation.OutputWarmUp;
import org.feederbench.internal.results.simulation.RunFiles;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;

/**
 * Runs the paper's controller on scenarios, with the solvers that you choose.
 *
 * <p>A method that runs the loop throws an {@link IllegalStateException} if stage 1 is infeasible
 * or a solver gives no usable answer. The message says why.
 */
public final class Simulator {
  private final Solver solver;
  private final Solver referenceSolver;
  private final Progress progress;

  private Simulator(Solver solver, Solver referenceSolver, Progress progress) {
    this.solver = solver;
    this.referenceSolver = referenceSolver;
    this.progress = progress;
  }

  /**
   * With one solver for all three problems. It must take cones, a quadratic objective and integers,
   * as those of {@link Feederbench#solver} and {@link Feederbench#withBridges} do.
   */
  public static Simulator using(Solver solver) {
    return new Simulator(solver, solver, (share, task) -> {});
  }

  /** With another solver for stage 1, which is by far the largest problem. */
  public Simulator withReferenceSolver(Solver other) {
    return new Simulator(solver, other, progress);
  }

  /** With a listener that hears of every step. */
  public Simulator withProgress(Progress listener) {
    return new Simulator(solver, referenceSolver, listener);
  }

  /** Runs the closed loop and tests the exactness of every plan. It writes no file. */
  public Simulation simulate(Scenario scenario) {
    return new Simulation(
        Failures.translated(
            () -> ClosedLoop.examine(scenario.data, solvers(), listener(scenario.steps()))),
        scenario.notes());
  }

  /**
   * Does what the command {@code simulate} does. The folder is held from the start, so a bad one is
   * found before the work.
   *
   * @throws IllegalArgumentException if the folder can't be used, or another run is in it
   * @throws IOException if a file can't be saved; the folder then keeps the files that it had
   */
  public Simulation simulate(Scenario scenario, Path folder) throws IOException {
    try (OutputFolder out = Failures.translated(() -> OutputFolder.open(folder))) {
      Failures.translated(
          () -> {
            RunFiles.refuseOtherPrices(out, "");
            return out;
          });
      Simulation simulation = OutputWarmUp.during(() -> simulate(scenario));
      simulation.saveTo(out);
      return simulation;
    }
  }

  /** Only the control itself, which is all that the headline figures need. */
  Figures figures(Scenario scenario) {
    return new Figures(
        Failures.translated(() -> ClosedLoop.run(scenario.data, solvers(), LoopListener.NONE)));
  }

  /**
   * Runs the scenario under the controllers of the command {@code baselines}.
   *
   * @param foresightSeconds the most that the admission problem of perfect foresight may take
   */
  public List<BaselineResult> baselines(Scenario scenario, double foresightSeconds) {
    if (!(foresightSeconds > 0)) {
      throw Failures.badArgument("foresightSeconds", "must be above 0, not " + foresightSeconds);
    }
    LoopListener listener = listener(Baselines.LOOPS * scenario.steps());
    return Failures.translated(
            () -> Baselines.of(scenario.data, solvers(), foresightSeconds, listener))
        .all()
        .stream()
        .map(BaselineResult::new)
        .toList();
  }

  /** The problem that gives the periodic reference. Nothing is solved to state it. */
  public Problem stage1Problem(Scenario scenario) {
    return Stage1.of(scenario.data).problem();
  }

  /**
   * The problem that the controller meets at a step, counted from 0. It depends on every decision
   * before it, so the loop runs that far.
   */
  public Problem stage2Problem(Scenario scenario, int step) {
    if (step < 0 || step >= scenario.steps()) {
      throw Failures.badArgument(
          scenario.name(), "the run has steps 0 to " + (scenario.steps() - 1) + ", not " + step);
    }
    return problemAt(scenario, step, LoopListener.nameOfStep(step));
  }

  /**
   * The mixed-integer problem that decides a deferrable request; under joint admission, the one for
   * all the deferrable requests of its step. The loop runs until the request arrives.
   */
  public Problem plugAndPlayProblem(Scenario scenario, String requestId) {
    List<Request> deferrable =
        scenario.data.requestsInRun().stream().filter(Deferrable.class::isInstance).toList();
    List<String> ids = deferrable.stream().map(Request::id).toList();
    if (!ids.contains(requestId)) {
      throw Failures.badArgument(
          scenario.name(),
          "the run has no deferrable request '"
              + requestId
              + (ids.isEmpty() ? "'" : "'; there are " + Notes.some(ids, 20)));
    }
    Request request = deferrable.get(ids.indexOf(requestId));
    List<Request> together =
        deferrable.stream().filter(other -> other.arrival() == request.arrival()).toList();
    boolean joint = scenario.data.controllerOptions().jointAdmission() && together.size() > 1;
    return problemAt(
        scenario,
        request.arrival(),
        joint ? LoopListener.nameOf(together) : LoopListener.nameOf(request));
  }

  private Problem problemAt(Scenario scenario, int step, String wanted) {
    List<Problem> found = new ArrayList<>();
    LoopListener listener =
        listener(
            step + 1,
            (name, problem) -> {
              if (name.equals(wanted)) {
                found.add(problem);
              }
            });
    Failures.translated(
        () -> ClosedLoop.run(scenario.data.cutAfter(step + 1), solvers(), listener));
    if (found.isEmpty()) {
      throw Failures.badArgument(scenario.name(), "the controller needs no problem for " + wanted);
    }
    return found.get(0);
  }

  private Solvers solvers() {
    return new Solvers(
        solver, referenceSolver, Backends.named(Backends.DEFAULT), Proofs.by(Referees::of));
  }

  private LoopListener listener(int steps) {
    return listener(steps, (name, problem) -> {});
  }

  private LoopListener listener(int steps, BiConsumer<String, Problem> problems) {
    progress.advanced(0, "");
    return new LoopListener() {
      private int done;

      @Override
      public void solved(ProblemKind kind, String name, Problem problem, Solution answer) {
        problems.accept(name, problem);
      }

      @Override
      public void stepDone() {
        progress.advanced((double) ++done / steps, "");
      }
    };
  }
}
