package org.feederbench.internal.feeders.series;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Profile;

/** Values in time. Each holds from its time for one interval of the table; beyond that is a gap. */
final class TimeSeries {
  /** So many equal intervals in a row are a change of resolution, and no longer gaps. */
  private static final int STEADY = 12;

  /** What to do about a gap that the run needs. */
  enum Gaps {
    REFUSE,
    HOLD,
    INTERPOLATE
  }

  /** The value is NaN where the row has none. */
  record Point(OffsetDateTime time, double value, long row) {
    long second() {
      return time.toEpochSecond();
    }
  }

  /** Advice on two rows that have the same time. */
  interface RepeatAdvice {
    String on(long firstRow, long secondRow);
  }

  private final String file;
  private final FileClock clock;
  private final boolean ends;
  private final RepeatAdvice advice;
  private final List<Point> points;
  private final List<Point> repeats = new ArrayList<>();

  /**
   * @param ends whether each row's time is the end of its interval
   */
  TimeSeries(
      String file, FileClock clock, List<Point> unsorted, boolean ends, RepeatAdvice advice) {
    this.file = file;
    this.clock = clock;
    this.ends = ends;
    this.advice = advice;
    List<Point> distinct = new ArrayList<>();
    for (Point point : unsorted.stream().sorted(Comparator.comparingLong(Point::second)).toList()) {
      boolean repeated =
          !distinct.isEmpty() && distinct.get(distinct.size() - 1).second() == point.second();
      (repeated ? repeats : distinct).add(point);
    }
    if (distinct.size() < 2) {
      throw new InputException(file, "a series needs rows at two or more times");
    }
    points = ends ? fromEnds(distinct) : withGapsMarked(distinct, 1);
  }

  /** Seen backwards in time, ends are starts. */
  private List<Point> fromEnds(List<Point> rows) {
    Collections.reverse(rows);
    List<Point> backwards = withGapsMarked(rows, -1);
    List<Point> starts = new ArrayList<>();
    for (int i = backwards.size() - 1; i > 0; i--) {
      Point end = backwards.get(i - 1);
      starts.add(new Point(backwards.get(i).time, end.value, end.row));
    }
    starts.add(new Point(rows.get(0).time, Double.NaN, rows.get(0).row));
    return starts;
  }

  /** The start of the first interval with a value, and the end of the last. */
  List<OffsetDateTime> span() {
    int[] known =
        IntStream.range(0, points.size()).filter(i -> !Double.isNaN(points.get(i).value)).toArray();
    return known.length == 0
        ? List.of(points.get(0).time, points.get(0).time)
        : List.of(points.get(known[0]).time, points.get(known[known.length - 1] + 1).time);
  }

  /** The interval that has this time in it, for a message. */
  String intervalAt(OffsetDateTime time) {
    int index = indexAt(time.toEpochSecond());
    Point point = points.get(index);
    return clock.describe(point.time)
        + " to "
        + clock.describe(points.get(index + 1).time)
        + (Double.isNaN(point.value) ? " (filled in)" : " (row " + point.row + ")");
  }

  private int indexAt(long second) {
    return (int) points.stream().filter(point -> point.second() <= second).count() - 1;
  }

  /** The series over these hours from the start. */
  Profile over(OffsetDateTime start, double hours, Gaps gaps, double scale) {
    long from = start.toEpochSecond();
    long to = from + (long) Math.ceil(3600 * hours - 1e-6);
    Point end = points.get(points.size() - 1);
    if (from < points.get(0).second() || to > end.second()) {
      throw new InputException(
          file,
          "it runs from "
              + clock.describe(points.get(0).time)
              + " to "
              + clock.describe(end.time)
              + ", but the run needs "
              + clock.describe(start)
              + " to "
              + clock.describe(start.plusSeconds(to - from))
              + ", with its look-ahead, departures and reference; change start, shorten the run, or"
              + " set repeat_hours");
    }
    refuseRepeats(from, to);
    DoubleStream.Builder edges = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    double filled = 0;
    double[] whole =
        gaps == Gaps.REFUSE ? points.stream().mapToDouble(Point::value).toArray() : filled(gaps);
    for (int i = 0; points.get(i).second() < to; i++) {
      long next = points.get(i + 1).second();
      if (next > from) {
        if (Double.isNaN(whole[i])) {
          throw gap(i, gaps);
        }
        filled +=
            Double.isNaN(points.get(i).value)
                ? Math.min(next, to) - Math.max(from, points.get(i).second())
                : 0;
        edges.add(Math.max(0, points.get(i).second() - from) / 3600.0);
        values.add(scale * whole[i]);
      }
    }
    if (filled > 0) {
      Notes.add(
          file,
          Units.plain(filled / 3600)
              + " hours without a value are filled in (gaps: "
              + gaps.name().toLowerCase(Locale.ROOT)
              + ")");
    }
    return Profile.ofEdges(
        edges.add((to - from) / 3600.0).build().toArray(), values.build().toArray());
  }

  private void refuseRepeats(long from, long to) {
    // The row that holds at the start may begin before it.
    long first = points.get(indexAt(from)).second();
    long last = points.get(indexAt(to - 1) + 1).second();
    for (Point repeat : repeats) {
      long inside = repeat.second() - (ends ? 1 : 0);
      if (inside >= first && inside < last) {
        throw new InputException(
            place(repeat),
            "the time "
                + clock.describe(repeat.time)
                + " is repeated; "
                + (clock.zone().isEmpty() ? "if the clocks went back, set time_zone; " : "")
                + advice.on(points.get(indexAt(inside)).row, repeat.row));
      }
    }
  }

  private InputException gap(int index, Gaps gaps) {
    int next = index;
    while (next < points.size() - 1 && Double.isNaN(points.get(next).value)) {
      next++;
    }
    return new InputException(
        place(points.get(index)),
        "there is a gap: no value from "
            + clock.describe(points.get(index).time)
            + " to "
            + clock.describe(points.get(next).time)
            + "; "
            + (gaps != Gaps.REFUSE
                ? "there is none beside it to fill it from"
                : (clock.zone().isEmpty()
                        ? "if the clocks went forward, set time_zone; otherwise "
                        : "")
                    + "fill it in, or set gaps: hold or interpolate"));
  }

  private String place(Point point) {
    return file + ", row " + point.row;
  }

  private double[] filled(Gaps gaps) {
    double[] values = points.stream().mapToDouble(Point::value).toArray();
    int before = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        for (int k = before + 1; gaps == Gaps.INTERPOLATE && before >= 0 && k < i; k++) {
          // The line joins the middles of the intervals, so a gap's value is its mean on that line.
          double share = (middle(k) - middle(before)) / (middle(i) - middle(before));
          values[k] = values[before] + share * (values[i] - values[before]);
        }
        before = i;
      } else if (gaps == Gaps.HOLD && before >= 0) {
        values[i] = values[before];
      }
    }
    return values;
  }

  private double middle(int index) {
    return (points.get(index).second() + points.get(index + 1).second()) / 2.0;
  }

  /**
   * Adds points without a value where rows are missing, and one where the last row ends.
   *
   * @param direction -1 for rows that go back in time
   */
  private List<Point> withGapsMarked(List<Point> rows, int direction) {
    long[] spacing = new long[rows.size() - 1];
    Arrays.setAll(spacing, i -> direction * (rows.get(i + 1).second() - rows.get(i).second()));
    int[] equalAhead = new int[spacing.length];
    for (int i = spacing.length - 1; i >= 0; i--) {
      equalAhead[i] =
          i + 1 < spacing.length && spacing[i + 1] == spacing[i] ? equalAhead[i + 1] + 1 : 1;
    }
    long interval =
        IntStream.range(0, spacing.length)
            .filter(i -> equalAhead[i] >= STEADY)
            .mapToLong(i -> spacing[i])
            .findFirst()
            .orElse(Arrays.stream(spacing).min().orElseThrow());
    List<Point> marked = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Point row = rows.get(i);
      marked.add(row);
      boolean last = i == spacing.length;
      interval = !last && equalAhead[i] >= STEADY ? spacing[i] : interval;
      // Half an interval of slack lets a logger's jitter pass, and days of 25 hours.
      long missing = last ? 1 : (spacing[i] + interval / 2) / interval - 1;
      for (int k = 1; k <= Math.min(missing, STEADY * STEADY); k++) {
        marked.add(new Point(row.time.plusSeconds(interval * k * direction), Double.NaN, row.row));
      }
      Limits.check(marked.size(), Limits.ROWS + 1, "rows and gaps", file);
    }
    return marked;
  }
}
