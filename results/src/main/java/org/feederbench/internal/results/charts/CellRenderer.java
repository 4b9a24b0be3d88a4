package org.feederbench.internal.results.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYZDataset;

/**
 * Draws a heat map as one SVG path for each colour. An element for each cell is several times as
 * large, and slow to write.
 */
final class CellRenderer extends XYBlockRenderer {
  private static final long serialVersionUID = 1L;

  @Override
  public void drawItem(
      Graphics2D graphics,
      XYItemRendererState state,
      Rectangle2D area,
      PlotRenderingInfo info,
      XYPlot plot,
      ValueAxis columns,
      ValueAxis rows,
      XYDataset data,
      int series,
      int item,
      CrosshairState crosshair,
      int pass) {
    if (item > 0) {
      return;
    }
    Map<Color, StringBuilder> paths = new LinkedHashMap<>();
    for (int k = 0; k < data.getItemCount(series); k++) {
      double x = data.getXValue(series, k);
      double y = data.getYValue(series, k);
      Color colour = (Color) getPaintScale().getPaint(((XYZDataset) data).getZValue(series, k));
      long left = pixel(columns, x - getBlockWidth() / 2, area, plot.getDomainAxisEdge());
      long right = pixel(columns, x + getBlockWidth() / 2, area, plot.getDomainAxisEdge());
      long top = pixel(rows, y - getBlockHeight() / 2, area, plot.getRangeAxisEdge());
      long bottom = pixel(rows, y + getBlockHeight() / 2, area, plot.getRangeAxisEdge());
      paths
          .computeIfAbsent(colour, unused -> new StringBuilder())
          .append("M" + left + " " + top + "H" + right + "V" + bottom + "H" + left + "z");
    }
    Svg.fill(graphics, paths);
  }

  /** Whole pixels leave no seams between the cells. */
  private static long pixel(ValueAxis axis, double value, Rectangle2D area, RectangleEdge edge) {
    return Math.round(axis.valueToJava2D(axis.getRange().constrain(value), area, edge));
  }
}
