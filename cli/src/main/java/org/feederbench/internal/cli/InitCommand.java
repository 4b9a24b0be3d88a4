package org.feederbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.template.ScenarioTemplate;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.StagedFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Write a commented scenario that runs, for a feeder and your own data.")
final class InitCommand implements Callable<Integer> {
  private static final String DEFAULT_NAME = "scenario.yaml";

  @Parameters(
      paramLabel = "FEEDER",
      arity = "0..1",
      description = FeederOptions.FEEDER + " Default: ${DEFAULT-VALUE}.")
  private String feeder = "sce56";

  @Option(
      names = "--prices",
      paramLabel = "FILE",
      description = "A market's export, or any table of dates and prices.")
  private @Nullable Path prices;

  @Option(
      names = "--price-column",
      paramLabel = "NAME",
      description = "Its first words will do. Default: the one whose name says so.")
  private String priceColumn = "";

  @Option(names = "--load", paramLabel = "FILE", description = "A table of dates and load.")
  private @Nullable Path load;

  @Option(names = "--load-column", paramLabel = "NAME", description = "As --price-column.")
  private String loadColumn = "";

  @Option(
      names = "--charging",
      paramLabel = "FILE",
      description = "Charging records, to be the requests.")
  private @Nullable Path charging;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "Such as 2024-03-31. Default: the data's first whole day.")
  private String start = "";

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Such as Europe/Berlin, for times that don't say.")
  private String timeZone = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A .yaml file, or a folder to put it in. Default: ${DEFAULT-VALUE}.")
  private Path out = Path.of(DEFAULT_NAME);

  @Option(names = "--force", description = "Replace files that exist.")
  private boolean force;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "A key for one of the files with dates, such as series.price.unit=ct/kWh or"
              + " charging.sheet=May. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Mixin private final FeederOptions tables = new FeederOptions();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() throws IOException {
    Path file =
        Files.isDirectory(out) || !out.toString().matches("(?is).*\\.ya?ml")
            ? out.resolve(DEFAULT_NAME)
            : out;
    ScenarioTemplate template =
        ScenarioTemplate.of(
            new ScenarioTemplate.Inputs(
                feeder,
                tables.keys(),
                table(prices, priceColumn, "--prices"),
                table(load, loadColumn, "--load"),
                Optional.ofNullable(charging),
                start,
                timeZone,
                settings),
            file);
    Map<Path, String> files = new LinkedHashMap<>(Map.of(file, template.scenario()));
    if (!template.requests().isEmpty()) {
      files.put(ScenarioTemplate.requestsFile(file), template.requests());
    }
    for (Path path : files.keySet()) {
      if (Files.exists(path) && !force) {
        throw new InputException(
            path.toString(),
            "it exists; choose another name with --out, or replace it with --force");
      }
    }
    StagedFiles.save(files);
    List<String> names = files.keySet().stream().map(Path::toString).toList();
    console.result(
        Json.object().put("scenario", file.toString()).putPOJO("files", names),
        "Wrote "
            + String.join(" and ", names)
            + ". Run it with: feederbench simulate "
            + file
            + "\n");
    return Main.DONE;
  }

  private static Optional<ScenarioTemplate.Table> table(
      @Nullable Path file, String column, String option) {
    if (file == null && !column.isEmpty()) {
      throw new InputException("the column '" + column + "'", "give its file with " + option);
    }
    return Optional.ofNullable(file).map(path -> new ScenarioTemplate.Table(path, column));
  }
}
