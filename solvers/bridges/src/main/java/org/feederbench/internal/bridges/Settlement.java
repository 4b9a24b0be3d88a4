package org.feederbench.internal.bridges;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Findings;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** The settling of one claim: by its own certificate if that holds, and otherwise by a prover's. */
final class Settlement {
  /** An infeasible point whose objective is off by this many allowed gaps isn't merely rough. */
  private static final double FAR_OFF = 100;

  private final Problem problem;
  private final Solution claim;
  private final Accuracy accuracy;
  private final String claimant;
  private final List<Solver> provers;
  private final Deadline deadline;
  private final ClaimCheck check;
  private final Evidence evidence;
  private final Optional<String> pointFlaw;

  /** Takes the name of the solver that made the claim. */
  Settlement(
      Problem problem, Solution claim, Accuracy accuracy, String claimant, List<Solver> provers) {
    this.problem = problem;
    this.claim = claim;
    this.accuracy = accuracy;
    this.claimant = claimant;
    this.provers = provers;
    deadline = new Deadline(accuracy.options());
    check = new ClaimCheck(problem, accuracy);
    evidence = new Evidence(problem, check);
    pointFlaw = check.pointFlaw(claim);
  }

  Ruling rule() {
    Findings own = check.check(claim);
    if (claim.status() == Status.INACCURATE) {
      // A solver's own test may be stricter than ours, and the proof is what counts.
      Solution better =
          claim.withStatus(Status.OPTIMAL, "called inaccurate, but its certificate holds");
      if (check.check(better).isProven()) {
        return new Ruling(better, Ruling.Source.OWN, own.bound(), false, Optional.of(better));
      }
    }
    if (!ClaimCheck.isClaim(claim.status())) {
      return new Ruling(claim, Ruling.Source.NONE, own.bound(), false, Optional.empty());
    }
    if (own.isProven() && claim.status() != Status.INFEASIBLE_OR_UNBOUNDED) {
      return new Ruling(claim, Ruling.Source.OWN, own.bound(), false, Optional.of(claim));
    }
    evidence.add(claim);
    for (Solver prover : provers) {
      boolean itself = prover.name().equals(claimant);
      gather(prover, () -> (itself && evidence.proven().isPresent()) || isSettled());
      if (itself && evidence.proven().isPresent()) {
        return corrected(evidence.proven().get());
      }
    }
    return conclude(own);
  }

  private void gather(Solver prover, BooleanSupplier isEnough) {
    ProofSearch search = new ProofSearch(prover, accuracy, deadline);
    if (isEnough.getAsBoolean()) {
      return;
    }
    if (problem.features().contains(Feature.INTEGER_VARIABLES)) {
      search.gatherTree(problem, check, evidence, claim, isEnough);
    } else {
      search.gather(problem, evidence, isEnough);
    }
  }

  /** A proven optimum may still be too rough to prove or refute a point near it. */
  private boolean isSettled() {
    return evidence.proven().isPresent()
        && (claim.status() != Status.OPTIMAL
            || pointFlaw.isPresent()
            || supported().isPresent()
            || refutation().isPresent());
  }

  /** The prover's own second thoughts replace its first. */
  private Ruling corrected(Solution truth) {
    boolean refuted = refutation().isPresent() && truth.status() != claim.status();
    Solution answer =
        truth.hasPoint()
            ? claim.withPoint(truth.point(), truth.objective())
            : Solution.withoutPoint(truth.status(), "").withIterations(claim.iterations());
    answer =
        answer.withStatus(truth.status(), "").withCertificate(truth.certificate().orElseThrow());
    return new Ruling(answer, Ruling.Source.OWN, boundOf(truth), refuted, Optional.of(answer));
  }

  private Ruling conclude(Findings own) {
    Optional<Solution> supported = supported();
    if (supported.isPresent()) {
      Solution answer = supported.get();
      boolean itsOwn = own.isProven() && answer.status() == claim.status();
      return new Ruling(
          answer,
          itsOwn ? Ruling.Source.OWN : Ruling.Source.OTHER,
          boundOf(answer),
          false,
          supported);
    }
    Optional<String> refutation = refutation();
    Solution answer = claim;
    if (refutation.isPresent()) {
      String objective =
          claim.status() == Status.OPTIMAL && claim.hasPoint() ? " at " + claim.objective() : "";
      answer =
          claim.withStatus(
              pointFlaw.isEmpty() ? Status.INACCURATE : Status.FAILED,
              "called " + claim.status().label() + objective + ", but " + refutation.get());
    } else if (claim.status() == Status.OPTIMAL && pointFlaw.isPresent()) {
      answer =
          claim.withStatus(
              claim.hasPoint() ? Status.INACCURATE : Status.FAILED,
              "called optimal, but " + pointFlaw.get());
    } else if (claim.status() == Status.OPTIMAL) {
      answer = ResidualChecker.checked(problem, claim, accuracy.options());
    }
    return new Ruling(
        answer, Ruling.Source.NONE, evidence.bound(), refutation.isPresent(), evidence.proven());
  }

  private double boundOf(Solution answer) {
    return answer.status() == Status.OPTIMAL ? evidence.bound() : Double.NaN;
  }

  /** The claim with evidence that proves it. "Infeasible or unbounded" becomes whichever it is. */
  private Optional<Solution> supported() {
    if (claim.status() == Status.OPTIMAL) {
      return evidence
          .bestBound()
          .map(claim::withCertificate)
          .filter(answer -> refutation().isEmpty() && check.check(answer).isProven());
    }
    boolean either = claim.status() == Status.INFEASIBLE_OR_UNBOUNDED;
    return evidence
        .proven()
        .filter(
            truth ->
                truth.status() == claim.status() || (either && truth.status() != Status.OPTIMAL))
        .map(
            truth -> {
              Solution answer =
                  truth.hasPoint() ? claim.withPoint(truth.point(), truth.objective()) : claim;
              return answer
                  .withStatus(truth.status(), either ? "" : claim.message())
                  .withCertificate(truth.certificate().orElseThrow());
            })
        .or(() -> evidence.ray().filter(ray -> either).map(claim::withCertificate));
  }

  /** What contradicts the claim, in words. */
  private Optional<String> refutation() {
    Optional<Solution> truth = evidence.proven();
    boolean feasible = evidence.bestPoint().isPresent();
    boolean infeasible = truth.filter(found -> found.status() == Status.INFEASIBLE).isPresent();
    boolean bounded = Double.isFinite(evidence.bound());
    boolean contradicted =
        switch (claim.status()) {
          case INFEASIBLE -> feasible && !infeasible;
          case UNBOUNDED -> infeasible || bounded;
          case INFEASIBLE_OR_UNBOUNDED -> feasible && bounded && !infeasible;
          default -> infeasible || evidence.ray().isPresent() || missesTheOptimum();
        };
    return contradicted
        ? Optional.of(truth.map(Settlement::describe).orElseGet(this::describeEvidence))
        : Optional.empty();
  }

  private boolean missesTheOptimum() {
    if (!claim.hasPoint()
        || claim.point().length != problem.variableCount()
        || evidence.bestPoint().isEmpty()) {
      return false;
    }
    Solution best = evidence.proven().orElse(evidence.bestPoint().get());
    double sense = problem.objective().isMaximised() ? -1 : 1;
    double objective = problem.objective().valueAt(claim.point());
    double allowed =
        accuracy.allowedGap(problem, best.point()) * (pointFlaw.isEmpty() ? 1 : FAR_OFF);
    return sense * (objective - best.objective()) > allowed
        || sense * (evidence.bound() - objective) > allowed;
  }

  private static String describe(Solution truth) {
    return truth.status() == Status.OPTIMAL
        ? "the optimum is proven to be " + truth.objective()
        : "the problem is proven " + truth.status().label();
  }

  private String describeEvidence() {
    if (evidence.ray().isPresent()) {
      return "a checked ray shows that there is no optimum";
    }
    String bound =
        Double.isFinite(evidence.bound()) ? "the objective is bounded by " + evidence.bound() : "";
    return evidence
        .bestPoint()
        .map(
            best ->
                "a checked point has the objective "
                    + best.objective()
                    + (bound.isEmpty() ? "" : ", and " + bound))
        .orElse(bound);
  }
}
