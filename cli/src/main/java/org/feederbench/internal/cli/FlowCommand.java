package org.feederbench.internal.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.input.FeederReader;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.mpc.SolveException;
import org.feederbench.internal.results.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "flow",
    description = "Run the AC power flow at peak load, with the substation at 1 p.u.")
final class FlowCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FEEDER",
      description = "A folder with buses.csv and lines.csv, or a bundled feeder such as sce56.")
  private String feederName = "";

  @Mixin private final Console console = new Console();

  @Override
  public Integer call() {
    Feeder feeder = FeederReader.read(feederName);
    PowerFlow flow =
        PowerFlow.solve(feeder, 1, new Draws(feeder, 1))
            .orElseThrow(
                () ->
                    new SolveException(
                        "the power flow of "
                            + feederName
                            + " has no solution: the lines can't carry the load; check the units"
                            + " (kW, kvar, ohms, kV)"));
    String lowestBus = feeder.busName(flow.lowestBus());
    console.result(
        Json.object()
            .put("buses", feeder.size())
            .put("load_kw", Units.toKilo(flow.load()))
            .put("loss_kw", Units.toKilo(flow.loss()))
            .put("v_min", flow.lowestVoltage())
            .put("v_min_bus", lowestBus),
        String.format(
            Locale.ROOT,
            "%s: %d buses, %.3f kW of load, %.3f kW of losses; the lowest voltage is %.6f p.u., at"
                + " bus %s%n",
            feeder.name(),
            feeder.size(),
            Units.toKilo(flow.load()),
            Units.toKilo(flow.loss()),
            flow.lowestVoltage(),
            lowestBus));
    return Main.DONE;
  }
}
