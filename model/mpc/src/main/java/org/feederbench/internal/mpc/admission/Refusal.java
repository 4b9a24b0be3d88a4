package org.feederbench.internal.mpc.admission;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.mpc.formulation.Limit;
import org.feederbench.internal.mpc.formulation.RayWeights;
import org.feederbench.internal.mpc.formulation.State;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Admission.Decision;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Planner;

/** Finds what blocks a request that is proven infeasible, by lifting each kind of limit in turn. */
record Refusal(Planner planner, State state, double margin, Request request) {
  /** In per unit: no plan comes near it. */
  private static final double NO_VOLTAGE_LIMIT = 2;

  /** The share by which an exact fit may seem too much. */
  private static final double ROUNDING = 1e-9;

  Admission explained(String preface) {
    RefusalWording wording = new RefusalWording(planner.scenario(), request);
    if (request instanceof Shapeable load) {
      double most =
          planner.scenario().chargePerStep()
              * load.power()
              * Math.max(0, load.departure() - load.arrival());
      if (load.energy() > most * (1 + ROUNDING)) {
        return refused(wording.ownPower(most)).withBlockedBy(List.of(Limit.OWN_POWER));
      }
    }
    Admission refusal = refused(preface + wording.noPlan());
    List<Limit> blocking = new ArrayList<>();
    List<Limit> undecided = new ArrayList<>();
    Map<Integer, Optional<RayWeights>> proofByDelay = new HashMap<>();
    for (Map.Entry<Limit, Scenario> lifted : liftings().entrySet()) {
      Limit limit = lifted.getKey();
      Admission then =
          new EarliestStart(planner.under(lifted.getValue()), state, margin)
              .of(request, LoopListener.NONE);
      if (then.isAdmitted()) {
        // At a delay that only this limit rules out, the proof must lean on it.
        Optional<RayWeights> proof =
            proofByDelay.computeIfAbsent(
                then.delay(), delay -> planner.obstacles(state.with(request, delay), margin));
        blocking.add(limit);
        refusal = refusal.noting(wording.blocks(limit, proof.flatMap(ray -> ray.heaviest(limit))));
      } else if (then.decision() == Decision.UNDECIDED) {
        undecided.add(limit);
      }
    }
    if (blocking.isEmpty()) {
      refusal = refusal.noting(wording.severalBlock(undecided.isEmpty(), heaviestInTheNetwork()));
    }
    for (Limit limit : undecided) {
      refusal = refusal.unproven("lifting " + limit.label() + " would not admit it");
    }
    return refusal.withBlockedBy(blocking);
  }

  /** Under the extended set, so that the proof can't rest on the paper's alone. */
  private Optional<RayWeights.Place> heaviestInTheNetwork() {
    return planner
        .under(planner.scenario().with(Terminal.EXTENDED))
        .obstacles(state.with(request, 0), margin)
        .flatMap(RayWeights::heaviestInTheNetwork);
  }

  /** The scenario without each limit that it has. */
  private Map<Limit, Scenario> liftings() {
    Scenario scenario = planner.scenario();
    Voltages limits = scenario.voltages();
    Map<Limit, Scenario> lifted = new EnumMap<>(Limit.class);
    lifted.put(
        Limit.VOLTAGE_MIN,
        scenario.with(new Voltages(limits.substation(), limits.nominal(), 0, limits.max())));
    lifted.put(
        Limit.VOLTAGE_MAX,
        scenario.with(
            new Voltages(limits.substation(), limits.nominal(), limits.min(), NO_VOLTAGE_LIMIT)));
    if (scenario.enforcesRatings()) {
      lifted.put(Limit.RATING, scenario.withoutRatingLimits());
    }
    if (scenario.terminal() == Terminal.PAPER
        && Math.max(state.latestEnd(), request.latestEnd())
            > state.step() + scenario.clock().horizonSteps()) {
      lifted.put(Limit.TERMINAL, scenario.with(Terminal.EXTENDED));
    }
    return lifted;
  }

  private Admission refused(String reason) {
    return new Admission(request, Decision.REFUSED, 0, reason);
  }
}
