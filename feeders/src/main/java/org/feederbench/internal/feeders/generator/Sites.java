package org.feederbench.internal.feeders.generator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;

/**
 * Where devices and requests may go, and what sizes them.
 *
 * @param buses those with a load, the sources aside
 * @param resistance of the path from the substation, by bus
 * @param peak the scaled load of those buses
 */
record Sites(List<Integer> buses, List<Double> resistance, double peak) {
  static Sites of(Feeder feeder, double loadScale) {
    List<Integer> loaded =
        IntStream.range(feeder.sources(), feeder.size())
            .filter(bus -> feeder.buses().get(bus).p() > 0)
            .boxed()
            .toList();
    if (loaded.isEmpty()) {
      throw new InputException(
          "feeder " + feeder.name(),
          "it has no load beyond the substation to size devices and requests by; add its loads");
    }
    double[] resistance = new double[feeder.size()];
    for (Line line : feeder.lines()) {
      resistance[line.bus()] = resistance[line.parent()] + line.r();
    }
    return new Sites(
        loaded,
        Arrays.stream(resistance).boxed().toList(),
        loadScale * loaded.stream().mapToDouble(bus -> feeder.buses().get(bus).p()).sum());
  }

  int any(SeededRandom random) {
    return buses.get(random.below(buses.size()));
  }

  /** This share of the peak, or less where that alone would drop the voltage by 0.02 p.u. */
  double power(int bus, double share) {
    return Math.min(share * peak, 0.02 / resistance.get(bus));
  }
}
