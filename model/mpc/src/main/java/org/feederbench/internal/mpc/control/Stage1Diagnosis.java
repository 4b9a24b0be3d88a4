package org.feederbench.internal.mpc.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.scenario.IdleFeeder;
import org.feederbench.internal.feeders.scenario.IdleFeeder.Extreme;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.mpc.formulation.BranchFlow;
import org.feederbench.internal.mpc.formulation.GridStep;
import org.feederbench.internal.mpc.formulation.PerUnitBuilder;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.internal.mpc.solving.Answer;
import org.feederbench.internal.mpc.solving.CheckedSolver;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;

/**
 * Says where and when stage 1 is infeasible, and what would help. It solves stage 1 with elastic
 * ratings, and then voltage limits, for the least amount by which they must widen.
 */
public final class Stage1Diagnosis {
  // Wide enough never to bind while the lines can carry the load at all.
  private static final double FLOOR = 0.1;
  private static final double CEILING = 3;
  static final double TIE = 1e-6;
  static final SolveOptions ACCURACY = SolveOptions.DEFAULT.withTolerance(1e-7);

  private final Scenario scenario;
  private final IdleFeeder idle;

  private Stage1Diagnosis(Scenario scenario) {
    this.scenario = scenario;
    idle = new IdleFeeder(scenario);
  }

  /** One sentence, beginning "stage 1 is infeasible", for a scenario of which that is known. */
  public static String of(Scenario scenario, CheckedSolver solver) {
    Optional<String> ratings =
        scenario.enforcesRatings()
            ? new RatingDiagnosis(scenario, solver).explain()
            : Optional.empty();
    return "stage 1 is infeasible: "
        + ratings.orElseGet(() -> new Stage1Diagnosis(scenario).voltages(solver));
  }

  /** Follows a figure that is said to be the best that the devices can do. */
  static String caveat(Answer least) {
    return least.isProven() ? "" : " (not proven to be the best)";
  }

  private String voltages(CheckedSolver solver) {
    Voltages limits = scenario.voltages();
    Scenario wide =
        scenario.with(new Voltages(limits.substation(), limits.nominal(), FLOOR, CEILING));
    Optional<String> ratings =
        scenario.enforcesRatings() ? new RatingDiagnosis(wide, solver).explain() : Optional.empty();
    // Ratings that can't be kept at any voltage would hide what the voltages need.
    return leastViolation(ratings.isPresent() ? wide.withoutRatingLimits() : wide, solver)
            .orElseGet(this::fromThePowerFlow)
        + ratings.map(text -> ". The ratings can't be kept either: " + text).orElse("");
  }

  private Optional<String> leastViolation(Scenario wide, CheckedSolver solver) {
    Voltages limits = scenario.voltages();
    Stage1 stage1 = Stage1.of(wide);
    PerUnitBuilder problem = PerUnitBuilder.withConstraintsOf(stage1.problem(), scenario);
    Expression widening = problem.variable(0, Double.POSITIVE_INFINITY);
    problem.addToObjective(widening);
    for (GridStep step : stage1.steps()) {
      for (Line line : scenario.feeder().lines()) {
        Expression nu = step.network().squaredVoltage(line.bus());
        problem.require(nu.plus(widening).atLeast(limits.min() * limits.min()));
        problem.require(nu.minus(widening).atMost(limits.max() * limits.max()));
      }
    }
    Answer least = solver.answer(problem.build(), ACCURACY);
    Solution answer = least.solution();
    return least.isOptimal() && answer.objective() > TIE
        ? culprit(stage1, answer.point(), answer.objective()).map(best -> explain(best, least))
        : Optional.empty();
  }

  /** Batteries spread a violation over many steps: of those that tie, the worst without them. */
  private Optional<Extreme> culprit(Stage1 stage1, double[] point, double widening) {
    List<Extreme> worstOfStep = new ArrayList<>();
    for (int t = 0; t < stage1.steps().size(); t++) {
      int step = t;
      BranchFlow network = stage1.steps().get(t).network();
      scenario.feeder().lines().stream()
          .map(
              line ->
                  new Extreme(
                      step,
                      line.bus(),
                      Math.sqrt(network.squaredVoltage(line.bus()).valueAt(point))))
          .max(Comparator.comparingDouble(at -> violation(at.voltage())))
          .filter(at -> violation(at.voltage()) >= widening - TIE)
          .ifPresent(worstOfStep::add);
    }
    return worstOfStep.stream()
        .max(Comparator.comparingDouble(at -> violation(idle.voltage(at.step(), at.bus()))));
  }

  private double violation(double voltage) {
    Voltages limits = scenario.voltages();
    double nu = voltage * voltage;
    return Math.max(limits.min() * limits.min() - nu, nu - limits.max() * limits.max());
  }

  private String explain(Extreme best, Answer least) {
    return "whatever the devices do, the voltage is at best "
        + idle.describe(best)
        + caveat(least)
        + remedies(best);
  }

  private String fromThePowerFlow() {
    if (idle.collapses()) {
      return "the lines can't carry the load at hour "
          + Units.plain(scenario.clock().hours(idle.lowest().step()))
          + "; "
          + lighterLoad()
          + "check the units of the feeder and of the load profile";
    }
    Extreme worst =
        violation(idle.lowest().voltage()) >= violation(idle.highest().voltage())
            ? idle.lowest()
            : idle.highest();
    return "with the devices idle, the voltage is " + idle.describe(worst) + remedies(worst);
  }

  private String remedies(Extreme at) {
    Voltages limits = scenario.voltages();
    String bus = scenario.feeder().busName(at.bus());
    if (at.voltage() < (limits.min() + limits.max()) / 2) {
      return ", below voltage.min ("
          + Units.plain(limits.min())
          + "); "
          + lighterLoad()
          + "lower voltage.min to "
          + Units.plain(Math.floor(1000 * at.voltage()) / 1000)
          + ", raise voltage.substation, or add a capacitor or battery near bus "
          + bus;
    }
    return ", above voltage.max ("
        + Units.plain(limits.max())
        + "); raise voltage.max to "
        + Units.plain(Math.ceil(1000 * Math.max(at.voltage(), idle.highest().voltage())) / 1000)
        + ", lower voltage.substation, or add a battery, or a capacitor with a negative min_kvar,"
        + " near bus "
        + bus;
  }

  private String lighterLoad() {
    OptionalDouble scale = idle.loadScaleWithinLimits();
    return scale.isPresent()
        ? "lower load_scale to " + Units.plain(scale.getAsDouble()) + ", or "
        : "";
  }
}
