package org.feederbench.internal.mpc.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.ExactnessFinding;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.Step;
import org.feederbench.internal.mpc.run.Verdict;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Refutation;
import org.feederbench.internal.mpc.solving.Solvers;

/**
 * The same scenario under six controllers.
 *
 * @param paper the run of the paper's controller, with its plans
 */
public record Baselines(List<Baseline> all, Run paper) {
  /** How many closed loops {@link #of} runs. */
  public static final int LOOPS = 3;

  /** Runs them all; {@code mipSeconds} limits the admission MIP of perfect foresight. */
  public static Baselines of(
      Scenario scenario, Solvers solvers, double mipSeconds, LoopListener listener) {
    Scenario fixedHorizon = scenario.with(Terminal.PAPER);
    Run paper = ClosedLoop.examine(fixedHorizon, solvers, listener);
    Run shapeableOnly =
        ClosedLoop.run(
            fixedHorizon.withRequests(
                scenario.requests().stream().filter(Shapeable.class::isInstance).toList()),
            solvers,
            listener);
    Run extended = ClosedLoop.run(scenario.with(Terminal.EXTENDED), solvers, listener);
    Baseline uncontrolled =
        new Baseline(
            "uncontrolled",
            paper.scenario(),
            paper.uncontrolled(),
            scenario.requestsInRun().stream().collect(Collectors.toMap(Request::id, request -> 0)),
            OptionalInt.empty(),
            List.of());
    return new Baselines(
        List.of(
            uncontrolled,
            EarliestDeadlineFirst.run(scenario),
            of("paper", paper),
            of("paper_no_deferrable", shapeableOnly),
            of("extended", extended),
            foresight(extended, solvers, mipSeconds)),
        paper);
  }

  private static Baseline of(String name, Run run) {
    List<String> notes = new ArrayList<>();
    if (run.fallbacks() > 0) {
      notes.add(
          "stage 2 had no solution at "
              + run.fallbacks()
              + " of "
              + run.steps().size()
              + " steps, and the fallback took over");
    }
    if (run.count(Admission.Decision.UNDECIDED) > 0) {
      notes.add(
          run.count(Admission.Decision.UNDECIDED)
              + " of the requests not admitted were undecided, not refused");
    }
    notes.addAll(doubts(run.isProven(), run.refutations()));
    return new Baseline(
        name,
        run.scenario(),
        run.controlled(),
        delays(run.admissions()),
        OptionalInt.of((int) run.count(Verdict.EXACT)),
        notes);
  }

  private static Baseline foresight(Run extended, Solvers solvers, double mipSeconds) {
    PerfectForesight foresight = PerfectForesight.of(extended, solvers, mipSeconds);
    List<String> notes = new ArrayList<>();
    if (!foresight.decidedItself()) {
      notes.add(
          "its admission MIP gave no proven optimum within "
              + Units.plain(mipSeconds)
              + " s, so it takes the extended controller's admissions and delays");
    }
    if (foresight.control() != Step.Control.NORMAL) {
      notes.add("no plan keeps every limit, and the fallback took over");
    }
    notes.addAll(doubts(foresight.proven(), foresight.refutations()));
    return new Baseline(
        "foresight",
        extended.scenario(),
        foresight.operations(),
        delays(foresight.admissions()),
        OptionalInt.of(
            (int) foresight.findings().stream().filter(ExactnessFinding::isExact).count()),
        notes);
  }

  private static List<String> doubts(boolean proven, List<Refutation> refutations) {
    List<String> notes = new ArrayList<>();
    if (!refutations.isEmpty()) {
      notes.add(
          "a proof refuted "
              + refutations.size()
              + " of the solver's claims, and they were not acted on");
    }
    if (!proven) {
      notes.add("some of its optima or delays are not proven");
    }
    return notes;
  }

  private static Map<String, Integer> delays(List<Admission> admissions) {
    return admissions.stream()
        .filter(Admission::isAdmitted)
        .collect(Collectors.toMap(admission -> admission.request().id(), Admission::delay));
  }
}
