package org.feederbench.internal.results.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.text.Suggestion;
import org.feederbench.internal.results.charts.Svg;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.Page;
import org.feederbench.internal.results.output.TextTables;
import tech.tablesaw.api.Table;

/**
 * Results for people: as Markdown, LaTeX, one HTML page, SVG plots and small CSV tables.
 *
 * @param baseline the solver that speed-ups are over; empty for the fastest other in each cell
 */
public record BenchReport(SavedResults results, String baseline) {
  private static final int PLOT_WIDTH = 540;
  private static final int PLOT_HEIGHT = 380;
  private static final String FAILURES = "Cells without a time";

  public BenchReport(SavedResults results) {
    this(results, "");
  }

  /** Refuses a baseline that is none of these solvers. */
  public static void checkBaseline(String baseline, List<String> solvers) {
    if (!baseline.isEmpty() && !solvers.contains(baseline)) {
      throw new InputException(
          "--baseline",
          "no cell has the solver '"
              + baseline
              + "'; "
              + Suggestion.among(baseline, solvers.stream().distinct().toList()));
    }
  }

  public List<String> warnings() {
    return new Caveats(results).warnings();
  }

  public String terminal() {
    Caveats caveats = new Caveats(results);
    return caveats.title()
        + "\n\n"
        + TextTables.terminal(new CellTables(results).timings())
        + "\n"
        + String.join("\n", caveats.notes())
        + "\n";
  }

  public void write(OutputFolder folder, boolean withPlots) throws IOException {
    Caveats caveats = new Caveats(results);
    CellTables tables = new CellTables(results);
    SpeedUps speedUps = new SpeedUps(results, baseline);
    boolean several = results.varies("workload") || results.varies("tolerance");
    List<String> notes = new ArrayList<>(caveats.notes());
    if (several) {
      notes.add(
          0,
          "Each entry is the mean time in ms, with its 95% interval. A star marks times that had"
              + " not settled. An empty entry was not run.");
    }
    Section timings =
        new Section(
            "Timings", "", notes, several ? tables.bySolver() : tables.timings(), List.of());
    List<Section> sections = new ArrayList<>();
    for (Section section :
        List.of(
            new RunDescription(results).section(),
            Rankings.section(results),
            timings,
            TimeAgainstAccuracy.section(results),
            Scaling.section(results),
            speedUps.summary(),
            speedUps.cells(),
            tables.truth(),
            ExactnessBySet.section(results),
            RecordedRunSection.section(results),
            tables.decisions(),
            new Section(
                "Each cell in detail",
                "",
                "Times are in ms, and iter is the mean number of iterations.",
                several ? tables.timings() : Table.create()),
            tables.costs())) {
      if (!section.table().isEmpty()) {
        sections.add(section);
      }
      saveTable(folder, section);
    }
    folder.write("tables.md", markdown(caveats, sections));
    folder.write("tables.tex", latex(caveats, sections, timings));
    folder.write("report.html", html(folder, caveats, sections, withPlots));
  }

  private static void saveTable(OutputFolder folder, Section section) throws IOException {
    if (section.file().isEmpty()) {
      return;
    }
    String name = "tables/" + section.file() + ".csv";
    if (section.table().isEmpty()) {
      folder.remove(name);
    } else {
      folder.write(name, section.table());
    }
  }

  private static String markdown(Caveats caveats, List<Section> sections) {
    StringBuilder text =
        new StringBuilder("# " + TextTables.escapeMarkdown(caveats.title()) + "\n");
    text.append(bullets(caveats.opening()));
    for (Section section : sections) {
      text.append("\n## ")
          .append(section.heading())
          .append("\n\n")
          .append(TextTables.markdown(section.table()))
          .append(bullets(section.notes()));
    }
    if (!caveats.failures().isEmpty()) {
      text.append("\n## " + FAILURES + "\n").append(bullets(caveats.failures()));
    }
    return text.toString();
  }

  private static String bullets(List<String> lines) {
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .map(line -> "- " + TextTables.escapeMarkdown(line) + "\n")
            .collect(Collectors.joining("", "\n", ""));
  }

  private static String latex(Caveats caveats, List<Section> sections, Section timings) {
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
    for (Section section : sections) {
      Stream<String> opening =
          section.equals(timings)
              ? Stream.concat(Stream.of(caveats.title() + "."), caveats.doubts().stream())
              : Stream.of(section.heading() + ".");
      text.append(
          TextTables.latex(
              section.table(),
              Stream.concat(opening, section.notes().stream()).collect(Collectors.joining(" "))));
    }
    return text.toString();
  }

  private String html(
      OutputFolder folder, Caveats caveats, List<Section> sections, boolean withPlots)
      throws IOException {
    Page page = new Page(caveats.title());
    caveats.opening().forEach(page::warning);
    boolean drawn = withPlots && Svg.canDraw();
    if (withPlots && !drawn) {
      page.warning(Svg.NO_FONTS);
    }
    PlotFiles plotFiles =
        PlotFiles.in(
            folder, results.cells().stream().map(SavedRow::solverLabel).distinct().toList());
    for (Section section : sections) {
      page.heading(section.heading());
      section.notes().forEach(page::paragraph);
      page.table(section.table());
      List<String> charts = new ArrayList<>();
      for (Plot plot : drawn ? section.plots() : List.<Plot>of()) {
        charts.add(plotFiles.draw(plot, PLOT_WIDTH, PLOT_HEIGHT));
      }
      page.charts(charts);
      if (section.equals(sections.get(0))) {
        page.contents();
      }
    }
    if (!caveats.failures().isEmpty()) {
      page.heading(FAILURES);
      caveats.failures().forEach(page::warning);
    }
    return page.html();
  }
}
