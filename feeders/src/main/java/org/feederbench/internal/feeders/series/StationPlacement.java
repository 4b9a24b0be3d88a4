package org.feederbench.internal.feeders.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.text.YamlTree;

/** Puts each charging station on a bus: by a mapping, or by a seed. */
final class StationPlacement {
  private final Map<String, Integer> mapping = new HashMap<>();
  private final List<Integer> pool;
  private final long seed;

  StationPlacement(YamlTree keys, Feeder feeder) {
    YamlTree buses = keys.get("buses");
    Map<String, Integer> index = feeder.busIndex();
    Faults faults = new Faults();
    seed =
        (long) keys.field("seed", "1").number(value -> value == Math.rint(value), "a whole number");
    if (buses.isList()) {
      pool =
          buses.items().stream().map(bus -> faults.or(0, () -> bus.asField().bus(index))).toList();
      if (pool.isEmpty()) {
        throw buses.error("the list is empty; name a bus, or leave the key out");
      }
    } else {
      buses
          .entries()
          .forEach(
              (station, bus) -> mapping.put(station, faults.or(0, () -> bus.asField().bus(index))));
      List<Integer> all = IntStream.range(feeder.sources(), feeder.size()).boxed().toList();
      List<Integer> loaded = all.stream().filter(bus -> feeder.buses().get(bus).p() > 0).toList();
      pool = loaded.isEmpty() ? all : loaded;
    }
    faults.throwIfAny();
  }

  boolean isMapped() {
    return !mapping.isEmpty();
  }

  /** A station's bus depends on its name and the seed alone, and so is the same on every day. */
  Optional<Integer> busOf(String station) {
    if (isMapped()) {
      return Optional.ofNullable(mapping.get(station));
    }
    // Random's first draws are alike for seeds that are alike, so they are spread out first.
    long mixed = new Random(seed).nextLong() ^ (station.hashCode() * 0x9E3779B97F4A7C15L);
    return Optional.of(pool.get(new Random(mixed ^ (mixed >>> 29)).nextInt(pool.size())));
  }
}
