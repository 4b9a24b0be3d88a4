package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.benchmarks.library.Series;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads an item of the key {@code library}: a name, or a set with the values to keep of it. */
record LibraryKeyReader(Library library) {
  private static final Map<String, ToDoubleFunction<Series>> AXES =
      new TreeMap<>(
          Map.of(
              "buses", Series::buses,
              "horizon_hours", series -> series.horizonSteps() * series.stepHours(),
              "request_rate_per_h", Series::requestsPerHour,
              "batteries", Series::batteries));

  List<LibraryInstance> read(YamlTree item) {
    if (PartReader.isScalar(item)) {
      return named(item.asField());
    }
    item.withKeys(Stream.concat(Stream.of("set"), AXES.keySet().stream()).toArray(String[]::new));
    List<LibraryInstance> kept = named(item.field("set"));
    for (Map.Entry<String, ToDoubleFunction<Series>> axis : AXES.entrySet()) {
      Function<LibraryInstance, Double> value =
          each -> axis.getValue().applyAsDouble(each.series());
      List<Double> present = kept.stream().map(value).distinct().toList();
      String rule =
          present.stream()
              .map(Units::plain)
              .collect(Collectors.joining(", ", "one that the set has: ", ""));
      List<Double> wanted =
          PartReader.items(
              item.get(axis.getKey()),
              each -> each.asField().number(present::contains, rule),
              present);
      kept = kept.stream().filter(each -> wanted.contains(value.apply(each))).toList();
    }
    return kept;
  }

  private List<LibraryInstance> named(Field name) {
    List<LibraryInstance> found = library.named(name.required());
    if (found.isEmpty()) {
      throw name.error(library.unknown(name.text()));
    }
    return found;
  }
}
