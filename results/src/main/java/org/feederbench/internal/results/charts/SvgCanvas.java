package org.feederbench.internal.results.charts;

import org.jfree.chart.JFreeChart;

/** Draws the charts of one page, for packages that lay out their own. */
public final class SvgCanvas {
  private final Svg svg = new Svg();

  public String draw(JFreeChart chart, int width, int height) {
    return svg.draw(chart, width, height);
  }
}
