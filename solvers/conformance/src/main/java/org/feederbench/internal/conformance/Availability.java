package org.feederbench.internal.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.feederbench.ir.Solver;
import org.junit.jupiter.api.Assumptions;

/** What a test does without its backend. */
public final class Availability {
  private Availability() {}

  /** Skips the test; but in CI only a licence may be missing. */
  public static void require(Solver backend) {
    Optional<String> reason = backend.unavailableReason();
    if (System.getenv("CI") != null && !reason.orElse("").contains("needs a licence")) {
      assertThat(reason).as("why %s is unavailable", backend.name()).isEmpty();
    }
    Assumptions.assumeTrue(
        reason.isEmpty(), () -> backend.name() + " is unavailable: " + reason.orElse(""));
  }
}
