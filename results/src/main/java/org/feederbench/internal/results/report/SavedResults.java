package org.feederbench.internal.results.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import tech.tablesaw.api.Table;

/**
 * What one or more runs of {@code bench} saved. With several, each row and environment has a {@code
 * run}.
 *
 * @param cells the rows of {@code timings.csv}
 * @param solves the rows of {@code solves.csv}
 */
public record SavedResults(
    List<SavedRow> cells, List<SavedRow> solves, List<JsonNode> environments) {
  /** Keeps every row, under the name of its run. */
  public static SavedResults merge(Map<String, SavedResults> byName) {
    if (byName.size() == 1) {
      return byName.values().iterator().next();
    }
    List<SavedRow> cells = new ArrayList<>();
    List<SavedRow> solves = new ArrayList<>();
    List<JsonNode> environments = new ArrayList<>();
    byName.forEach(
        (name, results) -> {
          UnaryOperator<String> rename = run -> run.isEmpty() ? name : name + "/" + run;
          results.cells.forEach(row -> cells.add(row.with("run", rename.apply(row.text("run")))));
          results.solves.forEach(row -> solves.add(row.with("run", rename.apply(row.text("run")))));
          results.environments.forEach(
              json ->
                  environments.add(
                      json.<ObjectNode>deepCopy()
                          .put("run", rename.apply(json.path("run").asText()))));
        });
    return new SavedResults(cells, solves, environments);
  }

  /** Saves them so that they can be read again. */
  public void write(OutputFolder folder) throws IOException {
    ObjectNode json = Json.document();
    json.putArray("runs").addAll(environments);
    folder.write("environment.json", Json.text(json));
    if (solves.isEmpty()) {
      folder.remove("solves.csv");
    } else {
      folder.write("solves.csv", table(solves));
    }
    folder.write("timings.csv", table(cells));
  }

  public JsonNode json() {
    ArrayNode rows = Json.array();
    for (SavedRow cell : cells) {
      ObjectNode row = rows.addObject();
      cell.cells()
          .forEach(
              (column, text) -> {
                if (text.isEmpty()) {
                  row.putNull(column);
                } else if (ResultsReader.isNumeric(column)
                    && Double.isFinite(cell.number(column))) {
                  row.put(column, new BigDecimal(text));
                } else {
                  row.put(column, text);
                }
              });
    }
    return rows;
  }

  private static Table table(List<SavedRow> rows) {
    Columns<SavedRow> columns = new Columns<>(rows);
    rows.stream()
        .flatMap(row -> row.cells().keySet().stream())
        .distinct()
        .forEach(name -> columns.text(name, row -> row.text(name)));
    return columns.table();
  }

  /** The tolerance in words, where the cells have several. */
  String atTolerance(SavedRow cell) {
    return varies("tolerance") ? " at " + WorkloadWords.tolerance(cell) : "";
  }

  boolean varies(String column) {
    return cells.stream().map(cell -> cell.text(column)).distinct().count() > 1;
  }

  /** Every machine and JVM that took a time. */
  List<String> machines() {
    return hosts()
        .map(
            host ->
                host.path("processor").asText()
                    + ", "
                    + host.path("cores").asText()
                    + " cores; "
                    + host.path("jvm").asText())
        .distinct()
        .toList();
  }

  Stream<JsonNode> hosts() {
    return environments.stream()
        .flatMap(
            json ->
                json.path("hosts").isEmpty() ? Stream.of(json) : json.path("hosts").valueStream());
  }
}
