package org.feederbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioTest {
  private final Scenario small = Scenario.read("small");

  @Test
  void eachMethodSetsItsOwnKeyAndLeavesTheOriginal() {
    var changed =
        small
            .withLoadScale(0.5)
            .withDurationHours(2)
            .withHorizonHours(4)
            .withVoltageLimits(0.9, 1.1)
            .withLossWeight(1e-7)
            .withVoltageWeight(3)
            .withExtendedHorizon(true)
            .withJointAdmission(true)
            .withRecovery(true)
            .with("charging_efficiency", "0.8")
            .data;
    assertThat(
            Stream.of(
                changed.loadScale(),
                changed.voltages().min(),
                changed.voltages().max(),
                changed.weights().loss(),
                changed.weights().voltage(),
                changed.chargingEfficiency()))
        .containsExactly(0.5, 0.9, 1.1, 1e-7, 3.0, 0.8);
    assertThat(changed.clock().runSteps()).isEqualTo(4);
    assertThat(changed.clock().horizonSteps()).isEqualTo(8);
    assertThat(changed.terminal()).isEqualTo(Terminal.EXTENDED);
    assertThat(changed.controllerOptions().jointAdmission()).isTrue();
    assertThat(changed.controllerOptions().recover()).isTrue();
    assertThat(small.steps()).isEqualTo(20);
  }

  @Test
  void devicesJoinThoseOfTheFileAndABatteryReplacesTheOneAtItsBus() {
    var changed =
        small
            .withBattery("j", 500, 1000, 0.5)
            .withCapacitor("k", 50)
            .withPv("k", 10)
            .withPv("j", 20)
            .data;
    assertThat(changed.batteries())
        .hasSize(5)
        .containsAll(small.data.batteries().subList(0, 4))
        .endsWith(new Battery(small.buses().indexOf("j"), 0.5, 0.5, 1));
    assertThat(changed.capacitors()).hasSize(4).containsAll(small.data.capacitors());
    assertThat(changed.pv()).extracting(plant -> plant.rating()).containsExactly(0.01, 0.02);
  }

  @Test
  void anAddedRequestIsWhatTheSameRowOfATableIs(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("it's: #1.csv"),
            """
            id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh,duration_h,max_delay_h
            "a: [b], 'c' #é",shapeable,g,0.2,11,5.4,30,,
            null,deferrable,f,1.1,100,,,1.25,2
            """);
    Scenario added =
        small
            .withoutRequests()
            .withShapeableRequest("a: [b], 'c' #é", "g", 0.2, 5.4, 11, 30)
            .withDeferrableRequest("null", "f", 1.1, 1.25, 100, 2);
    assertThat(added.data.requests()).isEqualTo(small.withRequests(table).data.requests());
    assertThat(added.requests()).extracting(LoadRequest::arrivalStep).containsExactly(1, 3);
    assertThat(small.withDeferrableRequest("new", "f", 1, 1, 100, 2).requests()).hasSize(11);
  }

  @Test
  void aBadValueNamesItsKeyAndTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> small.withLoadScale(Double.NaN))
        .withMessageContaining("load_scale");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> small.withBattery("nowhere", 1, 1, 0))
        .withMessageContaining("bus 'nowhere'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> small.withDeferrableRequest("r1", "f", 1, 1, 100, 2))
        .withMessageContaining("another request has the id 'r1'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> small.withShapeableRequest("late", "f", 3, 1, 10, 10))
        .withMessageContaining("departure_h");
  }

  @Test
  void itSaysHowEachSeriesWasRead(@TempDir Path folder) throws IOException {
    Path prices =
        Files.writeString(
            folder.resolve("p.csv"),
            "end (UTC),ct/kWh\n2024-06-02,6.5\n2024-06-03,8\n2024-06-04,9\n");
    SeriesReading reading =
        Scenario.read(
                "small",
                "start=2024-06-01 20:00",
                "series.price=" + ScenarioSource.quoted(prices.toString()))
            .series()
            .get(0);
    assertThat(List.of(reading.series(), reading.column(), reading.firstInterval()))
        .containsExactly("price", "ct/kWh", "2024-06-01 00:00Z to 2024-06-02 00:00Z (row 2)");
    assertThat(List.of(reading.min(), reading.max())).containsExactly(65.0, 80.0);
    assertThat(small.series()).isEmpty();
  }
}
