package org.feederbench.internal.bridges;

import java.util.Optional;
import java.util.stream.Stream;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** What has been checked so far about one problem, whichever solver it came from. */
final class Evidence {
  private final Problem problem;
  private final ClaimCheck check;
  private final double sense;
  private @Nullable Solution bestPoint;
  private @Nullable Certificate bestBound;
  private @Nullable Certificate ray;
  private double bound = Double.NaN;
  private @Nullable Solution proven;

  Evidence(Problem problem, ClaimCheck check) {
    this.problem = problem;
    this.check = check;
    sense = problem.objective().isMaximised() ? -1 : 1;
  }

  /** The answer that the evidence proves: optimal, infeasible or unbounded. */
  Optional<Solution> proven() {
    return Optional.ofNullable(proven);
  }

  /** The best feasible point. */
  Optional<Solution> bestPoint() {
    return Optional.ofNullable(bestPoint);
  }

  /** The certificate of {@link #bound}. */
  Optional<Certificate> bestBound() {
    return Optional.ofNullable(bestBound);
  }

  /** An improving ray, which alone shows only that there is no optimum. */
  Optional<Certificate> ray() {
    return Optional.ofNullable(ray);
  }

  /** NaN if there is none. */
  double bound() {
    return bound;
  }

  /** Keeps whatever in the answer passes the checker, whatever its status says. */
  void add(Solution answer) {
    if (check.pointFlaw(answer).isEmpty()) {
      double objective = problem.objective().valueAt(answer.point());
      if (bestPoint == null || sense * objective < sense * bestPoint.objective()) {
        bestPoint = Solution.at(Status.OPTIMAL, answer.point(), objective);
      }
    }
    answer.certificate().ifPresent(certificate -> addCertificate(answer, certificate));
    if (bestPoint == null || (proven != null && proven.status() == Status.INFEASIBLE)) {
      return;
    }
    if (ray != null) {
      proven = bestPoint.withStatus(Status.UNBOUNDED, "").withCertificate(ray);
    } else if (bestBound != null) {
      // The best point may owe its objective to its violations, where this answer's doesn't.
      Certificate certificate = bestBound;
      Stream.of(answer, bestPoint)
          .filter(Solution::hasPoint)
          .filter(each -> check.isNear(each.point(), bound))
          .map(each -> each.withStatus(Status.OPTIMAL, "").withCertificate(certificate))
          .filter(each -> check.check(each).isProven())
          .findFirst()
          .ifPresent(found -> proven = found);
    }
  }

  private void addCertificate(Solution answer, Certificate certificate) {
    if (certificate instanceof ImprovingRay) {
      if (check.check(answer.withStatus(Status.INFEASIBLE_OR_UNBOUNDED, "")).isProven()) {
        ray = certificate;
      }
    } else if (!answer.hasPoint()) {
      Solution infeasible =
          answer.withStatus(
              Status.INFEASIBLE, answer.status() == Status.INFEASIBLE ? answer.message() : "");
      if (check.check(infeasible).isProven()) {
        proven = infeasible;
      }
    } else {
      double found = check.check(answer.withStatus(Status.INACCURATE, "")).bound();
      if (Double.isFinite(found) && !(sense * found <= sense * bound)) {
        bound = found;
        bestBound =
            certificate instanceof Multipliers multipliers
                    && problem.objective().isQuadratic()
                    && multipliers.tangentPoint().isEmpty()
                ? multipliers.withTangentPoint(answer.point())
                : certificate;
      }
    }
  }
}
