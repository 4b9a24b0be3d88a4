package org.feederbench.internal.benchmarks.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.generator.FeederGenerator;
import org.feederbench.internal.feeders.generator.ScenarioGenerator;
import org.feederbench.internal.feeders.reader.Bundled;
import org.feederbench.internal.feeders.scenario.NetworkModel;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.Suggestion;
import org.feederbench.internal.feeders.text.YamlTree;
import org.feederbench.ir.Solver;

/** Reads one part of a campaign. What the part leaves out, it takes from the top of the file. */
record PartReader(Path file, YamlTree root, YamlTree part) {
  private static final double MOST_HOURS = 168;
  private static final List<String> FEEDER_KEYS =
      List.of(
          "horizon_hours",
          "request_rate_per_h",
          "duration_hours",
          "ratings",
          "pv_share",
          "batteries_per_bus");

  /** One for each tolerance. */
  List<Part> read(String name) {
    List<String> listed =
        list(
            "problems", item -> item.asField().oneOf(Campaign.PROBLEMS), Campaign.DEFAULT_PROBLEMS);
    List<String> starts =
        list("start", item -> item.asField().oneOf(List.of("cold", "warm")), List.of("cold"));
    int fleet = value("fleet", field -> whole(field, 0, 100_000), 0);
    List<Workload> workloads = workloads(fleet, starts.contains("warm"));
    List<String> problems = Campaign.problemsFor(workloads, listed);
    List<SolverConfiguration> solvers =
        list("solvers", this::solver, List.of(new SolverConfiguration("ipm", 1, Map.of())));
    return list(
            "tolerance",
            item -> item.asField().number(gap -> gap > 0 && gap < 1, "between 0 and 1"),
            List.of(1e-8))
        .stream()
        .map(
            tolerance ->
                new Part(name, workloads, problems, starts, solvers, conditions(tolerance)))
        .toList();
  }

  private List<Workload> workloads(int fleet, boolean warm) {
    List<Double> horizons = list("horizon_hours", item -> hours(item.asField()), List.of(5.0));
    List<Double> rates =
        list(
            "request_rate_per_h",
            item -> item.asField().number(rate -> rate >= 0 && rate <= 1000, "from 0 to 1000"),
            List.of(2.0));
    double hours = value("duration_hours", PartReader::hours, 0.0);
    long seed =
        value(
            "seed",
            field -> (long) field.number(number -> number == Math.rint(number), "a whole number"),
            1L);
    int instances = value("instances", field -> whole(field, 1, 1_000_000), Workload.ALL);
    boolean consecutive = warm && instances != Workload.ALL;
    YamlTree owner =
        Stream.of("feeders", "scenarios", "library", "files")
                .allMatch(key -> part.get(key).isEmpty())
            ? root
            : part;
    List<Workload> stored = stored(owner);
    List<WorkloadSource> scenarios = items(owner.get("scenarios"), this::scenario, List.of());
    List<WorkloadSource> feeders =
        items(
            owner.get("feeders"),
            this::feeder,
            scenarios.isEmpty() && stored.isEmpty()
                ? List.of(new WorkloadSource(WorkloadSource.Kind.FEEDER, "sce56", List.of()))
                : List.of());
    if (feeders.isEmpty()) {
      refuseAxesOfFeeders(scenarios.isEmpty());
    }
    List<Workload> workloads = new ArrayList<>();
    stored.forEach(each -> workloads.add(each.sampled(instances, warm)));
    for (WorkloadSource scenario : inEachNetwork(scenarios)) {
      workloads.add(
          new Workload(scenario, 0, 0, 0, fleet, fleet > 0 ? seed : 0, instances, consecutive));
    }
    for (WorkloadSource feeder : inEachVariant(feeders)) {
      for (double horizon : horizons) {
        for (double rate : rates) {
          workloads.add(
              new Workload(feeder, horizon, rate, hours, fleet, seed, instances, consecutive));
        }
      }
    }
    return workloads;
  }

  private List<Workload> stored(YamlTree owner) {
    LibraryKeyReader library = new LibraryKeyReader(Library.bundled());
    List<Workload> stored =
        new ArrayList<>(
            StoredWorkloads.ofLibrary(
                items(owner.get("library"), library::read, List.of()).stream()
                    .flatMap(List::stream)
                    .toList()));
    stored.addAll(
        items(
            owner.get("files"),
            item ->
                StoredWorkloads.ofFile(file.resolveSibling(item.asField().required()).toString()),
            List.of()));
    return stored;
  }

  /** Without the key, each scenario keeps its own network. */
  private List<WorkloadSource> inEachNetwork(List<WorkloadSource> scenarios) {
    if (get("network").isEmpty()) {
      return scenarios;
    }
    List<String> networks = networks();
    return scenarios.stream()
        .flatMap(
            scenario ->
                networks.stream().map(network -> scenario.withDefault("network=" + network)))
        .toList();
  }

  private List<WorkloadSource> inEachVariant(List<WorkloadSource> feeders) {
    List<Boolean> ratings = list("ratings", item -> item.asField().flag(), List.of(false));
    List<Double> shares =
        list(
            "pv_share",
            item -> item.asField().number(share -> share >= 0 && share <= 10, "from 0 to 10"),
            List.of(0.0));
    List<Double> densities =
        list(
            "batteries_per_bus",
            item ->
                item.asField().number(share -> share > 0 && share <= 1, "above 0, and at most 1"),
            List.of(0.0));
    List<Variant> variants = new ArrayList<>();
    for (String network : networks()) {
      for (boolean rated : ratings) {
        for (double share : shares) {
          densities.forEach(
              density ->
                  variants.add(new Variant(network.equals("linear"), rated, share, density)));
        }
      }
    }
    return feeders.stream().flatMap(feeder -> variants.stream().map(feeder::with)).toList();
  }

  private List<String> networks() {
    return list(
        "network",
        item -> item.asField().oneOf(NetworkModel.NAMES),
        List.of(NetworkModel.PAPER.name()));
  }

  private void refuseAxesOfFeeders(boolean onlyStored) {
    for (String key :
        Stream.concat(FEEDER_KEYS.stream(), Stream.of("network", "fleet", "seed")).toList()) {
      if (onlyStored && !part.get(key).isEmpty()) {
        throw new InputException(
            BundledFolder.describe(file) + ", key " + key,
            "this can't change the library's instances or a problem file; to choose within a set,"
                + " write library: [{set: horizon, horizon_hours: [5, 10]}]");
      }
    }

    for (String key : FEEDER_KEYS) {
      if (!part.get(key).isEmpty()) {
        throw new InputException(
            BundledFolder.describe(file) + ", key " + key,
            "this applies to 'feeders', and there are only 'scenarios' here; change a scenario with"
                + " {name: paper, set: [horizon_hours=10]}");
      }
    }
  }

  private Conditions conditions(double tolerance) {
    return new Conditions(
        value("time_limit_s", Field::positive, 60.0),
        tolerance,
        value(
            "heap_gb",
            field ->
                (int) (1024 * field.number(gb -> gb >= 0.01 && gb <= 4096, "from 0.01 to 4096")),
            0),
        get("effort").isEmpty()
            ? Effort.FULL
            : new EffortReader(root.get("effort"), part.get("effort")).read());
  }

  /** Only a wrong name needs the whole list, which takes seconds to make. */
  private static String solverName(Field field) {
    return Backends.knows(field.text())
        ? field.text()
        : field.oneOf(Backends.installed().stream().map(Solver::name).toList());
  }

  private SolverConfiguration solver(YamlTree item) {
    if (isScalar(item)) {
      return new SolverConfiguration(solverName(item.asField()), 1, Map.of());
    }
    item.withKeys("name", "threads", "options");
    Map<String, String> options = new TreeMap<>();
    for (String option : assignments(item.get("options"))) {
      String[] sides = option.split("=", 2);
      options.put(sides[0], sides[1]);
    }
    return new SolverConfiguration(
        solverName(item.field("name")), whole(item.field("threads", "1"), 1, 1024), options);
  }

  private WorkloadSource feeder(YamlTree item) {
    if (isScalar(item)) {
      return new WorkloadSource(
          WorkloadSource.Kind.FEEDER, locate(item.asField(), Bundled.feeders()), List.of());
    }
    int buses =
        whole(
            item.withKeys("buses").field("buses"),
            FeederGenerator.FEWEST_BUSES,
            FeederGenerator.MOST_BUSES);
    return new WorkloadSource(WorkloadSource.Kind.GENERATED, Integer.toString(buses), List.of());
  }

  private WorkloadSource scenario(YamlTree item) {
    return isScalar(item)
        ? new WorkloadSource(
            WorkloadSource.Kind.SCENARIO, locate(item.asField(), Bundled.scenarios()), List.of())
        : new WorkloadSource(
            WorkloadSource.Kind.SCENARIO,
            locate(item.withKeys("name", "set").field("name"), Bundled.scenarios()),
            assignments(item.get("set")));
  }

  /** A folder that merely has a bundled name, such as one of results, doesn't hide it. */
  private String locate(Field name, List<String> bundled) {
    Path beside = file.resolveSibling(name.required());
    boolean isData = Files.isRegularFile(beside) || Files.exists(beside.resolve("buses.csv"));
    if (!isData && bundled.contains(name.text())) {
      return name.text();
    }
    if (!Files.exists(beside)) {
      throw name.error(
          "there is no '"
              + BundledFolder.describe(beside)
              + "'; paths are relative to the campaign. If you mean a bundled one, "
              + Suggestion.among(name.text(), bundled));
    }
    return beside.toString();
  }

  private static List<String> assignments(YamlTree list) {
    return items(
        list,
        item -> {
          if (item.asField().text().indexOf('=') < 1) {
            throw item.asField().error("write NAME=VALUE");
          }
          return item.asField().text();
        },
        List.of());
  }

  private YamlTree get(String key) {
    return part.get(key).isEmpty() ? root.get(key) : part.get(key);
  }

  private <T> T value(String key, Function<Field, T> reader, T byDefault) {
    return get(key).isEmpty() ? byDefault : reader.apply(get(key).asField());
  }

  private <T> List<T> list(String key, Function<YamlTree, T> reader, List<T> byDefault) {
    return items(get(key), reader, byDefault);
  }

  /** A single value stands for a list of one. */
  static <T> List<T> items(YamlTree list, Function<YamlTree, T> reader, List<T> byDefault) {
    if (list.isEmpty()) {
      return byDefault;
    }
    List<YamlTree> items = isScalar(list) ? List.of(list) : list.items();
    if (items.isEmpty()) {
      throw list.field("0").error("the list is empty; give it a value, or leave the key out");
    }
    return items.stream().map(reader).distinct().toList();
  }

  static boolean isScalar(YamlTree item) {
    try {
      item.asField();
      return true;
    } catch (InputException listOrKeys) {
      return false;
    }
  }

  private static double hours(Field field) {
    return field.number(
        hours -> hours > 0 && hours <= MOST_HOURS && hours % ScenarioGenerator.STEP_HOURS == 0,
        "a whole number of half hours, from 0.5 to 168");
  }

  static int whole(Field field, int least, int most) {
    return (int)
        field.number(
            value -> value == Math.rint(value) && value >= least && value <= most,
            "a whole number from " + least + " to " + most);
  }
}
