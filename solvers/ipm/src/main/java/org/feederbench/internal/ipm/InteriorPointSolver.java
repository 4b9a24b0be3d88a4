package org.feederbench.internal.ipm;

import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.ipm.forest.ForestSolver;
import org.feederbench.internal.ipm.forest.WarmStart;
import org.feederbench.internal.ipm.forest.kernels.KernelChoice;
import org.feederbench.internal.ipm.general.GeneralSolver;
import org.feederbench.internal.ir.AuxiliaryVariables;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * The embedded solver, {@code ipm}. It takes a problem whose cones form a forest by block
 * elimination, and leaves any other, or one that this method gives up on, to the general one.
 */
public final class InteriorPointSolver extends Backend {
  private final GeneralSolver general = new GeneralSolver();
  private final WarmStart warmStart = new WarmStart();

  @Override
  public String name() {
    return "ipm";
  }

  @Override
  public String version() {
    return general.version();
  }

  @Override
  public Set<Feature> features() {
    return general.features();
  }

  /** It always is available. Whoever times it asks this first, so it gets ready here. */
  @Override
  public Optional<String> unavailableReason() {
    KernelChoice.prepare();
    return Optional.empty();
  }

  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    GeneralSolver.checkOptions(options);
    ForestSolver forest = new ForestSolver(options, deadline, warmStart);
    // A problem from a file may hide its forest behind variables that the format needed.
    Optional<Solution> structured =
        forest
            .solve(problem)
            .or(
                () ->
                    AuxiliaryVariables.in(problem)
                        .flatMap(found -> forest.solve(found.reduced()).map(found::expand)));
    if (structured.isPresent() && structured.get().status() != Status.FAILED) {
      return structured.get();
    }
    Solution answer = general.solve(problem, deadline.remaining());
    return answer.withIterations(
        answer.iterations() + structured.map(Solution::iterations).orElse(0));
  }
}
