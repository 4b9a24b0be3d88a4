package org.feederbench.internal.results.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.Units;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at round numbers, which JFreeChart's own doesn't keep to. */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  RoundLogAxis(String label, double least, double most) {
    super(label);
    double margin = Math.max(Math.pow(most / least, 0.04), Math.sqrt(2 * least / most));
    setRange(least / margin, most * margin);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double span = getUpperBound() / getLowerBound();
    double[] steps =
        span > 3000
            ? new double[] {1}
            : span > 8 ? new double[] {1, 2, 5} : new double[] {1, 1.5, 2, 3, 5, 7};
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        power <= Math.log10(getUpperBound());
        power++) {
      for (double step : steps) {
        double value = step * Math.pow(10, power);
        if (getRange().contains(value)) {
          ticks.add(
              new NumberTick(
                  TickType.MAJOR,
                  value,
                  power < -3 ? Units.plain(step) + "e" + power : Units.plain(value),
                  anchor,
                  anchor,
                  0));
        }
      }
    }
    return ticks;
  }
}
