package org.feederbench.internal.ipm.general;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feederbench.internal.conic.ConicBackend;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.internal.ir.Version;
import org.feederbench.internal.ir.scaling.NaturalSizes;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/** {@code ipm-general}: a sparse primal-dual interior-point method that assumes no structure. */
public final class GeneralSolver extends ConicBackend {
  /** The values that each native option takes. */
  private static final Map<String, String> OPTIONS =
      Map.of("verbose", "[01]", "units", "natural|stated");

  @Override
  public String name() {
    return "ipm-general";
  }

  @Override
  public boolean isVariant() {
    return true;
  }

  @Override
  public String version() {
    return Version.current();
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES, Feature.ROTATED_CONES, Feature.QUADRATIC_OBJECTIVE);
  }

  /**
   * Units that a modeller chose are often the best, so they come first, and the natural ones follow
   * if the method stalls. The measures that end a solve are the same in any units.
   */
  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    checkOptions(options);
    NaturalSizes stated = NaturalSizes.asStated(problem);
    if (trustsUnits(options)) {
      return solveIn(stated, stated, problem, options, deadline);
    }
    NaturalSizes natural = NaturalSizes.of(problem);
    Solution answer = solveIn(stated, natural, problem, options, deadline);
    if (hasStalled(answer, options)) {
      answer = better(answer, solveIn(natural, natural, problem, options, deadline));
    }
    if (hasStalled(answer, options) && answer.hasPoint()) {
      NaturalSizes near = NaturalSizes.near(problem, answer.point());
      answer = better(answer, solveIn(near, near, problem, options, deadline));
    }
    return answer;
  }

  /** Whether the caller knows that an error under the tolerance is negligible in every row. */
  static boolean trustsUnits(SolveOptions options) {
    return "stated".equals(options.nativeOptions().get("units"));
  }

  private static boolean hasStalled(Solution answer, SolveOptions options) {
    return answer.status() == Status.FAILED
        || answer.status() == Status.INACCURATE
        || (answer.status() == Status.ITERATION_LIMIT && options.iterationLimit().isEmpty());
  }

  private static Solution better(Solution first, Solution second) {
    boolean keepsFirst =
        first.hasPoint()
            && (second.status() == Status.FAILED || second.status() == Status.INACCURATE);
    return (keepsFirst ? first : second).withIterations(first.iterations() + second.iterations());
  }

  @Override
  protected Outcome solveForm(ConicForm form, SolveOptions options, Deadline deadline) {
    Termination termination = new Termination(form, Equilibration.applyTo(form), options, deadline);
    return new PredictorCorrector(form, new SparseKkt(form)).run(termination);
  }

  public static void checkOptions(SolveOptions options) {
    options
        .nativeOptions()
        .forEach(
            (name, value) -> {
              String values = OPTIONS.get(name);
              if (values == null) {
                throw UnsupportedException.unknownOption(name, List.of("units", "verbose"));
              }
              if (!value.matches(values)) {
                throw UnsupportedException.badOption(name, value);
              }
            });
  }
}
