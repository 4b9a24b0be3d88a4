package org.feederbench.internal.feeders.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.TestScenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What headers, titles and neighbouring columns say of units, clocks and the ends of intervals. */
class SeriesMeaningTest {
  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  private static String hours(String header, String more) {
    return header
        + IntStream.range(0, 24)
            .mapToObj(hour -> "~2025-06-15 " + hour + ":00;" + hour + more)
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1    | price, Price (EUR), SpotPriceDKK, EUR/MWh, $/MWHr, Zone C ($/MWh), CT price $/MWh, price_eur_mwh, Dänemark 1 [€/MWh], percentile price, P (MWh), Price (£ per MWh), C$/MWh, $/MW
          1000 | €/kWh, P [EUR/kWh], price_usd_per_kwh, PRICEEURPERKWH, PriceEurKWh, NOK/kW·h, euro per kilowatt-hour, kr/kWh, Preis in € pro kWh, $/kW h
          10   | Prix (c€/kWh), PRIX (C€/KWH), €ct/kWh, ct/kWh, Cent/kWh, price_ct_kwh, pricecentsperkwh, p/kWh, GBp/kWh, øre/kWh, Öre/kWh, ¢/kWh, Rp./kWh, eurocents/kWh, cEUR/kWh, centimes d'euro par kWh, snt/kWh, price_c_kwh, Hinta (c/kWh), US cents/kWh, ct€/kWh, 分/千瓦时

          0.01 | ct/MWh
          1e6  | EUR/Wh
          """)
  void aUnitIsUnderstoodInAnySpelling(double factor, String names) throws IOException {
    for (String name : names.split(", ")) {
      assertThat(files.prices(hours("time;" + name, ""), "2025-06-15", null)[1])
          .as(name)
          .isCloseTo(factor, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "price per kWh",
        "price (cents)",
        "price_ct",
        "k€/MWh",
        "EUR/100 kWh",
        "0.1 ct/kWh",
        "EUR/GJ",
        "Rs/unit",
        "$/kW",
        "EUR/MWh x 100",
        "price_p_kwh",
        "EUR xy/kWh",
        "ct/kWh or EUR/MWh"
      })
  void aUnitInDoubtIsRefusedUntilTheKeySettlesIt(String name) throws IOException {
    String table = hours("time;" + name, "");
    assertThatThrownBy(() -> files.prices(table, "2025-06-15", null))
        .hasMessageContainingAll(name, "set unit");
    assertThat(files.prices(table, "2025-06-15", "unit: ct/kWh")).containsExactly(0, 10, 20);
    assertThat(files.prices(table, "2025-06-15", "scale: 2")).containsExactly(0, 2, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time;price;Einheit              | ;ct/kWh  | 10
          time;price;currency;unit        | ;EUR;kWh | 1000
          time;price per kWh;currency     | ;ISK     | 1000
          time;price;remark               | ;$/kWh   | 1000
          time;price;load_unit            | ;kWh     | 1
          time;price (ct/kWh);currency    | ;EUR     | 10
          time;price;currency;unit        | ;USD;ct/kWh | 10
          Prices in ct/kWh~time;price     | ''       | 10
          Use in kWh~time;price           | ''       | 1
          """)
  void aUnitMayStandBesideOrAboveThePrices(String header, String more, double factor)
      throws IOException {
    assertThat(files.prices(hours(header, more), "2025-06-15", null)[1]).isEqualTo(factor);
  }

  /** The run starts at 12:00 UTC, and the price is the hour in the file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12 | UTCTimestamp, TIMESTAMPUTC, datetimeutc, IntervalStartTime_GMT, Zeit (UTC), utcwhen
          14 | Time (CET), TimeCET, time_cet_cest, Zeit (MEZ/MESZ), Time (Europe/Oslo), Time (Berlin), HourDK, time (UTC+2), GMT+02:00 time
          15 | time, local time, Est. time of use, Time (EET)
          13 | Time (GMT/BST), time_utc_plus_1
          8  | time_ept, Time (ET), Time (EST/EDT), Time (Eastern Time), Time (UTC-4)
          5  | Date (Pacific Time), time PDT
          """)
  void aClockIsUnderstoodInAnySpelling(double hour, String names) throws IOException {
    for (String name : names.split(", ")) {
      assertThat(
              files
                  .prices(
                      hours(name + ";price", ""),
                      "2025-06-15 15:00, time_zone: Europe/Tallinn",
                      null)[0])
          .as(name)
          .isEqualTo(hour);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (EST)",
        "time (IST)",
        "Time (standard time)",
        "time_utc_1",
        "Time (CET, UTC+1)"
      })
  void aClockInDoubtIsRefusedWhereItMatters(String name) throws IOException {
    String table = hours(name + ";price", "");
    String start = "2025-06-15 15:00, time_zone: Europe/Tallinn";
    assertThatThrownBy(() -> files.prices(table, start, null))
        .hasMessageContainingAll(name, "set time_zone");
    assertThat(files.prices(table, start, "time_zone: '-05:00'")[0]).isEqualTo(7);
    assertThat(files.prices(table, "2025-06-15 15:00", null)[0]).isEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time;price;TimeZone                     | ;America/New_York | 8
          time;price;tz                           | ;UTC              | 12
          time;price;utc_offset                   | ;-3               | 9
          All times in UTC~time;price             | ''                | 12
          Made at 09:30 UTC~time;price            | ''                | 15
          Prices by hour ending~time;price        | ''                | 16
          time;price;basis                        | ;Interval Ending  | 16
          time;price (hour ending)                | ''                | 16
          PeriodEndUTC;price                      | ''                | 13
          INTERVALENDING;price                    | ''                | 16
          Endzeit;price                           | ''                | 16
          DTEND;price                             | ''                | 16
          Intervallende;price                     | ''                | 16
          close_time;price                        | ''                | 16
          valid_to;price                          | ''                | 16
          weekend time;price                      | ''                | 15
          """)
  void aClockOrAnEndMayBeSaidAnywhere(String header, String more, double hour) throws IOException {
    assertThat(
            files
                .prices(hours(header, more), "2025-06-15 15:00, time_zone: Europe/Tallinn", null)[
                0])
        .isEqualTo(hour);
  }

  @Test
  void theKeyStampsOverrulesAName() throws IOException {
    assertThat(files.prices(hours("time;price", ""), "2025-06-15", "stamps: end"))
        .containsExactly(1, 2, 3);
    assertThat(files.prices(hours("end;price", ""), "2025-06-15", "stamps: start"))
        .containsExactly(0, 1, 2);
    assertThatThrownBy(() -> files.prices(hours("SettlementDate;price", ""), "2025-06-15", null))
        .hasMessageContaining("set stamps");
  }

  @Test
  void endsThatAScenarioShiftsByItsOwnStartAreNotShiftedAgain() throws IOException {
    assertThat(
            files.prices(
                hours("end;price", ""), "2025-06-15", "time: end, start: 2025-06-15 01:00"))
        .containsExactly(1, 2, 3);
    assertThat(files.notes()).anyMatch(note -> note.contains("set stamps"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time;RRP;demand                     | true
          time;Preis;Last                     | true
          time;LMP;energy_price               | true
          time;total price;congestion price   | true
          time;DE [€/MWh];DE [MW]             | true
          time;DE;gas price                   | false
          time;DK1;DK2                        | false
          time;price DE;price FR              | false
          time;energy price;congestion price  | false
          """)
  void amongSeveralColumnsOnlyANameMakesThePrice(String header, boolean named) throws IOException {
    String table = hours(header, ";99");
    if (named) {
      assertThat(files.prices(table, "2025-06-15", null)).containsExactly(0, 1, 2);
    } else {
      assertThatThrownBy(() -> files.prices(table, "2025-06-15", null))
          .hasMessageContaining("say with 'column'");
    }
  }

  @Test
  void aLoadFollowsItsUnitToo() throws IOException {
    String keys = "start: 2025-06-15, series: {load: {file: t.csv, repeat_hours: 24}}";
    assertThat(files.read(hours("time;load (%)", ""), keys).loadFactor(20))
        .isCloseTo(0.2, within(1e-12));
    for (String table :
        List.of(
            "time;LoadKW~2025-06-15;1~2025-06-16;1",
            "time;load;unit~2025-06-15;1;MW~2025-06-16;1;MW")) {
      assertThatThrownBy(() -> files.read(table, keys)).hasMessageContaining("scale: peak");
    }
  }

  @Test
  void pricesWithoutAUnitThatLookLikePricesPerKwhDrawANote() throws IOException {
    files.prices("time;price~2025-06-15;0.31~2025-06-16;0.29", "2025-06-15", null);
    assertThat(files.notes()).anyMatch(note -> note.contains("if they are per kWh"));
  }
}
