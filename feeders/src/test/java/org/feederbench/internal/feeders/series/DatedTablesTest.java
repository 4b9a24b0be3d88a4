package org.feederbench.internal.feeders.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.TestScenarios;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Series and charging records. In the tables here, ~ ends a row. */
class DatedTablesTest {
  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Datum von;A [€/MWh]~27.10.2024 01:00;1~27.10.2024 02:00;-2,0~27.10.2024 02:00;1.003 | 2024-10-27 01:00 |
          Datum von;A [€/MWh]~27.10.2024 02:00;1.003,0~27.10.2024 02:00;-2~27.10.2024 01:00;1 | 2024-10-27 01:00 |
          A [€/MWh];Datum bis;Datum von~1;31.03.2024 03:00;31.03.2024 01:00~-2;31.03.2024 04:00;31.03.2024 03:00~1003;31.03.2024 05:00;31.03.2024 04:00 | 31/03/2024 01:00 |
          Datum;Uhrzeit;A[€/MWh];B[€/MWh]~31.03.2024;01:00;-;1~31.03.2024;03:00;5;-2~31.03.2024;04:00;5;1003 | 2024-03-31 01:00 | column: b
          Start date;A [€/MWh]~Mar 23, 2024 11:00 PM;1.00~Mar 24, 2024 12:00 AM;-2.00~Mar 24, 2024 1:00 AM;1,003.00 | 2024-03-23 23:00 |
          MTU (CET),Price~31.03.2024 01:00 - 31.03.2024 02:00,1~31.03.2024 02:00 - 31.03.2024 03:00,~31.03.2024 03:00 - 31.03.2024 04:00,-2~31.03.2024 04:00 - 31.03.2024 05:00,1003 | 2024-03-31 01:00 |
          MTU (UTC),Sequence,Price~01/02/2025 00:00:00,1,1~01/02/2025 00:00:00,2,7~01/02/2025 01:00:00,1,-2~01/02/2025 02:00:00,1,1003 | 2025-02-01 01:00, time_zone: Europe/Berlin | where: {sequence: 1}
          t,p~2024-11-03T00:00-07:00,1~2024-11-03T01:00-07:00,-2~2024-11-03T01:00-08:00,1003 | 2024-11-03 |
          t,p~2024-11-03 00:00-07:00,1~2024-11-03 01:00-07:00,-2~2024-11-03 01:00-08:00,1003 | 2024-11-03 |
          t,p~01.01.2024 00:00-01:00,1~01.01.2024 01:00-02:00,-2~01.01.2024 02:00-03:00,1003 | 2024-01-01 |
          t,p~2024-01-01 22:00-23:00,1~2024-01-01 23:00-00:00,-2~2024-01-02 00:00-01:00,1003 | 2024-01-01 22:00 |
          Source;Us~Made;2024-05-05~~time;price~;ct/kWh~2024-01-01 23:00;0,1~2024-01-01 24:00;−0,2~2024-01-02 01:00;100,3 | 2024-01-01 23:00 |
          time,price~01/02/2024 0:00,1~01/02/2024 1:00,-2~01/02/2024 2:00,1003 | 2024-01-02 | dates: month_first
          time,price~2024-01-01 0:00,0~2024-01-01 0:30,2~2024-01-01 1:00,-2~2024-01-01 2:00,1003~2024-01-01 3:00,0 | 2024-01-01 | gaps: hold
          """)
  void everyLayoutGivesTheSamePrices(String table, String start, String keys) throws IOException {
    assertThat(files.prices(table, start, keys))
        .containsExactly(new double[] {1, -2, 1003}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,p~2024-01-01 0:00,1~2024-01-01 1:00,2~2024-01-01 3:00,3 |  | no value from 2024-01-01 02:00 to 2024-01-01 03:00
          t,p~2024-01-01 0:00,1~2024-01-01 1:00,n/e~2024-01-01 2:00,3 |  | row 3: there is a gap
          t,p~2024-01-01 0:00,1~2024-01-01 1:00,2~2024-01-01 1:00,2~2024-01-01 2:00,3 |  | if the clocks went back, set time_zone
          t,p~2024-01-01 0:00,1~2024-01-01 1:00,2 |  | but the run needs 2024-01-01 00:00 to 2024-01-01 03:00
          t,p~01/01/2024 0:00,1~01/02/2024 0:00,2 |  | day or its month first
          t;p~2024-01-01 0:00;1.234~2024-01-02 0:00;2 |  | thousands separator
          date,hour,p~2024-01-01,1,1~2024-01-01,2,2 |  | set stamps: start or end
          t,a,b~2024-01-01,1,1~2024-01-02,2,2 |  | which column
          t,a 1,a 2~2024-01-01,1,1~2024-01-02,2,2 | column: a | fits several
          t,cost per kWh~2024-01-01,1~2024-01-02,2 |  | set scale
          t,p~2024-01-01,1~2024-03-31 02:00,2 | time_zone: Europe/Oslo | skip this time
          t,p~2024-01-01,1~2024-01-02,2~later,3 |  | is not a date
          """)
  void whatIsInDoubtIsNamed(String table, String keys, String cause) {
    assertThatThrownBy(() -> files.prices(table, "2024-01-01", keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aGapIsFilledOnlyOnRequestAndWithANote() throws IOException {
    String table = "t,p~2024-01-01 0:00,1~2024-01-01 2:00,5~2024-01-01 3:00,5";
    assertThat(files.prices(table, "2024-01-01", "gaps: hold")).containsExactly(1, 1, 5);
    assertThat(files.prices(table, "2024-01-01", "gaps: interpolate")).containsExactly(1, 3, 5);
    assertThat(files.notes()).anyMatch(note -> note.contains("1 hours without a value"));
  }

  @Test
  void hoursMayGiveWayToQuarters() throws IOException {
    var noon = LocalDateTime.of(2025, 9, 30, 12, 0);
    String table =
        "t,p"
            + IntStream.range(-48, 20)
                .filter(k -> k >= 0 || k % 4 == 0)
                .mapToObj(k -> "~" + noon.plusMinutes(15L * k) + "," + k)
                .collect(Collectors.joining());
    assertThat(files.prices(table, "2025-09-30 11:00", null)).containsExactly(-4, 1.5, 5.5);
  }

  @Test
  void aLoadInKilowattsNeedsAScale() throws IOException {
    String table = "time,load (kW)~2024-01-01 0:00,0.5~2024-01-01 12:00,2";
    assertThatThrownBy(() -> files.read(table, "start: 2024-01-01, series: {load: t.csv}"))
        .hasMessageContaining("scale: peak");
    Scenario scenario =
        files.read(
            table,
            "start: 2024-01-01, duration_hours: 48, series: {load: {file: t.csv, scale: peak,"
                + " repeat_hours: 24}}");
    assertThat(List.of(scenario.loadFactor(11), scenario.loadFactor(12), scenario.loadFactor(24)))
        .containsExactly(0.25, 1.0, 0.25);
  }

  @Test
  void theBundledDayKeepsToTheClock() throws IOException {
    assertThat(files.read("", "start: 2024-01-01 17:00").loadFactor(2))
        .isEqualTo(files.read("", "start: 2024-01-01").loadFactor(19));
  }

  @Test
  void everyChargingRecordIsAccountedFor() throws IOException {
    Scenario scenario =
        files.read(
            """
            session_ID;Garage_ID;Start_plugin;End_plugout;El_kWh
            1;G;31.03.2024 00:30;31.03.2024 07:10;12,5
            2;G;31.03.2024 08:00;NA;1
            3;G;31.03.2024 08:10;31.03.2024 08:50;1
            4;G;31.03.2024 08:00;31.03.2024 09:00;50
            5;H;31.03.2024 08:00;31.03.2024 09:00;1
            6;G;31.03.2024 08:00;31.03.2024 09:00;0
            7;G;30.03.2024 20:00;31.03.2024 09:00;1
            8;G;05.04.2024 08:00;05.04.2024 09:00;1
            1;G;31.03.2024 08:00;31.03.2024 09:00;1
            """,
            "start: 2024-03-31, charging: {file: t.csv, buses: {G: a}}");
    assertThat(scenario.requests())
        .containsExactly(new Shapeable("1", 1, 0.5, 1, 6, 0.011, 0.0125));
    assertThat(files.notes())
        .singleElement()
        .asString()
        .contains(
            "1 of 9",
            "1 have no departure (row 3)",
            "1 stay for no whole step",
            "1 need more than power_kw",
            "1 are at a station",
            "1 have an energy of 0",
            "1 are plugged in before",
            "1 arrive on other days",
            "1 repeat an id");
  }

  @Test
  void anyTableIsReadByItsColumnsAndPlacedByTheSeed() throws IOException {
    String table =
        "in,stay (min),used (Wh),post"
            + IntStream.range(0, 40)
                .mapToObj(k -> "~17:30,150,4000,P" + k % 20)
                .collect(Collectors.joining());
    String keys =
        "charging: {file: t.csv, columns: {arrival: in, duration: stay, energy: used, station:"
            + " post}, seed: ";
    List<Request> requests = files.read(table, keys + "1}").requests();
    assertThat(requests.get(0))
        .isEqualTo(new Shapeable("row 2", requests.get(0).bus(), 17.5, 18, 20, 0.011, 0.004));
    List<Integer> buses = requests.stream().map(Request::bus).toList();
    assertThat(buses.subList(0, 20)).isEqualTo(buses.subList(20, 40));
    assertThat(new HashSet<>(buses)).hasSizeGreaterThan(4).doesNotContain(0);
    assertThat(files.read(table, keys + "1}").requests()).isEqualTo(requests);
    assertThat(files.read(table, keys + "2}").requests()).isNotEqualTo(requests);
  }
}
