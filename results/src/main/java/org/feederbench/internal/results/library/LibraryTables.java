package org.feederbench.internal.results.library;

import java.util.List;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.benchmarks.library.LibrarySet;
import org.feederbench.internal.mpc.solving.ProblemKind;
import org.feederbench.internal.results.output.Columns;
import org.feederbench.internal.results.output.Digits;
import tech.tablesaw.api.Table;

/** What is known of some of the library's instances; docs/instances.md defines the columns. */
public record LibraryTables(List<LibraryInstance> instances) {
  /** For programs. */
  public Table full() {
    return new Columns<>(instances)
        .text("name", LibraryInstance::name)
        .text("set", LibraryInstance::set)
        .text("problem", each -> each.entry().problem())
        .whole("buses", each -> each.series().buses())
        .whole("variables", each -> each.entry().variables())
        .text("status", each -> each.entry().status())
        .number("objective", each -> each.entry().objective())
        .number("bound", each -> each.entry().bound())
        .text("sha256", each -> each.entry().sha256())
        .text("series", each -> each.series().name())
        .text("feeder", each -> each.series().feeder())
        .text("network", each -> each.series().network())
        .whole("horizon_steps", LibraryInstance::horizonSteps)
        .number("request_rate_per_h", LibraryInstance::requestsPerHour)
        .whole("batteries", each -> each.series().batteries())
        .whole("loads", each -> each.entry().loads())
        .text("exactness", each -> each.entry().exactness())
        .text("first_step_exactness", each -> each.entry().firstStepExactness())
        .table();
  }

  /** For a terminal. */
  public Table brief() {
    return new Columns<>(instances)
        .text("name", LibraryInstance::name)
        .whole("buses", each -> each.series().buses())
        .whole("steps", LibraryInstance::horizonSteps)
        .whole("variables", each -> each.entry().variables())
        .text("status", each -> each.entry().status())
        .text(
            "objective",
            each ->
                Double.isNaN(each.entry().objective())
                    ? ""
                    : Digits.fixed(each.entry().objective(), 6))
        .text("exactness", each -> each.entry().exactness())
        .table();
  }

  /** One row for each set. */
  public static Table sets(Library library) {
    return new Columns<>(library.setNames().stream().map(library::set).toList())
        .text("set", LibrarySet::name)
        .whole("stage1", set -> count(set, ProblemKind.STAGE1))
        .whole("stage2", set -> count(set, ProblemKind.STAGE2))
        .whole("pnp", set -> count(set, ProblemKind.PNP))
        .text("what it holds", LibrarySet::description)
        .table();
  }

  private static int count(LibrarySet set, ProblemKind kind) {
    return (int)
        set.instances().stream()
            .filter(each -> each.entry().problem().equals(kind.label()))
            .count();
  }
}
