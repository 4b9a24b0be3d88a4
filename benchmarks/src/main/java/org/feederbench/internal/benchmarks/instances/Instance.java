package org.feederbench.internal.benchmarks.instances;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.ir.ProblemCodec;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;

/**
 * A frozen problem, with the best checked answer that is known for it.
 *
 * @param expected optimal or infeasible; anything else means that no answer is known
 * @param objective NaN unless it is optimal
 */
public record Instance(String name, Problem problem, Status expected, double objective) {
  private static final SolveOptions REFERENCE = SolveOptions.DEFAULT.withTolerance(1e-10);

  /** With the default solver's checked answer, as tight as it can give. */
  public static Instance solved(String name, Problem problem) {
    Solution tight = solve(problem, REFERENCE);
    return of(
        name,
        problem,
        tight.status() == Status.OPTIMAL ? tight : solve(problem, SolveOptions.DEFAULT));
  }

  /**
   * With a tighter solve than this one, so that a timed answer is never just compared with itself.
   */
  static Instance sharpened(String name, Problem problem, Solution answer) {
    Solution tight = answer.status() == Status.OPTIMAL ? solve(problem, REFERENCE) : answer;
    return of(name, problem, tight.status() == Status.OPTIMAL ? tight : answer);
  }

  private static Instance of(String name, Problem problem, Solution best) {
    return new Instance(
        name,
        problem,
        best.status(),
        best.status() == Status.OPTIMAL ? best.objective() : Double.NaN);
  }

  private static Solution solve(Problem problem, SolveOptions options) {
    return ResidualChecker.checked(
        problem, Backends.named(Backends.DEFAULT).solve(problem, options), options);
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
