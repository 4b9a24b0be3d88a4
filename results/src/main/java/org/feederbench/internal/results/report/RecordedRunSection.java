package org.feederbench.internal.results.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;

/** The closed loop that gave a workload its instances, as the environment describes it. */
record RecordedRunSection(String run, JsonNode json) {
  static List<RecordedRunSection> in(SavedResults results) {
    return results.environments().stream()
        .flatMap(
            environment ->
                environment
                    .path("workloads")
                    .valueStream()
                    .filter(json -> !json.path("closed_loop").isNull())
                    .map(json -> new RecordedRunSection(environment.path("run").asText(), json)))
        .toList();
  }

  static Section section(SavedResults results) {
    return new Section(
        "Requests and exactness",
        "workloads",
        "From the closed loop that ipm ran to record each workload: what became of the requests,"
            + " the most loads plugged in, and the steps at which the relaxation is exact. The"
            + " times to a decision, in ms, are from that one run, without warm-up; the problem"
            + " 'loop' measures them properly.",
        new Columns<>(in(results))
            .text("workload", RecordedRunSection::label)
            .whole("requests", each -> each.json.path("requests").asInt())
            .whole("delayed", each -> each.count("delayed"))
            .whole("refused", each -> each.count("refused"))
            .whole("undecided", each -> each.count("undecided"))
            .text("loads", each -> each.json.path("most_loads").asText(Digits.NONE))
            .text("median", each -> each.millis("decision_median_ms"))
            .text("p95", each -> each.millis("decision_p95_ms"))
            .text("worst", each -> each.millis("decision_max_ms"))
            .text("exact", each -> each.count("exact_steps") + "/" + each.count("steps"))
            .text(
                "in stage 1",
                each -> each.count("stage1_exact_steps") + "/" + each.count("stage1_steps"))
            .table());
  }

  String label() {
    return json.path("name").asText() + (run.isEmpty() ? "" : " (" + run + ")");
  }

  int count(String figure) {
    return json.path("closed_loop").path(figure).asInt();
  }

  Stream<String> warnings() {
    return json.path("closed_loop").path("warnings").valueStream().map(JsonNode::asText);
  }

  private String millis(String figure) {
    return Digits.significant(json.path(figure).asDouble(Double.NaN));
  }
}
