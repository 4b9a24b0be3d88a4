package org.feederbench.internal.benchmarks.library.recording;

import static org.feederbench.internal.benchmarks.library.recording.Recipe.ALL;
import static org.feederbench.internal.benchmarks.library.recording.Recipe.ofBuses;
import static org.feederbench.internal.benchmarks.library.recording.Recipe.ofFeeder;
import static org.feederbench.internal.benchmarks.library.recording.Recipe.ofScenario;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.campaign.Variant;
import org.feederbench.internal.feeders.Units;

/**
 * How each set was made. A released set is never recorded again, since its states came from the
 * solver of its day. Seeds stay under 1000; those above are for tuning solvers.
 */
final class Recipes {
  private static final List<Integer> SMALL_SIZES = List.of(12, 16, 24, 33);
  private static final List<Integer> SMALL_HORIZONS = List.of(2, 3, 4, 6);
  private static final List<Integer> RATES = List.of(1, 2, 4, 8);

  private Recipes() {}

  static List<SetRecipe> all() {
    return Stream.of(scenarios(), axes(), smallAxes(), hardCases(), manyDevices())
        .flatMap(List::stream)
        .toList();
  }

  private static List<SetRecipe> scenarios() {
    return List.of(
        set(
            "quick",
            "All three problems on 12 buses, for a test",
            ofScenario("small").named("").withStage1().counts(4, ALL).inARow()),
        set(
            "paper",
            "Every problem of the paper's scenario, in order",
            ofScenario("paper").named("").withStage1().counts(ALL, ALL)),
        set(
            "congested",
            "Every step and request of the paper's scenario with larger loads, in order",
            ofScenario("congested").named("").counts(ALL, ALL)),
        set(
            "sequences",
            "Every step of a run on generated feeders, for warm starts",
            ofBuses(12).horizon(2).seed(11).counts(ALL, 0),
            ofBuses(200).seed(11).run(4, 12).counts(ALL, 0),
            ofBuses(600).seed(11).counts(ALL, 0)),
        set(
            "feeders",
            "The bundled feeders, with generated devices and requests",
            each(
                List.of("small12", "baran33", "sce47", "sce56", "baran69"),
                name -> ofFeeder(name).seed(12).withStage1())));
  }

  private static List<SetRecipe> axes() {
    return List.of(
        set(
            "size",
            "Feeders of 56 to 2,000 buses with few devices",
            ofFeeder("sce56").withStage1(),
            ofBuses(100).withStage1(),
            ofBuses(200).withStage1(),
            ofBuses(600).withStage1(),
            ofBuses(2000).withStage1().run(4, 3).counts(3, 3)),
        set(
            "large",
            "Feeders of 5,000 and 10,000 buses with few devices",
            ofBuses(5000).statesByRule().counts(2, 1),
            ofBuses(10_000).statesByRule().counts(2, 0)),
        set(
            "horizon",
            "Horizons of 2.5 to 20 hours on 100 buses",
            each(
                List.of(2.5, 5.0, 10.0, 20.0),
                hours -> ofBuses(100).seed(2).horizon(hours).named("h" + Units.plain(hours)))),
        set(
            "rate",
            "1 to 8 requests an hour on sce56",
            each(RATES, rate -> atRate(ofFeeder("sce56").seed(3), rate))),
        set(
            "seeds",
            "Five feeders of 100 buses that differ only in their seed",
            each(
                List.of(101, 102, 103, 104, 105),
                seed -> ofBuses(100).seed(seed).withStage1().named("s" + seed))));
  }

  /**
   * For solvers that take cones or a quadratic objective only through cuts, or have dense algebra.
   */
  private static List<SetRecipe> smallAxes() {
    return List.of(
        set(
            "small-size",
            "Feeders of 12 to 33 buses, with a horizon of 2 hours",
            each(SMALL_SIZES, Recipes::smallSize)),
        set(
            "small-horizon",
            "Horizons of 2 to 6 hours on 12 buses",
            each(SMALL_HORIZONS, Recipes::smallHorizon)),
        set("small-rate", "1 to 8 requests an hour on 12 buses", each(RATES, Recipes::smallRate)),
        set(
            "linear-size",
            "The linear network on 12 to 600 buses, with a horizon of 2 hours",
            each(List.of(12, 16, 24, 33, 56, 200, 600), buses -> smallSize(buses).linear())),
        set(
            "linear-horizon",
            "The linear network on 12 buses, with horizons of 2 to 6 hours",
            each(SMALL_HORIZONS, hours -> smallHorizon(hours).linear())),
        set(
            "linear-rate",
            "The linear network on 12 buses, with 1 to 8 requests an hour",
            each(RATES, rate -> smallRate(rate).linear())),
        set(
            "linear-programs",
            "Stage 2 as an LP: the linear network without a cost on voltages",
            each(
                List.of(12, 33, 200),
                buses -> ofBuses(buses).seed(7).linear().withoutVoltageCost().counts(5, 0))),
        set(
            "small-stage1",
            "Stage 1 over a day of four steps, on 12 to 33 buses",
            each(SMALL_SIZES, buses -> ofBuses(buses).seed(4).stage1In(4))),
        set(
            "linear-stage1",
            "Stage 1 over a day of four steps, on the linear network",
            each(SMALL_SIZES, buses -> ofBuses(buses).seed(4).linear().stage1In(4))));
  }

  private static List<SetRecipe> hardCases() {
    Variant rated = new Variant(false, true, 0, 0);
    return List.of(
        set(
            "infeasible",
            "Overloaded feeders, and requests that must be refused",
            refusals(ofBuses(12)),
            refusals(ofFeeder("sce56")),
            refusals(ofBuses(200)),
            refusals(ofBuses(33).linear().suffixed("linear")),
            overloaded(ofBuses(12)),
            overloaded(ofFeeder("sce56")),
            overloaded(ofBuses(200)),
            overloaded(ofBuses(33).linear().suffixed("linear"))),
        set(
            "inexact",
            "Problems chosen because the relaxation is not exact",
            inexact("loose"),
            inexact("solar").withStage1(),
            inexact("curtailed"),
            inexact("export-limit")),
        set(
            "delays",
            "Plug and play, chosen because the request must wait",
            delays(ofBuses(12)),
            delays(ofFeeder("sce56")),
            delays(ofBuses(200)),
            delays(ofBuses(33).linear().suffixed("linear"))),
        set(
            "rated",
            "Lines with ratings that are enforced",
            ofScenario("rated").named("paper").withStage1(),
            ofBuses(33).seed(9).with(rated).withStage1(),
            ofBuses(200).seed(9).with(rated).withStage1(),
            ofBuses(33)
                .seed(9)
                .with(new Variant(true, true, 0, 0))
                .withStage1()
                .suffixed("linear")),
        set(
            "inverters",
            "PV plants that can be curtailed and supply reactive power, over a whole day",
            each(
                List.of(33, 100),
                buses ->
                    ofBuses(buses)
                        .seed(10)
                        .run(2, 24)
                        .with(new Variant(false, false, 1, 0))
                        .withStage1())));
  }

  private static List<SetRecipe> manyDevices() {
    return List.of(
        set(
            "batteries",
            "A battery at every second bus, on 100 to 600 buses",
            each(List.of(100, 300, 600), buses -> dense(buses, buses / 2).seed(13).withStage1())),
        set(
            "devices",
            "30 to 1,000 batteries on 2,000 buses",
            each(
                List.of(30, 100, 300, 1000),
                count -> dense(2000, count).seed(14).counts(2, 0).named("b" + count))),
        set(
            "cars",
            "1,000 cars and 500 batteries on 2,000 buses",
            dense(2000, 500).seed(15).cars(1000).run(0, 2).counts(2, 0).named("")));
  }

  private static Recipe smallSize(int buses) {
    return ofBuses(buses).seed(4).horizon(2).withStage1();
  }

  private static Recipe smallHorizon(int hours) {
    return ofBuses(12).seed(5).horizon(hours).named("h" + hours);
  }

  private static Recipe smallRate(int rate) {
    return atRate(ofBuses(12).seed(6).horizon(2), rate);
  }

  /** Long enough that even the lowest rate brings five deferrable requests. */
  private static Recipe atRate(Recipe recipe, int rate) {
    return recipe.run(rate, 18).named("r" + rate);
  }

  private static Recipe refusals(Recipe recipe) {
    return recipe.seed(8).run(12, 6).only(Recipe.Keep.INFEASIBLE);
  }

  private static Recipe inexact(String scenario) {
    return ofScenario(scenario).counts(5, 0).only(Recipe.Keep.INEXACT);
  }

  private static Recipe delays(Recipe recipe) {
    return recipe.seed(16).run(8, 8).counts(0, 5).only(Recipe.Keep.DELAYED);
  }

  private static Recipe overloaded(Recipe recipe) {
    return recipe.seed(8).overloaded(2).suffixed("overloaded");
  }

  private static Recipe dense(int buses, int batteries) {
    return ofBuses(buses)
        .batteriesPerBus((double) batteries / buses)
        .statesByRule()
        .provenBy(batteries < 300 ? "ipm" : "ipm-general");
  }

  private static <T> List<Recipe> each(List<T> values, Function<T, Recipe> recipe) {
    return values.stream().map(recipe).toList();
  }

  private static SetRecipe set(String name, String description, Recipe... series) {
    return set(name, description, List.of(series));
  }

  private static SetRecipe set(String name, String description, List<Recipe> series) {
    return new SetRecipe(name, 1, description, series);
  }
}
