package org.feederbench.api;

import java.util.List;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.UnavailableSolverException;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Solver;

/** The entry point for programs that use feederbench as a library. */
public final class Feederbench {
  private Feederbench() {}

  /**
   * A solver that takes every kind of problem: what its backend lacks is supplied by bridges.
   *
   * @param name such as {@code ipm}, which is always there; another needs its module on the class
   *     path
   * @throws IllegalArgumentException if there is none of that name, or it can't run here
   */
  public static Solver solver(String name) {
    try {
      return Backends.named(name);
    } catch (UnavailableSolverException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Runs a scenario in closed loop, as the command {@code simulate} does, and writes no file.
   *
   * @param scenario a YAML file, or the name of a bundled scenario
   * @param solver one that takes cones, a quadratic objective and integers, as those of {@link
   *     #solver} do
   * @param settings changes to the scenario, such as {@code weights.loss=1}
   * @throws IllegalArgumentException if the scenario or its files are not valid
   * @throws IllegalStateException if stage 1 is infeasible, or the solver gives no usable answer
   */
  public static Figures simulate(String scenario, Solver solver, String... settings) {
    try {
      return new Figures(
          ClosedLoop.run(
              ScenarioReader.read(scenario, List.of(settings)),
              new Solvers(solver, solver, solver(Backends.DEFAULT)),
              new LoopListener() {}));
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (SolveException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
