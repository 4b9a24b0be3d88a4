package org.feederbench.internal.feeders.template;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.tables.FeederKeys;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/**
 * A commented scenario that runs on a given feeder: its load is scaled, and its limits set, so that
 * stage 1 is feasible, and its batteries and sample requests are sized to their buses.
 *
 * @param requests the text of the table of sample requests; empty with charging records
 */
public record ScenarioTemplate(String scenario, String requests) {

  private static final int SITES = 3;

  /** A user's file with dates; the column may be empty. */
  public record Table(Path file, String column) {}

  /**
   * What the user has. The start and the time zone may be empty.
   *
   * @param settings keys for the files with dates, each as {@code series.price.unit=ct/kWh}
   */
  public record Inputs(
      String feeder,
      FeederKeys feederKeys,
      Optional<Table> prices,
      Optional<Table> load,
      Optional<Path> charging,
      String start,
      String timeZone,
      List<String> settings) {}

  /** For a scenario that will be saved in this file. Nothing is written. */
  public static ScenarioTemplate of(Inputs inputs, Path file) {
    Path located = FeederReader.locate(Path.of(inputs.feeder), new Field("feeder", inputs.feeder));
    Feeder feeder = FeederReader.read(located, inputs.feederKeys);
    String name =
        located.equals(Path.of(inputs.feeder))
            ? TemplateDataFiles.relative(located, file)
            : YamlTree.quoted(inputs.feeder);
    String head =
        """
        # A feederbench scenario; docs/files.md explains every key. Paths are relative to this file.
        format: 1
        feeder: %s

        step_minutes: 30
        duration_hours: 24
        horizon_hours: 5      # how far the controller plans
        reference_hours: 24   # the period of stage 1; load and PV must repeat with it
        terminal: extended    # or paper, which needs a battery wherever a load outlasts the horizon
        # A price on losses helps to keep the relaxation exact. The paper has both loss weights at 0.
        weights: {control: 1, reference_voltage: 1, reference_loss: 100, voltage: 10, loss: 100}

        """
            .formatted(withKeys(name, inputs.feederKeys, file));
    String data = new TemplateDataFiles(inputs, file).text(head);
    Scenario draft =
        Notes.during(unused -> {}, () -> ScenarioReader.read(file, YamlTree.of(file, head + data)));
    List<Bus> sites = sites(feeder);
    String text =
        head + data + new TemplateLimits(file, head + data).text(draft.feeder()) + devices(sites);
    ScenarioReader.read(file, YamlTree.of(file, text));
    if (inputs.charging.isPresent()) {
      return new ScenarioTemplate(text, "");
    }
    return new ScenarioTemplate(
        text
            + "\n# Made-up requests, sized to their buses: replace them with your own.\nrequests: "
            + TemplateDataFiles.relative(requestsFile(file), file)
            + "\n",
        sampleRequests(sites));
  }

  private static String withKeys(String feeder, FeederKeys keys, Path file) {
    StringJoiner text =
        new StringJoiner(", ", "{file: " + feeder + ", ", "}").setEmptyValue(feeder);
    keys.busFile()
        .ifPresent(buses -> text.add("buses: " + TemplateDataFiles.relative(buses, file)));
    keys.given().forEach((key, value) -> text.add(key + ": " + YamlTree.quoted(value.text())));
    return text.toString();
  }

  /** Where the sample requests go. */
  public static Path requestsFile(Path scenario) {
    return scenario.resolveSibling(
        scenario.getFileName().toString().replaceFirst("(?i)\\.ya?ml$", "") + "-requests.csv");
  }

  /** The buses with the greatest loads. */
  private static List<Bus> sites(Feeder feeder) {
    return feeder.buses().stream()
        .skip(feeder.sources())
        .sorted(Comparator.comparingDouble(bus -> -bus.p()))
        .limit(SITES)
        .toList();
  }

  /** A share of the bus's peak load in kW, to two digits; of 1 kW where it has none. */
  private static String kilo(Bus bus, double share) {
    return Units.plain(
        new BigDecimal(share * (bus.p() > 0 ? Units.toKilo(bus.p()) : 1), new MathContext(2))
            .doubleValue());
  }

  private static String devices(List<Bus> sites) {
    StringBuilder text =
        new StringBuilder(
            "\n"
                + "# Made up: at each of the greatest loads, a quarter of its power for four"
                + " hours.\n"
                + "batteries:\n");
    sites.forEach(
        bus ->
            text.append(
                "  - {bus: %s, kw: %s, kwh: %s, min_soc: 0.1}\n"
                    .formatted(YamlTree.quoted(bus.name()), kilo(bus, 0.25), kilo(bus, 1))));
    Bus first = sites.get(0);
    String bus = YamlTree.quoted(first.name());
    return text
        + "# capacitors: [{bus: %s, kvar: %s}]\n# pv: [{bus: %s, kw: %s, curtail: true}]\n"
            .formatted(bus, kilo(first, 0.25), bus, kilo(first, 0.5));
  }

  private static String sampleRequests(List<Bus> sites) {
    StringBuilder text =
        new StringBuilder(
            "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh,duration_h,max_delay_h\n");
    for (int i = 0; i < sites.size(); i++) {
      Bus site = sites.get(i);
      String bus = '"' + site.name().replace("\"", "\"\"") + '"';
      text.append(
          "car"
              + (i + 1)
              + ",shapeable,"
              + bus
              + ","
              + (8 + 3 * i)
              + ","
              + kilo(site, 0.2)
              + ","
              + (17 + 3 * i)
              + ","
              + kilo(site, 0.6)
              + ",,\n");
      text.append(
          "job"
              + (i + 1)
              + ",deferrable,"
              + bus
              + ","
              + (17 + i)
              + ","
              + kilo(site, 0.2)
              + ",,,2,3\n");
    }
    return text.toString();
  }
}
