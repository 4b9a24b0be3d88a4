package org.feederbench.internal.feeders.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.Vocabulary;

/** Turns a column's prices into prices per MWh, by all that the file says of their unit. */
final class PriceConversion {
  private static final String REMEDY =
      "; beside the file's name, set unit, such as EUR/MWh, $/kWh or ct/kWh, or set scale to the"
          + " factor that makes it a price per MWh";

  private final DatedTable table;
  private final int column;
  private final List<Integer> neighbours;
  private final Map<List<String>, Double> factors = new HashMap<>();
  private final Set<String> sources = new LinkedHashSet<>();

  PriceConversion(DatedTable table, int column) {
    this.table = table;
    this.column = column;
    List<Integer> named = UnitColumns.of(table, column, Set.of("price", "energy"));
    neighbours =
        table.columns(
            i ->
                named.contains(i)
                    || (i != column
                        && !table.words(i).hasAny(Vocabulary.UNIT)
                        && table.holds(
                            i,
                            cell ->
                                cell.matches("(?i)\\D*w.*h.*") && PriceUnit.in(cell).isWhole())));
  }

  /** Of the key {@code unit}. */
  static double factor(Field key) {
    PriceUnit unit = PriceUnit.in(key.required());
    if (unit.perMegawattHour().isEmpty() || unit.factor().isEmpty()) {
      throw key.error(
          "'"
              + key.text()
              + "' is not a unit of price that we know; write it like EUR/MWh, $/kWh or ct/kWh");
    }
    return unit.factor().getAsDouble();
  }

  double factor(CsvTable.Row row) {
    return factors.computeIfAbsent(
        Stream.concat(
                Stream.of(PriceCell.of(row.text(column)).unit()),
                neighbours.stream().map(row::text))
            .toList(),
        unused -> settle(row));
  }

  boolean isUnsaid() {
    return sources.isEmpty();
  }

  /** For the rows so far. */
  String describe() {
    List<Double> distinct = factors.values().stream().distinct().sorted().toList();
    return isUnsaid()
        ? "none given, so taken as per MWh"
        : "by "
            + Notes.some(List.copyOf(sources), 4)
            + (distinct.equals(List.of(1.0))
                ? ", per MWh"
                : ", times "
                    + Notes.some(distinct.stream().map(Units::plain).toList(), 4)
                    + " to be per MWh");
  }

  private double settle(CsvTable.Row row) {
    PriceUnit header = PriceUnit.in(table.name(column));
    List<String> said = new ArrayList<>();
    if (!header.equals(PriceUnit.UNSAID)) {
      said.add("'" + table.name(column) + "'");
    }
    String inCell = PriceCell.of(row.text(column)).unit();
    if (!inCell.isEmpty()) {
      said.add("'" + inCell + "' in the cells");
    }
    PriceUnit unit = header.and(PriceUnit.in(inCell));
    boolean whole =
        unit.isWhole() || neighbours.stream().anyMatch(i -> PriceUnit.in(row.text(i)).isWhole());
    for (int neighbour : neighbours) {
      String cell = row.text(neighbour);
      PriceUnit own = PriceUnit.in(cell);
      // Beside a whole unit, "kWh" is that of some other column, and "EUR" of the cents.
      if (own.isWhole() || !whole) {
        boolean unknown = own.isUnsaid() && table.words(neighbour).hasAny(Vocabulary.UNIT);
        boolean currency = table.words(neighbour).hasAny(Vocabulary.CURRENCY_COLUMN);
        unit =
            unit.and(
                unknown
                    ? new PriceUnit(own.money(), own.perMegawattHour(), true)
                    : currency && own.isUnsaid() && cell.matches("[A-Z]{3}")
                        ? PriceUnit.in("EUR")
                        : own);
        said.add("'" + cell + "' in the column '" + table.name(neighbour) + "'");
      }
    }
    unit = unit.isWhole() ? unit : withTitle(unit, said);
    sources.addAll(said);
    return unit.factor()
        .orElseThrow(
            () ->
                new InputException(
                    neighbours.isEmpty() && inCell.isEmpty()
                        ? table.table().headerPlace()
                        : row.place(),
                    "we can't tell the unit of the prices from "
                        + String.join(" and ", said)
                        + REMEDY));
  }

  private PriceUnit withTitle(PriceUnit known, List<String> said) {
    PriceUnit unit = known;
    for (String line : table.table().title()) {
      PriceUnit own = PriceUnit.in(line);
      if (own.money().isPresent()
          || (own.perMegawattHour().isPresent() && line.matches("(?i).*(/|per |pro |unit).*"))) {
        unit = unit.and(own);
        said.add("the title '" + line + "'");
      }
    }
    return unit;
  }
}
