package org.feederbench.internal.feeders.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.Profile;
import org.feederbench.internal.feeders.scenario.Request;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.feederbench.internal.feeders.text.CsvTable;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.OwnTable;
import org.feederbench.internal.feeders.text.TableFile;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads plug-in requests, and rounds their times to steps. */
final class RequestReader {
  private static final List<String> COMMON = List.of("id", "kind", "bus", "arrival_h", "power_kw");
  private static final List<String> SHAPEABLE = List.of("departure_h", "energy_kwh");
  private static final List<String> DEFERRABLE = List.of("duration_h", "max_delay_h", "shape");

  private final Function<Field, Integer> buses;
  private final Clock clock;
  private final boolean startsAtMidnight;
  private final Faults faults = new Faults();
  private long deferrableSteps;

  RequestReader(Function<Field, Integer> buses, Clock clock, boolean startsAtMidnight) {
    this.buses = buses;
    this.clock = clock;
    this.startsAtMidnight = startsAtMidnight;
  }

  List<Request> read(TableFile file) {
    Map<String, Long> rowOfId = new HashMap<>();
    List<Request> requests = new ArrayList<>();
    for (CsvTable.Row row :
        OwnTable.read(
            file,
            COMMON,
            Stream.concat(SHAPEABLE.stream(), DEFERRABLE.stream()).toList(),
            Limits.REQUESTS,
            "requests")) {
      Field id = row.get("id");
      Long earlier =
          faults
              .attempt(id::required)
              .map(name -> rowOfId.putIfAbsent(name, row.number()))
              .orElse(null);
      if (earlier != null) {
        faults.add(id.error("the id '" + id.text() + "' is repeated from row " + earlier));
      }
      faults.attempt(() -> request(row::get)).ifPresent(requests::add);
      Limits.check(
          deferrableSteps,
          Limits.DEFERRABLE_STEPS,
          "steps of deferrable loads in all",
          row.place());
    }
    faults.throwIfAny();
    return requests;
  }

  /** Adds those that a scenario lists itself, each with the columns of the table as its keys. */
  void addListed(YamlTree list, List<Request> requests) {
    String[] keys =
        Stream.of(COMMON, SHAPEABLE, DEFERRABLE).flatMap(List::stream).toArray(String[]::new);
    for (YamlTree item : list.items()) {
      Field id = item.withKeys(keys).field("id");
      String name = id.required();
      if (requests.stream().anyMatch(other -> other.id().equals(name))) {
        faults.add(id.error("another request has the id '" + name + "'"));
      }
      faults.attempt(() -> request(item::field)).ifPresent(requests::add);
      Limits.check(requests.size(), Limits.REQUESTS, "requests", id.place());
      Limits.check(
          deferrableSteps, Limits.DEFERRABLE_STEPS, "steps of deferrable loads in all", id.place());
    }
    faults.throwIfAny();
  }

  private Request request(Function<String, Field> row) {
    int bus = faults.or(0, () -> buses.apply(row.apply("bus")));
    double arrival = faults.or(0.0, () -> time(row.apply("arrival_h")));
    double power = Units.fromKilo(faults.or(0.0, row.apply("power_kw")::nonNegative));
    String kind = row.apply("kind").oneOf(List.of(Shapeable.KIND, Deferrable.KIND));
    boolean shapeable = kind.equals(Shapeable.KIND);
    for (String column : shapeable ? DEFERRABLE : SHAPEABLE) {
      if (!row.apply(column).isEmpty()) {
        faults.add(
            row.apply(column).error("a " + kind + " load has no " + column + "; leave it empty"));
      }
    }
    return shapeable ? shapeable(row, bus, arrival, power) : deferrable(row, bus, arrival, power);
  }

  private Shapeable shapeable(Function<String, Field> row, int bus, double arrival, double power) {
    double energy = Units.fromKilo(faults.or(0.0, row.apply("energy_kwh")::nonNegative));
    Field departure = row.apply("departure_h");
    departure.hours(
        hour -> hour >= arrival,
        "at or after arrival_h, counted from the start of the run" + departure.pastMidnight());
    return new Shapeable(
        row.apply("id").text(),
        bus,
        arrival,
        clock.roundUp(arrival),
        clock.roundDown(time(departure)),
        power,
        energy);
  }

  private Deferrable deferrable(
      Function<String, Field> row, int bus, double arrivalHours, double power) {
    int arrival = clock.roundUp(arrivalHours);
    double latestStart =
        arrivalHours
            + faults.or(
                0.0, () -> row.apply("max_delay_h").hours(hours -> hours >= 0, "0 or more"));
    int maxDelay =
        Math.max(0, Math.min(clock.roundDown(latestStart) - arrival, clock.horizonSteps() - 1));
    double[] factors = faults.or(new double[] {1}, () -> factors(row.apply("shape")));
    row.apply("duration_h").hours(hours -> hours > 0, "above 0");
    int steps = Math.max(1, clock.roundUp(hours(row.apply("duration_h"))));
    deferrableSteps += steps;
    Profile shape = Profile.ofPieces(factors, steps);
    List<Double> profile =
        IntStream.range(0, steps).mapToObj(step -> power * shape.mean(step, 1)).toList();
    return new Deferrable(
        row.apply("id").text(), bus, arrivalHours, arrival, maxDelay, profile, latestStart);
  }

  private static double[] factors(Field shape) {
    Limits.check(
        shape.text().chars().filter(c -> c == '|').count(),
        Clock.MOST_STEPS,
        "pieces",
        shape.place());
    return shape.isEmpty()
        ? new double[] {1}
        : Arrays.stream(shape.text().split("\\|", -1))
            .mapToDouble(
                piece -> new Field(shape.place(), piece.strip(), shape.mark()).nonNegative())
            .toArray();
  }

  private double time(Field field) {
    if (!startsAtMidnight && field.text().contains(":")) {
      throw field.error(
          "'"
              + field.text()
              + "' could be a time of day or a time since the start, which is not at midnight;"
              + " write the hours since the start as a number");
    }
    return hours(field);
  }

  private double hours(Field field) {
    double most = clock.hours(Clock.MOST_STEPS);
    return field.hours(
        hour -> hour >= 0 && hour <= most, "from 0 to " + Units.plain(most) + " hours");
  }
}
