package org.feederbench.internal.mpc.formulation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.feederbench.internal.feeders.network.Feeder;
import org.jspecify.annotations.Nullable;

/** Names such as {@code p_bus18_step3}. Each is put together only when it is asked for. */
final class VariableNames implements IntFunction<String> {
  private final Feeder feeder;
  private @Nullable String[] quantities = new String[256];
  private int[] buses = new int[quantities.length];
  private int[] steps = new int[quantities.length];

  VariableNames(Feeder feeder) {
    this.feeder = feeder;
  }

  void add(int variable, String quantity, int bus, int step) {
    if (variable >= quantities.length) {
      quantities = Arrays.copyOf(quantities, 2 * variable);
      buses = Arrays.copyOf(buses, 2 * variable);
      steps = Arrays.copyOf(steps, 2 * variable);
    }
    quantities[variable] = quantity;
    buses[variable] = bus;
    steps[variable] = step;
  }

  @Override
  public String apply(int variable) {
    return variable < quantities.length && quantities[variable] != null
        ? quantities[variable]
            + "_bus"
            + feeder.busName(buses[variable])
            + "_step"
            + steps[variable]
        : "x" + variable;
  }
}
