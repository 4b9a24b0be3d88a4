package org.feederbench.internal.results.output;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Version;
import tech.tablesaw.api.Table;

/** One self-contained HTML page. The template escapes everything but the SVG that we draw. */
public final class Page {
  private final String title;
  private final List<Map<String, Object>> blocks = new ArrayList<>();

  private final List<Map<String, String>> headings = new ArrayList<>();

  private final List<String> charts = new ArrayList<>();

  public Page(String title) {
    this.title = title;
  }

  public Page heading(String text) {
    Map<String, String> heading = Map.of("text", text, "id", "section-" + (headings.size() + 1));
    headings.add(heading);
    return add("heading", heading);
  }

  /** A list of links to all the page's headings. */
  public Page contents() {
    return add("contents", Map.of("links", headings));
  }

  public Page paragraph(String text) {
    return add("paragraph", text);
  }

  public Page warning(String text) {
    return add("warning", text);
  }

  /** Whoever is sent the page never saw the terminal, where these notes went first. */
  public Page inputNotes(List<String> notes) {
    if (!notes.isEmpty()) {
      heading("What was assumed or left out in the input");
      notes.forEach(this::paragraph);
    }
    return this;
  }

  /** Charts side by side, as many to a row as fit. */
  public Page charts(List<String> svg) {
    charts.addAll(svg);
    return add("charts", Map.of("svg", svg));
  }

  public Page table(Table table) {
    List<Boolean> numeric =
        IntStream.range(0, table.columnCount())
            .mapToObj(c -> TextTables.isNumeric(table, c))
            .toList();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (List<String> row : TextTables.headerAndRows(table)) {
      rows.add(
          Map.of(
              "cells",
              IntStream.range(0, row.size())
                  .mapToObj(c -> Map.of("text", row.get(c), "numeric", numeric.get(c)))
                  .toList()));
    }
    return add("table", Map.of("header", rows.get(0), "rows", rows.subList(1, rows.size())));
  }

  List<String> allCharts() {
    return charts;
  }

  public String html() {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory()
        .compile("org/feederbench/results/page.mustache")
        .execute(html, Map.of("title", title, "blocks", blocks, "version", Version.current()));
    return html.toString();
  }

  private Page add(String kind, Object content) {
    blocks.add(Map.of(kind, content));
    return this;
  }
}
