package org.feederbench.internal.feeders.template;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.series.ChargingReader;
import org.feederbench.internal.feeders.series.RunCalendar;
import org.feederbench.internal.feeders.series.SeriesReader;
import org.feederbench.internal.feeders.series.WrittenTime;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** The part of a starter scenario that names the user's prices, load and charging records. */
final class TemplateDataFiles {
  private static final String REPEAT = "    repeat_hours: 24   # this day over and over\n";

  private final ScenarioTemplate.Inputs inputs;
  private final Path file;
  private final RunCalendar timeline;
  private final YamlTree given = YamlTree.of(Path.of("init"), "");
  private Optional<LocalDateTime> start;

  TemplateDataFiles(ScenarioTemplate.Inputs inputs, Path file) {
    this.inputs = inputs;
    this.file = file;
    timeline =
        RunCalendar.of(
            new Field("--start", inputs.start()), new Field("--time-zone", inputs.timeZone()));
    inputs.settings().forEach(given::set);
    given.withKeys("series", "charging").get("series").withKeys("price", "load");
    Map.of(
            "series.price",
            inputs.prices(),
            "series.load",
            inputs.load(),
            "charging",
            inputs.charging())
        .forEach(
            (block, table) -> {
              if (table.isEmpty() && !keys(block).isEmpty()) {
                throw keys(block).error("its file isn't given; add --prices, --load or --charging");
              }
            });
    start = timeline.start().map(WrittenTime::local);
  }

  /** The keys, which read without a fault after this head. */
  String text(String head) {
    String prices =
        inputs
            .prices()
            .map(table -> withRemedy("series.price", () -> series("price", table)))
            .orElse("");
    String load =
        inputs
            .load()
            .map(
                table ->
                    withRemedy("series.load", () -> series("load", table)) + repeat("series.load"))
            .orElse("");
    String charging =
        inputs
            .charging()
            .map(records -> withRemedy("charging", () -> charging(records)))
            .orElse(
"""
# Charging records can be the requests; see docs/time-series.md.
# charging: {file: sessions.csv, start: 2024-06-03, power_kw: 11}
""");
    String when =
        (inputs.start().isEmpty()
                ? start.map(time -> "start: " + written(time)).orElse("# start: 2024-06-03")
                : "start: " + YamlTree.quoted(inputs.start()))
            + "   # hour 0 of the run\n"
            + (inputs.timeZone().isEmpty()
                ? "# time_zone: Europe/Berlin   # for times that don't say\n"
                : "time_zone: " + YamlTree.quoted(inputs.timeZone()) + "\n")
            + "# What isn't under series comes from a bundled summer day, or from a table under"
            + " profiles.\n";
    if (prices.isEmpty() && load.isEmpty()) {
      return when + "# series: {price: {file: prices.csv, column: price}}\n" + charging;
    }
    String whole = when + "series:\n" + prices + load + charging;
    // A file of one day's prices doesn't reach as far as the run looks ahead.
    String repeated = when + "series:\n" + prices + repeat("series.price") + load + charging;
    return prices.isEmpty() || reads(head + whole) || !reads(head + repeated) ? whole : repeated;
  }

  private boolean reads(String text) {
    try {
      Notes.during(unused -> {}, () -> ScenarioReader.read(file, YamlTree.of(file, text)));
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private YamlTree keys(String block) {
    return Stream.of(block.split("\\.")).reduce(given, YamlTree::get, (first, second) -> second);
  }

  /** Unless the user gave that key. */
  private void propose(String block, String key, String yaml) {
    if (keys(block).get(key).isEmpty()) {
      given.set(block + "." + key + "=" + yaml);
    }
  }

  private String repeat(String block) {
    return keys(block).get("repeat_hours").isEmpty() ? REPEAT : "";
  }

  private String written(String block, List<String> known, Path table, String indent) {
    StringBuilder text = new StringBuilder(indent + "file: " + relative(table, file) + "\n");
    keys(block)
        .withKeys(known.stream().filter(key -> !key.equals("file")).toArray(String[]::new))
        .entries()
        .forEach((key, value) -> text.append(indent + key + ": " + value.inOneLine() + "\n"));
    return text.toString();
  }

  /** A reader's remedies are keys of a scenario, and there is none yet. */
  private static String withRemedy(String block, Supplier<String> text) {
    try {
      return text.get();
    } catch (InputException e) {
      if (!String.valueOf(e.getMessage())
          .matches("(?s).*(beside |say with|set |where:|'columns').*")) {
        throw e;
      }
      String option = block.equals("series.price") ? "--price-column" : "--load-column";
      throw e.followedBy(
          String.valueOf(e.getMessage()).contains("say with 'column'")
              ? "With init, give " + option + " NAME"
              : "With init, give such a key as --set '" + block + ".KEY=VALUE'");
    }
  }

  private String series(String quantity, ScenarioTemplate.Table table) {
    String block = "series." + quantity;
    Supplier<SeriesReader> reader =
        () -> new SeriesReader(quantity, table.file(), keys(block), timeline);
    if (!table.column().isEmpty()) {
      propose(block, "column", YamlTree.quoted(table.column()));
    }
    SeriesReader first = reader.get();
    propose(block, "column", YamlTree.quoted(first.proposedColumn()));
    first.localTimes().ifPresent(local -> propose(block, "time", YamlTree.quoted(local)));
    SeriesReader.Survey survey = reader.get().survey();
    if (survey.stampsAreEnds()) {
      propose(block, "stamps", "end");
    }
    LocalDate day = survey.first().minusNanos(1).toLocalDate().plusDays(1);
    boolean covered =
        !inputs.start().isEmpty()
            || !keys(block).get("start").isEmpty()
            || start
                .filter(time -> !time.isBefore(survey.first()) && time.isBefore(survey.last()))
                .isPresent();
    return "  "
        + quantity
        + ":\n"
        + written(block, SeriesReader.KEYS, table.file(), "    ")
        + (first.choices().size() > 1
            ? "    # Its columns: "
                + Notes.some(first.choices(), 30).replaceAll("\\R|\\p{Cntrl}", " ")
                + "\n"
            : "")
        + (covered ? "" : startOn(day, "    ", "its first whole day"))
        + (survey.needsScale() && keys(block).get("scale").isEmpty()
            ? "    scale: peak   # its greatest value stands for the feeder's peak load\n"
            : "");
  }

  private String charging(Path records) {
    ChargingReader reader = new ChargingReader(records, keys("charging"), timeline);
    given.set("charging.columns=" + reader.proposedColumns());
    Map<LocalDate, Long> days = reader.days();
    YamlTree keys = keys("charging");
    boolean covered =
        days.isEmpty()
            || !keys.get("start").isEmpty()
            || start.filter(time -> days.containsKey(time.toLocalDate())).isPresent();
    return "charging:\n"
        + written("charging", ChargingReader.KEYS, records, "  ")
        + (covered
            ? ""
            : startOn(
                Collections.max(days.entrySet(), Map.Entry.comparingByValue()).getKey(),
                "  ",
                "its busiest day"))
        + (keys.get("power_kw").isEmpty()
            ? "  power_kw: 11   # each charger's, unless the records give it\n"
            : "")
        + (keys.get("seed").isEmpty()
            ? "  seed: 1        # places the stations on buses with load; or buses: {station:"
                + " bus}\n"
            : "")
        + "charging_efficiency: 1   # recorded energy is metered on the grid's side\n";
  }

  /** The first file to ask sets the scenario's start; a later one gets its own. */
  private String startOn(LocalDate day, String indent, String why) {
    if (start.isEmpty()) {
      start = Optional.of(day.atStartOfDay());
      return "";
    }
    return indent
        + "start: "
        + written(day.atTime(start.get().toLocalTime()))
        + "   # "
        + why
        + ", since it has nothing at the scenario's start\n";
  }

  private static String written(LocalDateTime time) {
    return time.toString().replace('T', ' ');
  }

  /**
   * A path as a scenario in this file must write it: relative if they are near, so that they can
   * move together.
   */
  static String relative(Path path, Path scenario) {
    Path target = real(path);
    Path folder = Objects.requireNonNull(real(scenario).getParent());
    Path relative =
        Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
    String text =
        (relative.startsWith(Path.of("..", "..")) ? target : relative)
            .toString()
            .replace(File.separatorChar, '/');
    return YamlTree.quoted(text.isEmpty() ? "." : text);
  }

  /**
   * With the links among its folders followed, since ".." leaves the folder that a link leads to.
   */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      return parent == null
          ? absolute
          : (Files.exists(parent) ? parent.toRealPath() : real(parent))
              .resolve(absolute.getFileName())
              .normalize();
    } catch (IOException e) {
      throw new InputException(path.toString(), "this is not a usable path: " + e.getMessage());
    }
  }
}
