package org.feederbench.internal.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.feederbench.internal.feeders.tables.FeederKeys;
import org.feederbench.internal.feeders.text.Field;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the tables of a feeder don't say. */
final class FeederOptions {
  static final String FEEDER =
      "A table of lines (.csv, .xlsx), a folder of tables, a MATPOWER (.m) or pandapower (.json)"
          + " file, or a bundled feeder such as sce56.";

  @Option(
      names = "--base-kv",
      paramLabel = "KV",
      description = "For tables: the base voltage, line to line.")
  private String baseKv = "";

  @Option(
      names = "--impedance",
      paramLabel = "ohm|pu",
      description = "For tables: the unit of R and X.")
  private String impedance = "";

  @Option(
      names = "--base-mva",
      paramLabel = "MVA",
      description = "For tables: the base of figures in per unit.")
  private String baseMva = "";

  @Option(
      names = "--power",
      paramLabel = "kw|mw",
      description = "For tables: the unit of the loads.")
  private String power = "";

  @Option(
      names = "--power-factor",
      paramLabel = "PF",
      description = "For tables without reactive loads: the loads' power factor, lagging.")
  private String powerFactor = "";

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      description =
          "For a table of lines with no header, or one that we don't know: its columns in order,"
              + " such as no,from,to,r,x,p,q.")
  private String columns = "";

  @Option(
      names = "--bus-columns",
      paramLabel = "NAMES",
      description = "The same for the table of buses, such as bus,p,q.")
  private String busColumns = "";

  @Option(
      names = "--source",
      paramLabel = "BUS",
      description = "For tables: the substation, where they don't show it.")
  private String source = "";

  @Option(
      names = "--buses",
      paramLabel = "FILE",
      description = "The table of buses that goes with a table of lines.")
  private @Nullable Path buses;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of lines.")
  private String sheet = "";

  @Option(
      names = "--bus-sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet of buses.")
  private String busSheet = "";

  FeederKeys keys() {
    Map<String, String> values =
        Map.of(
            "base_kv",
            baseKv,
            "impedance",
            impedance,
            "base_mva",
            baseMva,
            "power",
            power,
            "power_factor",
            powerFactor,
            "columns",
            columns,
            "bus_columns",
            busColumns,
            "source",
            source,
            "sheet",
            sheet,
            "bus_sheet",
            busSheet);
    return FeederKeys.of(
        key -> new Field("--" + key.replace('_', '-'), values.getOrDefault(key, "")),
        Optional.ofNullable(buses));
  }
}
