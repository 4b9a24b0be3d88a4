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
  private final YamlTree noKeys;
  private Optional<LocalDateTime> start;

  TemplateDataFiles(ScenarioTemplate.Inputs inputs, Path file) {
    this.inputs = inputs;
    this.file = file;
    timeline =
        RunCalendar.of(
            new Field("--start", inputs.start()), new Field("--time-zone", inputs.timeZone()));
    noKeys = YamlTree.of(file, "");
    start = timeline.start().map(WrittenTime::local);
  }

  /** The keys, which read without a fault after this head. */
  String text(String head) {
    String prices = inputs.prices().map(table -> series("price", table)).orElse("");
    String load = inputs.load().map(table -> series("load", table) + REPEAT).orElse("");
    String charging =
        inputs
            .charging()
            .map(this::charging)
            .orElse(
"""
# Charging records can be the requests; see docs/time-series.md.
# charging: {file: sessions.csv, start: 2024-06-03, power_kw: 11}
""");
    String when =
        (inputs.start().isEmpty()
                ? start.map(time -> "start: " + written(time)).orElse("# start: 2024-06-03")
                : "start: " + quoted(inputs.start()))
            + "   # hour 0 of the run\n"
            + (inputs.timeZone().isEmpty()
                ? "# time_zone: Europe/Berlin   # for times that don't say\n"
                : "time_zone: " + quoted(inputs.timeZone()) + "\n")
            + "# What isn't under series comes from a bundled summer day, or from a table under"
            + " profiles.\n";
    if (prices.isEmpty() && load.isEmpty()) {
      return when + "# series: {price: {file: prices.csv, column: price}}\n" + charging;
    }
    String whole = when + "series:\n" + prices + load + charging;
    // A file of one day's prices doesn't reach as far as the run looks ahead.
    String repeated = when + "series:\n" + prices + REPEAT + load + charging;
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

  private String series(String quantity, ScenarioTemplate.Table table) {
    List<String> choices = new SeriesReader(quantity, table.file(), noKeys, timeline).choices();
    String column =
        table.column().isEmpty() && !choices.isEmpty() ? choices.get(0) : table.column();
    SeriesReader reader =
        new SeriesReader(
            quantity, table.file(), YamlTree.of(file, "column: " + quoted(column)), timeline);
    List<LocalDateTime> span = reader.span();
    LocalDate day = span.get(0).minusNanos(1).toLocalDate().plusDays(1);
    boolean covered =
        !inputs.start().isEmpty()
            || start
                .filter(time -> !time.isBefore(span.get(0)) && time.isBefore(span.get(1)))
                .isPresent();
    return "  "
        + quantity
        + ":\n    file: "
        + relative(table.file(), file)
        + "\n    column: "
        + quoted(column)
        + "\n"
        + (choices.size() > 1
            ? "    # Its columns: "
                + Notes.some(choices, 30).replaceAll("\\R|\\p{Cntrl}", " ")
                + "\n"
            : "")
        + (covered ? "" : startOn(day, "    ", "its first whole day"))
        + (quantity.equals("load") && reader.needsScale()
            ? "    scale: peak   # its greatest value stands for the feeder's peak load\n"
            : "");
  }

  private String charging(Path records) {
    Map<LocalDate, Long> days = new ChargingReader(records, noKeys, timeline).days();
    boolean covered =
        days.isEmpty() || start.filter(time -> days.containsKey(time.toLocalDate())).isPresent();
    return "charging:\n  file: "
        + relative(records, file)
        + "\n"
        + (covered
            ? ""
            : startOn(
                Collections.max(days.entrySet(), Map.Entry.comparingByValue()).getKey(),
                "  ",
                "its busiest day"))
        + """
          power_kw: 11   # each charger's, unless the records give it
          seed: 1        # places the stations on buses with load; or buses: {station: bus}
        charging_efficiency: 1   # recorded energy is metered on the grid's side
        """;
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

  static String quoted(String text) {
    return text.matches("[A-Za-z0-9][\\w./-]*") && !text.equals("null")
        ? text
        : '"'
            + text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
            + '"';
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
    return quoted(text.isEmpty() ? "." : text);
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
