package org.feederbench.internal.results.simulation;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.Page;
import org.feederbench.internal.results.output.PagePlots;
import tech.tablesaw.api.Table;

/** Saves what {@code simulate} found. */
public final class RunFiles {
  /** The run's page where {@code exactness} has taken {@code report.html} for its own. */
  public static final String PAGE_BESIDE_EXACTNESS = "simulation.html";

  private static final String SUMMARY = "summary.json";

  private static final String PRICES = "prices.csv";

  private record Csv(String name, Function<RunTables, Table> table) {}

  private static final List<Csv> TABLES =
      List.of(
          new Csv("steps.csv", RunTables::steps),
          new Csv("voltages.csv", RunTables::voltages),
          new Csv("loadings.csv", RunTables::loadings),
          new Csv(PRICES, RunTables::prices),
          new Csv("devices.csv", RunTables::devices),
          new Csv("reference.csv", RunTables::reference),
          new Csv("admissions.csv", RunTables::admissions),
          new Csv("deliveries.csv", RunTables::deliveries),
          new Csv("schedules.csv", RunTables::schedules));

  private RunFiles() {}

  public static void write(Run run, List<String> notes, OutputFolder folder) throws IOException {
    removeRecoveredRun(folder);
    write(run, notes, folder, "", "report.html");
  }

  /** The prefix is empty, or a subfolder and a slash. */
  public static void write(
      Run run, List<String> notes, OutputFolder folder, String prefix, String page)
      throws IOException {
    refuseOtherPrices(folder, prefix);
    RunTables tables = new RunTables(run);
    for (Csv csv : TABLES) {
      folder.write(prefix + csv.name, csv.table.apply(tables));
    }
    folder.write(prefix + SUMMARY, Json.text(new RunSummary(run).json()));
    Page report = SeriesSection.add(RunReport.page(run), run.scenario()).inputNotes(notes);
    folder.write(prefix + page, report.html());
    PagePlots.save(report, "run", folder, prefix);
  }

  /** Takes away the run that an earlier {@code exactness --recover} saved here, if any. */
  public static void removeRecoveredRun(OutputFolder folder) throws IOException {
    if (Files.exists(folder.path().resolve("exactness.json"))) {
      remove(folder, "", PAGE_BESIDE_EXACTNESS);
    }
  }

  /** Takes away an earlier run, known by its page and its summary. */
  public static void remove(OutputFolder folder, String prefix, String page) throws IOException {
    if (Files.exists(folder.path().resolve(prefix + page))
        && Files.exists(folder.path().resolve(prefix + SUMMARY))) {
      TABLES.stream()
          .filter(csv -> !csv.name.equals(PRICES) || !holdsOtherPrices(folder, prefix))
          .forEach(csv -> folder.remove(prefix + csv.name));
      folder.remove(prefix + SUMMARY);
      folder.remove(prefix + page);
      PagePlots.remove("run", folder, prefix);
    }
  }

  /** A market's prices often go by the same name, beside the scenario. The prefix may be empty. */
  public static void refuseOtherPrices(OutputFolder folder, String prefix) {
    if (holdsOtherPrices(folder, prefix)) {
      throw new InputException(
          folder.path().resolve(prefix + PRICES).toString(),
          "the nodal prices would replace this file, which no run wrote; choose another --out, or"
              + " rename it");
    }
  }

  private static boolean holdsOtherPrices(OutputFolder folder, String prefix) {
    Path file = folder.path().resolve(prefix + PRICES);
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      String header = lines.readLine();
      return header != null && !header.contains("step,bus,price");
    } catch (IOException e) {
      return Files.isRegularFile(file);
    }
  }
}
