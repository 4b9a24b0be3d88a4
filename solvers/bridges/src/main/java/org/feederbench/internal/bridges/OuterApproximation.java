package org.feederbench.internal.bridges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.LinearModel;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.scaling.NaturalSizes;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** One solve by cuts. Its iterations are the linear problems that it solves. */
final class OuterApproximation {
  private static final int MOST_ROUNDS = 1000;

  /** Violations this small that don't halve in so many rounds are the linear solver's rounding. */
  private static final double LINEAR_NOISE = 1e-7;

  private static final int PATIENCE = 20;

  private static final double DEEPEST = 0.3;

  /** Tangents that bound an open LP go out to this many times the natural slope. */
  private static final double STEEPEST = 1e5;

  private final Solver solver;
  private final Problem original;
  private final SolveOptions options;
  private final Deadline deadline;
  private final List<Cut> cuts;

  /**
   * Linear solvers overlook violations under 1e-10, so cuts for a finer tolerance are magnified.
   */
  private final double scale;

  /** The cuts in the open model, in the order of its rows. */
  private final List<Cut> inModel = new ArrayList<>();

  private int rounds;

  OuterApproximation(Solver solver, Problem original, SolveOptions options) {
    this.solver = solver;
    this.original = original;
    this.options = options;
    deadline = new Deadline(options);
    cuts = Cut.initial(original);
    scale = Math.max(1, 1e-9 / options.tolerance());
  }

  Solution run() {
    Solution answer = attempt();
    if (isOpen(answer)) {
      // The cuts may leave open a ray that the cones don't. Looking for one in the cones cuts it
      // off.
      answer =
          Recession.ray(original, refine(Recession.of(original)), options)
              .orElseGet(this::closeOff);
    }
    return answer.withIterations(rounds);
  }

  private static boolean isOpen(Solution answer) {
    return answer.status() == Status.UNBOUNDED || answer.status() == Status.INFEASIBLE_OR_UNBOUNDED;
  }

  /** A parabola has no ray, but only tangents beyond the optimum show that. */
  private Solution closeOff() {
    NaturalSizes sizes = NaturalSizes.of(original);
    for (double factor = 1; factor <= STEEPEST; factor *= 10) {
      cuts.addAll(Cut.distant(original, sizes, factor));
      Solution answer = attempt();
      if (!isOpen(answer)) {
        return answer;
      }
    }
    return Solution.withoutPoint(Status.FAILED, "the cuts could not bound the problem");
  }

  private Solution attempt() {
    return original.features().contains(Feature.INTEGER_VARIABLES)
        ? searchIntegers().withoutCertificate()
        : refine(original);
  }

  /** Adds cuts to a continuous problem until its optimum is within the cones. */
  private Solution refine(Problem problem) {
    Problem guide = hasObjective(problem) ? problem : inward(problem);
    int limit = options.iterationLimit().orElse(MOST_ROUNDS);
    double leastWorst = Double.POSITIVE_INFINITY;
    int lastProgress = 0;
    try (LinearModel model = open(guide)) {
      for (int round = 1; ; round++) {
        Solution guided = solve(model);
        Solution answer =
            Problems.answerTo(
                problem, Certificates.mapped(guided, found -> ofCones(problem, found)));
        if (answer.status() != Status.OPTIMAL || separate(problem, answer.point()).isEmpty()) {
          return answer;
        }
        double[] point = guided.point();
        if (round >= limit) {
          return answer.withStatus(Status.ITERATION_LIMIT, "");
        }
        double worst =
            guide.cones().stream()
                .mapToDouble(cone -> ResidualChecker.violation(cone, point))
                .max()
                .orElseThrow();
        if (worst < leastWorst / 2 || worst > LINEAR_NOISE) {
          leastWorst = worst;
          lastProgress = round;
        } else if (round - lastProgress > PATIENCE) {
          return answer.withStatus(
              Status.INACCURATE, "the cuts are finer than the linear solver's tolerance");
        }
        List<Cut> violated = separate(guide, point);
        cuts.addAll(violated);
        violated.forEach(cut -> add(cut, guide, model));
      }
    }
  }

  /** A cone's multiplier is the sum of its cuts' weights, each times that cut's multiplier. */
  private Multipliers ofCones(Problem problem, Multipliers linear) {
    int rows = problem.rows().size();
    int[] firstEntry = new int[problem.cones().size() + 1];
    for (int c = 0; c < problem.cones().size(); c++) {
      firstEntry[c + 1] = firstEntry[c] + problem.cones().get(c).entries().size();
    }
    double[] z = new double[firstEntry[problem.cones().size()]];
    if (!linear.isFarkasRay() && !hasObjective(problem)) {
      // Those were the multipliers of the depth. A constant objective needs none.
      return Multipliers.ofOptimum(new double[rows], z);
    }
    double[] y = Arrays.copyOf(linear.rows(), rows + inModel.size());
    for (int k = 0; k < inModel.size(); k++) {
      inModel.get(k).addTo(z, firstEntry, scale * Math.max(0, y[rows + k]));
    }
    return Certificates.like(linear, Arrays.copyOf(y, rows), z);
  }

  private static boolean hasObjective(Problem problem) {
    Expression objective = problem.objective().linear();
    return IntStream.range(0, objective.size())
        .map(objective::variable)
        .anyMatch(j -> problem.lower(j) < problem.upper(j));
  }

  /**
   * With no objective, the answers jump from vertex to vertex and never settle. This problem has
   * the same feasible points, but aims at a depth inside the cones, so that rough cuts soon land in
   * them.
   */
  private static Problem inward(Problem original) {
    ProblemBuilder problem = Problems.variablesAndRowsOf(original);
    Expression depth = problem.variable(0, DEEPEST);
    problem.addToObjective(depth.times(-1));
    for (Cone cone : original.cones()) {
      List<Expression> entries = new ArrayList<>(cone.entries());
      entries.set(0, entries.get(0).minus(depth));
      problem.require(Cone.of(cone.isRotated(), entries));
    }
    return problem.build();
  }

  /**
   * The MIP solver picks the integers and gives a bound; cuts are then refined with the integers
   * fixed, which is far cheaper than a MIP for each round (Duran and Grossmann).
   */
  private Solution searchIntegers() {
    double sense = original.objective().isMaximised() ? -1 : 1;
    Solution best = null;
    Set<List<Double>> tried = new HashSet<>();
    while (true) {
      Solution master;
      try (LinearModel model = open(original)) {
        master = solve(model);
      }
      if (master.status() != Status.OPTIMAL) {
        return best == null
            ? master
            : best.withStatus(
                master.status() == Status.TIME_LIMIT ? Status.TIME_LIMIT : Status.INACCURATE,
                master.message());
      }
      double[] point = master.point();
      List<Double> integers =
          IntStream.range(0, point.length)
              .filter(original::isInteger)
              .mapToObj(j -> Math.rint(point[j]) + 0.0)
              .toList();
      boolean repeated = !tried.add(integers);
      Solution fixed =
          repeated
              ? master.withStatus(
                  Status.INACCURATE, "the MIP solver repeats integers that the cuts rule out")
              : refine(withIntegersOf(point));
      if (fixed.status() == Status.OPTIMAL
          && (best == null || sense * fixed.objective() < sense * best.objective())) {
        best = fixed;
      }
      if (best != null && closes(best, master, sense)) {
        return best;
      }
      if (fixed.status() != Status.OPTIMAL && fixed.status() != Status.INFEASIBLE) {
        return best == null ? fixed : best.withStatus(fixed.status(), fixed.message());
      }
    }
  }

  /** The MIP solver meets the cuts only to its own tolerance, which lowers its bound a little. */
  private boolean closes(Solution best, Solution master, double sense) {
    return sense * (best.objective() - master.objective())
        <= 10 * ResidualChecker.limit(options) * Math.max(1, Math.abs(best.objective()));
  }

  private Problem withIntegersOf(double[] point) {
    double[] lower = new double[point.length];
    double[] upper = new double[point.length];
    Arrays.setAll(lower, j -> original.isInteger(j) ? Math.rint(point[j]) : original.lower(j));
    Arrays.setAll(upper, j -> original.isInteger(j) ? Math.rint(point[j]) : original.upper(j));
    return original.withBounds(lower, upper).relaxed();
  }

  private List<Cut> separate(Problem problem, double[] point) {
    List<Cut> violated = new ArrayList<>();
    for (int c = 0; c < problem.cones().size(); c++) {
      Cone cone = problem.cones().get(c);
      if (Cut.isNeeded(cone, point, ResidualChecker.limit(options))) {
        violated.add(Cut.separating(c, cone, point));
      }
    }
    return violated;
  }

  private LinearModel open(Problem problem) {
    Problem linear = problem.withCones(List.of());
    LinearModel model =
        solver instanceof LinearModel.Source source
            ? source.open(linear, options.withoutIterationLimit())
            : new RestatedModel(solver, linear);
    inModel.clear();
    cuts.forEach(cut -> add(cut, problem, model));
    return model;
  }

  private void add(Cut cut, Problem problem, LinearModel model) {
    Row row = cut.row(problem, scale);
    if (row.terms().size() > 0 || row.lower() > 0) {
      model.add(row);
      inModel.add(cut);
    }
  }

  private Solution solve(LinearModel model) {
    rounds++;
    return deadline.hasPassed()
        ? Solution.withoutPoint(Status.TIME_LIMIT, "")
        : model.solve(deadline);
  }
}
