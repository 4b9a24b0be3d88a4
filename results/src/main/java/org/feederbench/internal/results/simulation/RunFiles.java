package org.feederbench.internal.results.simulation;

import java.io.IOException;
import java.util.List;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;

/** Saves what {@code simulate} found. */
public final class RunFiles {
  private RunFiles() {}

  public static void write(Run run, List<String> notes, OutputFolder folder) throws IOException {
    write(run, notes, folder, "report.html");
  }

  public static void write(Run run, List<String> notes, OutputFolder folder, String page)
      throws IOException {
    RunTables tables = new RunTables(run);
    folder.write("steps.csv", tables.steps());
    folder.write("voltages.csv", tables.voltages());
    folder.write("devices.csv", tables.devices());
    folder.write("reference.csv", tables.reference());
    folder.write("admissions.csv", tables.admissions());
    folder.write("deliveries.csv", tables.deliveries());
    folder.write("schedules.csv", tables.schedules());
    folder.write("summary.json", Json.text(new RunSummary(run).json()));
    folder.write(page, RunReport.page(run).inputNotes(notes).html());
  }
}
