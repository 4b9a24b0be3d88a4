package org.feederbench.internal.results.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYZDataset;

/** Fills a heat map's cells. Its parent also outlines each, which doubles the size of the SVG. */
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
    double x = data.getXValue(series, item);
    double y = data.getYValue(series, item);
    Rectangle2D cell = new Rectangle2D.Double();
    cell.setFrameFromDiagonal(
        columns.valueToJava2D(x - getBlockWidth() / 2, area, plot.getDomainAxisEdge()),
        rows.valueToJava2D(y - getBlockHeight() / 2, area, plot.getRangeAxisEdge()),
        columns.valueToJava2D(x + getBlockWidth() / 2, area, plot.getDomainAxisEdge()),
        rows.valueToJava2D(y + getBlockHeight() / 2, area, plot.getRangeAxisEdge()));
    graphics.setPaint(getPaintScale().getPaint(((XYZDataset) data).getZValue(series, item)));
    graphics.fill(cell);
  }
}
