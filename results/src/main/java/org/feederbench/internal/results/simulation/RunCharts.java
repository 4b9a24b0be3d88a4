package org.feederbench.internal.results.simulation;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.mpc.run.DeviceKind;
import org.feederbench.internal.mpc.run.Operation;
import org.feederbench.internal.mpc.run.Run;
import org.feederbench.internal.mpc.run.SetPoint;
import org.feederbench.internal.results.charts.Curve;
import org.feederbench.internal.results.charts.Palette;
import org.feederbench.internal.results.charts.Panel;
import org.feederbench.internal.results.charts.TimeCharts;

/** The paper's figures for one run. */
final class RunCharts {
  /** Beyond these a page gets too heavy to open; the CSV files still hold everything. */
  static final int MOST_LOADS = 60;

  static final int MOST_BUSES = 150;

  private static final List<Color> LINE_COLOURS =
      List.of(Palette.BLUE, Palette.GREEN, Palette.SKY, Palette.PURPLE, Palette.GREY);
  static final int MOST_LINES = LINE_COLOURS.size();

  private final Run run;
  private final Scenario scenario;
  private final Clock clock;
  private final List<Operation> controlled;
  private final TimeCharts charts;

  RunCharts(Run run) {
    this.run = run;
    scenario = run.scenario();
    clock = scenario.clock();
    controlled = run.controlled();
    charts = new TimeCharts(clock);
  }

  /** For the page's other charts, which must share its ids. */
  TimeCharts canvas() {
    return charts;
  }

  /** With and without control, on one scale. */
  List<String> stackedPower() {
    List<List<Operation>> both = List.of(controlled, run.uncontrolled());
    double low = 0;
    double high = 0;
    for (List<Operation> operations : both) {
      for (int t = 0; t < clock.runSteps(); t++) {
        double[] layers = layers(operations.get(t), t);
        double imported = operations.get(t).flow().map(PowerFlow::imported).orElse(0.0);
        low = Math.min(low, Math.min(layers[5], layers[0]));
        high = Math.max(high, Math.max(layers[3], Units.toKilo(imported)));
      }
    }
    return List.of(
        stack("With control", controlled, low, high),
        stack("Without control", run.uncontrolled(), low, high));
  }

  /** Running totals in kW: four upwards from 0, then two downwards. */
  private double[] layers(Operation operation, int step) {
    double supplied =
        operation.setPoints().stream().mapToDouble(device -> Math.min(0, device.power())).sum();
    double sun = scenario.pvFactor(step);
    double available = scenario.pv().stream().mapToDouble(plant -> plant.available(sun)).sum();
    double fixed = scenario.fixedDraws(step).totalReal() + available;
    double deferrable = fixed + operation.power(DeviceKind.DEFERRABLE);
    double shapeable = deferrable + operation.power(DeviceKind.SHAPEABLE);
    double charging = shapeable + operation.power(DeviceKind.BATTERY) - supplied;
    return DoubleStream.of(
            fixed,
            deferrable,
            shapeable,
            charging,
            supplied,
            supplied - available + operation.power(DeviceKind.PV))
        .map(Units::toKilo)
        .toArray();
  }

  private String stack(String title, List<Operation> operations, double low, double high) {
    List<String> labels =
        List.of(
            "fixed",
            "deferrable",
            "shapeable",
            "batteries",
            "",
            scenario.pv().isEmpty() ? "" : "PV");
    List<Color> colours =
        List.of(
            Palette.GREY,
            Palette.ORANGE,
            Palette.BLUE,
            Palette.GREEN,
            Palette.GREEN,
            Palette.YELLOW);
    Panel panel = new Panel("power, kW").range(1.1 * low, 1.05 * high);
    List<double[]> totals =
        IntStream.range(0, clock.runSteps()).mapToObj(t -> layers(operations.get(t), t)).toList();
    // Each total is painted over the larger ones, which leaves its own share showing.
    for (int layer = labels.size() - 1; layer >= 0; layer--) {
      int shown = layer;
      if (layer < 5 || !scenario.pv().isEmpty()) {
        panel.area(
            labels.get(layer), colours.get(layer), Curve.steps(clock, t -> totals.get(t)[shown]));
      }
    }
    panel.line(
        "import",
        Palette.INK,
        Curve.steps(clock, t -> Units.toKilo(operations.get(t).measure(PowerFlow::imported))));
    return charts.draw(title, 540, 340, panel);
  }

  String voltages() {
    Panel panel = new Panel("voltage, p.u.");
    int buses = scenario.feeder().size();
    for (int bus = scenario.feeder().sources(); bus < buses; bus += 1 + (buses - 2) / MOST_BUSES) {
      int shown = bus;
      panel.thinLine(
          buses - 1 > MOST_BUSES ? "a sample of buses" : "each bus",
          Palette.SKY,
          measured(controlled, flow -> flow.voltage(shown)));
    }
    panel
        .line("lowest and highest", Palette.BLUE, measured(controlled, PowerFlow::lowestVoltage))
        .line("", Palette.BLUE, measured(controlled, PowerFlow::highestVoltage))
        .line(
            "lowest without control",
            Palette.ORANGE,
            measured(run.uncontrolled(), PowerFlow::lowestVoltage))
        .dashedLine("limits", Palette.RED, Curve.level(clock, scenario.voltages().min()))
        .dashedLine("", Palette.RED, Curve.level(clock, scenario.voltages().max()));
    return charts.draw("Voltages from the AC power flow", 1090, 380, panel);
  }

  /** The lines that come nearest to their ratings. */
  String loadings() {
    Panel panel = new Panel("loading, % of the rating");
    List<Line> fullest =
        scenario.feeder().lines().stream()
            .filter(Line::isRated)
            .sorted(Comparator.comparingDouble(line -> -greatestLoading(line)))
            .limit(MOST_LINES)
            .toList();
    for (int i = 0; i < fullest.size(); i++) {
      Line line = fullest.get(i);
      panel.line(
          "line " + Wording.line(scenario, line),
          LINE_COLOURS.get(i),
          measured(controlled, flow -> flow.loading(line).percent()));
    }
    panel
        .line(
            "worst without control",
            Palette.ORANGE,
            measured(run.uncontrolled(), flow -> flow.worstLoading().orElseThrow().percent()))
        .dashedLine("rating", Palette.RED, Curve.level(clock, 100));
    return charts.draw("Loading from the AC power flow", 1090, 340, panel);
  }

  private double greatestLoading(Line line) {
    return controlled.stream()
        .flatMap(operation -> operation.flow().stream())
        .mapToDouble(flow -> flow.loading(line).share())
        .max()
        .orElse(0);
  }

  /** All controlled plants together. */
  String inverters() {
    IntToDoubleFunction available =
        t ->
            scenario.inverters().stream()
                .mapToDouble(plant -> plant.available(scenario.pvFactor(t)))
                .sum();
    Panel real =
        new Panel("real power, kW")
            .area(
                "curtailed",
                Palette.GREY,
                Curve.steps(clock, t -> Units.toKilo(available.applyAsDouble(t))))
            .area(
                "supplied",
                Palette.YELLOW,
                Curve.steps(
                    clock,
                    t ->
                        Units.toKilo(
                            available.applyAsDouble(t) - controlled.get(t).power(DeviceKind.PV))));
    if (scenario.inverters().stream().noneMatch(PvPlant::hasKva)) {
      return charts.draw("Controlled PV", 1090, 300, real);
    }
    Panel reactive =
        new Panel("reactive power, kvar")
            .line(
                "reactive power supplied",
                Palette.BLUE,
                Curve.steps(
                    clock,
                    t ->
                        Units.toKilo(
                            controlled.get(t).setPoints().stream()
                                .filter(device -> device.kind() == DeviceKind.PV)
                                .mapToDouble(SetPoint::reactive)
                                .sum())));
    return charts.draw("Controlled PV", 1090, 460, real, reactive);
  }

  private Curve measured(List<Operation> operations, ToDoubleFunction<PowerFlow> figure) {
    return Curve.steps(clock, t -> operations.get(t).measure(figure));
  }

  String batteries() {
    Panel power = new Panel("power drawn, kW");
    Panel charge = new Panel("charge, %").range(0, 104);
    List<Battery> batteries = scenario.batteries();
    for (int b = 0; b < batteries.size(); b++) {
      Battery battery = batteries.get(b);
      String bus = scenario.feeder().busName(battery.bus());
      String label = batteries.size() <= Palette.size() ? "bus " + bus : "";
      power.line(label, Palette.series(b), power(DeviceKind.BATTERY, bus));
      charge
          .line(
              "",
              Palette.series(b),
              charge(DeviceKind.BATTERY, bus, clock.stepHours(), battery.capacity()))
          .dashedLine(
              "least charge allowed",
              Palette.INK,
              Curve.level(clock, 100 * battery.minEnergy() / battery.capacity()));
    }
    return charts.draw("Battery power and charge", 1090, 460, power, charge);
  }

  String shapeable(Shapeable load) {
    Panel power =
        new Panel("power, kW")
            .range(0, 1.08 * Units.toKilo(load.power()))
            .area("power", Palette.SKY, power(DeviceKind.SHAPEABLE, load.id()))
            .secondLine("price", "per MWh", Palette.RED, Curve.steps(clock, scenario::price));
    Panel charge =
        new Panel("charge, %")
            .range(0, 108)
            .line(
                "charge",
                Palette.BLUE,
                charge(DeviceKind.SHAPEABLE, load.id(), scenario.chargePerStep(), load.energy()));
    for (Panel panel : List.of(power, charge)) {
      panel
          .mark("plugs in, out", Palette.GREEN, clock.hours(load.arrival()))
          .mark(
              "",
              Palette.GREEN,
              clock.hours(
                  Math.min(
                      load.departure(), scenario.controllerOptions().realLife().unplugStep(load))));
    }
    return charts.draw(
        load.id() + " at bus " + scenario.feeder().busName(load.bus()), 355, 300, power, charge);
  }

  private Curve power(DeviceKind kind, String id) {
    return Curve.steps(
        clock, t -> find(kind, id, t).map(device -> Units.toKilo(device.power())).orElse(0.0));
  }

  /** Energy as a share of {@code full}, up to the end of the device's last step. */
  private Curve charge(DeviceKind kind, String id, double energyPerPower, double full) {
    return Curve.boundaries(
        clock,
        t ->
            100
                / full
                * find(kind, id, t)
                    .map(SetPoint::energy)
                    .or(
                        () ->
                            find(kind, id, t - 1)
                                .map(last -> last.energy() + energyPerPower * last.power()))
                    .orElse(Double.NaN));
  }

  private Optional<SetPoint> find(DeviceKind kind, String id, int step) {
    return step < 0 || step >= controlled.size()
        ? Optional.empty()
        : controlled.get(step).setPoints().stream()
            .filter(device -> device.kind() == kind && device.id().equals(id))
            .findFirst();
  }
}
