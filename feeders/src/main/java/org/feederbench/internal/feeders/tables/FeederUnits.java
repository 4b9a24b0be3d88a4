package org.feederbench.internal.feeders.tables;

import static org.feederbench.internal.feeders.tables.ColumnRole.B;
import static org.feederbench.internal.feeders.tables.ColumnRole.BASE_KV;
import static org.feederbench.internal.feeders.tables.ColumnRole.LENGTH;
import static org.feederbench.internal.feeders.tables.ColumnRole.R;
import static org.feederbench.internal.feeders.tables.ColumnRole.RATING;
import static org.feederbench.internal.feeders.tables.ColumnRole.X;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;

/**
 * Converts the numbers in a feeder's tables to per unit on 1 MVA. Each unit comes from its column's
 * name or from a key, and none is assumed.
 */
final class FeederUnits {
  private static final Map<String, Double> KILOMETRES =
      Map.of(
          "km", 1.0, "m", 0.001, "mi", 1.609344, "mile", 1.609344, "miles", 1.609344, "ft",
          0.0003048, "feet", 0.0003048, "kft", 0.3048);
  private static final Pattern OHMS =
      Pattern.compile("(?<milli>m|milli)?ohms?(per)?(?<length>\\w+)?");

  private final FeederKeys keys;

  FeederUnits(FeederKeys keys) {
    this.keys = keys;
  }

  /** Reports, all at once, whatever the tables leave unsaid. */
  void check(FeederTable lines, TableLoads loads) {
    Faults faults = new Faults();
    Stream.of(R, X).forEach(role -> faults.check(() -> checkImpedance(lines, role, loads.table())));
    loads.roles().forEach(role -> faults.check(() -> perMegawatt(loads.table(), role)));
    faults.check(this::baseKv);
    keys.get("base_mva").ifPresent(key -> faults.check(key::positive));
    faults.throwIfAny();
  }

  private void checkImpedance(FeederTable lines, ColumnRole role, FeederTable loads) {
    String unit = impedanceUnit(lines, role);
    Matcher ohms = OHMS.matcher(unit);
    if (!ohms.matches()) {
      baseMva(lines);
      return;
    }
    if (keys.get("base_kv").isEmpty() && !lines.has(BASE_KV) && !loads.has(BASE_KV)) {
      throw noBaseKv(lines);
    }
    if (ohms.group("length") != null && lines.unit(LENGTH).isEmpty()) {
      throw new InputException(
          lines.headerPlace(),
          "impedances per "
              + ohms.group("length")
              + " need a column of lengths with its unit, such as length_km");
    }
  }

  private static InputException noBaseKv(FeederTable table) {
    return new InputException(
        table.file(),
        "the base voltage, line to line, isn't given; " + FeederKeys.remedy("base_kv", "KV"));
  }

  /** Of a row's bus; 0 if it isn't known. */
  double baseKv(FeederTable table, CsvTable.Row row) {
    if (!table.has(BASE_KV)) {
      return baseKv();
    }
    Field cell = table.cell(row, BASE_KV);
    if (baseKv() > 0 && cell.positive() != baseKv()) {
      throw cell.error(
          "it is "
              + cell.text()
              + ", and base_kv is given as "
              + Units.plain(baseKv())
              + "; leave one out");
    }
    return cell.positive();
  }

  double baseKv() {
    return keys.get("base_kv")
        .map(key -> key.number(kv -> kv >= 1e-3 && kv <= 1200, "in kV, from 0.001 to 1200"))
        .orElse(0.0);
  }

  boolean isInOhms(FeederTable lines) {
    return Stream.of(R, X).anyMatch(role -> OHMS.matcher(impedanceUnit(lines, role)).matches());
  }

  /** A resistance or a reactance. */
  double impedance(FeederTable lines, CsvTable.Row row, ColumnRole role, double value, double kv) {
    String unit = impedanceUnit(lines, role);
    Matcher ohms = OHMS.matcher(unit);
    if (!ohms.matches()) {
      return value / (unit.equals("percent") ? 100 : 1) / baseMva(lines);
    }
    double length =
        ohms.group("length") == null
            ? 1
            : lines.cell(row, LENGTH).nonNegative()
                * kilometres(lines.unit(LENGTH))
                / kilometres(ohms.group("length"));
    return value * length / (ohms.group("milli") == null ? 1 : 1000) / (kv * kv);
  }

  /** The line's whole charging susceptance. */
  double susceptance(FeederTable lines, CsvTable.Row row, double kv) {
    Field cell = lines.cell(row, B);
    if (FeederTable.isNothing(cell) || cell.number() == 0) {
      return 0;
    }
    String unit =
        lines.unit(B).isEmpty() && impedanceUnit(lines, X).equals("pu") ? "pu" : lines.unit(B);
    if (unit.isEmpty()) {
      throw cell.error(
          "'"
              + cell.text()
              + "' has no unit; call the column B (S), B (uS) or B (pu), or remove it to do without"
              + " line charging");
    }
    return unit.equals("pu")
        ? cell.number() * baseMva(lines)
        : cell.number() * (unit.equals("s") ? 1 : 1e-6) * Math.pow(known(kv, lines), 2);
  }

  /** 0 for none. A rating whose unit isn't stated is not used. */
  double rating(FeederTable lines, CsvTable.Row row, double kv) {
    String unit = lines.unit(RATING);
    if (unit.isEmpty() || FeederTable.isNothing(lines.cell(row, RATING))) {
      return 0;
    }
    // Other people's tables follow MATPOWER in writing 0 for no rating.
    double value =
        lines
            .cell(row, RATING)
            .number(
                any -> any > 0 || (any == 0 && !lines.isOwnLayout()),
                "above 0, or empty for no rating");
    return switch (unit) {
      case "mva" -> value;
      case "kva" -> Units.fromKilo(value);
      default -> Units.fromAmperes(unit.equals("ka") ? 1000 * value : value, known(kv, lines));
    };
  }

  private static double known(double kv, FeederTable table) {
    if (kv == 0) {
      throw noBaseKv(table);
    }
    return kv;
  }

  /** How many of the column's units make a MW or a Mvar. */
  double perMegawatt(FeederTable table, ColumnRole role) {
    return switch (unit(
        table,
        role,
        table.unit(role).replaceFirst("var?", "w"),
        "power",
        List.of("kw", "mw", "pu"))) {
      case "w" -> 1e6;
      case "kw" -> 1000;
      case "mw" -> 1;
      default -> 1 / baseMva(table);
    };
  }

  private String impedanceUnit(FeederTable lines, ColumnRole role) {
    String own = lines.unit(role).replace("ohms", "ohm").replace("ohmper", "ohm");
    return unit(lines, role, own, "impedance", List.of("ohm", "pu", "ohm/km"));
  }

  private String unit(
      FeederTable table, ColumnRole role, String own, String key, List<String> choices) {
    Optional<String> given = keys.get(key).map(field -> field.oneOf(choices).replace("/", ""));
    if (own.isEmpty()) {
      return given.orElseThrow(
          () ->
              new InputException(
                  table.headerPlace(),
                  "the unit of "
                      + (key.equals("power") ? "the loads" : "the impedances")
                      + " isn't given; "
                      + FeederKeys.remedy(key, choices.get(0) + "|" + choices.get(1))
                      + (key.equals("power")
                          ? ""
                          : ". Ohms need base_kv too, and per unit base_mva")));
    }
    if (given.isPresent() && !own.contains(given.get())) {
      throw keys.get(key)
          .orElseThrow()
          .error(
              "the column '"
                  + table.name(role)
                  + "' of "
                  + table.file()
                  + " has another unit; leave this out, or correct the header");
    }
    return own;
  }

  private double baseMva(FeederTable table) {
    return keys.get("base_mva")
        .orElseThrow(
            () ->
                new InputException(
                    table.file(),
                    "figures in per unit need their base power; "
                        + FeederKeys.remedy("base_mva", "MVA")))
        .positive();
  }

  private static double kilometres(String unit) {
    return Objects.requireNonNull(KILOMETRES.get(unit));
  }
}
