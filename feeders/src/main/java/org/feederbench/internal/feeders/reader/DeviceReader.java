package org.feederbench.internal.feeders.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads a scenario's lists of capacitors, batteries and PV plants, noting every fault. */
final class DeviceReader {
  private final Function<Field, Integer> buses;
  private final Faults faults;

  /**
   * @param buses gives a bus's index; a negative one if the feeder itself couldn't be read
   */
  DeviceReader(Function<Field, Integer> buses, Faults faults) {
    this.buses = buses;
    this.faults = faults;
  }

  List<Capacitor> capacitors(YamlTree list) {
    List<Capacitor> capacitors = new ArrayList<>();
    for (YamlTree item : items(list, "bus", "kvar", "min_kvar")) {
      double max = faults.or(Double.POSITIVE_INFINITY, () -> item.field("kvar").number());
      double min =
          faults.or(
              0.0,
              () ->
                  item.field("min_kvar", "0")
                      .number(value -> value <= max, "at most kvar (" + Units.plain(max) + ")"));
      capacitors.add(new Capacitor(bus(item), Units.fromKilo(min), Units.fromKilo(max)));
    }
    return capacitors;
  }

  List<Battery> batteries(YamlTree list) {
    List<Battery> batteries = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (YamlTree item : items(list, "bus", "kw", "kwh", "min_soc")) {
      int bus = bus(item);
      if (bus >= 0 && !taken.add(bus)) {
        faults.add(
            item.field("bus")
                .error(
                    "bus '" + item.field("bus").text() + "' has a battery already; merge the two"));
      }
      double power = kilo(item, "kw");
      double capacity = kilo(item, "kwh");
      double floor =
          faults.or(
              0.0,
              () ->
                  item.field("min_soc", "0")
                      .number(share -> share >= 0 && share <= 1, "from 0 to 1"));
      batteries.add(new Battery(bus, power, floor * capacity, capacity));
    }
    return batteries;
  }

  List<PvPlant> pv(YamlTree list) {
    return items(list, "bus", "kw", "curtail", "kva").stream()
        .map(
            item ->
                new PvPlant(
                    bus(item),
                    kilo(item, "kw"),
                    faults.or(false, () -> item.field("curtail", "false").flag()),
                    item.get("kva").isEmpty()
                        ? PvPlant.NO_KVA
                        : faults.or(
                            PvPlant.NO_KVA, () -> Units.fromKilo(item.field("kva").positive())),
                    false))
        .toList();
  }

  private List<YamlTree> items(YamlTree list, String... keys) {
    List<YamlTree> items = faults.or(List.of(), list::items);
    items.forEach(item -> faults.check(() -> item.withKeys(keys)));
    return items.stream().filter(item -> item.isEmpty() || item.isMapping()).toList();
  }

  private int bus(YamlTree item) {
    return faults.or(-1, () -> buses.apply(item.field("bus")));
  }

  private double kilo(YamlTree item, String key) {
    return Units.fromKilo(faults.or(0.0, () -> item.field(key).nonNegative()));
  }
}
