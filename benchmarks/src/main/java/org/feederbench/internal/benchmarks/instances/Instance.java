package org.feederbench.internal.benchmarks.instances;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.ir.ProblemCodec;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.ClaimCheck;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/**
 * A frozen problem, with its proven answer.
 *
 * @param expected optimal, infeasible or unbounded; anything else means that nothing is proven
 * @param objective NaN unless it is optimal
 */
public record Instance(String name, Problem problem, Status expected, double objective) {
  /** Tighter than a timed solve, so that a timed answer is never just compared with itself. */
  private static final double TIGHT = 1e-10;

  /** For a problem that we stated in per unit. */
  public static Instance solved(String name, Problem problem) {
    return proven(name, problem, Accuracy.perUnit(SolveOptions.DEFAULT, 1));
  }

  /** With the default solver's answer, as tight as it can give, if a certificate proves it. */
  public static Instance proven(String name, Problem problem, Accuracy accuracy) {
    Solver solver = Backends.named(Backends.DEFAULT);
    Solution claim = solver.solve(problem, accuracy.options().withTolerance(TIGHT));
    if (!ClaimCheck.isClaim(claim.status()) && claim.status() != Status.TIME_LIMIT) {
      claim = solver.solve(problem, accuracy.options());
    }
    return Referees.of(solver)
        .settle(problem, claim, accuracy)
        .truth()
        .map(
            truth ->
                new Instance(
                    name,
                    problem,
                    truth.status(),
                    truth.status() == Status.OPTIMAL ? truth.objective() : Double.NaN))
        .orElse(new Instance(name, problem, Status.FAILED, Double.NaN));
  }

  public boolean isProven() {
    return Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED).contains(expected);
  }

  /** SHA-256 of the problem alone. */
  public String checksum() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
        ProblemCodec.write(problem, out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
