package org.feederbench.internal.bridges;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.proof.TreeBound;
import org.feederbench.ir.Multipliers;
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
 * answer is neither optimal nor infeasible. The tree, with the multipliers of its leaves, is the
 * answer's certificate.
 */
final class TreeSearch {
  private static final double NEARLY_INTEGER = 1e-6;
  private static final double EASING = 1e-4;

  /** The multipliers kept may fill a quarter of the heap. A larger tree gives no certificate. */
  private static final double MOST_KEPT = Runtime.getRuntime().maxMemory() / 4.0 / Double.BYTES;

  private final Solver solver;
  private final Problem problem;
  private final SolveOptions options;
  private final Deadline deadline;
  private final double sense;
  private final int[] integers;
  private final Incumbent incumbent;
  private final Node root = Node.root();
  private final Multipliers blank;
  private final int leafSize;
  private final PseudoCosts pseudoCosts;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
  private final double[] lower;
  private final double[] upper;
  private boolean keepsTree = true;
  private boolean hasEvidence;
  private long leaves = 1;
  private @Nullable Solution halted;
  private List<String> innerBridges = List.of();
  private double unsettledBound = Double.POSITIVE_INFINITY;
  private int iterations;

  TreeSearch(Solver solver, Problem problem, SolveOptions options, Incumbent incumbent) {
    this.incumbent = incumbent;
    this.solver = solver;
    this.problem = problem;
    this.options = options;
    deadline = new Deadline(options);
    sense = problem.objective().isMaximised() ? -1 : 1;
    integers = IntStream.range(0, problem.variableCount()).filter(problem::isInteger).toArray();
    int entries = Problems.coneEntries(problem);
    blank = Multipliers.ofOptimum(new double[problem.rows().size()], new double[entries]);
    leafSize =
        problem.rows().size()
            + entries
            + (problem.objective().isQuadratic() ? problem.variableCount() : 0)
            + 32;
    pseudoCosts = new PseudoCosts(problem.variableCount());
    lower = new double[problem.variableCount()];
    upper = new double[problem.variableCount()];
  }

  Solution run() {
    return run(false);
  }

  /** The same, but it gives up once the tree is too large to be a certificate. */
  Solution prove() {
    return run(true);
  }

  private Solution run(boolean needsTree) {
    open.add(root);
    while (!open.isEmpty() && halted == null) {
      Node node = open.remove();
      while (node != null && halted == null && incumbent.canImprove(node.bound)) {
        node = explore(node);
        if (needsTree && !keepsTree) {
          halted = Solution.withoutPoint(Status.ITERATION_LIMIT, "the tree is too large to keep");
        }
      }
    }
    Solution answer = conclude().withIterations(iterations);
    if (keepsTree && hasEvidence && answer.certificate().isEmpty()) {
      answer = answer.withCertificate(root.certificate(blank));
    }
    for (int i = innerBridges.size() - 1; i >= 0; i--) {
      answer = answer.through(innerBridges.get(i));
    }
    return answer;
  }

  private Solution conclude() {
    Optional<Solution> best = incumbent.best();
    Solution stop = halted;
    if (stop != null) {
      return stop.status() == Status.INFEASIBLE_OR_UNBOUNDED
          ? stop
          : best.map(found -> found.withStatus(stop.status(), stop.message())).orElse(stop);
    }
    if (unsettledBound < Double.POSITIVE_INFINITY && incumbent.canImprove(unsettledBound)) {
      String message = "the solver could not settle every branch";
      return best.map(found -> found.withStatus(Status.INACCURATE, message))
          .orElse(Solution.withoutPoint(Status.FAILED, message));
    }
    return best.orElse(Solution.withoutPoint(Status.INFEASIBLE, ""));
  }

  /** Solves a node, and returns the child to dive into, if any. */
  private @Nullable Node explore(Node node) {
    setBounds(node);
    Solution relaxed = relax(lower, upper);
    if (relaxed.status() == Status.OPTIMAL || relaxed.status() == Status.INFEASIBLE) {
      keepEvidence(node, relaxed);
    }
    if (halted != null || relaxed.status() == Status.INFEASIBLE) {
      return null;
    }
    double bound = node.bound;
    if (relaxed.status() == Status.OPTIMAL) {
      pseudoCosts.record(node, sense * relaxed.objective());
      bound = Math.max(bound, sense * relaxed.objective());
    } else if (relaxed.status() == Status.INACCURATE) {
      bound = Math.max(bound, easedBound(node));
    }
    double[] point = relaxed.hasPoint() ? relaxed.point() : new double[lower.length];
    int variable = relaxed.hasPoint() ? bestFractional(point) : -1;
    if (variable < 0 && relaxed.hasPoint() && incumbent.canImprove(bound)) {
      tryRounding(point);
    }
    if (!incumbent.canImprove(bound)) {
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

  private void keepEvidence(Node node, Solution relaxed) {
    if (keepsTree && relaxed.multipliers().isPresent()) {
      Multipliers found = relaxed.multipliers().get();
      boolean needsPoint =
          problem.objective().isQuadratic() && relaxed.hasPoint() && found.tangentPoint().isEmpty();
      node.evidence = needsPoint ? found.withTangentPoint(relaxed.point()) : found;
      hasEvidence = true;
    }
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
    if (keepsTree
        && (node.depth + 1 >= TreeBound.MOST_DEPTH || (double) ++leaves * leafSize > MOST_KEPT)) {
      keepsTree = false;
      root.forget();
    }
    List<Node> parts = node.split(variable, split, value, bound, keepsTree);
    int nearer = value - split >= 0.5 ? 1 : 0;
    open.add(parts.get(1 - nearer));
    return parts.get(nearer);
  }

  /**
   * A branch that only touches a cone has no interior. Easing its limits gives it one, and a valid
   * bound.
   */
  private double easedBound(Node node) {
    Solution eased = solve(Margins.widened(problem.withBounds(lower, upper).relaxed(), EASING));
    if (eased.status() != Status.OPTIMAL || sense * eased.objective() <= node.bound) {
      return Double.NEGATIVE_INFINITY;
    }
    keepEvidence(node, eased);
    return sense * eased.objective();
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
      Solution none =
          Solution.withoutPoint(Status.INFEASIBLE_OR_UNBOUNDED, "the relaxation has no optimum");
      halted = answer.certificate().map(none::withCertificate).orElse(none);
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
    if (!incumbent.offer(rounded) && !(Arrays.equals(from, lower) && Arrays.equals(to, upper))) {
      Solution fixed = relax(from, to);
      if (fixed.hasPoint()) {
        double[] again = fixed.point();
        Arrays.stream(integers).forEach(j -> again[j] = rounded[j]);
        incumbent.offer(again);
      }
    }
  }
}
