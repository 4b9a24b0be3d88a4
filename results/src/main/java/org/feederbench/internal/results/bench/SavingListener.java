package org.feederbench.internal.results.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.feederbench.internal.benchmarks.CampaignResults;
import org.feederbench.internal.benchmarks.CampaignRun;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.simulation.RunSummary;

/** Saves a campaign's tables after every cell. What is shown meanwhile is up to a subclass. */
public abstract class SavingListener implements CampaignRun.Listener {
  private final OutputFolder folder;

  private final String baseline;

  protected SavingListener(OutputFolder folder, String baseline) {
    this.baseline = baseline;
    this.folder = folder;
  }

  @Override
  public final JsonNode summarise(Run run) {
    return new RunSummary(run).json();
  }

  @Override
  public final void found(CampaignResults results, boolean complete) throws IOException {
    BenchFiles.write(folder, results, complete, baseline);
  }
}
