package org.feederbench.internal.mpc.formulation;

import java.util.Collections;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.scenario.Battery;
import org.feederbench.internal.feeders.scenario.Capacitor;
import org.feederbench.internal.feeders.scenario.Deferrable;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Shapeable;

/**
 * The unit of a problem's powers and energies. Solvers' tolerances are absolute under 1, so on 1
 * MVA they would be coarse for a street, and out of reach for a region.
 */
public final class PowerBase {
  // Feeders between these sizes, in MW, keep the paper's 1 MVA.
  private static final double SMALLEST = 0.25;
  private static final double LARGEST = 32;

  private PowerBase() {}

  /** In MVA. It is a power of two, so that changing to it rounds nothing. */
  public static double of(Scenario scenario) {
    double load =
        scenario.loadScale()
            * Math.abs(scenario.profiles().load().greatest())
            * scenario.feeder().buses().stream()
                .mapToDouble(bus -> StrictMath.hypot(bus.p(), bus.q()))
                .sum();
    double size = Math.max(load, scenario.pv().stream().mapToDouble(PvPlant::rating).sum());
    if (size < SMALLEST) {
      size = Math.min(SMALLEST, Math.max(size, largestDevice(scenario)));
    }
    return size == 0 || (SMALLEST <= size && size < LARGEST)
        ? 1
        : Math.scalb(1.0, Math.getExponent(size));
  }

  /** On a feeder with next to no fixed load, these set the size. */
  private static double largestDevice(Scenario scenario) {
    return Stream.of(
            scenario.batteries().stream().mapToDouble(Battery::power),
            scenario.capacitors().stream().mapToDouble(Capacitor::max),
            scenario.requests().stream()
                .mapToDouble(
                    request ->
                        request instanceof Deferrable load
                            ? Collections.max(load.profile())
                            : ((Shapeable) request).power()))
        .flatMapToDouble(powers -> powers)
        .max()
        .orElse(0);
  }
}
