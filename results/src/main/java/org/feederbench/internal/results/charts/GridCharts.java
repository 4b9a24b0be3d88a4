package org.feederbench.internal.results.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/** Heat maps. Get one from {@link TimeCharts#grids}, so that it shares the page's ids. */
public final class GridCharts {
  private static final int ROW_HEIGHT = 16;
  private final Svg svg;

  /** A cell; rows count from the top. The text may be empty, and a NaN value is drawn grey. */
  public record Cell(int column, int row, double value, String text) {}

  /** An axis of names. */
  public record Names(String label, List<String> names) {}

  /** From near white at 0 to red at the upper bound, and to blue at a lower bound below 0. */
  public record Shades(String label, double least, double most) implements PaintScale {
    public Shades(String label, double most) {
      this(label, 0, most);
    }

    @Override
    public double getLowerBound() {
      return least;
    }

    @Override
    public double getUpperBound() {
      return most;
    }

    @Override
    public Paint getPaint(double value) {
      if (Double.isNaN(value)) {
        return Palette.GREY;
      }
      // The root keeps small values visible beside the largest.
      double share = Math.sqrt(Math.min(1, Math.abs(value) / Math.max(-least, most)));
      Color full = value < 0 ? Palette.BLUE : Palette.RED;
      return new Color(
          mix(full.getRed(), share), mix(full.getGreen(), share), mix(full.getBlue(), share));
    }

    private static int mix(int full, double share) {
      return (int) Math.round(248 + share * (full - 248));
    }
  }

  GridCharts(Svg svg) {
    this.svg = svg;
  }

  /** Names against names. */
  public String map(String title, Names columns, Names rows, Shades shades, List<Cell> cells) {
    XYPlot plot = plot(axis(columns), rows, shades, cells, 1, 0);
    for (Cell cell : cells) {
      XYTextAnnotation text = new XYTextAnnotation(cell.text(), cell.column(), cell.row());
      text.setFont(Svg.FONT);
      plot.addAnnotation(text);
    }
    return draw(
        title,
        plot,
        shades,
        Math.min(1090, 260 + 110 * columns.names().size()),
        130 + 44 * rows.names().size());
  }

  /** Names against time, in columns of this many hours. */
  public String overTime(
      String title, double columnHours, double hours, Names rows, Shades shades, List<Cell> cells) {
    NumberAxis time = Panel.axis("hour");
    time.setRange(0, hours);
    return draw(
        title,
        plot(time, rows, shades, cells, columnHours, 0.5),
        shades,
        1090,
        130 + ROW_HEIGHT * rows.names().size());
  }

  private static XYPlot plot(
      NumberAxis columns,
      Names rows,
      Shades shades,
      List<Cell> cells,
      double width,
      double offset) {
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        0,
        new double[][] {
          cells.stream().mapToDouble(cell -> (cell.column() + offset) * width).toArray(),
          cells.stream().mapToDouble(Cell::row).toArray(),
          cells.stream().mapToDouble(Cell::value).toArray()
        });
    XYBlockRenderer renderer = new CellRenderer();
    renderer.setBlockWidth(width);
    renderer.setPaintScale(shades);

    NumberAxis names = axis(rows);
    names.setInverted(true);
    XYPlot plot = new XYPlot(data, columns, names, renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlinePaint(Palette.GRID);
    return plot;
  }

  private static NumberAxis axis(Names names) {
    SymbolAxis axis = new SymbolAxis(names.label(), names.names().toArray(String[]::new));
    axis.setGridBandsVisible(false);
    axis.setLabelFont(Svg.FONT);
    axis.setTickLabelFont(Svg.FONT.deriveFont(10f));
    axis.setRange(-0.5, names.names().size() - 0.5);
    return axis;
  }

  private String draw(String title, XYPlot plot, Shades shades, int width, int height) {
    JFreeChart chart = new JFreeChart(title, Svg.FONT.deriveFont(Font.BOLD, 13f), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    // Smoothed edges would show as seams between the cells.
    chart.setAntiAlias(false);
    chart.setTextAntiAlias(true);
    NumberAxis scale = Panel.axis(shades.label());
    scale.setRange(shades.least(), shades.most());
    PaintScaleLegend legend = new PaintScaleLegend(shades, scale);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setSubdivisionCount(40);
    legend.setMargin(8, 10, 40, 4);
    chart.addSubtitle(legend);
    return svg.draw(chart, width, height);
  }
}
