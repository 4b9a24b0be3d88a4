package org.feederbench.internal.ir.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** Checks claims about one problem against their own points and certificates. */
public final class ClaimCheck {
  private static final String NO_CERTIFICATE = "there is no certificate";

  private final Problem problem;
  private final Accuracy accuracy;
  private final TreeBound bounds;
  private final double sense;

  /** A rough certificate takes long to polish, and settling a claim asks about it several times. */
  private final List<KnownBound> known = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record KnownBound(Certificate certificate, double[] point, double bound) {}

  public ClaimCheck(Problem problem, Accuracy accuracy) {
    this.problem = problem;
    this.accuracy = accuracy;
    bounds = new TreeBound(problem);
    sense = problem.objective().isMaximised() ? -1 : 1;
  }

  /** Whether a status asserts anything about the problem. */
  public static boolean isClaim(Status status) {
    return switch (status) {
      case OPTIMAL, INFEASIBLE, UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> true;
      case INACCURATE, TIME_LIMIT, ITERATION_LIMIT, FAILED, UNSUPPORTED -> false;
    };
  }

  public Findings check(Solution answer) {
    return switch (answer.status()) {
      case OPTIMAL -> checkOptimal(answer);
      case INFEASIBLE -> Findings.of(infeasibilityFlaw(answer));
      case UNBOUNDED -> Findings.of(pointFlaw(answer).orElseGet(() -> rayFlaw(answer)));
      case INFEASIBLE_OR_UNBOUNDED ->
          Findings.of(
              answer.certificate().orElse(null) instanceof ImprovingRay
                  ? rayFlaw(answer)
                  : infeasibilityFlaw(answer));
      case INACCURATE, TIME_LIMIT, ITERATION_LIMIT, FAILED, UNSUPPORTED -> {
        double bound = hasFinitePoint(answer) ? checkBound(answer).bound() : Double.NaN;
        yield new Findings(
            "the status " + answer.status().label() + " claims nothing", bound, Double.NaN);
      }
    };
  }

  /**
   * False if a proven bound is so far from this point's objective that checking again is no use.
   */
  public boolean isNear(double[] point, double bound) {
    return point.length == problem.variableCount()
        && Math.abs(problem.objective().valueAt(point) - bound)
            <= 2 * accuracy.allowedGap(problem, point);
  }

  /** Why the answer has no feasible point; empty if it has. */
  public Optional<String> pointFlaw(Solution answer) {
    return answer.hasPoint()
        ? accuracy.pointFlaw(problem, answer.point())
        : Optional.of("there is no point");
  }

  /**
   * The answer's tree, with each leaf that is too weak for its claim replaced by what is found for
   * that leaf's box.
   */
  public Certificate mended(Solution answer, Function<Box, Optional<Certificate>> mend) {
    TreeBound.Goal goal = answer.hasPoint() ? goalAt(answer.point()) : bounds.infeasibility();
    return bounds.mended(answer.certificate().orElseThrow(), Box.of(problem), goal, mend);
  }

  private boolean hasFinitePoint(Solution answer) {
    return answer.hasPoint()
        && answer.point().length == problem.variableCount()
        && Finite.all(answer.point());
  }

  private TreeBound.Goal goalAt(double[] point) {
    return bounds.optimumAt(
        point, accuracy.allowedGap(problem, point), accuracy.objectiveSize(problem, point));
  }

  private Findings checkOptimal(Solution answer) {
    Optional<String> flaw = pointFlaw(answer);
    if (!hasFinitePoint(answer)) {
      return Findings.of(flaw.orElseThrow());
    }
    Findings findings = checkBound(answer);
    return flaw.map(text -> new Findings(text, findings.bound(), findings.gap())).orElse(findings);
  }

  /** Then any feasible point is optimal, and there is no size to judge rough multipliers by. */
  private boolean objectiveIsFixed(double[] point) {
    Expression linear = problem.objective().linear();
    return !problem.objective().isQuadratic()
        && IntStream.range(0, linear.size())
            .map(linear::variable)
            .allMatch(j -> problem.lower(j) == point[j] && problem.upper(j) == point[j]);
  }

  private Findings checkBound(Solution answer) {
    if (objectiveIsFixed(answer.point())
        && answer.objective() == problem.objective().valueAt(answer.point())) {
      return new Findings("", answer.objective(), 0);
    }
    if (answer.certificate().isEmpty()) {
      return Findings.of(NO_CERTIFICATE);
    }
    double[] point = answer.point();
    Certificate certificate = answer.certificate().get();
    TreeBound.Goal goal = goalAt(point);
    double bound = sense * boundOf(certificate, goal);
    if (!Double.isFinite(bound)) {
      return Findings.of("the certificate gives no bound");
    }
    double objective = problem.objective().valueAt(point);
    double gap = Math.abs(objective - bound);
    if (certificate instanceof Multipliers multipliers && !multipliers.isFarkasRay()) {
      gap = Math.max(gap, gainFromViolations(multipliers, point));
    }
    double allowed = accuracy.allowedGap(problem, point);
    String flaw = "";
    if (!(gap <= allowed)) {
      flaw = "the objective is " + objective + ", and the bound is " + bound;
    } else if (!(Math.abs(answer.objective() - objective) <= allowed)) {
      flaw =
          "the objective is given as " + answer.objective() + ", and the point's is " + objective;
    }
    return new Findings(flaw, bound, gap == 0 ? 0 : gap / goal.unit());
  }

  private double boundOf(Certificate certificate, TreeBound.Goal goal) {
    for (KnownBound each : known) {
      if (each.certificate.equals(certificate) && Arrays.equals(each.point, goal.point())) {
        return each.bound;
      }
    }
    double bound = bounds.of(certificate, goal);
    known.add(new KnownBound(certificate, goal.point(), bound));
    return bound;
  }

  /** What the point owes to breaking rows. A weak bound could otherwise hide as much. */
  private double gainFromViolations(Multipliers multipliers, double[] point) {
    double gain = 0;
    PackedRows rows = PackedRows.of(problem);
    for (int i = 0; i < rows.count(); i++) {
      double value = rows.terms.valueAt(i, point);
      gain +=
          multipliers.row(i) * (Math.max(rows.lower(i), Math.min(rows.upper(i), value)) - value);
    }
    return gain;
  }

  private String infeasibilityFlaw(Solution answer) {
    return answer
        .certificate()
        .map(
            certificate ->
                bounds.of(certificate, bounds.infeasibility()) == Double.POSITIVE_INFINITY
                    ? ""
                    : "the certificate doesn't rule out every point")
        .orElse(NO_CERTIFICATE);
  }

  private String rayFlaw(Solution answer) {
    if (answer.certificate().orElse(null) instanceof ImprovingRay ray) {
      return RayCheck.holds(problem, ray) ? "" : "the ray leaves the constraints, or gains nothing";
    }
    return "there is no ray";
  }
}
