package org.feederbench.internal.feeders.series;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.HeaderWords;

/**
 * What a publisher's files leave unsaid. A file has the first layout whose signs it shows.
 *
 * @param signs patterns that must all be found in the title and the header, written as lower-case
 *     names without spaces or punctuation, each between bars
 * @param facts columns are named in the same way, by a pattern
 */
record KnownLayout(String name, List<String> signs, Map<Fact, String> facts) {
  enum Fact {
    /** The clock of its times. */
    ZONE,
    /** {@code day_first} or {@code month_first}. */
    DATES,
    /** The column of times to prefer. */
    TIME,
    /** Columns of times that end their intervals, although their names don't say so. */
    ENDS,
    /** The column that numbers the quarters of each hour from 1. */
    QUARTER,
    /** The column that marks the second pass of an hour that the clocks repeat. */
    REPEATED,
    /** The column that is D in rows of data, and something else in comments. */
    ROW_KIND,
    PRICE,
    /** The column that {@code init} proposes, among several that are equally good. */
    PROPOSED
  }

  private static final KnownLayout NONE = new KnownLayout("", List.of(), Map.of());

  private static final List<KnownLayout> ALL =
      List.of(
          new KnownLayout(
              "AEMO",
              List.of(
                  "\\|(settlementdate|intervaldatetime)\\|",
                  "\\|(rrp|regionid|totaldemand|scheduleddemandmw|periodtype|duid)\\|"),
              Map.of(
                  Fact.ZONE, "+10:00",
                  Fact.DATES, "day_first",
                  Fact.TIME, "settlementdate|intervaldatetime",
                  Fact.ENDS, "settlementdate|intervaldatetime",
                  Fact.ROW_KIND, "i",
                  Fact.PRICE, "rrp")),
          new KnownLayout(
              "PJM",
              List.of(
                  "\\|datetime(beginning|ending)ept\\||\\|datetimebeginningutc\\|.*\\|pnodeid\\|"),
              Map.of(
                  Fact.DATES, "month_first",
                  Fact.TIME, "datetimebeginningept",
                  Fact.PRICE, "totallmp(da|rt)")),
          new KnownLayout(
              "ERCOT",
              List.of(
                  "\\|(deliverydate|operday|scedtimestamp)\\|",
                  "\\|(dstflag|repeat(ed)?hourflag|settlementpoint\\w*|hbbusavg)\\|"),
              Map.of(
                  Fact.ZONE, "America/Chicago",
                  Fact.DATES, "month_first",
                  Fact.ENDS, "deliveryhour",
                  Fact.QUARTER, "deliveryinterval",
                  Fact.REPEATED, "dstflag|repeat(ed)?hourflag",
                  Fact.PRICE, "settlementpointprice")),
          new KnownLayout(
              "SPP",
              List.of("\\|interval\\|gmtintervalend\\|"),
              Map.of(
                  Fact.ZONE, "America/Chicago", Fact.DATES, "month_first", Fact.ENDS, "interval")),
          new KnownLayout(
              "Nord Pool",
              List.of(
                  "\\|hours\\|",
                  "\\|(elspot\\w*|sys|se[1-4]|dk[12]|no[1-5]|oslo|krsand|trheim)\\|"),
              Map.of(Fact.ZONE, "Europe/Brussels", Fact.DATES, "day_first")),
          new KnownLayout(
              "Nord Pool", List.of("\\|deliverystartcet\\|"), Map.of(Fact.DATES, "day_first")),
          new KnownLayout("ENTSO-E", List.of("\\|mtu\\w*\\|"), Map.of(Fact.DATES, "day_first")),
          new KnownLayout(
              "SMARD",
              List.of(
                  "\\|(datumvon|uhrzeit|anfang|germanyluxembourg\\w*|\\w*resolutions)\\|",
                  "(€|euro|\\?)/mwh"),
              Map.of(
                  Fact.ZONE,
                  "Europe/Berlin",
                  Fact.PROPOSED,
                  "(deutschlandluxemburg|germanyluxembourg).*")),
          new KnownLayout(
              "Trondheim garages", List.of("\\|startplugin\\|"), Map.of(Fact.ZONE, "Europe/Oslo")));

  static KnownLayout of(CsvTable table) {
    String header =
        Stream.concat(table.title().stream(), table.names().stream())
                .map(name -> HeaderWords.of(name).joined())
                .collect(Collectors.joining("|", "|", "|"))
            // Currency signs, which the names above have lost.
            + String.join(" ", table.names()).toLowerCase(Locale.ROOT);
    return ALL.stream()
        .filter(
            layout ->
                layout.signs.stream()
                    .allMatch(sign -> Pattern.compile(sign).matcher(header).find()))
        .findFirst()
        .orElse(NONE);
  }

  boolean isKnown() {
    return !signs.isEmpty();
  }

  Optional<String> fact(Fact fact) {
    return Optional.ofNullable(facts.get(fact));
  }
}
