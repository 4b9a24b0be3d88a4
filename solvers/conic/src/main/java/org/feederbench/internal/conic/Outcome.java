package org.feederbench.internal.conic;

import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** How a solve of a conic form ended. The objective includes the form's constant. */
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(
    Status status, String message, double @Nullable [] x, double objective, int iterations) {
  public static Outcome withoutPoint(Status status, String message, int iterations) {
    return new Outcome(status, message, null, Double.NaN, iterations);
  }
}
