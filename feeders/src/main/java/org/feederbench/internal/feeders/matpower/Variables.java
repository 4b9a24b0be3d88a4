package org.feederbench.internal.feeders.matpower;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A script's variables, among them those whose value is unknown since we passed over a statement.
 */
final class Variables {
  private final NavigableMap<String, Matrix> known = new TreeMap<>();

  /** Each with the reason why its statement wasn't run. */
  private final NavigableMap<String, InputException> unknown = new TreeMap<>();

  /** Null if there is none. Using an unknown one fails as the statement that made it so did. */
  @Nullable Matrix get(String name) {
    for (String holder : withHolders(name)) {
      InputException cause = unknown.get(holder);
      if (cause != null) {
        throw cause;
      }
    }
    return known.get(name);
  }

  boolean has(String name) {
    return known.containsKey(name) || unknown.containsKey(name) || !fields(known, name).isEmpty();
  }

  int size() {
    return known.size() + unknown.size();
  }

  void put(String name, Matrix value) {
    remove(name);
    known.put(name, value);
  }

  void remove(String name) {
    known.remove(name);
    unknown.remove(name);
  }

  /** Its fields become unknown too, and so does a matrix that it would turn into a struct. */
  void forget(String name, InputException cause) {
    fields(known, name).clear();
    for (String holder : withHolders(name)) {
      if (known.remove(holder) != null || holder.equals(name)) {
        unknown.putIfAbsent(holder, cause);
      }
    }
  }

  private static Map<String, Matrix> fields(NavigableMap<String, Matrix> all, String name) {
    return all.subMap(name + ".", name + "/");
  }

  /** a, a.b and a.b.c for a.b.c. */
  private static List<String> withHolders(String name) {
    return IntStream.rangeClosed(1, name.length())
        .filter(end -> end == name.length() || name.charAt(end) == '.')
        .mapToObj(end -> name.substring(0, end))
        .toList();
  }
}
