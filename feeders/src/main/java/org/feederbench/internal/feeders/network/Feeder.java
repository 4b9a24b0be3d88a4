package org.feederbench.internal.feeders.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A radial network.
 *
 * @param buses the substation first
 * @param lines one into every other bus, each after the line into its parent
 */
public record Feeder(String name, List<Bus> buses, List<Line> lines) {
  public static final int SUBSTATION = 0;

  public Feeder {
    buses = List.copyOf(buses);
    lines = List.copyOf(lines);
    BitSet reached = new BitSet();
    reached.set(SUBSTATION);
    for (Line line : lines) {
      if (!reached.get(line.parent()) || reached.get(line.bus())) {
        throw new IllegalArgumentException(line + " doesn't extend a tree from the substation");
      }
      reached.set(line.bus());
    }
    if (lines.size() != buses.size() - 1 || reached.length() != buses.size()) {
      throw new IllegalArgumentException("the lines don't reach exactly the buses given");
    }
  }

  public int size() {
    return buses.size();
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
