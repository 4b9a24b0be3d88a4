package org.feederbench.internal.feeders.series;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/** The factors that make a column's numbers prices per MWh, or factors on a feeder's load or PV. */
final class SeriesUnit {
  /** Above this, a value is more likely a power than a factor on one. */
  private static final double GREATEST_FACTOR = 2;

  private static final Set<String> FACTOR = Set.of("pu", "factor", "1");

  private final String quantity;
  private final String name;
  private final Field scale;
  private final Field key;
  private final Optional<PriceConversion> prices;
  private final double fixed;

  /** What the key, or else the file, says of the unit of a load or PV. */
  private final HeaderWords said;

  SeriesUnit(String quantity, DatedTable table, int column) {
    this.quantity = quantity;
    name = table.name(column);
    scale = table.keys().field("scale");
    key = table.keys().field("unit");
    // A scale stands for the whole conversion, unless a unit is given with it.
    boolean byFile = key.isEmpty() && scale.isEmpty();
    prices =
        isPrice() && byFile ? Optional.of(new PriceConversion(table, column)) : Optional.empty();
    said =
        HeaderWords.of(
            key.isEmpty()
                ? UnitColumns.of(table, column, ValueColumn.wordsFor(quantity)).stream()
                    .flatMap(i -> table.firstValues(i).stream())
                    .collect(Collectors.joining(" ", name + " ", ""))
                : key.text());
    if (isPrice()) {
      fixed = key.isEmpty() ? 1 : PriceConversion.factor(key);
    } else if (key.isEmpty() || isPower() || said.has("percent") || said.hasAny(FACTOR)) {
      fixed = said.has("percent") && !isPower() && (byFile || !key.isEmpty()) ? 0.01 : 1;
    } else {
      throw key.error(
          "'" + key.text() + "' is unknown; write pu, '%', or a unit of power such as kW");
    }
  }

  private boolean isPrice() {
    return quantity.equals("price");
  }

  private boolean isPower() {
    return said.hasAny(Vocabulary.POWER_OR_ENERGY) || said.hasAny(Set.of("watt", "watts"));
  }

  /** After all rows are read. */
  boolean isUnsaidPrice() {
    return prices.filter(PriceConversion::isUnsaid).isPresent();
  }

  /** Without the unit that a price may have in its cell. */
  Field number(Field cell) {
    return isPrice()
        ? new Field(cell.place(), PriceCell.of(cell.text()).number(), cell.mark())
        : cell;
  }

  /** By the unit, which may differ from row to row. */
  double factor(CsvTable.Row row) {
    return prices.map(conversion -> conversion.factor(row)).orElse(fixed);
  }

  boolean needsScale(double peak) {
    return !isPrice() && (isPower() || (peak > GREATEST_FACTOR && key.isEmpty()));
  }

  /** By the key {@code scale}, given the greatest value after {@link #factor}. */
  double scale(double peak) {
    if (scale.text().toLowerCase(Locale.ROOT).equals("peak")) {
      if (peak < 1e-15) {
        throw scale.error("'" + name + "' has no value above 0 to scale by");
      }
      return 1 / peak;
    }
    if (scale.isEmpty() && needsScale(peak)) {
      throw scale.error(
          "'"
              + name
              + "', which reaches "
              + Units.plain(peak)
              + ", seems to be a power, but the "
              + quantity
              + " is a factor on the feeder's; set scale: peak to make its greatest value 1, or"
              + " give a number to multiply by");
    }
    return scale.isEmpty() ? 1 : scale.number();
  }

  String describe(double peak) {
    double times = fixed * scale(peak);
    return prices
        .map(PriceConversion::describe)
        .orElse(
            (key.isEmpty() ? "" : key.text() + ", ")
                + (times == 1 ? "" : "times " + Units.plain(times) + " to be ")
                + (isPrice() ? "per MWh" : "a factor"));
  }
}
