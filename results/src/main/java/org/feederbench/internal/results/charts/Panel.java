package org.feederbench.internal.results.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * One plot against time. Series are drawn in the order given; one with an empty label is left out
 * of the legend.
 */
public final class Panel {
  private static final Stroke SOLID = new BasicStroke(1.6f);
  private static final Stroke THIN = new BasicStroke(0.6f);
  private static final Stroke DASHED =
      new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

  private static final Stroke BAR =
      new BasicStroke(8, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  private static final Rectangle2D TICK = new Rectangle2D.Double(-1.5, -7, 3, 14);

  private final XYPlot plot = new XYPlot();

  /** Its axis is fitted once, at the end. Left to itself, it is fitted anew for each series. */
  private boolean fitsAxis = true;

  final List<LegendItem> legend = new ArrayList<>();
  private int series;

  public Panel(String axisLabel) {
    plot.setRangeAxis(axis(axisLabel));
    plot.getRangeAxis().setAutoRange(false);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setRangeGridlineStroke(THIN);
    plot.setOutlinePaint(Palette.GRID);
  }

  /** With a row for each name, the first at the top. */
  public static Panel ofRows(List<String> names) {
    SymbolAxis axis =
        new SymbolAxis(
            null,
            names.stream().map(name -> name.replaceAll("\\p{Cntrl}", " ")).toArray(String[]::new));
    axis.setInverted(true);
    axis.setGridBandsVisible(false);
    axis.setTickLabelFont(Svg.FONT.deriveFont(11f));
    axis.setRange(-0.7, names.size() - 0.3);
    Panel panel = new Panel("");
    panel.plot.setRangeAxis(axis);
    panel.fitsAxis = false;
    return panel;
  }

  static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(Svg.FONT);
    axis.setTickLabelFont(Svg.FONT.deriveFont(11f));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.#####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  public Panel range(double low, double high) {
    plot.getRangeAxis().setRange(low, high > low ? high : low + 1);
    fitsAxis = false;
    return this;
  }

  /** With all its series. */
  XYPlot finishedPlot() {
    plot.getRangeAxis().setAutoRange(fitsAxis);
    return plot;
  }

  public Panel line(String label, Color colour, Curve curve) {
    return stroke(label, colour, curve, SOLID);
  }

  public Panel thinLine(String label, Color colour, Curve curve) {
    return stroke(label, colour, curve, THIN);
  }

  public Panel dashedLine(String label, Color colour, Curve curve) {
    return stroke(label, colour, curve, DASHED);
  }

  public Panel bars(String label, Color colour, Curve curve) {
    return stroke(label, colour, curve, BAR);
  }

  /** The curve's points alone, as upright ticks. */
  public Panel ticks(String label, Color colour, Curve curve) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(0, TICK);
    legend.add(new LegendItem(label, null, null, null, TICK, colour));
    return add(renderer, colour, curve);
  }

  /** A line against its own axis, on the right. */
  public Panel secondLine(String label, String axisLabel, Color colour, Curve curve) {
    NumberAxis axis = axis(axisLabel);
    axis.setAutoRangeIncludesZero(true);
    plot.setRangeAxis(1, axis);
    plot.mapDatasetToRangeAxis(series, 1);
    return line(label, colour, curve);
  }

  /** Fills between the curve and 0. */
  public Panel area(String label, Color colour, Curve curve) {
    legend.add(
        new LegendItem(label, null, null, null, new Rectangle2D.Double(-5, -5, 10, 10), colour));
    return add(new XYAreaRenderer(), colour, curve);
  }

  /** A vertical line. */
  public Panel mark(String label, Color colour, double hour) {
    plot.addDomainMarker(new ValueMarker(hour, colour, DASHED));
    legend.add(lineKey(label, colour, DASHED));
    return this;
  }

  private Panel stroke(String label, Color colour, Curve curve, Stroke stroke) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesStroke(0, stroke);
    legend.add(lineKey(label, colour, stroke));
    return add(renderer, colour, curve);
  }

  private static LegendItem lineKey(String label, Color colour, Stroke stroke) {
    return new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke, colour);
  }

  private Panel add(XYItemRenderer renderer, Color colour, Curve curve) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(series, curve.points);
    renderer.setSeriesPaint(0, colour);
    plot.setDataset(series, data);
    plot.setRenderer(series++, renderer);
    return this;
  }
}
