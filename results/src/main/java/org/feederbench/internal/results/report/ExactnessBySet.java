package org.feederbench.internal.results.report;

import java.util.List;
import java.util.function.Predicate;
import org.feederbench.internal.benchmarks.library.IndexEntry;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.benchmarks.library.LibrarySet;
import org.feederbench.internal.results.output.Columns;

/** How often the relaxation is exact in the sets of the library that were timed. */
final class ExactnessBySet {
  private ExactnessBySet() {}

  static Section section(SavedResults results) {
    Library library = Library.bundled();
    List<LibrarySet> sets =
        results.cells().stream()
            .map(cell -> cell.text("library_set"))
            .distinct()
            .filter(library.setNames()::contains)
            .map(library::set)
            .filter(set -> set.instances().stream().anyMatch(ExactnessBySet::isTested))
            .toList();
    return new Section(
        "Exactness by set",
        "exactness",
        "A plan is exact if it is also a true AC power flow. The counts are for the optima of stage"
            + " 1 and stage 2 in the whole set, timed or not. The linear network leaves out the"
            + " losses, so it has no relaxation to test and is not counted.",
        new Columns<>(sets)
            .text("set", LibrarySet::name)
            .text("what it holds", LibrarySet::description)
            .whole("plans", set -> count(set, entry -> true))
            .whole(
                "exact at every step",
                set -> count(set, entry -> entry.exactness().equals("exact")))
            .whole(
                "exact at the first",
                set -> count(set, entry -> entry.firstStepExactness().equals("exact")))
            .whole("undecided", set -> count(set, entry -> entry.exactness().equals("undecided")))
            .table());
  }

  private static boolean isTested(LibraryInstance instance) {
    return !instance.entry().exactness().isEmpty() && !instance.series().network().equals("linear");
  }

  private static int count(LibrarySet set, Predicate<IndexEntry> counts) {
    return (int)
        set.instances().stream()
            .filter(ExactnessBySet::isTested)
            .map(LibraryInstance::entry)
            .filter(counts)
            .count();
  }
}
