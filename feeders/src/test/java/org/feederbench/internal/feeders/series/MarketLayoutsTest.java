package org.feederbench.internal.feeders.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.TestScenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The markets' own layouts, across their clock changes. Each has the prices 1, 2 and 3. */
class MarketLayoutsTest {
  private static final Map<String, String> HEADERS =
      Map.of(
          "AEMO", "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP",
          "MMS", "C,SETP.WORLD,AEMO,2024/11/07,1~I,TRADING,SETTLEMENTDATE,REGIONID,RRP,EEP",
          "PJM",
              "datetime_beginning_utc,datetime_beginning_ept,system_energy_price_rt,total_lmp_rt",
          "ERCOT", "Delivery Date,Hour Ending,Repeated Hour Flag,Settlement Point Price",
          "QUARTERS", "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointPrice,DSTFlag",
          "ELSPOT", "Elspot Prices in EUR/MWh~,Hours,FI",
          "PORTAL", "Delivery Start (CET),Delivery End (CET),EE Price (EUR)");

  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AEMO   | N,2024/10/06 02:00:00,9,1~N,2024/10/06 03:00:00,9,2~N,2024/10/06 04:00:00,9,3 | 2024-10-06 01:00, time_zone: Australia/Sydney
          MMS    | D,TRADING,2024/10/06 01:00:00,N,1,0~D,TRADING,2024/10/06 02:00:00,N,2,0~D,TRADING,2024/10/06 03:00:00,N,3,0~C,END OF REPORT,6 | 2024-10-06
          PJM    | 11/3/2024 6:00:00 AM,11/3/2024 1:00:00 AM,9,3~11/3/2024 4:00:00 AM,11/3/2024 12:00:00 AM,9,1~11/3/2024 5:00:00 AM,11/3/2024 1:00:00 AM,9,2 | 2024-11-03
          PJM    | 3/10/2024 5:00:00 AM,3/10/2024 12:00:00 AM,9,1~3/10/2024 6:00:00 AM,3/10/2024 1:00:00 AM,9,2~3/10/2024 7:00:00 AM,3/10/2024 3:00:00 AM,9,3 | 2024-03-10 05:00, time_zone: UTC
          ERCOT  | 11/03/2024,01:00,N,1~11/03/2024,02:00,Y,3~11/03/2024,02:00,N,2~11/03/2024,03:00,N,9 | 2024-11-03
          ERCOT  | 03/10/2024,01:00,N,1~03/10/2024,02:00,N,2~03/10/2024,04:00,N,3 | 2024-03-10 06:00, time_zone: UTC
          ERCOT  | 03/01/2024,23:00,N,1~03/01/2024,24:00,N,2~03/02/2024,01:00,N,3 | 2024-03-01 22:00
          ELSPOT | 27-10-2019,02 - 03,1~27-10-2019,02 - 03,2~27-10-2019,03 - 04,3 | 2019-10-27 00:00, time_zone: UTC
          ELSPOT | 01-02-2019,23 - 00,1~02-02-2019,00 - 01,2~02-02-2019,01 - 02,3 | 2019-02-02, time_zone: Europe/Helsinki
          PORTAL | 30.03.2025 01:00:00,30.03.2025 03:00:00,1~30.03.2025 03:00:00,30.03.2025 04:00:00,2~30.03.2025 04:00:00,30.03.2025 05:00:00,3 | 2025-03-30 01:00
          Hours,SYS,Date | 00 - 01,1,28-03-2019~01 - 02,2,28-03-2019~02 - 03,3,28-03-2019~Average,2,~Source: Nord Pool,, | 2019-03-28
          Interval,GMTIntervalEnd,LMP | 06/15/2025 01:00,06/15/2025 06:00,1~06/15/2025 02:00,06/15/2025 07:00,2~06/15/2025 03:00,06/15/2025 08:00,3 | 2025-06-15
          when,end_utc,p | 2025-06-15 01:00,2025-06-15 06:00,1~2025-06-15 02:00,2025-06-15 07:00,2~2025-06-15 03:00,2025-06-15 08:00,3 | 2025-06-15, time_zone: America/Chicago
          when,end,p | 2025-06-15 01:00,2025-06-15 01:00,1~2025-06-15 02:00,2025-06-15 02:00,2~2025-06-15 03:00,2025-06-15 03:00,3 | 2025-06-15
          Oper Day,Interval Ending,HB_BUSAVG | 03/01/2024,0100,1~03/01/2024,0200,2~03/01/2024,0300,3 | 2024-03-01
          day,hour,p | 2024-01-01,11 AM,$1~2024-01-01,12 PM,$2.00~2024-01-01,1 PM,$ 3 | 2024-01-01 11:00
          Date,Heure,p | 2024-01-01,00h00,0.1 ct/kWh~2024-01-01,01h00,2 €/MWh~2024-01-01,02h00,3 € | 2024-01-01
          time,price | zone,DE~yyyy-mm-dd (UTC+0),ct/kWh~2024-01-01 0:00,0.1~2024-01-01 1:00,0.2~2024-01-01 2:00,0.3 | 2024-01-01 01:00, time_zone: Europe/Berlin
          end (ET),p | 2024-11-03 01:00,1~2024-11-03 01:00,2~2024-11-03 02:00,3 | 2024-11-03
          end (ET),p | 2024-03-10 01:00,1~2024-03-10 03:00,2~2024-03-10 04:00,3 | 2024-03-10
          end,p      | 2024-01-01 00:59,1~2024-01-01 01:59,2~2024-01-01 02:59,3 | 2024-01-01
          day,HE,p   | 2024-01-01,23:00,1~2024-01-01,00:00,2~2024-01-02,01:00,3 | 2024-01-01 22:00
          day,p,hour | 2024-01-01,1,23~2024-01-01,2,24~2024-01-02,3,1 | 2024-01-01 22:00
          day,hour,p | 2024-01-01,0,1~2024-01-01,1,2~2024-01-01,2,3 | 2024-01-01
          day,to,from,p | 2024-01-01T00:00:00,1:00,0:00,1~2024-01-01T00:00:00,2:00,1:00,2~2024-01-01T00:00:00,3:00,2:00,3 | 2024-01-01
          t (CET),p  | 2024-03-31 01:00,1~2024-03-31 02:00,2~2024-03-31 03:00,3 | 2024-03-31 01:00
          t,tz,p     | 2024-11-03 01:00,PST,3~2024-11-03 00:00,PDT,1~2024-11-03 01:00,PDT,2 | 2024-11-03 07:00, time_zone: UTC
          """)
  void everyLayoutGivesTheSamePrices(String layout, String rows, String start) throws IOException {
    assertThat(files.prices(HEADERS.getOrDefault(layout, layout) + "~" + rows, start, null))
        .containsExactly(1, 2, 3);
  }

  @Test
  void ercotNumbersItsQuartersWithinAnHourThatEnds() throws IOException {
    StringBuilder table = new StringBuilder(HEADERS.get("QUARTERS"));
    for (int k = 0; k < 12; k++) {
      table.append(
          "~11/03/2024,"
              + Math.min(2, 1 + k / 4)
              + ","
              + (1 + k % 4)
              + ","
              + k
              + (k < 8 ? ",N" : ",Y"));
    }
    assertThat(files.prices(table.toString(), "2024-11-03", null)).containsExactly(1.5, 5.5, 9.5);
  }

  @Test
  void aGapAmongEndsIsTheIntervalBeforeTheMissingRow() {
    assertThatThrownBy(
            () ->
                files.prices(
                    "end,p~2024-01-01 1:00,1~2024-01-01 3:00,3~2024-01-01 4:00,4",
                    "2024-01-01",
                    null))
        .hasMessageContaining("no value from 2024-01-01 01:00 to 2024-01-01 02:00");
  }

  @Test
  void severalSeriesInOneTableAreToldApartInTheMessage() {
    assertThatThrownBy(
            () ->
                files.prices(
                    "t,hub,p~2024-01-01,A,1~2024-01-01,B,2~2024-01-02,A,1", "2024-01-01", null))
        .hasMessageContainingAll("row 3", "'2024-01-01'", "where: {hub: A}");
  }

  /** The day has 50 half hours, and 02:00 is three hours after midnight. */
  @Test
  void numberedPeriodsCountElapsedTimeFromMidnight() throws IOException {
    String table =
        IntStream.rangeClosed(1, 50)
            .mapToObj(n -> "~27/10/2024," + n + "," + n)
            .collect(Collectors.joining("", "Settlement Date,Settlement Period,Price", ""));
    assertThat(files.prices(table, "2024-10-27 02:00, time_zone: Europe/London", null))
        .containsExactly(7.5, 9.5, 11.5);
    assertThatThrownBy(
            () ->
                files.prices(
                    table.substring(0, table.indexOf("~27/10/2024,41")), "2024-10-27", null))
        .hasMessageContaining("can't tell how long a period is");
  }

  @Test
  void aFootnoteThatSpeaksOfTheUnitIsNotPassedOver() {
    assertThatThrownBy(
            () -> files.prices("t,p~2024-01-01,1~2024-01-02,2~All in ct/kWh,", "2024-01-01", null))
        .hasMessageContaining("'All in ct/kWh'");
  }
}
