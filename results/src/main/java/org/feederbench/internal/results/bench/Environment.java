package org.feederbench.internal.results.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.feederbench.internal.benchmarks.CampaignResults;
import org.feederbench.internal.benchmarks.Machine;
import org.feederbench.internal.benchmarks.campaign.Campaign;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Effort;
import org.feederbench.internal.benchmarks.campaign.NamedWorkload;
import org.feederbench.internal.benchmarks.campaign.Part;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.instances.LoopSummary;
import org.feederbench.internal.benchmarks.instances.SequenceSummary;
import org.feederbench.internal.benchmarks.store.Measurement;
import org.feederbench.internal.benchmarks.timing.ForkFlags;
import org.feederbench.internal.ir.Version;
import org.feederbench.internal.results.output.Json;

/** What it takes to repeat a campaign, and to know that the repeat is one. */
record Environment(CampaignResults results) {
  ObjectNode json() {
    Schedule schedule = results.schedule();
    List<Measurement> taken =
        results.measurements().values().stream().filter(each -> !each.host().isEmpty()).toList();
    ObjectNode json =
        Json.document()
            .put("version", Version.current())
            .put("commit", taken.isEmpty() ? Measurement.currentCommit() : taken.get(0).commit());
    describe(json, taken.isEmpty() ? Machine.current() : taken.get(0).machine());
    json.putPOJO("jvm_flags", ForkFlags.of(schedule.cells().get(0).conditions().heapMegabytes()));
    record Host(String name, Machine machine, String commit) {}
    ArrayNode hosts = json.putArray("hosts");
    taken.stream()
        .map(each -> new Host(each.host(), each.machine(), each.commit()))
        .distinct()
        .forEach(
            host ->
                describe(
                    hosts.addObject().put("name", host.name).put("commit", host.commit),
                    host.machine));
    results.measurements().entrySet().stream()
        .filter(each -> !each.getValue().host().isEmpty())
        .map(each -> solver(each.getKey(), each.getValue()))
        .distinct()
        .forEach(json.putArray("solvers")::add);
    json.set("campaign", campaign());
    schedule.namedWorkloads().stream()
        .map(NamedWorkload::workload)
        .filter(workload -> workload.generated() || workload.fleet() > 0)
        .map(Workload::seed)
        .distinct()
        .forEach(json.putArray("seeds")::add);
    if (schedule.campaign().isOneScenario()) {
      results
          .recordings()
          .values()
          .forEach(recorded -> json.set("closed_loop", recorded.summary()));
    }
    ArrayNode workloads = json.putArray("workloads");
    ArrayNode instances = json.putArray("instances");
    results
        .recordings()
        .forEach(
            (namedWorkload, recorded) ->
                addWorkload(workloads.addObject(), instances, namedWorkload, recorded));
    return json;
  }

  private static void describe(ObjectNode json, Machine machine) {
    json.put("processor", machine.processor())
        .put("cores", machine.cores())
        .put("memory_bytes", machine.memoryBytes())
        .put("system", machine.system())
        .put("jvm", machine.jvm());
  }

  private static ObjectNode solver(Cell cell, Measurement measurement) {
    return Json.object()
        .put("name", cell.solver().name())
        .put("version", measurement.solverVersion())
        .put("tolerance", cell.conditions().tolerance())
        .put("time_limit_s", cell.conditions().timeLimitSeconds())
        .put("threads", cell.solver().threads())
        .putPOJO("native_options", cell.solver().options());
  }

  private ObjectNode campaign() {
    Campaign campaign = results.schedule().campaign();
    Cell first = results.schedule().cells().get(0);
    ObjectNode json = Json.object().put("name", campaign.name());
    if (campaign.isOneScenario()) {
      json.put("scenario", first.namedWorkload().workload().source().name());
    } else {
      json.put("file", campaign.text());
    }
    json.putPOJO("set", campaign.settings())
        .put("recorded_by", "ipm")
        .put("quick", first.conditions().effort().warmsUpBriefly())
        .put("cells", results.schedule().cells().size());
    describe(json, first.conditions().effort());
    ArrayNode parts = json.putArray("parts");
    for (Part part : campaign.parts()) {
      describe(
          parts
              .addObject()
              .put("name", part.name())
              .putPOJO("jvm_flags", ForkFlags.of(part.conditions().heapMegabytes())),
          part.conditions().effort());
    }
    return json;
  }

  private static void describe(ObjectNode json, Effort effort) {
    json.put("forks", effort.forks())
        .put("most_forks", effort.mostForks())
        .put("most_warmup_ms", effort.mostWarmupMillis())
        .put("warmup_iterations", effort.warmups())
        .put("warmup_ms", effort.warmupMillis())
        .put("measurement_iterations", effort.measurements())
        .put("iteration_ms", effort.iterationMillis());
  }

  private void addWorkload(
      ObjectNode json, ArrayNode instances, NamedWorkload namedWorkload, LoopSummary recorded) {
    json.put("name", namedWorkload.id())
        .put("requests", recorded.requests())
        .put("most_loads", recorded.mostLoads())
        .put("decision_median_ms", Json.number(recorded.decisionMillis().median()))
        .put("decision_p95_ms", Json.number(recorded.decisionMillis().p95()))
        .put("decision_max_ms", Json.number(recorded.decisionMillis().max()))
        .set("closed_loop", recorded.summary());
    ObjectNode met = json.putObject("problems_met");
    for (String problem :
        results.schedule().cellsOf(namedWorkload).stream().map(Cell::problem).distinct().toList()) {
      SequenceSummary manifest = recorded.of(problem);
      met.put(problem, manifest.met());
      for (int i = 0; i < manifest.names().size(); i++) {
        instances
            .addObject()
            .put("workload", namedWorkload.id())
            .put("problem", problem)
            .put("name", manifest.names().get(i))
            .put("sha256", manifest.checksums().get(i));
      }
    }
  }
}
