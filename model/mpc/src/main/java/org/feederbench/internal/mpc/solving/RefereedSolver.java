package org.feederbench.internal.mpc.solving;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.internal.ir.Problems;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.internal.ir.proof.Referee;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** One solve and the ruling on it. A refuted claim is logged, and the proven answer replaces it. */
final class RefereedSolver {
  /** A point that is called optimal and breaks a limit by more than this is no near miss. */
  private static final double FAR_OFF = 100 * ResidualChecker.limit(SolveOptions.DEFAULT);

  /** About the greatest cost in the objective of a feeder of a few MW. */
  private static final double USUAL_COST = 32;

  private final Solver solver;
  private final Referee referee;
  private final ClaimLog log;
  private final double powerBase;

  RefereedSolver(Solver solver, ClaimLog log, double powerBase) {
    this.solver = solver;
    this.log = log;
    this.powerBase = powerBase;
    referee = log.refereeOf(solver);
  }

  /** Solves with the objective times a factor. The point must be as feasible as ever. */
  Answer solve(Problem problem, SolveOptions options, double factor) {
    double scale = factor / objectiveUnit(problem);
    Problem scaled = Problems.withObjectiveTimes(scale, problem);
    Solution claim = solver.solve(scaled, options);
    double usual = SolveOptions.DEFAULT.tolerance();
    if (options.tolerance() != usual) {
      Solution checked =
          ResidualChecker.checked(
              scaled, claim, options.withTolerance(Math.min(usual, options.tolerance())));
      if (checked.status() != claim.status()) {
        return new Answer(
            problem,
            restated(problem, checked, 1 / scale),
            0,
            options.tolerance(),
            Ruling.Source.NONE);
      }
    }
    // Multipliers from a solve that needed a wider gap are dearer to mend than to replace.
    boolean rough = options.tolerance() > usual && log.requiresProofs();
    return restated(
        problem,
        settle(
            scaled,
            rough ? claim.withoutCertificate() : claim,
            options,
            Math.max(usual, options.tolerance() / 10)),
        1 / scale);
  }

  /** Settles a claim that is in hand, to its own tolerance. */
  Answer settle(Problem problem, Solution claim, SolveOptions options) {
    double scale = 1 / objectiveUnit(problem);
    Problem scaled = Problems.withObjectiveTimes(scale, problem);
    return restated(
        problem,
        settle(scaled, restated(scaled, claim, scale), options, options.tolerance()),
        1 / scale);
  }

  /** Settles a claim that we draw from another answer. If it is wrong, the solver isn't blamed. */
  Answer settleGuess(Problem problem, Solution guess) {
    SolveOptions options = SolveOptions.DEFAULT;
    Ruling ruling = referee.settle(problem, guess, Accuracy.perUnit(options, 1));
    Ruling.Source proof =
        ruling.truth().isPresent() && !ruling.isProven() ? Ruling.Source.OTHER : ruling.proof();
    return new Answer(
        problem, ruling.truth().orElse(ruling.answer()), 0, options.tolerance(), proof);
  }

  /** A solve whose point is checked, and whose status nothing will rest on. */
  Solution unsettled(Problem problem, SolveOptions options) {
    return ResidualChecker.checked(problem, solver.solve(problem, options), options);
  }

  private Answer settle(Problem problem, Solution claim, SolveOptions options, double provenTo) {
    if (!ClaimCheck.isClaim(claim.status())) {
      return new Answer(problem, claim, 0, options.tolerance(), Ruling.Source.NONE);
    }
    Ruling ruling =
        referee.settle(problem, claim, Accuracy.perUnit(options.withTolerance(provenTo), 1));
    if (!ruling.refuted() && !isFarOff(problem, claim, ruling)) {
      return new Answer(problem, ruling.answer(), 0, options.tolerance(), ruling.proof());
    }
    log.refuted(
        solver,
        ruling.isProven()
            ? "called "
                + claim.status().label()
                + ", but a closer look proved it "
                + ruling.answer().status().label()
            : ruling.answer().message());
    Ruling.Source proof = ruling.isProven() ? ruling.proof() : Ruling.Source.OTHER;
    Optional<Solution> precise =
        options.tolerance() < provenTo
            ? referee.settle(problem, claim, Accuracy.perUnit(options, 1)).truth()
            : Optional.empty();
    return precise
        .map(truth -> new Answer(problem, truth, 0, options.tolerance(), proof))
        .or(() -> ruling.truth().map(truth -> new Answer(problem, truth, 0, provenTo, proof)))
        .orElseGet(() -> new Answer(problem, ruling.answer(), 0, provenTo, Ruling.Source.NONE));
  }

  /** A near miss is no false claim: the solver is pressed for a better point of its own. */
  private static boolean isFarOff(Problem problem, Solution claim, Ruling ruling) {
    if (claim.status() != Status.OPTIMAL
        || ruling.answer().status() == Status.OPTIMAL
        || ruling.truth().isEmpty()) {
      return false;
    }
    double residual =
        claim.hasPoint()
            ? ResidualChecker.worstViolation(problem, claim.point()).residual()
            : Double.POSITIVE_INFINITY;
    // With a feasible point, it is the objective that was misstated.
    return residual > FAR_OFF || residual <= ResidualChecker.limit(SolveOptions.DEFAULT);
  }

  /**
   * A gap is absolute under 1, so the objective's unit follows the feeder's size as its costs do.
   */
  private double objectiveUnit(Problem problem) {
    if (powerBase == 1 || problem.features().contains(Feature.INTEGER_VARIABLES)) {
      return 1;
    }
    Objective objective = problem.objective();
    double cost = greatestCoefficient(objective.linear());
    for (int j = 0; objective.isQuadratic() && j < problem.variableCount(); j++) {
      cost = Math.max(cost, greatestCoefficient(objective.quadraticRow(j)));
    }
    double unit = Math.scalb(1.0, Math.getExponent(cost / USUAL_COST));
    double square = powerBase * powerBase;
    return Math.max(Math.min(1, square), Math.min(Math.max(1, square), unit));
  }

  private static double greatestCoefficient(Expression terms) {
    return IntStream.range(0, terms.size())
        .mapToDouble(k -> Math.abs(terms.coefficient(k)))
        .max()
        .orElse(0);
  }

  private static Answer restated(Problem problem, Answer answer, double factor) {
    return new Answer(
        problem,
        restated(problem, answer.solution(), factor),
        0,
        answer.tolerance(),
        answer.proof());
  }

  /** As an answer to this problem, whose objective is the solved one's times the factor. */
  private static Solution restated(Problem problem, Solution answer, double factor) {
    if (factor == 1) {
      return answer;
    }
    Solution scaled =
        Certificates.mapped(
            answer,
            found ->
                Certificates.like(
                    found,
                    Arrays.stream(found.rows()).map(y -> factor * y).toArray(),
                    Arrays.stream(found.cones()).map(z -> factor * z).toArray()));
    return scaled.hasPoint() && scaled.point().length == problem.variableCount()
        ? scaled.withPoint(scaled.point(), problem.objective().valueAt(scaled.point()))
        : scaled;
  }
}
