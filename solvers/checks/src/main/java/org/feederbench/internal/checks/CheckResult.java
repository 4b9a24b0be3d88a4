package org.feederbench.internal.checks;

import java.util.Locale;

/**
 * How one check ended.
 *
 * @param reason empty if it passed
 */
public record CheckResult(String name, Verdict verdict, String reason) {
  /** Only {@link #FAILED} counts against a backend. */
  public enum Verdict {
    PASSED,
    FAILED,
    /** It missed a check that isn't required. */
    NOTE,
    /** An earlier check ran out of time, as each of the rest might. */
    SKIPPED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
