package org.feederbench.internal.mpc.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.scenario.IdleFeeder;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.formulation.BranchFlow;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.formulation.PerUnitBuilder;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Expression;

/** Finds the least by which the ratings must rise for stage 1 to be feasible, and who needs it. */
record RatingDiagnosis(Scenario scenario, CheckedSolver solver) {
  /** In a share of the rating. */
  private static final double TIE = 1e-5;

  /** Empty if no ratings would do, if the present ones do, or if the solver can't say. */
  Optional<String> explain() {
    Stage1 stage1 = Stage1.of(scenario.withoutRatingLimits());
    PerUnitBuilder problem = PerUnitBuilder.withConstraintsOf(stage1.problem(), scenario);
    Expression excess = problem.variable(0, Double.POSITIVE_INFINITY);
    problem.addToObjective(excess);
    for (GridStep step : stage1.steps()) {
      scenario
          .feeder()
          .lines()
          .forEach(line -> step.network().requireRating(problem, line, excess));
    }
    Answer least = solver.answer(problem.build(), Stage1Diagnosis.ACCURACY);
    return least.isOptimal() && least.solution().objective() > Stage1Diagnosis.TIE
        ? Optional.of(describe(culprit(stage1, least.solution().point()), least))
        : Optional.empty();
  }

  /** Batteries spread an overload over many steps: of those that tie, the worst without them. */
  private IdleFeeder.Heaviest culprit(Stage1 stage1, double[] point) {
    List<IdleFeeder.Heaviest> all = new ArrayList<>();
    for (int t = 0; t < stage1.steps().size(); t++) {
      BranchFlow network = stage1.steps().get(t).network();
      for (Line line : scenario.feeder().lines()) {
        double share = network.loading(line, point);
        if (share > 1) {
          all.add(new IdleFeeder.Heaviest(t, new Loading(line, share)));
        }
      }
    }
    double worst = all.stream().mapToDouble(at -> at.loading().share()).max().orElseThrow();
    return all.stream()
        .filter(at -> at.loading().share() >= worst * (1 - TIE))
        .max(Comparator.comparingDouble(this::idleLoading))
        .orElseThrow();
  }

  private double idleLoading(IdleFeeder.Heaviest at) {
    return Operation.of(scenario, at.step(), SetPoint.idleInverters(scenario, at.step()))
        .measure(flow -> flow.loading(at.loading().line()).share());
  }

  private String describe(IdleFeeder.Heaviest best, Answer least) {
    IdleFeeder idle = new IdleFeeder(scenario);
    double factor =
        new BigDecimal(best.loading().share() * (1 + TIE), new MathContext(3, RoundingMode.UP))
            .doubleValue();
    return "whatever the devices do, at best they load "
        + idle.describe(best)
        + Stage1Diagnosis.caveat(least)
        + "; "
        + lighterLoad(idle)
        + curtailment()
        + "multiply ratings.scale by "
        + Units.plain(factor)
        + ", or set ratings.enforce to false";
  }

  private static String lighterLoad(IdleFeeder idle) {
    OptionalDouble scale = idle.loadScaleWithinLimits();
    return scale.isPresent()
        ? "lower load_scale to " + Units.plain(scale.getAsDouble()) + ", "
        : "";
  }

  /** Said only if the feeder keeps every limit once those plants give nothing. */
  private String curtailment() {
    return scenario.pv().stream().anyMatch(plant -> !plant.curtail())
            && new IdleFeeder(scenario.withPv(List.of())).keepsLimits()
        ? "let its PV be curtailed (curtail: true), "
        : "";
  }
}
