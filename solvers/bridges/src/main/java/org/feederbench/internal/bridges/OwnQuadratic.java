package org.feederbench.internal.bridges;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.QuadraticEngine;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Gives a QP to the library's own QP solver where that beats cuts, and to cuts if it fails. */
final class OwnQuadratic extends Bridge {
  /** The native option that makes the choice instead. */
  private static final String OPTION = "quadratic";

  private final QuadraticEngine engine;

  OwnQuadratic(Solver byCuts, QuadraticEngine engine) {
    super(byCuts);
    this.engine = engine;
  }

  @Override
  Solution bridge(Problem problem, SolveOptions given) {
    String choice = given.nativeOptions().getOrDefault(OPTION, "auto");
    if (!List.of("auto", "own", "cuts").contains(choice)) {
      return Solution.withoutPoint(
          Status.UNSUPPORTED,
          "the option " + OPTION + " is auto, own or cuts, not '" + choice + "'");
    }
    SolveOptions options = withoutChoice(given);
    if (choice.equals("cuts")
        || !problem.features().equals(Set.of(Feature.QUADRATIC_OBJECTIVE))
        || !SumOfSquares.isConvex(problem)) {
      return inner.solve(problem, options);
    }
    boolean plain = options.nativeOptions().isEmpty() && options.iterationLimit().isEmpty();
    if (choice.equals("own")) {
      return plain
          ? engine.solveQuadratic(problem, options)
          : Solution.withoutPoint(
              Status.UNSUPPORTED,
              OPTION + "=own takes no other option, and no limit on iterations");
    }
    if (!plain || !engine.beatsCuts(problem, options)) {
      return inner.solve(problem, options);
    }
    Deadline deadline = new Deadline(options);
    Solution own =
        ResidualChecker.checked(problem, engine.solveQuadratic(problem, options), options);
    return own.status() == Status.OPTIMAL ? own : inner.solve(problem, deadline.remaining());
  }

  private static SolveOptions withoutChoice(SolveOptions given) {
    SolveOptions options =
        SolveOptions.DEFAULT
            .withTolerance(given.tolerance())
            .withTimeLimitSeconds(given.timeLimitSeconds())
            .withThreads(given.threads())
            .withWarmStart(given.warmStart());
    if (given.iterationLimit().isPresent()) {
      options = options.withIterationLimit(given.iterationLimit().getAsInt());
    }
    for (Map.Entry<String, String> option : given.nativeOptions().entrySet()) {
      options =
          option.getKey().equals(OPTION)
              ? options
              : options.withNativeOption(option.getKey(), option.getValue());
    }
    return options;
  }
}
