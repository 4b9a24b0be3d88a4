package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import tech.tablesaw.api.Table;

/** Power laws in one axis of a campaign, with the others held. */
final class Scaling {
  /** An exponent that is less certain than this says nothing. */
  private static final double LOOSEST_FIT = 0.5;

  private static final String TOO_LOOSE = "too loose";

  private enum Axis {
    BUSES("buses", "buses"),
    HORIZON("horizon_steps", "horizon steps"),
    RATE("request_rate_per_h", "requests per hour"),
    BATTERIES("batteries_per_bus", "batteries per bus");

    final String column;
    final String label;

    Axis(String column, String label) {
      this.column = column;
      this.label = label;
    }

    /** What a row has of the other axes. */
    String held(SavedRow cell) {
      StringJoiner held = new StringJoiner(", ");
      if (this != BUSES) {
        held.add(
            cell.text(cell.text("scenario").isEmpty() ? "feeder" : "scenario")
                .replaceFirst("^generated(\\d+)$", "$1 buses"));
      }
      if (this != HORIZON) {
        held.add(cell.text(HORIZON.column) + " steps");
      }
      if (this != RATE && !cell.text(RATE.column).isEmpty()) {
        held.add(Units.plain(cell.number(RATE.column)) + "/h");
      }
      return held
          + (this == BATTERIES ? cell.with(column, "") : cell).variantLabel()
          + (cell.number("fleet") > 0 ? ", fleet " + cell.text("fleet") : "");
    }
  }

  /** One solver's timed cells along an axis. */
  private record AxisSeries(Axis axis, String held, List<SavedRow> cells) {
    SavedRow first() {
      return cells.get(0);
    }

    List<Plot.Point> points(ToDoubleFunction<SavedRow> figure) {
      return cells.stream()
          .map(cell -> new Plot.Point(cell.number(axis.column), figure.applyAsDouble(cell)))
          .filter(point -> point.y() > 0 && Double.isFinite(point.y()))
          .sorted(Comparator.comparingDouble(Plot.Point::x))
          .toList();
    }

    SimpleRegression fit(ToDoubleFunction<SavedRow> figure) {
      SimpleRegression fit = new SimpleRegression();
      points(figure).forEach(point -> fit.addData(Math.log(point.x()), Math.log(point.y())));
      return fit;
    }

    String exponent(ToDoubleFunction<SavedRow> figure) {
      SimpleRegression fit = fit(figure);
      if (fit.getN() < 3) {
        return Digits.NONE;
      }
      double error = Estimate.student(fit.getN() - 2.0, 0.95) * fit.getSlopeStdErr();
      return error <= LOOSEST_FIT
          ? Digits.fixed(fit.getSlope(), 2) + " (" + Digits.fixed(error, 2) + ")"
          : TOO_LOOSE;
    }

    /** The measured points, joined. Times have their intervals. */
    Plot.Series series(ToDoubleFunction<SavedRow> figure, boolean isTime) {
      List<Plot.Point> points =
          isTime
              ? cells.stream()
                  .map(
                      cell ->
                          new Plot.Point(
                              cell.number(axis.column), time(cell), cell.number("ci_ms")))
                  .sorted(Comparator.comparingDouble(Plot.Point::x))
                  .toList()
              : points(figure);
      return new Plot.Series(first().solverLabel(), first().solverLabel(), points, points);
    }
  }

  private Scaling() {}

  static Section section(SavedResults results) {
    List<AxisSeries> all = new ArrayList<>();
    List<Plot> plots = new ArrayList<>();
    List<SavedRow> timed =
        results.cells().stream()
            .filter(SavedRow::isOk)
            .flatMap(cell -> cell.parts().stream().map(part -> cell.with("part", part)))
            .toList();
    for (Axis axis : Axis.values()) {
      List<SavedRow> placed = timed.stream().filter(cell -> cell.number(axis.column) > 0).toList();
      for (List<SavedRow> family :
          SavedRow.group(
                  placed,
                  cell ->
                      List.of(cell.key("part", "problem", "start", "tolerance"), axis.held(cell)))
              .values()) {
        List<AxisSeries> sweeps =
            SavedRow.group(family, SavedRow::solverLabel).values().stream()
                .filter(
                    cells ->
                        cells.stream().map(cell -> cell.number(axis.column)).distinct().count() > 1)
                .map(
                    cells ->
                        new AxisSeries(
                            axis,
                            axis.held(cells.get(0)) + results.atTolerance(cells.get(0)),
                            cells))
                .toList();
        all.addAll(sweeps);
        plot(sweeps, "time", "mean time, ms", Scaling::time).ifPresent(plots::add);
        if (axis != Axis.RATE) {
          plot(sweeps, "memory", "peak memory, MB", Scaling::peak).ifPresent(plots::add);
        }
      }
    }
    Table table =
        new Columns<>(all)
            .text("against", sweep -> sweep.axis.label)
            .text(
                "range",
                sweep ->
                    Units.plain(sweep.points(Scaling::time).get(0).x())
                        + " to "
                        + Units.plain(sweep.points(Scaling::time).get(sweep.cells.size() - 1).x()))
            .text("held", sweep -> sweep.held)
            .text(
                "problem",
                sweep ->
                    sweep.first().text("problem")
                        + (results.varies("start") ? " " + sweep.first().text("start") : ""))
            .text("solver", sweep -> sweep.first().solverLabel())
            .text("time", sweep -> sweep.exponent(Scaling::time))
            .text(
                "per iteration",
                sweep -> sweep.exponent(cell -> cell.number("mean_ms") / cell.number("iterations")))
            .text("memory", sweep -> sweep.exponent(Scaling::peak))
            .table();
    return new Section(
        "Scaling",
        "exponents",
        List.of(
            "Each exponent is the least-squares slope on log-log axes, over the cells that have a"
                + " time. In brackets is half its 95% interval, which needs three points. A fit"
                + " whose interval is wider than 0.5 either way is too loose to print. Bars are the"
                + " 95% intervals of the times. Memory is the peak of one solve."),
        table,
        plots);
  }

  private static Optional<Plot> plot(
      List<AxisSeries> sweeps, String name, String up, ToDoubleFunction<SavedRow> figure) {
    List<Plot.Series> series =
        sweeps.stream()
            .filter(sweep -> !Double.isNaN(sweep.fit(figure).getSlope()))
            .map(sweep -> sweep.series(figure, name.equals("time")))
            .toList();
    return sweeps.stream()
        .filter(unused -> !series.isEmpty())
        .findFirst()
        .map(
            sweep ->
                new Plot(
                    sweep.first().text("problem")
                        + ", "
                        + sweep.first().text("start")
                        + ": "
                        + name
                        + " against "
                        + sweep.axis.label
                        + " ("
                        + sweep.held
                        + ")",
                    sweep.axis.label,
                    up,
                    false,
                    series));
  }

  private static double time(SavedRow cell) {
    return cell.number("mean_ms");
  }

  private static double peak(SavedRow cell) {
    return cell.number("peak_mb");
  }
}
