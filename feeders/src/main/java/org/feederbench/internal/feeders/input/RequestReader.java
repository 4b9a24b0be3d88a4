package org.feederbench.internal.feeders.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Shapeable;

/** Reads plug-in requests, and rounds their times to steps. */
final class RequestReader {
  private static final List<String> COMMON = List.of("id", "kind", "bus", "arrival_h", "power_kw");
  private static final List<String> SHAPEABLE = List.of("departure_h", "energy_kwh");
  private static final List<String> DEFERRABLE = List.of("duration_h", "max_delay_h", "shape");

  private final Map<String, Integer> busIndex;
  private final Clock clock;

  RequestReader(Map<String, Integer> busIndex, Clock clock) {
    this.busIndex = busIndex;
    this.clock = clock;
  }

  List<Request> read(Path file) {
    Map<String, Long> rowOfId = new HashMap<>();
    List<Request> requests = new ArrayList<>();
    for (CsvTable.Row row :
        CsvTable.read(
            file, COMMON, Stream.concat(SHAPEABLE.stream(), DEFERRABLE.stream()).toList())) {
      Field id = row.get("id");
      Long earlier = rowOfId.putIfAbsent(id.required(), row.number());
      if (earlier != null) {
        throw id.error("the id '" + id.text() + "' is repeated from row " + earlier);
      }
      String kind = row.get("kind").oneOf(List.of(Shapeable.KIND, Deferrable.KIND));
      boolean shapeable = kind.equals(Shapeable.KIND);
      for (String column : shapeable ? DEFERRABLE : SHAPEABLE) {
        if (!row.get(column).isEmpty()) {
          throw row.get(column).error("a " + kind + " load has no " + column + "; leave it empty");
        }
      }
      requests.add(shapeable ? shapeable(row) : deferrable(row));
    }
    return requests;
  }

  private Shapeable shapeable(CsvTable.Row row) {
    double arrival = hours(row.get("arrival_h"));
    Field departure = row.get("departure_h");
    departure.number(
        hour -> hour >= arrival, "at or after arrival_h, counted from the start of the run");
    return new Shapeable(
        row.get("id").text(),
        row.get("bus").bus(busIndex),
        arrival,
        clock.roundUp(arrival),
        clock.roundDown(hours(departure)),
        Units.fromKilo(row.get("power_kw").nonNegative()),
        Units.fromKilo(row.get("energy_kwh").nonNegative()));
  }

  private Deferrable deferrable(CsvTable.Row row) {
    double arrivalHours = hours(row.get("arrival_h"));
    int arrival = clock.roundUp(arrivalHours);
    int latestStart = clock.roundDown(arrivalHours + row.get("max_delay_h").nonNegative());
    int maxDelay = Math.max(0, Math.min(latestStart - arrival, clock.horizonSteps() - 1));
    row.get("duration_h").positive();
    int steps = Math.max(1, clock.roundUp(hours(row.get("duration_h"))));
    double power = Units.fromKilo(row.get("power_kw").nonNegative());
    Profile shape = Profile.ofPieces(factors(row.get("shape")), steps);
    List<Double> profile =
        IntStream.range(0, steps).mapToObj(step -> power * shape.mean(step, 1)).toList();
    return new Deferrable(
        row.get("id").text(),
        row.get("bus").bus(busIndex),
        arrivalHours,
        arrival,
        maxDelay,
        profile);
  }

  private static double[] factors(Field shape) {
    return shape.isEmpty()
        ? new double[] {1}
        : Arrays.stream(shape.text().split("\\|", -1))
            .mapToDouble(piece -> new Field(shape.place(), piece.strip()).nonNegative())
            .toArray();
  }

  private double hours(Field field) {
    double most = clock.hours(Clock.MOST_STEPS);
    return field.number(
        hour -> hour >= 0 && hour <= most, "from 0 to " + Units.plain(most) + " hours");
  }
}
