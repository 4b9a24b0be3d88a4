package org.feederbench.ir;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a solver answered. It is a claim: {@link ResidualChecker} checks its point, and {@link
 * ProofChecker} its status.
 */
public final class Solution {
  private final Status status;
  private final double @Nullable [] point;
  private final double objective;
  private final int iterations;
  private final String message;
  private final List<String> bridges;
  private final @Nullable Certificate certificate;

  private Solution(
      Status status,
      double @Nullable [] point,
      double objective,
      int iterations,
      String message,
      List<String> bridges,
      @Nullable Certificate certificate) {
    this.certificate = certificate;
    this.status = status;
    this.point = point;
    this.objective = objective;
    this.iterations = iterations;
    this.message = message;
    this.bridges = bridges;
  }

  public static Solution at(Status status, double[] point, double objective) {
    return new Solution(status, point.clone(), objective, 0, "", List.of(), null);
  }

  public static Solution withoutPoint(Status status, String message) {
    return new Solution(status, null, Double.NaN, 0, message, List.of(), null);
  }

  public Solution withStatus(Status newStatus, String newMessage) {
    return new Solution(newStatus, point, objective, iterations, newMessage, bridges, certificate);
  }

  public Solution withPoint(double[] newPoint, double newObjective) {
    return new Solution(
        status, newPoint.clone(), newObjective, iterations, message, bridges, certificate);
  }

  public Solution withIterations(int count) {
    return new Solution(status, point, objective, count, message, bridges, certificate);
  }

  /** The same answer with this evidence for its status. */
  public Solution withCertificate(Certificate evidence) {
    return new Solution(status, point, objective, iterations, message, bridges, evidence);
  }

  public Solution withoutCertificate() {
    return new Solution(status, point, objective, iterations, message, bridges, null);
  }

  /** Records that the problem reached the solver through this bridge, outside any others. */
  public Solution through(String bridge) {
    List<String> all = Stream.concat(Stream.of(bridge), bridges.stream()).toList();
    return new Solution(status, point, objective, iterations, message, all, certificate);
  }

  public Status status() {
    return status;
  }

  public boolean hasPoint() {
    return point != null;
  }

  /**
   * A copy of the variables' values.
   *
   * @throws IllegalStateException if there is no point
   */
  public double[] point() {
    if (point == null) {
      throw new IllegalStateException("the answer has no point: " + this);
    }
    return point.clone();
  }

  /** The objective at the point, with its constant; NaN if there is no point. */
  public double objective() {
    return objective;
  }

  /** The evidence for the status, unchecked. A solver need give none. */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /** The certificate, if it is the multipliers of a continuous problem or a Farkas ray. */
  public Optional<Multipliers> multipliers() {
    return certificate instanceof Multipliers found ? Optional.of(found) : Optional.empty();
  }

  public int iterations() {
    return iterations;
  }

  /** Detail on the status; may be empty. */
  public String message() {
    return message;
  }

  /** The bridges between the problem and the solver, outermost first. */
  public List<String> bridges() {
    return bridges;
  }

  @Override
  public String toString() {
    return status.label() + (message.isEmpty() ? "" : " (" + message + ")");
  }
}
