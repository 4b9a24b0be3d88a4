package org.feederbench.internal.ir.random;

import java.util.Random;
import java.util.SplittableRandom;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/**
 * A small random problem, built around its answer.
 *
 * @param answer with its certificate, unless the problem has integers
 * @param objectiveUnit what 1 in the objective has become by rescaling
 */
public record KnownProblem(Problem problem, Solution answer, double objectiveUnit) {
  /** The kinds of problem. The first four have an optimum, apart from some MIPs. */
  public enum Kind {
    LP,
    QP,
    SOCP,
    MIP,
    INFEASIBLE_LP,
    INFEASIBLE_SOCP,
    UNBOUNDED_LP
  }

  /** Its numbers are all whole, so the answer is exact. */
  public static KnownProblem of(Kind kind, long seed) {
    // Random's first values are alike for neighbouring seeds.
    Random random = new Random(new SplittableRandom(31 * seed + kind.name().hashCode()).nextLong());
    return switch (kind) {
      case LP -> new PlantedOptimum(random, 0, 0).feasible();
      case QP -> new PlantedOptimum(random, 0, 1 + random.nextInt(4)).feasible();
      case SOCP -> new PlantedOptimum(random, 1 + random.nextInt(3), 0).feasible();
      case MIP -> EnumeratedMip.of(random);
      case INFEASIBLE_LP -> new PlantedOptimum(random, 0, 0).infeasible();
      case INFEASIBLE_SOCP -> new PlantedOptimum(random, 1 + random.nextInt(3), 0).infeasible();
      case UNBOUNDED_LP -> PlantedRay.of(random);
    };
  }

  /**
   * With each row, cone, continuous variable and the objective in a unit up to this many powers of
   * ten away.
   */
  public KnownProblem rescaled(int decades, long seed) {
    return new Rescaling(problem, decades, new Random(new SplittableRandom(seed).nextLong()))
        .of(this);
  }

  /** Whether an answer has the right status, and the right objective to this relative error. */
  public boolean agreesWith(Solution other, double error) {
    if (other.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      return answer.status() != Status.OPTIMAL;
    }
    return other.status() == answer.status()
        && (answer.status() != Status.OPTIMAL
            || Math.abs(other.objective() - answer.objective())
                <= error * Math.max(objectiveUnit, Math.abs(answer.objective())));
  }
}
