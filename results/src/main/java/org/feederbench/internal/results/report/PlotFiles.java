package org.feederbench.internal.results.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.results.charts.SvgCanvas;
import org.feederbench.internal.results.output.OutputFolder;
import org.jspecify.annotations.Nullable;

/** Draws a report's plots, and saves each in {@code plots/} too. */
final class PlotFiles {
  private static final Pattern OURS =
      Pattern.compile("(stage1|stage2|pnp|loop)-(cold|warm)-(time|memory|performance)-.*\\.svg");

  private final Path folder;
  private final List<String> entrants;
  private final Set<String> names = new HashSet<>();
  private @Nullable SvgCanvas canvas;

  private PlotFiles(Path folder, List<String> entrants) {
    this.folder = folder;
    this.entrants = entrants;
  }

  /** Takes down an earlier report's plots, which would pass for this one's. */
  static PlotFiles in(OutputFolder results, List<String> entrants) throws IOException {
    Path folder = Files.createDirectories(results.path().resolve("plots"));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(each -> OURS.matcher(each.getFileName().toString()).matches()).toList()) {
        Files.delete(file);
      }
    }
    return new PlotFiles(folder, entrants);
  }

  String draw(Plot plot, int width, int height) throws IOException {
    canvas = Objects.requireNonNullElseGet(canvas, SvgCanvas::new);
    String svg = canvas.draw(plot.chart(entrants), width, height);
    String stem =
        plot.title()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceFirst("^(.{0,100}[^-]).*", "$1");
    String name = stem;
    for (int number = 2; !names.add(name); number++) {
      name = stem + "-" + number;
    }
    new OutputFolder(folder).write(name + ".svg", svg);
    return svg;
  }
}
