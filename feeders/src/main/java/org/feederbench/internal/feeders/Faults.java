package org.feederbench.internal.feeders;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gathers the problems in an input, so that one run can list them all. */
public final class Faults {
  private static final int MOST = 100;

  private final Set<String> problems = new LinkedHashSet<>();

  /** Gives up, by throwing what it has, once there are more than anyone would read. */
  public void add(InputException fault) {
    problems.addAll(fault.problems());
    if (problems.size() > MOST) {
      throw new InputException(
          Stream.concat(
                  problems.stream().limit(MOST),
                  Stream.of("the list stops at " + MOST + " problems"))
              .toList());
    }
  }

  public void add(String place, String cause) {
    add(new InputException(place, cause));
  }

  /** The value, or a stand-in that lets the reading go on. */
  public <T> T or(T standIn, Supplier<T> value) {
    try {
      return value.get();
    } catch (InputException e) {
      add(e);
      return standIn;
    }
  }

  public <T> Optional<T> attempt(Supplier<T> value) {
    return or(Optional.empty(), () -> Optional.of(value.get()));
  }

  public void check(Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      add(e);
    }
  }

  public boolean isEmpty() {
    return problems.isEmpty();
  }

  public void throwIfAny() {
    if (!isEmpty()) {
      throw new InputException(List.copyOf(problems));
    }
  }
}
