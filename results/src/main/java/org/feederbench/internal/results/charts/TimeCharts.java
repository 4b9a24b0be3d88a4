package org.feederbench.internal.results.charts;

import java.awt.Color;
import java.awt.Font;
import java.util.HashSet;
import java.util.Set;
import org.feederbench.internal.feeders.scenario.Clock;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;

/** Charts of one run: panels stacked over one axis of hours. */
public final class TimeCharts {
  private final Clock clock;
  private final Svg svg = new Svg();

  public TimeCharts(Clock clock) {
    this.clock = clock;
  }

  public GridCharts grids() {
    return new GridCharts(svg);
  }

  public String draw(String title, int width, int height, Panel... panels) {
    return draw(title, width, height, 0, clock.hours(clock.runSteps()), panels);
  }

  /** Between these hours, not over the whole run. */
  public String draw(String title, int width, int height, double from, double to, Panel... panels) {
    NumberAxis hours = Panel.axis("hour");
    hours.setRange(from, to);
    CombinedDomainXYPlot plot = new CombinedDomainXYPlot(hours);
    plot.setGap(12);
    LegendItemCollection legend = new LegendItemCollection();
    Set<String> labels = new HashSet<>(Set.of(""));
    for (Panel panel : panels) {
      plot.add(panel.finishedPlot());
      panel.legend.stream().filter(item -> labels.add(item.getLabel())).forEach(legend::add);
    }
    plot.setFixedLegendItems(legend);
    JFreeChart chart = new JFreeChart(title, Svg.FONT.deriveFont(Font.BOLD, 13f), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(Svg.FONT.deriveFont(11f));
    return svg.draw(chart, width, height);
  }
}
