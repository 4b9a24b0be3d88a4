package org.feederbench.internal.feeders.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.PvPlant;

/** Reads a scenario's lists of capacitors, batteries and PV plants. */
final class DeviceReader {
  private final Map<String, Integer> busIndex;

  DeviceReader(Map<String, Integer> busIndex) {
    this.busIndex = busIndex;
  }

  List<Capacitor> capacitors(YamlTree list) {
    List<Capacitor> capacitors = new ArrayList<>();
    for (YamlTree item : list.items()) {
      item.withKeys("bus", "kvar", "min_kvar");
      double max = item.field("kvar").number();
      double min =
          item.field("min_kvar", "0")
              .number(value -> value <= max, "at most kvar (" + Units.plain(max) + ")");
      capacitors.add(
          new Capacitor(item.field("bus").bus(busIndex), Units.fromKilo(min), Units.fromKilo(max)));
    }
    return capacitors;
  }

  List<Battery> batteries(YamlTree list) {
    List<Battery> batteries = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (YamlTree item : list.items()) {
      item.withKeys("bus", "kw", "kwh", "min_soc");
      Field bus = item.field("bus");
      if (!taken.add(bus.bus(busIndex))) {
        throw bus.error("bus '" + bus.text() + "' has a battery already; merge the two");
      }
      double power = Units.fromKilo(item.field("kw").nonNegative());
      double capacity = Units.fromKilo(item.field("kwh").nonNegative());
      double floor =
          item.field("min_soc", "0").number(share -> share >= 0 && share <= 1, "from 0 to 1");
      batteries.add(new Battery(bus.bus(busIndex), power, floor * capacity, capacity));
    }
    return batteries;
  }

  List<PvPlant> pv(YamlTree list) {
    return list.items().stream()
        .map(item -> item.withKeys("bus", "kw"))
        .map(
            item ->
                new PvPlant(
                    item.field("bus").bus(busIndex),
                    Units.fromKilo(item.field("kw").nonNegative())))
        .toList();
  }
}
