package org.feederbench.internal.benchmarks.instances;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.feederbench.internal.ir.ProblemCodec;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Status;

/**
 * A frozen problem, with the best checked answer that is known for it.
 *
 * @param expected optimal or infeasible; anything else means that no answer is known
 * @param objective NaN unless it is optimal
 */
public record Instance(String name, Problem problem, Status expected, double objective) {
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
