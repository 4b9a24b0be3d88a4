package org.feederbench.internal.conic;

import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/**
 * How a solve of a conic form ended.
 *
 * @param x the point; with {@link Status#INFEASIBLE_OR_UNBOUNDED}, a ray of descent
 * @param z with {@code Px + q + A'z = 0}; with {@link Status#INFEASIBLE}, a Farkas ray
 * @param objective with the form's constant
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(
    Status status,
    String message,
    double @Nullable [] x,
    double @Nullable [] z,
    double objective,
    int iterations) {
  public static Outcome withoutPoint(Status status, String message, int iterations) {
    return new Outcome(status, message, null, null, Double.NaN, iterations);
  }

  public static Outcome infeasible(double[] farkasRay, String message, int iterations) {
    return new Outcome(Status.INFEASIBLE, message, null, farkasRay, Double.NaN, iterations);
  }

  public static Outcome descending(double[] ray, String message, int iterations) {
    return new Outcome(Status.INFEASIBLE_OR_UNBOUNDED, message, ray, null, Double.NaN, iterations);
  }
}
