package org.feederbench.internal.feeders.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.TestScenarios;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Warnings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTemplateTest {
  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sce47", "sce56", "baran33", "baran69", "small12"})
  void whatItWritesDrawsNoWarning(String feeder) throws IOException {
    Scenario scenario = files.init(feeder, null, null, null);
    assertThat(Warnings.of(scenario)).isEmpty();
    assertThat(scenario.requests()).hasSize(6);
  }

  @Test
  void theDayStartsAtLocalMidnightWhereAFileHasBothClocks() throws IOException {
    LocalDateTime first = LocalDateTime.of(2024, 6, 2, 22, 0);
    Path prices =
        files.write(
            "p.csv",
            IntStream.range(0, 72)
                .mapToObj(k -> "~" + first.plusHours(k) + "," + first.plusHours(k + 2) + "," + k)
                .collect(Collectors.joining("", "Datetime (UTC),Datetime (Local),Price", "")));
    assertThat(files.init("small12", prices, null, null).price(2)).isEqualTo(1);
  }

  @Test
  void aKeyForAFileThatIsNotGivenIsRefused() {
    assertThatThrownBy(() -> files.init("small12", null, null, null, "series.price.unit=ct/kWh"))
        .hasMessageContaining("--prices");
  }
}
