package org.feederbench.internal.feeders.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;
import org.feederbench.internal.feeders.text.YamlTree;

/**
 * The units of charging records: by the key {@code unit}, a column of units, or a column's name.
 */
final class RecordUnits {
  private static final Map<String, Double> PER_KILO =
      Map.of(
          "wh|w|watts?|va",
          1000.0,
          "kwh|kw|kva",
          1.0,
          "mwh|mw",
          0.001,
          "mj",
          3.6,
          "kj",
          3600.0,
          "joules?|j",
          3.6e6);
  private static final Map<String, Double> PER_HOUR =
      Map.of(
          "h|hrs?|hours?", 1.0,
          "mins?|minutes?|minuten", 60.0,
          "s|secs?|seconds?|sekunden", 3600.0,
          "ms|millis|milliseconds", 3.6e6,
          "days?", 1 / 24.0);

  static final Set<String> TIME_UNITS =
      Vocabulary.words("h hr hrs hours min mins minute minutes s sec secs second seconds ms days");

  /** They speak of a unit, but not of one that can be converted. */
  private static final Set<String> OTHER_UNITS =
      Vocabulary.words("ah amps amp percent soc miles km gwh eur usd");

  private final DatedTable table;
  private final String role;
  private final int column;
  private final Field key;
  private final List<Integer> neighbours;
  private final Map<String, Double> divisors = new LinkedHashMap<>();

  /**
   * @param role {@code energy}, {@code power} or {@code duration}
   */
  RecordUnits(DatedTable table, String role, int column) {
    this.table = table;
    this.role = role;
    this.column = column;
    YamlTree unit = table.keys().get("unit");
    key =
        unit.isMapping()
            ? unit.withKeys("energy", "power", "duration").field(role)
            : role.equals("energy") ? unit.asField() : new Field("", "");
    // A column called just "unit" is the energy's.
    neighbours =
        UnitColumns.of(table, column, Set.of(role)).stream()
            .filter(i -> !table.words(i).hasAny(Vocabulary.CURRENCY_COLUMN))
            .filter(
                i -> role.equals("energy") || !table.words(i).without(Vocabulary.UNIT).isEmpty())
            .filter(
                i ->
                    table.holds(
                        i,
                        cell -> !units(cell).isEmpty() || HeaderWords.of(cell).hasAny(OTHER_UNITS)))
            .toList();
  }

  /** How many of the row's units make a kWh, a kW or an hour. */
  double divisor(CsvTable.Row row) {
    String said =
        key.isEmpty()
            ? Stream.concat(Stream.of(table.name(column)), neighbours.stream().map(row::text))
                .collect(Collectors.joining(" "))
            : key.text();
    return divisors.computeIfAbsent(said, unused -> settle(said, row));
  }

  /** For the rows so far. */
  String describe() {
    String own = role.equals("energy") ? "kWh" : role.equals("power") ? "kW" : "hours";
    List<String> others =
        divisors.values().stream()
            .filter(divisor -> divisor != 1)
            .distinct()
            .map(Units::plain)
            .toList();
    return others.isEmpty()
        ? "in " + own
        : "divided by " + String.join(" or ", others) + " to be in " + own;
  }

  private double settle(String said, CsvTable.Row row) {
    List<Double> units = units(said);
    HeaderWords words = HeaderWords.of(said);
    boolean doubt =
        units.size() > 1
            || words.spaced().matches(".* (10+|0 0*1|thousands?) [km]?wh? .*")
            || (units.isEmpty()
                && (!key.isEmpty()
                    || words.hasAny(OTHER_UNITS)
                    || (role.equals("power") && words.spaced().endsWith(" a "))));
    if (doubt) {
      throw new InputException(
          key.isEmpty()
              ? (neighbours.isEmpty() ? table.table().headerPlace() : row.place())
              : key.place(),
          "we can't tell the unit of the "
              + role
              + " from '"
              + said
              + "'; beside the file's name, set unit, such as {energy: Wh, power: kW, duration:"
              + " min}");
    }
    return units.isEmpty() ? 1 : units.get(0);
  }

  private List<Double> units(String text) {
    String words =
        HeaderWords.of(text)
            .spaced()
            .replaceAll(" (k|kilo) ?(w|wh|watts?)( ?(h|hours?))? ", " kw ")
            .replaceAll(" (m|mega) ?(w|wh|watts?)( ?(h|hours?))? ", " mw ");
    return (role.equals("duration") ? PER_HOUR : PER_KILO)
        .entrySet().stream()
            .filter(unit -> words.matches(".* (" + unit.getKey() + ") .*"))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
  }
}
