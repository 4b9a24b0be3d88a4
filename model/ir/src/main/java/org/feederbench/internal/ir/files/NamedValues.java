package org.feederbench.internal.ir.files;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects lines of {@code NAME VALUE} into a vector. A name may hold spaces. */
final class NamedValues {
  /** Where each name's value goes, and what to call one of them in a message. */
  record Names(Map<String, Integer> places, String kind) {
    static Names of(List<String> names, String kind) {
      Map<String, Integer> places = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        places.put(names.get(i), i);
      }
      return new Names(places, kind);
    }

    boolean opens(String line) {
      return places.containsKey(nameIn(line));
    }

    int placeOf(String line, Lines lines) {
      String name = nameIn(line);
      if (name.isEmpty()) {
        throw lines.error(
            "expected the name of a "
                + kind
                + ", a space and a number, not '"
                + Lines.shorten(line)
                + "'");
      }
      Integer place = places.get(name);
      if (place == null) {
        throw lines.error(
            "the problem has no "
                + kind
                + " '"
                + Lines.shorten(name)
                + "'; each line must be a name from the problem's file, a space and a number");
      }
      return place;
    }
  }

  final double[] values;
  final BitSet given = new BitSet();
  private final Names names;

  NamedValues(Names names) {
    this.names = names;
    values = new double[names.places.size()];
  }

  void add(String line, Lines lines) {
    int place = names.placeOf(line, lines);
    if (given.get(place)) {
      throw lines.error("the " + names.kind + " '" + Lines.shorten(nameIn(line)) + "' is repeated");
    }
    given.set(place);
    values[place] = lines.number(lastWord(line));
  }

  static String lastWord(String line) {
    return line.substring(Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t')) + 1);
  }

  private static String nameIn(String line) {
    return line.substring(0, line.length() - lastWord(line).length()).strip();
  }
}
