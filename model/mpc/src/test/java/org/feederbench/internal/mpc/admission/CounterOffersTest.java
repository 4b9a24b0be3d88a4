package org.feederbench.internal.mpc.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feederbench.internal.mpc.TestSolvers.IPM;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.RandomScenarios;
import org.feederbench.internal.mpc.control.ClosedLoop;
import org.feederbench.internal.mpc.run.Admission;
import org.feederbench.internal.mpc.run.Offer;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every offer is put to a fresh run as a request of its own. */
class CounterOffersTest {

  private static boolean isAdmitted(Scenario scenario, Shapeable load, int departure, double kwh) {
    List<Request> requests = new ArrayList<>(scenario.requests());
    int place = requests.indexOf(load);
    requests.set(place, CounterOffers.changed(load, departure, Units.fromKilo(kwh)));
    return ClosedLoop.run(
            scenario.withRequests(requests).cutAfter(load.arrival() + 1), IPM, LoopListener.NONE)
        .admissions()
        .get(place)
        .isAdmitted();
  }

  @Test
  void whatIsOfferedIsAdmittedAndNothingBetterIs() {
    AtomicInteger energies = new AtomicInteger();
    AtomicInteger departures = new AtomicInteger();
    IntStream.range(0, Integer.getInteger("scenarios", 300) / 6)
        .parallel()
        .mapToObj(RandomScenarios::scenario)
        .forEach(
            scenario -> {
              for (Admission admission :
                  ClosedLoop.examine(scenario, IPM, LoopListener.NONE).admissions()) {
                if (admission.request() instanceof Shapeable load
                    && admission.decision() == Admission.Decision.REFUSED) {
                  String name = scenario.name() + ", " + admission;
                  double kwh = admission.offer().kwh().orElseThrow();
                  assertThat(isAdmitted(scenario, load, load.departure(), kwh)).as(name).isTrue();
                  // Beyond the rounding, and beyond what a residual of 1e-7 on a voltage lets
                  // through.
                  assertThat(isAdmitted(scenario, load, load.departure(), 1.0001 * kwh + 0.02))
                      .as(name)
                      .isFalse();
                  energies.incrementAndGet();
                  admission
                      .offer()
                      .departure()
                      .ifPresent(
                          departure -> {
                            assertThat(
                                    isAdmitted(
                                        scenario, load, departure, Units.toKilo(load.energy())))
                                .as(name)
                                .isTrue();
                            assertThat(
                                    isAdmitted(
                                        scenario, load, departure - 1, Units.toKilo(load.energy())))
                                .as(name)
                                .isFalse();
                            departures.incrementAndGet();
                          });
                }
              }
            });
    assertThat(energies.get()).isGreaterThan(20);
    assertThat(departures.get()).isGreaterThanOrEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "paper, 100, 92, 5",
    "extended, 100, 92, 5",
    "paper, 200, 92, ",
    "extended, 200, 92, 9",
    "extended, 2000, 92, "
  })
  void aStayThatIsTooShort(String terminal, double asked, double kwh, Integer departure) {
    Scenario small =
        ScenarioReader.read("small", List.of("terminal=" + terminal, "duration_hours=0.5"));
    Scenario scenario =
        small.withRequests(
            List.of(
                new Shapeable(
                    "car",
                    small.feeder().busIndex().get("k"),
                    0,
                    0,
                    4,
                    0.05,
                    Units.fromKilo(asked))));
    assertThat(ClosedLoop.examine(scenario, IPM, LoopListener.NONE).admissions().get(0).offer())
        .isEqualTo(
            new Offer(
                OptionalDouble.of(kwh),
                departure == null ? OptionalInt.empty() : OptionalInt.of(departure)));
    assertThat(ClosedLoop.run(scenario, IPM, LoopListener.NONE).admissions().get(0).offer())
        .isEqualTo(Offer.NONE);
  }
}
