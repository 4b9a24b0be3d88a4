package org.feederbench.internal.feeders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.tables.FeederKeys;
import org.feederbench.internal.feeders.template.ScenarioTemplate;
import org.feederbench.internal.feeders.text.YamlTree;

/** Scenarios around one table, and what they make of it. In the tables, ~ ends a row. */
public final class TestScenarios {
  /** Public files, which we don't ship. */
  public static final Path OUTSIDE = Path.of("../../shared/outside").toAbsolutePath().normalize();

  private final Path folder;
  private final List<String> notes = new ArrayList<>();

  public TestScenarios(Path folder) {
    this.folder = folder;
  }

  public List<String> notes() {
    return notes;
  }

  public Path write(String name, String table) throws IOException {
    return Files.writeString(folder.resolve(name), table.replace('~', '\n'));
  }

  /** In steps of an hour, with the table in t.csv. */
  public Scenario read(String table, String yaml) throws IOException {
    write("t.csv", table);
    Path file =
        write(
            "s.yaml",
            "{format: 1, feeder: small12, step_minutes: 60, horizon_hours: 1, " + yaml + "}");
    return Notes.during(notes::add, () -> ScenarioReader.read(file.toString(), List.of()));
  }

  /** Of three hours. The start may be followed by other keys of the scenario. */
  public double[] prices(String table, String start, String keys) throws IOException {
    Scenario scenario =
        read(
            table,
            "duration_hours: 3, start: "
                + start
                + ", series: {price: {file: t.csv, "
                + Objects.toString(keys, "")
                + "}}");
    return IntStream.range(0, 3).mapToDouble(scenario::price).toArray();
  }

  /** What {@code init} writes for these files, either of which may be null. */
  public Scenario init(String feeder, Path prices, Path charging, String start, String... settings)
      throws IOException {
    Path file = folder.resolve("init.yaml");
    var inputs =
        new ScenarioTemplate.Inputs(
            feeder,
            FeederKeys.NONE,
            Optional.ofNullable(prices).map(path -> new ScenarioTemplate.Table(path, "")),
            Optional.empty(),
            Optional.ofNullable(charging),
            Objects.toString(start, ""),
            "",
            List.of(settings));
    ScenarioTemplate template = Notes.during(unused -> {}, () -> ScenarioTemplate.of(inputs, file));
    Files.writeString(ScenarioTemplate.requestsFile(file), template.requests());
    Files.writeString(file, template.scenario());
    return Notes.during(notes::add, () -> ScenarioReader.read(file.toString(), List.of()));
  }

  /** With keys as a scenario has them, such as {@code base_kv: 11}. */
  public Feeder feeder(Path path, String keys) {
    FeederKeys given =
        FeederKeys.of(
            YamlTree.of(Path.of("keys"), "{" + Objects.toString(keys, "") + "}"), Optional.empty());
    return Notes.during(notes::add, () -> FeederReader.read(path.toString(), given));
  }

  public static PowerFlow flow(Feeder feeder) {
    return PowerFlow.solve(feeder, feeder.substationVoltage(), new Draws(feeder, 1)).orElseThrow();
  }

  /** The arrival, the departure's step and the kWh of each request. */
  public static double[] stays(Scenario scenario) {
    return scenario.requests().stream()
        .map(Shapeable.class::cast)
        .flatMapToDouble(
            stay -> DoubleStream.of(stay.arrivalHours(), stay.latestEnd(), 1000 * stay.energy()))
        .toArray();
  }
}
