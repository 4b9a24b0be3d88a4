package org.feederbench.internal.feeders.tables;

import java.util.List;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;

/** Tells the user what was made of a feeder's tables. */
final class FeederNotes {
  private FeederNotes() {}

  /**
   * @param unloaded the buses for which the tables give no load
   */
  static void add(String file, Feeder feeder, int openLines, List<String> unloaded) {
    Notes.add(
        file,
        "the substation is bus '"
            + feeder.busName(Feeder.SUBSTATION)
            + "'"
            + (openLines == 0 ? "" : "; open lines left out: " + openLines)
            + (unloaded.isEmpty()
                ? ""
                : "; no load is given, and so none is taken, at " + Notes.quoted(unloaded)));
    if (feeder.buses().stream().mapToDouble(Bus::p).sum() < 0) {
      Notes.add(
          file,
          "the loads are negative, so they supply power; if they are injections, change their"
              + " signs");
    }
  }
}
