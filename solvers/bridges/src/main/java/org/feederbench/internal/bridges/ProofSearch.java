package org.feederbench.internal.bridges;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.Margins;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** Asks one solver for evidence about a problem, ever more precisely, until there is enough. */
final class ProofSearch {
  /** Shares of the tolerance. A tighter solve leaves smaller residuals in its certificate too. */
  private static final double[] TIGHTENINGS = {1, 1e-2, 1e-4};

  private static final double FINEST = 1e-14;

  private final Solver prover;
  private final Accuracy accuracy;
  private final Deadline deadline;

  ProofSearch(Solver prover, Accuracy accuracy, Deadline deadline) {
    this.prover = prover;
    this.accuracy = accuracy;
    this.deadline = deadline;
  }

  /** For a problem without integers. */
  void gather(Problem problem, Evidence evidence, BooleanSupplier isEnough) {
    for (double share : TIGHTENINGS) {
      if (!isEnough.getAsBoolean() && !deadline.hasPassed()) {
        evidence.add(prover.solve(problem, options(share)));
      }
    }
    if (!isEnough.getAsBoolean() && evidence.bestPoint().isEmpty() && !deadline.hasPassed()) {
      // Barely infeasible problems have no clear ray, but their least violation is an optimum.
      Solution least = prover.solve(Margins.leastViolation(problem), options(TIGHTENINGS[1]));
      least
          .multipliers()
          .ifPresent(
              found ->
                  evidence.add(
                      Solution.withoutPoint(Status.INFEASIBLE, "")
                          .withCertificate(Margins.farkasRay(problem, found, true))));
    }
  }

  /** For a problem with integers: mends the claim's tree if it has one, and otherwise grows one. */
  void gatherTree(
      Problem problem,
      ClaimCheck check,
      Evidence evidence,
      Solution claim,
      BooleanSupplier isEnough) {
    Incumbent incumbent = incumbent(problem);
    evidence.bestPoint().ifPresent(best -> incumbent.offer(rounded(problem, best.point())));
    Solution tree = claim;
    if (!(claim.certificate().orElse(null) instanceof Branching)) {
      tree = new TreeSearch(prover, problem, options(1), incumbent).prove();
      evidence.add(tree);
    }
    if (isEnough.getAsBoolean() || deadline.hasPassed()) {
      return;
    }
    if (evidence.ray().isPresent()) {
      Problem any = Problems.withoutObjective(problem);
      evidence.add(new TreeSearch(provenOnly(), any, options(1), incumbent(any)).prove());
    } else if (tree.certificate().isPresent()) {
      Certificate mended =
          check.mended(
              conclusion(incumbent).withCertificate(tree.certificate().get()),
              box ->
                  new TreeSearch(provenOnly(), box.restrict(problem), options(1), incumbent)
                      .prove()
                      .certificate());
      evidence.add(conclusion(incumbent).withCertificate(mended));
    }
  }

  private Incumbent incumbent(Problem problem) {
    return new Incumbent(
        problem, accuracy.options(), point -> accuracy.pointFlaw(problem, point).isEmpty());
  }

  private static Solution conclusion(Incumbent incumbent) {
    return incumbent.best().orElse(Solution.withoutPoint(Status.INFEASIBLE, ""));
  }

  private static double[] rounded(Problem problem, double[] point) {
    Arrays.setAll(point, j -> problem.isInteger(j) ? Math.rint(point[j]) + 0.0 : point[j]);
    return point;
  }

  /**
   * The prover, claiming only what it can prove, so that no node is dropped on a weak certificate.
   */
  private Solver provenOnly() {
    return new Bridge(prover) {
      @Override
      Solution bridge(Problem relaxation, SolveOptions options) {
        // Tighter than the whole, so that a leaf's own gap leaves room for the search's.
        Evidence evidence =
            new Evidence(relaxation, new ClaimCheck(relaxation, accuracy.tighter(0.1)));
        gather(relaxation, evidence, () -> evidence.proven().isPresent());
        return evidence
            .proven()
            .or(() -> evidence.bestPoint().map(best -> best.withStatus(Status.INACCURATE, "")))
            .orElse(
                Solution.withoutPoint(
                    deadline.hasPassed() ? Status.TIME_LIMIT : Status.FAILED, ""));
      }
    };
  }

  /** The user's limits and native options were meant for another solver. */
  private SolveOptions options(double share) {
    double tolerance = Math.min(SolveOptions.DEFAULT.tolerance(), accuracy.options().tolerance());
    return SolveOptions.DEFAULT
        .withTolerance(Math.max(FINEST, share * tolerance))
        .withTimeLimitSeconds(deadline.remaining().timeLimitSeconds());
  }
}
