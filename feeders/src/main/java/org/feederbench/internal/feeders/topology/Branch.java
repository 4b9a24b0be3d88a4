package org.feederbench.internal.feeders.topology;

import org.feederbench.internal.feeders.network.Line;

/**
 * A line, transformer or switch as a file gives it: an ideal transformer at the from end, and then
 * a π circuit in per unit on 1 MVA.
 *
 * @param name how a message names it, such as {@code line 12}
 * @param shift the phase shift in degrees, which changes no magnitude or flow in a tree
 * @param rating the most current through the series impedance, or {@link Line#UNRATED}
 */
public record Branch(
    String place,
    String name,
    int from,
    int to,
    Complex series,
    Complex fromShunt,
    Complex toShunt,
    double tap,
    double shift,
    double rating) {
  public Branch(
      String place,
      String name,
      int from,
      int to,
      Complex series,
      Complex fromShunt,
      Complex toShunt,
      double tap,
      double shift) {
    this(place, name, from, to, series, fromShunt, toShunt, tap, shift, Line.UNRATED);
  }

  public Branch(String place, String name, int from, int to, Complex series) {
    this(place, name, from, to, series, Complex.ZERO, Complex.ZERO, 1, 0);
  }

  /** With this rating in per unit; 0 is none, as in MATPOWER and pandapower. */
  public Branch rated(double current) {
    return new Branch(
        place,
        name,
        from,
        to,
        series,
        fromShunt,
        toShunt,
        tap,
        shift,
        current > 0 ? current : Line.UNRATED);
  }

  /** The same branch seen from its other end: the circuit is referred across the transformer. */
  public Branch reversed() {
    double square = tap * tap;
    return new Branch(
        place,
        name,
        to,
        from,
        series.times(square),
        toShunt.times(1 / square),
        fromShunt.times(1 / square),
        1 / tap,
        -shift,
        rating / tap);
  }

  /** Whether the two can run side by side with no current circulating between them. */
  boolean matches(Branch other) {
    return Math.abs(tap - other.tap) < 1e-12
        && Math.abs(shift - other.shift) < 1e-9
        && !series.plus(other.series).isZero();
  }

  Branch inParallelWith(Branch other) {
    return new Branch(
        place,
        name,
        from,
        to,
        series.times(other.series).over(series.plus(other.series)),
        fromShunt.plus(other.fromShunt),
        toShunt.plus(other.toShunt),
        tap,
        shift,
        Math.min(rating / shareBeside(other), other.rating / other.shareBeside(this)));
  }

  /** Its share of their joint current. The pair is full as soon as either of them is. */
  private double shareBeside(Branch other) {
    Complex share = other.series.over(series.plus(other.series));
    return Math.hypot(share.re(), share.im());
  }

  /** The admittance that the from bus sees when the other end is open. */
  public Complex openEnded() {
    return fromShunt
        .plus(toShunt.over(Complex.ONE.plus(series.times(toShunt))))
        .times(1 / (tap * tap));
  }

  boolean isIdealSwitch() {
    return series.isZero() && fromShunt.isZero() && toShunt.isZero() && tap == 1 && shift == 0;
  }
}
