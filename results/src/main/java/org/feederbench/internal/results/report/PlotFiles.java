package org.feederbench.internal.results.report;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.feederbench.internal.results.charts.SvgCanvas;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.PagePlots;
import org.jspecify.annotations.Nullable;

/** Draws a report's plots, and saves each in {@code plots/} too. */
final class PlotFiles {
  private static final Pattern OURS =
      Pattern.compile(
          "(stage1|stage2|pnp|loop|file)-(cold|warm)-(time|memory|performance)-.*\\.svg");

  private final OutputFolder folder;
  private final List<String> solverLabels;
  private final Set<String> names = new HashSet<>();
  private @Nullable SvgCanvas canvas;

  private PlotFiles(OutputFolder folder, List<String> solverLabels) {
    this.folder = folder;
    this.solverLabels = solverLabels;
  }

  /** Takes down an earlier report's plots, which would pass for this one's. */
  static PlotFiles in(OutputFolder folder, List<String> solverLabels) throws IOException {
    folder.list("plots").stream()
        .filter(OURS.asMatchPredicate())
        .forEach(name -> folder.remove("plots/" + name));
    return new PlotFiles(folder, solverLabels);
  }

  String draw(Plot plot, int width, int height) throws IOException {
    canvas = Objects.requireNonNullElseGet(canvas, SvgCanvas::new);
    String svg = canvas.draw(plot.chart(solverLabels), width, height);
    String stem = PagePlots.stem(plot.title());
    String name = stem;
    for (int number = 2; !names.add(name); number++) {
      name = stem + "-" + number;
    }
    folder.write("plots/" + name + ".svg", svg);
    return svg;
  }
}
