package org.feederbench.internal.feeders.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.feederbench.internal.feeders.TestScenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Charging records as operators publish them. Each has one stay, from 22:00 to 6:00 for 20 kWh. */
class ChargingLayoutsTest {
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
          Station Name,Start Date,Start Time Zone,End Date,End Time Zone,Transaction Date (Pacific Time),Total Duration (hh:mm:ss),Charging Time (hh:mm:ss),Energy (kWh)~A,1/13/2021 22:00,PST,1/14/2021 6:00,PST,1/14/2021 6:01,8:00:00,3:00:00,20
          Start_Date___Time,End_Date___Time,Energy__kWh_~2021/01/13 22:00:00+00,2021/01/14 06:00:00+00,20
          CPID,StartDate,EndDate,StartTime,EndTime,Energy,PluginDuration~A,2021-01-13,2021-01-14,22:00:00,06:00:00,20,8
          TransactionId,UTCTransactionStart,UTCTransactionStop,ConnectedTime,TotalEnergy,MaxPower~1,2021-01-13 22:00,2021-01-14 06:00,8,20,11
          Plug Connect Time,Plug Disconnect Time,Power Start Time,Power End Time,EnergyWh~2021-01-13 22:00,2021-01-14 06:00,2021-01-13 23:00,2021-01-14 01:00,20000
          Date,Arrival,Departure,Energy,Unit~13.01.2021,22:00,06:00,20000,Wh
          started,ParkingDurationMinutes,kwhTotal~Wed Jan 13 22:00:00 CET 2021,480,20
          plugin_time;plugout_time;connection_time;energy_session~2021-01-13 22:00;2021-01-14 06:00;8,0;20
          AdjustedStartTime,AdjustedStopTime,CarKWh,ConsumedkWh~2021-01-13 22:00,2021-01-14 06:00,30,20
          Start,Duration (min),Total Kilowatt Hours~2021-01-13 22:00,480,20
          start,end,kWh~"January 13th, 2021 at 10:00 PM",2021-01-14T06:00,20
          [{"start": "2021-01-13T22:00+01:00[Europe/Paris]", "end": "2021-01-14T05:00Z", "energy (MWh)": 0.02}]
          """)
  void columnsAreRecognisedByTheirWords(String table) throws IOException {
    assertThat(TestScenarios.stays(files.init("small12", null, files.write("c.csv", table), null)))
        .containsExactly(new double[] {22, 12 + 48, 20}, within(1e-9));
  }

  @Test
  void whatCannotBeToldIsLeftForTheUserToComplete() throws IOException {
    Path table =
        files.write(
            "c.csv",
            "Start Date,Start Time,weg,kWh A,kWh B~2021-01-13,22:00,2021-01-14 06:00,20,30");
    assertThatThrownBy(() -> files.init("small12", null, table, null))
        .hasMessageContainingAll(
            "columns: {arrival: [\"Start Date\", \"Start Time\"], departure: …, energy: …}",
            "'weg' (2021-01-14 06:00)",
            "--set 'charging.");
    assertThat(
            TestScenarios.stays(
                files.init(
                    "small12",
                    null,
                    table,
                    null,
                    "charging.columns={departure: weg, energy: kWh A}")))
        .containsExactly(22, 60, 20);
  }

  @Test
  void aUnitThatCannotBeConvertedIsRefused() throws IOException {
    String table = "arrival,departure,charge (Ah)~1,5,2000";
    assertThatThrownBy(
            () -> files.read(table, "charging: {file: t.csv, columns: {energy: charge}}"))
        .hasMessageContainingAll("charge (Ah)", "set unit");
    assertThat(
            TestScenarios.stays(
                files.read(table, "charging: {file: t.csv, columns: {energy: charge}, unit: Wh}")))
        .containsExactly(1, 5, 2);
  }

  @Test
  void aMessageAboutACellShowsIt() throws IOException {
    files.read(
        "arrival,departure,energy_kwh~2021-01-13 1:00,2021-01-13 5:00,2~soon,2021-01-13 5:00,2",
        "start: 2021-01-13, charging: t.csv");
    assertThat(files.notes())
        .singleElement()
        .asString()
        .contains("unreadable arrival (row 3: 'soon')");
  }

  @Test
  void aLocalTimeDoesNotBorrowTheClockOfAnotherColumn() throws IOException {
    String table = "start_utc,end_local,energy_kwh~2021-01-13 08:00,2021-01-13 17:00,20";
    assertThatThrownBy(() -> files.read(table, "start: 2021-01-13, charging: t.csv"))
        .hasMessageContaining("set the scenario's time_zone");
    assertThat(
            TestScenarios.stays(
                files.read(table, "start: 2021-01-13, time_zone: Europe/Berlin, charging: t.csv")))
        .containsExactly(9, 17, 20);
  }
}
