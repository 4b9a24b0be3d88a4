package org.feederbench.internal.mpc.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.feederbench.internal.feeders.network.Feeder;
import org.jspecify.annotations.Nullable;

/** Names such as {@code p_bus18_step3}. Each is put together only when it is asked for. */
final class VariableNames implements IntFunction<String> {
  private final Feeder feeder;

  /** In the order of their variables. */
  private final List<Name> names = new ArrayList<>();

  /** By the index of their first variable. */
  private final NavigableMap<Integer, Copy> copies = new TreeMap<>();

  private record Name(int variable, String quantity, int bus, int step) {}

  private record Copy(VariableNames original, int step) {}

  VariableNames(Feeder feeder) {
    this.feeder = feeder;
  }

  void add(int variable, String quantity, int bus, int step) {
    int place = names.size();
    while (place > 0 && names.get(place - 1).variable > variable) {
      place--;
    }
    names.add(place, new Name(variable, quantity, bus, step));
  }

  /** Names the variables from {@code first} as the original does those from 0, at another step. */
  void addCopy(int first, VariableNames original, int step) {
    copies.put(first, new Copy(original, step));
  }

  @Override
  public String apply(int variable) {
    Name name = find(variable);
    if (name != null) {
      return text(name, name.step);
    }
    Map.Entry<Integer, Copy> copy = copies.floorEntry(variable);
    name = copy == null ? null : copy.getValue().original.find(variable - copy.getKey());
    return copy == null || name == null ? "x" + variable : text(name, copy.getValue().step);
  }

  private @Nullable Name find(int variable) {
    int place =
        Collections.binarySearch(
            names, new Name(variable, "", 0, 0), Comparator.comparingInt(Name::variable));
    return place < 0 ? null : names.get(place);
  }

  private String text(Name name, int step) {
    return name.quantity + "_bus" + feeder.busName(name.bus) + "_step" + step;
  }
}
