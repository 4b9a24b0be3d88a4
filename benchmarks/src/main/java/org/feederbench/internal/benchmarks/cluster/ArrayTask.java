package org.feederbench.internal.benchmarks.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.feederbench.internal.benchmarks.CellMeasurer;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.store.CampaignMarker;
import org.feederbench.internal.benchmarks.store.JsonFiles;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.store.RunFolder;

/** What one task of a job array runs. Its arguments are the folder and the task's number. */
public final class ArrayTask {
  /** Task {@code k} takes every {@code tasks}-th cell from the {@code k}-th. */
  record Cells(List<Cell> cells, int tasks) {}

  private ArrayTask() {}

  static Path listIn(RunFolder folder) {
    return folder.state().resolve("slurm-cells.json");
  }

  public static void main(String[] arguments) throws IOException {
    // JMH formats numbers in the default locale.
    Locale.setDefault(Locale.ROOT);
    RunFolder folder = new RunFolder(Path.of(arguments[0]));
    CampaignMarker.requireThisBuild(folder);
    Cells all = JsonFiles.read(listIn(folder), Cells.class);
    for (int i = Integer.parseInt(arguments[1]); i < all.cells.size(); i += all.tasks) {
      Cell cell = all.cells.get(i);
      // Slurm may run a task again after a node fails.
      if (folder.measurement(cell).filter(Measurement::stands).isEmpty()) {
        folder.save(
            cell,
            new CellMeasurer(folder, cell, folder.recorded(cell.namedWorkload()).orElseThrow())
                .measure());
      }
    }
  }
}
