package org.feederbench.internal.results.report;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.results.output.Spreadsheets;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** Reads a folder of results, and fills in what versions without campaigns left unsaid. */
public final class ResultsReader {
  private static final List<String> REQUIRED =
      List.of(
          "problem",
          "feeder",
          "buses",
          "horizon_steps",
          "request_rate_per_h",
          "solver",
          "start",
          "status",
          "instances",
          "solved",
          "mean_ms",
          "ci_ms");
  private static final Pattern NUMERIC =
      Pattern.compile(
          ".*_(ms|mb|steps|h|s|optimal)|buses|instances|solved|iterations|(dual_)?residual|gap|objective(_error)?|forks|threads|loads|requests|delayed|refused|fleet|pv_share|batteries_per_bus|tolerance");
  private static final Pattern NUMBER =
      Pattern.compile("|Infinity|-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");

  private ResultsReader() {}

  public static SavedResults read(Path folder) {
    Path timings = folder.resolve("timings.csv");
    if (!Files.isRegularFile(timings)) {
      throw new InputException(
          folder.toString(),
          "there is no timings.csv here; name a folder that 'bench' or 'report' wrote");
    }
    JsonNode json = environment(folder.resolve("environment.json"));
    List<SavedRow> cells = rows(timings, REQUIRED);
    if (cells.isEmpty()) {
      throw new InputException(timings.toString(), "there are no rows below the header");
    }
    Path solves = folder.resolve("solves.csv");
    if (!json.has("runs") && !json.has("workloads")) {
      return beforeCampaigns(cells, (ObjectNode) json);
    }
    return new SavedResults(
        cells,
        Files.exists(solves) ? rows(solves, List.of("cell", "instance", "mean_ms")) : List.of(),
        json.has("runs") ? json.path("runs").valueStream().toList() : List.of(json));
  }

  /** Whether {@code bench} has written here, as against {@code report} or nobody. */
  public static boolean holdsMeasurements(Path folder) {
    Path environment = folder.resolve("environment.json");
    return Files.exists(folder.resolve("state").resolve("campaign.json"))
        || (Files.exists(folder.resolve("timings.csv"))
            && !(Files.exists(environment) && environment(environment).has("runs")));
  }

  static boolean isNumeric(String column) {
    return NUMERIC.matcher(column).matches();
  }

  private static JsonNode environment(Path file) {
    try {
      JsonNode json = new ObjectMapper().readTree(Files.readAllBytes(file));
      if (json.path("format").asInt() != 1) {
        throw new InputException(
            file.toString(),
            "this version of feederbench reads format 1, not '"
                + json.path("format").asText()
                + "'; use the version that wrote it");
      }
      return json;
    } catch (JacksonException e) {
      throw new InputException(
          file.toString(), "this is not valid JSON; restore the file that 'bench' wrote");
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          (e instanceof NoSuchFileException ? "there is no such file" : "can't read it: " + e)
              + "; keep it beside timings.csv, whose machine and instances it names");
    }
  }

  private static List<SavedRow> rows(Path file, List<String> required) {
    String remedy =
        "; restore the file that 'bench' wrote, in UTF-8 with commas and decimal points";
    Table table;
    try {
      String text = Files.readString(file).replaceFirst("^\uFEFF", "");
      // Only an empty cell is missing: a feeder may be called NA.
      table =
          Table.read()
              .csv(
                  CsvReadOptions.builderFromString(text)
                      .columnTypes(name -> ColumnType.STRING)
                      .missingValueIndicator("")
                      .maxCharsPerColumn(-1)
                      .commentPrefix('\0')
                      .build());
    } catch (IOException | RuntimeException e) {
      throw new InputException(file.toString(), "this can't be read as a table" + remedy);
    }
    for (String column : required) {
      if (!table.columnNames().contains(column)) {
        throw new InputException(
            file.toString(), "the column '" + column + "' is missing" + remedy);
      }
    }
    List<SavedRow> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (String column : table.columnNames()) {
        String text = Spreadsheets.unguarded(table.getString(row, column));
        if (isNumeric(column) && !NUMBER.matcher(text).matches()) {
          throw new InputException(
              file + ", row " + (row + 2) + ", column " + column,
              "'" + text + "' is not a number" + remedy);
        }
        cells.put(column, text);
      }
      SavedRow entry = new SavedRow(cells);
      if (entry.isOk() && !(entry.number("mean_ms") > 0)) {
        throw new InputException(
            file + ", row " + (row + 2), "the status is ok, but there is no time" + remedy);
      }
      rows.add(entry);
    }
    return rows;
  }

  /**
   * Those versions timed one scenario, and kept the rest of what a row needs in the environment.
   */
  private static SavedResults beforeCampaigns(List<SavedRow> cells, ObjectNode json) {
    JsonNode loop = json.path("closed_loop");
    String scenario = loop.path("scenario").asText();
    JsonNode solver = json.path("solvers").path(0);
    json.withObjectProperty("campaign").put("name", scenario);
    json.putArray("workloads")
        .addObject()
        .put("name", scenario)
        .put(
            "requests",
            loop.path("admitted").asInt()
                + loop.path("refused").asInt()
                + loop.path("undecided").asInt())
        .set("closed_loop", loop);
    List<SavedRow> filled = new ArrayList<>();
    for (SavedRow cell : cells) {
      List<String> checksums =
          json.path("instances")
              .valueStream()
              .filter(instance -> instance.path("problem").asText().equals(cell.text("problem")))
              .map(instance -> instance.path("sha256").asText())
              .toList();
      filled.add(
          cell.withDefault("threads", solver.path("threads").asText("1"))
              .withDefault("cell", cell.text("problem") + "-" + cell.text("solver"))
              .withDefault("workload", scenario)
              .withDefault("scenario", scenario)
              .withDefault("fleet", "0")
              .withDefault(
                  "options",
                  solver
                      .path("native_options")
                      .propertyStream()
                      .map(option -> option.getKey() + "=" + option.getValue().asText())
                      .collect(Collectors.joining(" ")))
              .withDefault("tolerance", solver.path("tolerance").asText())
              .withDefault("time_limit_s", solver.path("time_limit_s").asText())
              .withDefault("instances_sha256", checksums.isEmpty() ? "" : Checksums.of(checksums)));
    }
    return new SavedResults(filled, List.of(), List.of(json));
  }
}
