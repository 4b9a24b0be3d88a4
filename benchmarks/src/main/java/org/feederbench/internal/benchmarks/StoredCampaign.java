package org.feederbench.internal.benchmarks;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.CampaignChanges;
import org.feederbench.internal.benchmarks.campaign.Conditions;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.SolverConfiguration;
import org.feederbench.internal.benchmarks.campaign.StoredWorkloads;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** The campaign that stands for problem files, or names from the library, on the command line. */
final class StoredCampaign {
  private StoredCampaign() {}

  /** Before the options have narrowed it. Without a choice, every available solver is timed. */
  static Campaign of(CampaignChanges changes) {
    if (!changes.settings.isEmpty()) {
      throw new InputException(
          "--set", "the library's instances and problem files can't be changed");
    }
    List<Workload> workloads = new ArrayList<>();
    if (!changes.library.isEmpty()) {
      workloads.addAll(StoredWorkloads.ofLibrary(Library.bundled().select(changes.library)));
    }
    changes.files.stream().distinct().map(StoredWorkloads::ofFile).forEach(workloads::add);
    List<String> solvers =
        changes.solvers.isEmpty()
            ? Backends.available().stream().map(Solver::name).toList()
            : changes.solvers;
    Part part =
        new Part(
            "",
            workloads,
            Campaign.problemsFor(workloads, Campaign.DEFAULT_PROBLEMS),
            List.of("cold"),
            solvers.stream().map(name -> new SolverConfiguration(name, 1, Map.of())).toList(),
            new Conditions(
                changes.quick ? 20 : 60, SolveOptions.DEFAULT.tolerance(), 0, Effort.FULL));
    String text =
        "format: 1\n"
            + key("solvers", solvers)
            + key("library", changes.library)
            + key("files", changes.files);
    return new Campaign(
        changes.library.isEmpty() ? "files" : "library", text, List.of(), List.of(part));
  }

  /** A list in JSON is one in YAML too. */
  private static String key(String name, List<String> values) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    values.forEach(list::add);
    return values.isEmpty() ? "" : name + ": " + list + "\n";
  }
}
