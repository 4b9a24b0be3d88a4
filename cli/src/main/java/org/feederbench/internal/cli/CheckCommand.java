package org.feederbench.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.SeriesReading;
import org.feederbench.internal.feeders.scenario.Warnings;
import org.feederbench.internal.results.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validate a scenario and its files without solving, and list all their problems.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A YAML file, or a bundled scenario such as paper.")
  private String scenarioName = "";

  @Mixin private final SetOption settings = new SetOption();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() {
    List<String> notes = new ArrayList<>();
    Scenario scenario;
    try {
      scenario =
          Notes.during(notes::add, () -> ScenarioReader.read(scenarioName, settings.assignments));
    } catch (InputException e) {
      console.result(verdict(e.problems(), List.of(), notes), "");
      throw e;
    }
    List<String> warnings = Warnings.of(scenario);
    Clock clock = scenario.clock();
    console.result(
        verdict(List.of(), warnings, notes)
            .put("buses", scenario.feeder().size())
            .put("steps", clock.runSteps())
            .put("requests", scenario.requests().size())
            .putPOJO(
                "series", scenario.profiles().readings().stream().map(CheckCommand::json).toList()),
        scenarioName
            + " is valid: "
            + scenario.feeder().size()
            + " buses, "
            + clock.runSteps()
            + " steps of "
            + Units.plain(60 * clock.stepHours())
            + " minutes, "
            + scenario.requests().size()
            + " requests\n"
            + notes.stream().map(note -> note + "\n").collect(Collectors.joining()));
    warnings.forEach(console::warn);
    return Main.DONE;
  }

  private static ObjectNode json(SeriesReading reading) {
    return Json.object()
        .put("series", reading.quantity())
        .put("file", reading.file())
        .put("column", reading.column())
        .put("unit", reading.unit())
        .put("times", reading.times())
        .put("clock", reading.clock())
        .put("first_interval", reading.firstInterval())
        .put("min", reading.least())
        .put("max", reading.greatest());
  }

  private static ObjectNode verdict(
      List<String> problems, List<String> warnings, List<String> notes) {
    return Json.object()
        .put("valid", problems.isEmpty())
        .putPOJO("problems", problems)
        .putPOJO("warnings", warnings)
        .putPOJO("notes", notes);
  }
}
