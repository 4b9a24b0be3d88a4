package org.feederbench.internal.feeders.network;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A radial network: one tree for each source.
 *
 * @param buses the sources first; the very first is the substation
 * @param lines one into every other bus, each after the line into its parent
 * @param setPoints each source's voltage in per unit, as its file gives it
 */
public record Feeder(String name, List<Bus> buses, List<Line> lines, List<Double> setPoints) {
  public static final int SUBSTATION = 0;

  public Feeder {
    buses = List.copyOf(buses);
    lines = List.copyOf(lines);
    setPoints = List.copyOf(setPoints);
    BitSet reached = new BitSet();
    reached.set(0, setPoints.size());
    for (Line line : lines) {
      if (!reached.get(line.parent()) || reached.get(line.bus())) {
        throw new IllegalArgumentException(line + " doesn't extend a tree from the substation");
      }
      reached.set(line.bus());
    }
    if (lines.size() != buses.size() - setPoints.size() || reached.length() != buses.size()) {
      throw new IllegalArgumentException("the lines don't reach exactly the buses given");
    }
  }

  /** One tree, from a substation at 1 p.u. */
  public Feeder(String name, List<Bus> buses, List<Line> lines) {
    this(name, buses, lines, List.of(1.0));
  }

  public int size() {
    return buses.size();
  }

  /** The number of sources, which is also the first bus that isn't one. */
  public int sources() {
    return setPoints.size();
  }

  public boolean isSource(int bus) {
    return bus < sources();
  }

  /** The substation's voltage as the feeder's file gives it. */
  public double substationVoltage() {
    return setPoints.get(SUBSTATION);
  }

  /** A source's voltage when the substation has this one: the set-points keep their proportions. */
  public double sourceVoltage(int source, double substationVoltage) {
    return substationVoltage * (setPoints.get(source) / substationVoltage());
  }

  /** The same feeder with every source set to one voltage. */
  public Feeder withSourcesAt(double voltage) {
    return new Feeder(name, buses, lines, Collections.nCopies(sources(), voltage));
  }

  public Feeder withBuses(List<Bus> other) {
    return new Feeder(name, other, lines, setPoints);
  }

  /** The same feeder with each line rated anew. */
  public Feeder withRatings(ToDoubleFunction<Line> rating) {
    return new Feeder(
        name,
        buses,
        lines.stream().map(line -> line.withRating(rating.applyAsDouble(line))).toList(),
        setPoints);
  }

  /** The sum of its buses' real loads. */
  public double peakLoad() {
    return buses.stream().mapToDouble(Bus::p).sum();
  }

  public boolean hasRatings() {
    return lines.stream().anyMatch(Line::isRated);
  }

  /** Its two buses, the one nearer the source first: {@code 1-2}. */
  public String lineName(Line line) {
    return busName(line.parent()) + "-" + busName(line.bus());
  }

  /** Whether it goes beyond plain DistFlow. Line charging and magnetising count as shunts. */
  public boolean hasTapsOrShunts() {
    return lines.stream().anyMatch(line -> line.tap() != 1)
        || buses.stream().anyMatch(bus -> !bus.shunt().isNone());
  }

  public String busName(int bus) {
    return buses.get(bus).name();
  }

  /** Each bus's index by its name. */
  public Map<String, Integer> busIndex() {
    Map<String, Integer> index = new HashMap<>();
    buses.forEach(bus -> index.put(bus.name(), index.size()));
    return index;
  }
}
