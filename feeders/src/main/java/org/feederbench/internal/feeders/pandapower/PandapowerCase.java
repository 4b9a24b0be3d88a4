package org.feederbench.internal.feeders.pandapower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.pandapower.Transformer.End;
import org.feederbench.internal.feeders.topology.Branch;
import org.feederbench.internal.feeders.topology.Complex;
import org.feederbench.internal.feeders.topology.ListedNetwork;

/** Reads a pandapower network as {@code runpp} would take it. A bus is named by its index. */
public final class PandapowerCase {
  private static final Set<String> READ =
      Set.of(
          "bus",
          "ext_grid",
          "gen",
          "load",
          "sgen",
          "asymmetric_load",
          "asymmetric_sgen",
          "storage",
          "shunt",
          "ward",
          "line",
          "trafo",
          "switch",
          "controller");
  private static final int OUT_OF_SERVICE = -1;

  private final String file;
  private final PandapowerFile net;
  private final PandapowerRow settings;
  private final Faults faults = new Faults();
  private final ListedNetwork network;
  private final Map<Long, End> buses = new HashMap<>();

  /** The switches that are open, by the name of their line or transformer. */
  private final Map<String, List<PandapowerRow>> open = new LinkedHashMap<>();

  private PandapowerCase(String file, String text) {
    this.file = file;
    net = new PandapowerFile(file, text);
    settings = net.settings();
    network = new ListedNetwork(file, faults);
  }

  public static Feeder read(String name, String file, String text) {
    return new PandapowerCase(file, text).feeder(name);
  }

  private Feeder feeder(String name) {
    Limits.check(net.table("bus").size(), Limits.BUSES, "buses", file);
    net.table("bus").stream()
        .sorted(Comparator.comparingLong(PandapowerRow::index))
        .forEachOrdered(bus -> faults.check(() -> addBus(bus)));
    faults.throwIfAny();
    refuseWhatWeLack();
    atBus(
        "ext_grid", (grid, at) -> network.addSource(at.bus(), grid.number("vm_pu"), grid.place()));
    atBus("gen", this::addSlack);
    atBus("load", this::addLoad);
    atBus(
        "sgen",
        (sgen, at) ->
            network.addGeneration(
                at.bus(), PowerFlowOptions.limited(sgen, settings).times(sgen.factor("scaling"))));
    atBus("asymmetric_load", (load, at) -> network.addLoad(at.bus(), phasesSummed(load)));
    atBus("asymmetric_sgen", (sgen, at) -> network.addGeneration(at.bus(), phasesSummed(sgen)));
    atBus("storage", (storage, at) -> network.addStorage(at.bus(), scaled(storage).times(-1)));
    atBus("shunt", this::addShunt);
    atBus(
        "ward",
        (ward, at) -> {
          network.addLoad(at.bus(), new Power(ward.number("ps_mw"), ward.number("qs_mvar")));
          network.addShunt(at.bus(), new Power(ward.number("pz_mw"), ward.number("qz_mvar")));
        });
    each("switch", this::addSwitch);
    each("line", this::addLine);
    each("trafo", this::addTransformer);
    open.forEach(
        (branch, switches) ->
            faults.add(switches.get(0).place(), "there is no " + branch + " for it to open"));
    network.allowDeadBuses();
    network.mergeParallels();
    return network.toFeeder(name);
  }

  private void each(String table, Consumer<PandapowerRow> reader) {
    net.table(table).forEach(element -> faults.check(() -> reader.accept(element)));
  }

  private void atBus(String table, BiConsumer<PandapowerRow, End> reader) {
    each(
        table,
        element -> {
          if (element.isInService() && end(element, "bus").bus() != OUT_OF_SERVICE) {
            reader.accept(element, end(element, "bus"));
          }
        });
  }

  private End end(PandapowerRow element, String column) {
    End end = buses.get(element.reference(column));
    if (end == null) {
      throw element.error(
          column + " is " + element.reference(column) + ", which is not in the table of buses");
    }
    return end;
  }

  private void refuseWhatWeLack() {
    net.tables()
        .forEach(
            (table, elements) ->
                elements.stream()
                    .filter(
                        element ->
                            !READ.contains(table)
                                && element.hasColumn("in_service")
                                && element.flag("in_service", true))
                    .findFirst()
                    .ifPresent(
                        element ->
                            faults.add(
                                element.place(),
                                "elements of the kind "
                                    + table
                                    + " are not supported; take them out of service, or replace"
                                    + " them by lines, two-winding transformers, loads and"
                                    + " shunts")));
    PowerFlowOptions.check(net, faults);
    if (!net.table("controller").isEmpty()) {
      Notes.add(file, "controllers are not run: taps and set-points stay where the file has them");
    }
  }

  private void addBus(PandapowerRow bus) {
    if (buses.containsKey(bus.index())) {
      throw bus.error("the index is repeated");
    }
    int index =
        bus.isInService()
            ? network.addBus(Long.toString(bus.index()), bus.place())
            : OUT_OF_SERVICE;
    buses.put(bus.index(), new End(index, bus.positive("vn_kv")));
    if (index != OUT_OF_SERVICE) {
      network.setBaseKv(index, bus.positive("vn_kv"));
    }
  }

  private void addSlack(PandapowerRow generator, End at) {
    if (!generator.flag("slack", false)) {
      throw generator.error(
          "the generator at bus "
              + network.busName(at.bus())
              + " controls its voltage (a PV bus), which the model can't; make it an sgen with a"
              + " fixed p_mw and q_mvar");
    }
    network.addSource(at.bus(), generator.number("vm_pu"), generator.place());
  }

  private void addLoad(PandapowerRow load, End at) {
    for (String column : new TreeSet<>(load.columns().keySet())) {
      if (column.matches("const_[zi].*percent")
          && load.number(column, 0) != 0
          && settings.flag("voltage_depend_loads", true)) {
        throw load.error(
            "its power depends on the voltage, and the model's loads are of constant power; set "
                + column
                + " to 0");
      }
    }
    network.addLoad(at.bus(), scaled(load));
  }

  private static Power scaled(PandapowerRow element) {
    return new Power(element.number("p_mw"), element.number("q_mvar"))
        .times(element.factor("scaling"));
  }

  private Power phasesSummed(PandapowerRow element) {
    Notes.add(
        file,
        "the three phases of each "
            + element.table()
            + " are summed, as in pandapower's balanced power flow; the unbalance is lost");
    return Stream.of("a", "b", "c")
        .map(
            phase ->
                new Power(
                    element.number("p_" + phase + "_mw"), element.number("q_" + phase + "_mvar")))
        .reduce(Power.NONE, Power::plus)
        .times(element.factor("scaling"));
  }

  private void addShunt(PandapowerRow shunt, End at) {
    if (shunt.flag("step_dependency_table", false)) {
      throw shunt.error(
          "a characteristic table for the steps is not supported; enter the values at the present"
              + " step, and switch the table off");
    }
    double ratio = at.kv() / shunt.number("vn_kv", at.kv());
    network.addShunt(
        at.bus(),
        new Power(shunt.number("p_mw"), shunt.number("q_mvar"))
            .times(shunt.factor("step") * ratio * ratio));
  }

  private void addSwitch(PandapowerRow element) {
    String kind = element.text("et");
    if (!kind.matches("b|l|t|t3")) {
      throw element.error("et must be b, l, t or t3, not '" + kind + "'");
    }
    if (element.state("closed") && kind.equals("b")) {
      End from = end(element, "bus");
      End to = end(element, "element");
      double rx = settings.number("switch_rx_ratio", 2);
      double x =
          Math.max(0, element.number("z_ohm", 0)) / (from.kv() * from.kv()) / Math.hypot(1, rx);
      if (from.bus() != OUT_OF_SERVICE && to.bus() != OUT_OF_SERVICE) {
        requireOneLevel(element, from, to);
        network.add(
            new Branch(
                    element.place(), element.name(), from.bus(), to.bus(), new Complex(rx * x, x))
                .rated(Units.fromAmperes(1000 * element.rating("in_ka"), to.kv())));
      }
    } else if (!element.state("closed") && kind.matches("l|t")) {
      open.computeIfAbsent(
              (kind.equals("l") ? "line " : "trafo ") + element.reference("element"),
              unused -> new ArrayList<>())
          .add(element);
    }
  }

  private static void requireOneLevel(PandapowerRow element, End from, End to) {
    if (from.kv() != to.kv()) {
      throw element.error(
          "it joins buses of "
              + Units.plain(from.kv())
              + " and "
              + Units.plain(to.kv())
              + " kV; correct their vn_kv, or use a transformer");
    }
  }

  private void addLine(PandapowerRow line) {
    Set<Long> openAt = openEnds(line, "from_bus", "to_bus");
    if (!line.isInService()) {
      return;
    }
    End from = end(line, "from_bus");
    End to = end(line, "to_bus");
    requireOneLevel(line, from, to);
    double length = line.nonNegative("length_km");
    double circuits = line.hasColumn("parallel") ? line.positive("parallel") : 1;
    double base = from.kv() * from.kv();
    Complex series =
        new Complex(line.nonNegative("r_ohm_per_km"), line.number("x_ohm_per_km"))
            .times(length / circuits / base);
    Complex half =
        new Complex(
                1e-6 * line.number("g_us_per_km", 0),
                2 * Math.PI * settings.positive("f_hz") * 1e-9 * line.number("c_nf_per_km"))
            .times(length * circuits * base / 2);
    String name =
        line.name() + " (" + line.reference("from_bus") + "-" + line.reference("to_bus") + ")";
    connect(
        new Branch(line.place(), name, from.bus(), to.bus(), series, half, half, 1, 0)
            .rated(Units.fromAmperes(1000 * line.rating("max_i_ka"), to.kv())),
        from.bus() != OUT_OF_SERVICE && !openAt.contains(line.reference("from_bus")),
        to.bus() != OUT_OF_SERVICE && !openAt.contains(line.reference("to_bus")));
  }

  private void addTransformer(PandapowerRow trafo) {
    Set<Long> openAt = openEnds(trafo, "hv_bus", "lv_bus");
    End from = end(trafo, "hv_bus");
    End to = end(trafo, "lv_bus");
    boolean fromClosed = !openAt.contains(trafo.reference("hv_bus"));
    boolean toClosed = !openAt.contains(trafo.reference("lv_bus"));
    // Unlike a line, a transformer that is switched onto a bus out of service is out too.
    boolean out =
        (fromClosed && from.bus() == OUT_OF_SERVICE) || (toClosed && to.bus() == OUT_OF_SERVICE);
    if (trafo.isInService() && !out) {
      connect(
          Transformer.of(trafo, from, to, !settings.text("trafo_model").equals("pi")),
          fromClosed,
          toClosed);
    }
  }

  private Set<Long> openEnds(PandapowerRow branch, String from, String to) {
    Set<Long> ends = new HashSet<>();
    for (PandapowerRow element :
        Objects.requireNonNullElse(open.remove(branch.name()), List.<PandapowerRow>of())) {
      long bus = element.reference("bus");
      if (bus != branch.reference(from) && bus != branch.reference(to)) {
        throw element.error("bus " + bus + " is at neither end of " + branch.name());
      }
      ends.add(bus);
    }
    return ends;
  }

  /** A branch that is open at one end still charges or magnetises from the other. */
  private void connect(Branch branch, boolean fromClosed, boolean toClosed) {
    if (fromClosed && toClosed) {
      network.add(branch);
    } else if (fromClosed || toClosed) {
      Branch live = fromClosed ? branch : branch.reversed();
      network.addShunt(live.from(), live.openEnded().draw());
    }
  }
}
