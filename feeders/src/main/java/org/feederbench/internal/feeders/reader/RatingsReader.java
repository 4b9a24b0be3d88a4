package org.feederbench.internal.feeders.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads the key {@code ratings}, noting every fault. */
record RatingsReader(YamlTree ratings, Faults faults) {
  RatingsReader {
    faults.check(() -> ratings.withKeys("enforce", "scale", "lines"));
  }

  boolean enforce() {
    return faults.or(false, () -> ratings.field("enforce", "false").flag());
  }

  /** The feeder with the scenario's ratings over its own, all of them scaled. */
  Feeder apply(Feeder feeder) {
    double scale = faults.or(1.0, () -> ratings.field("scale", "1").positive());
    Map<String, Integer> buses = feeder.busIndex();
    Map<Integer, Line> into =
        feeder.lines().stream().collect(Collectors.toMap(Line::bus, line -> line));
    Map<Line, Double> given = new HashMap<>();
    List<YamlTree> items = faults.or(List.of(), ratings.get("lines")::items);
    for (YamlTree item : items) {
      faults.check(
          () -> {
            item.withKeys("from", "to", "max_a", "max_mva");
            int to = item.field("to").bus(buses);
            Line line =
                between(item.field("from").bus(buses), to, into)
                    .orElseThrow(
                        () ->
                            item.error(
                                "no closed line joins '"
                                    + item.field("from").text()
                                    + "' and '"
                                    + item.field("to").text()
                                    + "'; give the two ends of one line"));
            // Seen from the parent, the current has yet to pass the tap.
            double rating =
                current(item, feeder.buses().get(to)) * (to == line.bus() ? 1 : line.tap());
            if (given.put(line, rating) != null) {
              throw item.error("line " + feeder.lineName(line) + " is rated twice; keep one entry");
            }
          });
    }
    if (items.isEmpty() && !feeder.hasRatings() && enforce()) {
      Notes.add(feeder.name(), "it has no ratings to enforce; give some under ratings.lines");
    }
    return feeder.withRatings(line -> scale * given.getOrDefault(line, line.rating()));
  }

  private static Optional<Line> between(int one, int other, Map<Integer, Line> into) {
    return Optional.ofNullable(into.get(other))
        .filter(line -> line.parent() == one)
        .or(() -> Optional.ofNullable(into.get(one)).filter(line -> line.parent() == other));
  }

  private static double current(YamlTree item, Bus to) {
    if (!item.get("max_mva").isEmpty()) {
      if (!item.get("max_a").isEmpty()) {
        throw item.error("it has both max_a and max_mva; keep one");
      }
      return item.field("max_mva").positive();
    }
    Field amperes = item.field("max_a");
    if (!(to.baseKv() > 0)) {
      throw amperes.error(
          "the feeder's file gives bus '"
              + to.name()
              + "' no base voltage, which amperes need; add it there, or give max_mva");
    }
    return Units.fromAmperes(amperes.positive(), to.baseKv());
  }
}
