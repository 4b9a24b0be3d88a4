package org.feederbench.internal.results.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.feederbench.internal.results.charts.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Series against a logarithmic axis. It is drawn only when asked, since that needs fonts.
 *
 * @param shares whether the other axis runs from 0 to 1, and is not logarithmic too
 */
record Plot(String title, String across, String up, boolean shares, List<Series> series) {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color GRID = new Color(0xDDDDDD);
  private static final Shape[] MARKS = DefaultDrawingSupplier.createStandardSeriesShapes();

  /** With half the width of y's interval, or NaN. */
  record Point(double x, double y, double ci) {
    Point(double x, double y) {
      this(x, y, Double.NaN);
    }

    /** The ends of its error bar. One that would reach zero is cut short. */
    List<Point> bar() {
      return ci > 0
          ? List.of(new Point(x, Math.max(y - ci, y / 4)), new Point(x, y + ci))
          : List.of();
    }
  }

  /** A solver has the same colour and mark in every plot. */
  record Series(String solverLabel, String label, List<Point> marks, List<Point> line) {}

  JFreeChart chart(List<String> solverLabels) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    LegendItemCollection legend = new LegendItemCollection();
    for (Series each : series) {
      int style = solverLabels.indexOf(each.solverLabel);
      Color colour = Palette.series(style);
      Shape mark = MARKS[style % MARKS.length];
      BasicStroke stroke =
          new BasicStroke(
              1.6f,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              style < Palette.size() ? null : new float[] {5, 3},
              0);
      List<List<Point>> layers = new ArrayList<>(List.of(each.marks, each.line));
      each.marks.stream().map(Point::bar).filter(bar -> !bar.isEmpty()).forEach(layers::add);
      for (int layer = 0; layer < layers.size(); layer++) {
        int index = data.getSeriesCount();
        List<Point> points = layers.get(layer);
        boolean isLine = layer > 0;
        data.addSeries(
            index,
            new double[][] {
              points.stream().mapToDouble(Point::x).toArray(),
              points.stream().mapToDouble(Point::y).toArray()
            });
        renderer.setSeriesPaint(index, colour);
        renderer.setSeriesStroke(index, stroke);
        renderer.setSeriesShape(index, mark);
        renderer.setSeriesLinesVisible(index, isLine);
        renderer.setSeriesShapesVisible(index, !isLine);
      }
      legend.add(
          shares
              ? new LegendItem(
                  printable(each.label),
                  null,
                  null,
                  null,
                  new Line2D.Double(-8, 0, 8, 0),
                  stroke,
                  colour)
              : new LegendItem(printable(each.label), null, null, null, mark, colour));
    }
    XYPlot plot =
        new XYPlot(
            data,
            logarithmic(across, Point::x),
            shares ? linear() : logarithmic(up, Point::y),
            renderer);
    plot.setFixedLegendItems(legend);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    plot.setOutlinePaint(GRID);
    JFreeChart chart =
        new JFreeChart(printable(title), FONT.deriveFont(Font.BOLD, 13f), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(FONT.deriveFont(11f));
    return chart;
  }

  /** XML has no place for control characters. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }

  private ValueAxis logarithmic(String label, ToDoubleFunction<Point> coordinate) {
    var range =
        series.stream()
            .flatMap(each -> Stream.concat(each.marks.stream(), each.line.stream()))
            .flatMap(point -> Stream.concat(Stream.of(point), point.bar().stream()))
            .mapToDouble(coordinate)
            .summaryStatistics();
    return styled(new RoundLogAxis(label, range.getMin(), range.getMax()));
  }

  private ValueAxis linear() {
    NumberAxis axis = new NumberAxis(up);
    axis.setRange(-0.03, 1.03);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return styled(axis);
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(11f));
    return axis;
  }
}
