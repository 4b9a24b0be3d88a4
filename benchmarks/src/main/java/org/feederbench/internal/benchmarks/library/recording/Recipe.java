package org.feederbench.internal.benchmarks.library.recording;

import java.util.List;
import java.util.function.UnaryOperator;
import org.feederbench.internal.benchmarks.campaign.Variant;
import org.feederbench.internal.benchmarks.campaign.Workload;
import org.feederbench.internal.benchmarks.campaign.WorkloadSource;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Weights;

/** How one series is made: its scenario, where its states come from, and which of them are kept. */
final class Recipe {
  static final int ALL = Workload.ALL;

  /** Which of a run's problems may be kept. */
  enum Keep {
    ANY,
    /** Stage 2 with a request that was refused, and the MIPs that refused one. */
    INFEASIBLE,
    INEXACT,
    DELAYED
  }

  private final WorkloadSource.Kind kind;
  private final String source;
  private final List<String> settings;
  private UnaryOperator<Scenario> change = scenario -> scenario;
  String label;
  Variant variant = Variant.PAPER;
  double horizonHours = 5;
  double rate = 4;
  double hours = 6;
  long seed = 1;
  int fleet;
  boolean stage1;
  int stage2 = 5;
  int pnp = 5;
  boolean inARow;
  boolean byRule;
  Keep keep = Keep.ANY;
  String solver = Backends.DEFAULT;

  private Recipe(WorkloadSource.Kind kind, String source, List<String> settings, String label) {
    this.kind = kind;
    this.source = source;
    this.settings = settings;
    this.label = label;
  }

  static Recipe ofScenario(String name, String... settings) {
    return new Recipe(WorkloadSource.Kind.SCENARIO, name, List.of(settings), name).seed(0);
  }

  static Recipe ofFeeder(String name) {
    return new Recipe(WorkloadSource.Kind.FEEDER, name, List.of(), name);
  }

  static Recipe ofBuses(int buses) {
    return new Recipe(
        WorkloadSource.Kind.GENERATED, Integer.toString(buses), List.of(), "generated" + buses);
  }

  Scenario scenario() {
    return change.apply(
        new Workload(
                new WorkloadSource(kind, source, settings, variant),
                horizonHours,
                rate,
                hours,
                0,
                seed,
                ALL,
                false)
            .scenario());
  }

  /** Empty if the generator makes it. */
  String scenarioName() {
    return kind == WorkloadSource.Kind.SCENARIO ? source : "";
  }

  /** Its name within the set; empty for the set's own. */
  Recipe named(String name) {
    label = name;
    return this;
  }

  Recipe suffixed(String suffix) {
    return named(label + "-" + suffix);
  }

  Recipe horizon(double length) {
    horizonHours = length;
    return this;
  }

  Recipe run(double requestsPerHour, double length) {
    rate = requestsPerHour;
    hours = length;
    return this;
  }

  Recipe seed(long value) {
    seed = value;
    return this;
  }

  Recipe with(Variant other) {
    variant = other;
    return this;
  }

  Recipe linear() {
    return with(new Variant(true, false, 0, 0));
  }

  Recipe batteriesPerBus(double density) {
    return with(new Variant(false, false, 0, density));
  }

  Recipe cars(int count) {
    fleet = count;
    return this;
  }

  Recipe withStage1() {
    stage1 = true;
    return this;
  }

  Recipe counts(int ofStage2, int ofPlugAndPlay) {
    stage2 = ofStage2;
    pnp = ofPlugAndPlay;
    return this;
  }

  /** Takes stage 2 from consecutive steps in the middle of the run. */
  Recipe inARow() {
    inARow = true;
    return this;
  }

  /** Takes the states from {@link RuleStates}, where a closed loop would take minutes. */
  Recipe statesByRule() {
    byRule = true;
    return this;
  }

  Recipe only(Keep which) {
    keep = which;
    return this;
  }

  Recipe provenBy(String name) {
    solver = name;
    return this;
  }

  /** Stage 1 alone, over a day of this many steps. */
  Recipe stage1In(int steps) {
    change =
        plain ->
            changed(
                plain.withRequests(List.of()),
                new Clock(24.0 / steps, 1, 1, steps),
                1,
                plain.weights());
    return withStage1().counts(0, 0).statesByRule();
  }

  /** Stage 1 alone, with more load than the feeder can carry. */
  Recipe overloaded(double factor) {
    change =
        plain -> changed(plain.withRequests(List.of()), plain.clock(), factor, plain.weights());
    return withStage1().counts(0, 0).statesByRule().only(Keep.INFEASIBLE);
  }

  /** Leaves stage 2 a linear objective. */
  Recipe withoutVoltageCost() {
    change =
        plain -> {
          Weights w = plain.weights();
          return changed(
              plain,
              plain.clock(),
              1,
              new Weights(w.control(), w.referenceVoltage(), w.referenceLoss(), 0, w.loss()));
        };
    return this;
  }

  private static Scenario changed(Scenario plain, Clock clock, double loadFactor, Weights weights) {
    return new Scenario(
            plain.name(),
            plain.feeder(),
            clock,
            plain.profiles(),
            plain.terminal(),
            loadFactor * plain.loadScale(),
            plain.chargingEfficiency(),
            plain.voltages(),
            weights,
            plain.capacitors(),
            plain.batteries(),
            plain.pv(),
            plain.requests())
        .with(plain.network());
  }
}
