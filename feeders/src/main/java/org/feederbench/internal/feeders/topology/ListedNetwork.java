package org.feederbench.internal.feeders.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;

/** Buses and branches as a file lists them, on their way to being a radial {@link Feeder}. */
public final class ListedNetwork {
  private static final int MOST_NAMES = 10;

  private static final class Node {
    final String name;
    final String place;
    Power load = Power.NONE;
    Power shunt = Power.NONE;
    Power generation = Power.NONE;
    Power storage = Power.NONE;
    double baseKv;

    Node(String name, String place) {
      this.name = name;
      this.place = place;
    }
  }

  private final String file;
  private final Faults faults;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, Double> setPoints = new LinkedHashMap<>();
  private List<Branch> branches = new ArrayList<>();
  private boolean allowsDeadBuses;

  public ListedNetwork(String file, Faults faults) {
    this.file = file;
    this.faults = faults;
  }

  /** Returns its number, by which the other methods know it. */
  public int addBus(String name, String place) {
    Limits.check(nodes.size() + 1L, Limits.BUSES, "buses", file);
    nodes.add(new Node(name, place));
    return nodes.size() - 1;
  }

  public void addLoad(int bus, Power load) {
    nodes.get(bus).load = nodes.get(bus).load.plus(load);
  }

  public void addSource(int bus, double voltage, String place) {
    if (!(voltage > 0 && voltage <= 2)) {
      throw new InputException(
          place,
          "a source's voltage must be in per unit, above 0 and at most 2, not "
              + Units.plain(voltage));
    }
    if (setPoints.computeIfAbsent(bus, unused -> voltage) != voltage) {
      throw new InputException(
          place,
          "the sources at bus '" + busName(bus) + "' are set to different voltages; keep one");
    }
  }

  public void setBaseKv(int bus, double baseKv) {
    nodes.get(bus).baseKv = baseKv;
  }

  /** In per unit; a rating of 0 is none. */
  public void addLine(String place, int from, int to, double r, double x, double rating) {
    add(
        new Branch(
                place,
                "the line from '" + busName(from) + "' to '" + busName(to) + "'",
                from,
                to,
                new Complex(r, x))
            .rated(rating));
  }

  public void add(Branch branch) {
    branches.add(branch);
  }

  public void addShunt(int bus, Power draw) {
    nodes.get(bus).shunt = nodes.get(bus).shunt.plus(draw);
  }

  public void addGeneration(int bus, Power supply) {
    nodes.get(bus).generation = nodes.get(bus).generation.plus(supply);
  }

  public void addStorage(int bus, Power supply) {
    addGeneration(bus, supply);
    nodes.get(bus).storage = nodes.get(bus).storage.plus(supply);
  }

  public String busName(int bus) {
    return nodes.get(bus).name;
  }

  /** Buses that no source reaches are then left out with a note, rather than refused. */
  public void allowDeadBuses() {
    allowsDeadBuses = true;
  }

  /**
   * Joins what only looks like a loop, and is exactly one branch: a double circuit, a ring of
   * switches.
   */
  public void mergeParallels() {
    UnionFind switched = new UnionFind(nodes.size());
    Map<List<Integer>, Integer> between = new HashMap<>();
    List<Branch> kept = new ArrayList<>();
    branches.stream()
        .filter(Branch::isIdealSwitch)
        .filter(branch -> switched.join(branch.from(), branch.to()))
        .forEachOrdered(kept::add);
    List<String> merged = new ArrayList<>();
    for (Branch branch : branches.stream().filter(branch -> !branch.isIdealSwitch()).toList()) {
      int from = switched.of(branch.from());
      int to = switched.of(branch.to());
      Integer twin =
          between.putIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), kept.size());
      Branch aligned =
          twin == null || switched.of(kept.get(twin).from()) == from ? branch : branch.reversed();
      if (twin != null && kept.get(twin).matches(aligned)) {
        merged.add(branch.name());
        kept.set(twin, kept.get(twin).inParallelWith(aligned));
      } else {
        kept.add(branch);
      }
    }
    branches = kept;
    if (!merged.isEmpty()) {
      Notes.add(
          file,
          "joined with a parallel branch into one equivalent: " + Notes.some(merged, MOST_NAMES));
    }
  }

  /** Throws all the faults found so far, in reading too. */
  public Feeder toFeeder(String name) {
    List<Integer> order = new ArrayList<>(setPoints.keySet());
    SpanningTrees forest = new SpanningTrees(nodes.size(), List.copyOf(order), branches);
    forest.reportLoops(this::busName, faults);
    reportDeadBuses(forest);
    faults.throwIfAny();
    if (forest.outward().isEmpty()) {
      throw new InputException(file, "a feeder needs the substation and at least one more bus");
    }
    IntStream.range(0, nodes.size())
        .filter(bus -> forest.supplies(bus) && !setPoints.containsKey(bus))
        .forEachOrdered(order::add);
    int[] index = new int[nodes.size()];
    IntStream.range(0, order.size()).forEach(k -> index[order.get(k)] = k);
    List<Line> lines = new ArrayList<>();
    for (Branch branch : forest.outward()) {
      addShunt(branch.from(), branch.fromShunt().times(1 / (branch.tap() * branch.tap())).draw());
      addShunt(branch.to(), branch.toShunt().draw());
      requireFinite(
          branch.place(),
          branch.series().re(),
          branch.series().im(),
          branch.tap(),
          1 / branch.tap());
      lines.add(
          new Line(
              index[branch.from()],
              index[branch.to()],
              branch.series().re(),
              branch.series().im(),
              branch.tap(),
              branch.rating()));
    }
    return new Feeder(
        name,
        order.stream().map(nodes::get).map(ListedNetwork::toBus).toList(),
        lines,
        List.copyOf(setPoints.values()));
  }

  private static Bus toBus(Node node) {
    Stream.of(node.load, node.shunt, node.generation)
        .forEach(power -> requireFinite(node.place, power.p(), power.q()));
    return new Bus(
        node.name,
        node.load.p(),
        node.load.q(),
        node.shunt,
        node.generation,
        node.storage,
        node.baseKv);
  }

  private static void requireFinite(String place, double... values) {
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e50)) {
      throw new InputException(
          place, "its figures are out of all proportion in per unit; check their units");
    }
  }

  private void reportDeadBuses(SpanningTrees forest) {
    List<Node> dead =
        IntStream.range(0, nodes.size())
            .filter(bus -> !forest.supplies(bus))
            .mapToObj(nodes::get)
            .toList();
    String names =
        Notes.some(dead.stream().map(node -> "'" + node.name + "'").toList(), MOST_NAMES);
    if (setPoints.isEmpty()) {
      faults.add(
          file,
          "there is no source in service; a feeder needs a reference bus or an external grid");
    } else if (!dead.isEmpty() && allowsDeadBuses) {
      Notes.add(
          file,
          "left out, with "
              + Units.plain(Units.toKilo(dead.stream().mapToDouble(node -> node.load.p()).sum()))
              + " kW of load, since no source supplies them: buses "
              + names);
    } else if (!dead.isEmpty() && faults.isEmpty()) {
      faults.add(
          dead.get(0).place,
          "bus '"
              + dead.get(0).name
              + "' is on an island: no closed line joins it to a source; add a line or remove the"
              + " bus"
              + (dead.size() > 1 ? ". Cut off are " + names : ""));
    }
  }
}
