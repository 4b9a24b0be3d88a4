package org.feederbench.internal.feeders.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.TestScenarios;
import org.feederbench.internal.feeders.TestWorkbooks;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  /** Sheets are given by their names and tables in turn. */
  private Scenario read(String keys, String... sheets) throws IOException {
    TestWorkbooks.write(
        folder.resolve("b.xlsx"),
        IntStream.range(0, sheets.length)
            .mapToObj(i -> i % 2 == 0 ? sheets[i] : TestWorkbooks.sheet(sheets[i]))
            .toArray(String[]::new));
    return files.read("", "duration_hours: 2, start: 2024-01-01, " + keys);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time|price~@45292|1.234~@45292.041666666664|-2",
        "Our prices,"
            + " 2024~~|Day|Time|Price~|@45292|#0|=1+0.234:1.234~|@45292|#4.1666666666666664E-2|€-2",
        "day|hour ending|price~@45292|#0.041666666666666664|1.234~@45292|#0.08333333333333333|-2",
        "time|price~01.01.2024 00:00|1.234~01.01.2024 01:00|-2,0"
      })
  void datesTitlesAndSavedValuesAreRead(String table) throws IOException {
    Scenario scenario = read("series: {price: b.xlsx}", "About", "Made by us", "Data", table);
    assertThat(List.of(scenario.price(0), scenario.price(1))).containsExactly(1.234, -2.0);
  }

  @Test
  void aFormulaWithoutAValueIsNamedWithItsSheetAndRow() {
    assertThatThrownBy(
            () -> read("series: {price: b.xlsx}", "S", "~~time|price~@45292|1~@45293|=B4*2"))
        .hasMessageContainingAll("b.xlsx, sheet S, row 5", "=B4*2", "no saved value");
  }

  @Test
  void aSheetIsChosenByItsContentsItsNameOrTheKey() throws IOException {
    String[] sheets = {
      "Jan", "time|p~@45292|1~@45293|1",
      "Feb", "time|p~@45292|2~@45293|2",
      "Cars",
          "id|kind|bus|arrival_h|power_kw|departure_h|energy_kwh~x|shapeable|a|#0.0625|5|#1.25|1",
      "Day", "hour|load|price~0|0.5|7"
    };
    assertThatThrownBy(() -> read("series: {price: b.xlsx}", sheets))
        .hasMessageContaining("say with 'sheet' which it is: 'Jan', 'Feb'");
    assertThat(read("series: {price: {file: b.xlsx, sheet: feb}}", sheets).price(0)).isEqualTo(2);
    Scenario own = read("requests: b.xlsx, profiles: {file: b.xlsx, sheet: Day}", sheets);
    assertThat(TestScenarios.stays(own)).containsExactly(1.5, 30, 1);
    assertThat(own.price(0)).isEqualTo(7);
    sheets[2] = "Prices";
    assertThat(read("series: {price: b.xlsx}", sheets).price(0)).isEqualTo(2);
  }

  @Test
  void aUnitThatOnlyTheFormatShowsCounts() throws IOException {
    assertThat(read("series: {price: b.xlsx}", "S", "time|price~@45292|¢6.5~@45293|¢7").price(0))
        .isEqualTo(65);
    for (String header : List.of("load", "load (%)")) {
      assertThat(
              read("series: {load: b.xlsx}", "S", "time|" + header + "~@45292|%0.85~@45293|%0.5")
                  .loadFactor(0))
          .isCloseTo(0.85, within(1e-12));
    }
  }
}
