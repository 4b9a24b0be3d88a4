package org.feederbench.internal.feeders.scenario;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A repeating series of values, each of which holds from its hour until the next one's. */
public final class Profile {
  /** One more than the values: from 0 to the period. */
  private final double[] edges;

  private final double[] values;
  private final double offset;
  private final @Nullable SeriesReading reading;

  /** The hours ascend from 0. The last value holds for as long as the one before it. */
  public Profile(double[] hours, double[] values) {
    int last = hours.length - 1;
    edges = Arrays.copyOf(hours, hours.length + 1);
    edges[last + 1] = last == 0 ? 24 : 2 * hours[last] - hours[last - 1];
    this.values = values.clone();
    offset = 0;
    reading = null;
  }

  private Profile(double[] edges, double[] values, double offset, @Nullable SeriesReading reading) {
    this.edges = edges;
    this.values = values;
    this.offset = offset;
    this.reading = reading;
  }

  /** The edges ascend from 0, and are one more than the values. */
  public static Profile ofEdges(double[] edges, double[] values) {
    return new Profile(edges.clone(), values.clone(), 0, null);
  }

  /** The same profile, entered at this hour. */
  public Profile from(double hour) {
    return new Profile(edges, values, offset + hour, reading);
  }

  public Profile readAs(SeriesReading how) {
    return new Profile(edges, values, offset, how);
  }

  /** Empty unless it comes from a table with dates. */
  public Optional<SeriesReading> reading() {
    return Optional.ofNullable(reading);
  }

  public double greatest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  public double least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  /** Equal pieces that share a span. */
  public static Profile ofPieces(double[] values, double span) {
    double[] hours = new double[values.length];
    Arrays.setAll(hours, i -> span * i / values.length);
    return new Profile(hours, values);
  }

  /** The mean over {@code [from, from + span)}. */
  public double mean(double from, double span) {
    double period = edges[values.length];
    double periods = Math.floor(span / period);
    double sum = periods == 0 ? 0 : periods * integral(0, period);
    double start = (from + offset) % period;
    double end = start + (span - periods * period);
    sum += integral(start, Math.min(end, period)) + integral(0, end - period);
    return sum / span;
  }

  private double integral(double from, double to) {
    int found = Arrays.binarySearch(edges, from);
    double sum = 0;
    for (int i = found < 0 ? -found - 2 : found; i < values.length && edges[i] < to; i++) {
      double overlap = Math.min(to, edges[i + 1]) - Math.max(from, edges[i]);
      // A sliver is rounding, and would leak a value into a step that should have none of it.
      sum += overlap > Clock.NOISE * (to - from) ? overlap * values[i] : 0;
    }
    return sum;
  }
}
