package org.feederbench.internal.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Loading;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.results.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "flow",
    description =
        "Run the AC power flow at peak load, with the sources at 1 p.u. or as the feeder's file"
            + " sets them.")
final class FlowCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FEEDER", description = FeederOptions.FEEDER)
  private String feederName = "";

  @Mixin private final FeederOptions tables = new FeederOptions();
  @Mixin private final Console console = new Console();

  @Override
  public Integer call() {
    Feeder feeder = FeederReader.read(feederName, tables.keys());
    PowerFlow flow =
        PowerFlow.solve(feeder, feeder.substationVoltage(), new Draws(feeder, 1))
            .orElseThrow(
                () ->
                    new SolveException(
                        "the power flow of "
                            + feederName
                            + " has no solution: the lines can't carry the load; check the units"
                            + " (kW, kvar, ohms, kV)"));
    double load = Units.toKilo(feeder.buses().stream().mapToDouble(Bus::p).sum());
    double generation =
        Units.toKilo(feeder.buses().stream().mapToDouble(bus -> bus.generation().p()).sum());
    Optional<Loading> worst = flow.worstLoading();
    String lowestBus = feeder.busName(flow.lowestBus());
    console.result(
        Json.object()
            .put("buses", feeder.size())
            .put("load_kw", load)
            .put("loss_kw", Units.toKilo(flow.loss()))
            .put("v_min", flow.lowestVoltage())
            .put("v_min_bus", lowestBus)
            .put("max_loading_pct", worst.map(Loading::percent).orElse(null))
            .put(
                "max_loading_line",
                worst.map(loading -> feeder.lineName(loading.line())).orElse(null))
            .put("v_max", flow.highestVoltage())
            .put("generation_kw", generation)
            .put("import_kw", Units.toKilo(flow.imported()))
            .put("sources", feeder.sources())
            .putPOJO("voltages", voltages(feeder, flow))
            .putPOJO("loading_pct", loadings(feeder, flow)),
        String.format(
            Locale.ROOT,
            "%s: %d buses, %.3f kW of load,%s %.3f kW of losses; the lowest voltage is %.6f p.u.,"
                + " at bus %s%s%n",
            feeder.name(),
            feeder.size(),
            load,
            generation == 0
                ? ""
                : String.format(Locale.ROOT, " %.3f kW of generation,", generation),
            Units.toKilo(flow.loss()),
            flow.lowestVoltage(),
            lowestBus,
            worst.map(loading -> "; " + describe(feeder, loading)).orElse("")));
    worst
        .filter(loading -> loading.isOverload(false))
        .ifPresent(loading -> console.warn("overload: " + describe(feeder, loading)));
    return Main.DONE;
  }

  private static String describe(Feeder feeder, Loading worst) {
    return String.format(
        Locale.ROOT,
        "the worst loading is %.1f %% of the rating, on line %s",
        worst.percent(),
        feeder.lineName(worst.line()));
  }

  private static Map<String, Double> loadings(Feeder feeder, PowerFlow flow) {
    Map<String, Double> loadings = new LinkedHashMap<>();
    feeder.lines().stream()
        .filter(Line::isRated)
        .forEach(
            line -> loadings.put(feeder.lineName(line), 100 * flow.current(line) / line.rating()));
    return loadings;
  }

  private static Map<String, Double> voltages(Feeder feeder, PowerFlow flow) {
    Map<String, Double> voltages = new LinkedHashMap<>();
    IntStream.range(0, feeder.size())
        .forEach(bus -> voltages.put(feeder.busName(bus), flow.voltage(bus)));
    return voltages;
  }
}
