package org.feederbench.internal.results.simulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.solving.Refutation;

/** What a run's proofs settled, and what they didn't. */
record ProofSummary(Run run) {
  /** Enough to see what kind of fault it is; a bad solver makes thousands. */
  private static final int MOST_LISTED = 100;

  void addTo(ObjectNode json) {
    json.put("proven", run.isProven())
        .put("stage1_proof", run.stage1().proof().label())
        .put("unproven_steps", run.unprovenSteps())
        .put("unproven_requests", unprovenRequests().size())
        .put("refuted_claims", run.refutations().size());
    ArrayNode list = json.putArray("refutations");
    run.refutations().stream()
        .limit(MOST_LISTED)
        .forEach(
            each ->
                list.addObject()
                    .put("solver", each.solver())
                    .put("subject", each.subject())
                    .put("message", each.message()));
  }

  List<String> statements() {
    return run.isProven()
        ? List.of("Every optimum, delay and refusal is proven by a checked certificate.")
        : List.of();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!run.refutations().isEmpty()) {
      Refutation first = run.refutations().get(0);
      warnings.add(
          "Proofs refuted "
              + Wording.count(run.refutations().size(), "claim")
              + " of "
              + run.refutations().stream()
                  .map(Refutation::solver)
                  .distinct()
                  .collect(Collectors.joining(" and "))
              + ", for "
              + Wording.some(
                  run.refutations().stream().map(Refutation::subject).distinct().toList())
              + ". The run went on with the proven answers, so it is not that solver's alone. The"
              + " first was "
              + first.message()
              + ".");
    }
    if (run.stage1().proof() == Ruling.Source.NONE) {
      warnings.add(
          "The optimum of stage 1 is not proven: its point is feasible, and the rest is the word of"
              + " "
              + run.referenceSolver()
              + ".");
    }
    if (run.unprovenSteps() > 0) {
      warnings.add(
          "At "
              + Wording.count(run.unprovenSteps(), "step")
              + " the optimum is not proven: the plan is feasible, but a better one may exist, and"
              + " there are no nodal prices.");
    }
    if (!unprovenRequests().isEmpty()) {
      warnings.add(
          "The delay, offer or cause of these requests is not proven: "
              + Wording.some(unprovenRequests())
              + ".");
    }
    return warnings;
  }

  private List<String> unprovenRequests() {
    return run.admissions().stream()
        .filter(admission -> !admission.proven())
        .map(admission -> admission.request().id())
        .toList();
  }
}
