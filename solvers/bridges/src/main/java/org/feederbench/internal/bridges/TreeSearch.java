package org.feederbench.internal.bridges;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Margins;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/**
 * One run of branch and bound: it dives from the open node with the best bound. A node is dropped
 * only on proof, so one that the solver can't settle is split further, and if it can't be split the
 * answer is neither optimal nor infeasible.
 */
final class TreeSearch {
  private static final double NEARLY_INTEGER = 1e-6;
  private static final double EASING = 1e-4;

  private final Solver solver;
  private final Problem problem;
  private final SolveOptions options;
  private final Deadline deadline;
  private final double sense;
  private final int[] integers;
  private final boolean wholeObjective;
  private final PseudoCosts pseudoCosts;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final double[] lower;
  private final double[] upper;
  private @Nullable Solution incumbent;
  private @Nullable Solution halted;
  private List<String> innerBridges = List.of();
  private double unsettledBound = Double.POSITIVE_INFINITY;
  private int iterations;

  TreeSearch(Solver solver, Problem problem, SolveOptions options) {
    this.solver = solver;
    this.problem = problem;
    this.options = options;
    deadline = new Deadline(options);
    sense = problem.objective().isMaximised() ? -1 : 1;
    integers = IntStream.range(0, problem.variableCount()).filter(problem::isInteger).toArray();
    Expression linear = problem.objective().linear();
    wholeObjective =
        !problem.objective().isQuadratic()
            && IntStream.range(0, linear.size())
                .allMatch(
                    k -> problem.isInteger(linear.variable(k)) && linear.coefficient(k) % 1 == 0);
    pseudoCosts = new PseudoCosts(problem.variableCount());
    lower = new double[problem.variableCount()];
    upper = new double[problem.variableCount()];
  }

  Solution run() {
    open.add(Node.ROOT);
    while (!open.isEmpty() && halted == null) {
      Node node = open.remove();
      while (node != null && halted == null && canImprove(node.bound())) {
        node = explore(node);
      }
    }
    Solution answer = conclude().withIterations(iterations);
    for (int i = innerBridges.size() - 1; i >= 0; i--) {
      answer = answer.through(innerBridges.get(i));
    }
    return answer;
  }

  private Solution conclude() {
    if (halted != null) {
      return incumbent == null ? halted : incumbent.withStatus(halted.status(), halted.message());
    }
    if (unsettledBound < Double.POSITIVE_INFINITY && canImprove(unsettledBound)) {
      String message = "the solver could not settle every branch";
      return incumbent == null
          ? Solution.withoutPoint(Status.FAILED, message)
          : incumbent.withStatus(Status.INACCURATE, message);
    }
    return incumbent == null ? Solution.withoutPoint(Status.INFEASIBLE, "") : incumbent;
  }

  private boolean canImprove(double bound) {
    if (incumbent == null) {
      return true;
    }
    double best = sense * incumbent.objective();
    double gap = ResidualChecker.limit(options) * Math.max(1, Math.abs(best));
    // An objective that moves in whole steps must gain a whole one; half allows for a rough bound.
    return bound < best - (wholeObjective ? Math.max(gap, 0.5) : gap);
  }

  /** Solves a node, and returns the child to dive into, if any. */
  private @Nullable Node explore(Node node) {
    setBounds(node);
    Solution relaxed = relax(lower, upper);
    if (halted != null || relaxed.status() == Status.INFEASIBLE) {
      return null;
    }
    double bound = node.bound();
    if (relaxed.status() == Status.OPTIMAL) {
      pseudoCosts.record(node, sense * relaxed.objective());
      bound = Math.max(bound, sense * relaxed.objective());
    } else if (relaxed.status() == Status.INACCURATE) {
      bound = Math.max(bound, easedBound());
    }
    double[] point = relaxed.hasPoint() ? relaxed.point() : new double[lower.length];
    int variable = relaxed.hasPoint() ? bestFractional(point) : -1;
    if (variable < 0 && relaxed.hasPoint() && canImprove(bound)) {
      tryRounding(point);
    }
    if (!canImprove(bound)) {
      return null;
    }
    variable = variable < 0 ? anyUnfixed(point) : variable;
    if (variable < 0) {
      unsettledBound = Math.min(unsettledBound, bound);
      return null;
    }
    return branch(
        node,
        variable,
        Math.min(upper[variable], Math.max(lower[variable], point[variable])),
        bound);
  }

  private void setBounds(Node node) {
    Arrays.setAll(lower, problem::lower);
    Arrays.setAll(upper, problem::upper);
    for (int j : integers) {
      lower[j] = Math.ceil(lower[j] - options.tolerance());
      upper[j] = Math.floor(upper[j] + options.tolerance());
    }
    node.restrict(lower, upper);
  }

  /** Returns the child nearer the value, and leaves the other open. */
  private Node branch(Node node, int variable, double value, double bound) {
    double split = Math.min(Math.floor(value), upper[variable] - 1);
    Node down = new Node(node, variable, lower[variable], split, bound, split - value);
    Node up = new Node(node, variable, split + 1, upper[variable], bound, split + 1 - value);
    boolean upFirst = value - split >= 0.5;
    open.add(upFirst ? down : up);
    return upFirst ? up : down;
  }

  /**
   * A branch that only touches a cone has no interior. Easing its limits gives it one, and a valid
   * bound.
   */
  private double easedBound() {
    Solution eased = solve(Margins.widened(problem.withBounds(lower, upper).relaxed(), EASING));
    return eased.status() == Status.OPTIMAL ? sense * eased.objective() : Double.NEGATIVE_INFINITY;
  }

  private Solution relax(double[] from, double[] to) {
    return solve(problem.withBounds(from, to).relaxed());
  }

  private Solution solve(Problem relaxation) {
    Solution answer =
        deadline.hasPassed()
            ? Solution.withoutPoint(Status.TIME_LIMIT, "")
            : ResidualChecker.checked(
                relaxation, solver.solve(relaxation, deadline.remaining()), options);
    iterations += answer.iterations();
    innerBridges = answer.bridges().size() > innerBridges.size() ? answer.bridges() : innerBridges;
    Status status = answer.status();
    if (status == Status.UNBOUNDED || status == Status.INFEASIBLE_OR_UNBOUNDED) {
      halted =
          Solution.withoutPoint(Status.INFEASIBLE_OR_UNBOUNDED, "the relaxation has no optimum");
    } else if (status == Status.TIME_LIMIT
        || status == Status.UNSUPPORTED
        || (status == Status.ITERATION_LIMIT && options.iterationLimit().isPresent())) {
      halted = Solution.withoutPoint(status, status == Status.UNSUPPORTED ? answer.message() : "");
    }
    return answer;
  }

  private int bestFractional(double[] point) {
    int best = -1;
    for (int j : integers) {
      if (lower[j] < upper[j]
          && Math.abs(point[j] - Math.rint(point[j])) > NEARLY_INTEGER
          && (best < 0 || pseudoCosts.score(j, point[j]) > pseudoCosts.score(best, point[best]))) {
        best = j;
      }
    }
    return best;
  }

  /** The variable furthest from a whole number that can be split a finite number of times. */
  private int anyUnfixed(double[] point) {
    return Arrays.stream(integers)
        .filter(j -> lower[j] < upper[j])
        .filter(
            j ->
                Double.isFinite(upper[j] - lower[j])
                    || Math.abs(point[j] - Math.rint(point[j])) > options.tolerance())
        .boxed()
        .max(Comparator.comparingDouble(j -> Math.abs(point[j] - Math.rint(point[j]))))
        .orElse(-1);
  }

  /** Rounds a nearly whole point; if that breaks a constraint, solves again for the rest of it. */
  private void tryRounding(double[] point) {
    double[] from = lower.clone();
    double[] to = upper.clone();
    double[] rounded = point.clone();
    for (int j : integers) {
      rounded[j] = Math.rint(point[j]) + 0.0;
      from[j] = rounded[j];
      to[j] = rounded[j];
    }
    if (!offer(rounded) && !(Arrays.equals(from, lower) && Arrays.equals(to, upper))) {
      Solution fixed = relax(from, to);
      if (fixed.hasPoint()) {
        offer(fixed.point());
      }
    }
  }

  /** Keeps the point if it is the best so far. Returns whether it is feasible. */
  private boolean offer(double[] point) {
    if (ResidualChecker.worstViolation(problem, point).residual()
        > ResidualChecker.limit(options)) {
      return false;
    }
    double objective = problem.objective().valueAt(point);
    if (incumbent == null || sense * objective < sense * incumbent.objective()) {
      incumbent = Solution.at(Status.OPTIMAL, point, objective);
    }
    return true;
  }
}
