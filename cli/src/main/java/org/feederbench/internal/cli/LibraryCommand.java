package org.feederbench.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.internal.benchmarks.library.Prover;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.results.library.ExportFormat;
import org.feederbench.internal.results.library.LibraryExport;
import org.feederbench.internal.results.library.LibraryTables;
import org.feederbench.internal.results.output.Json;
import org.feederbench.internal.results.output.OutputFolder;
import org.feederbench.internal.results.output.TextTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "library",
    description = "List the bundled instances, export them, or prove their answers again.")
final class LibraryCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SET", description = "Sets, series or single instances. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--export",
      paramLabel = "FORMAT",
      description = "Write each instance as cbf, mps, lp or bin, with expected.csv.")
  private @Nullable String format;

  @Option(
      names = "--prove",
      description = "Solve each instance again, and check the listed answer against a certificate.")
  private boolean prove;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "With --prove, the solver to ask. Default: ipm.")
  private @Nullable String solver;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final Console console = new Console();

  private final Library library = Library.bundled();

  @Override
  public Integer call() throws IOException {
    checkOptions();
    List<LibraryInstance> instances = library.select(names);
    if (prove) {
      return prove(instances);
    }
    LibraryTables tables = new LibraryTables(instances);
    String text;
    if (format != null) {
      text = export(new LibraryExport(library, instances, ExportFormat.named(format, "--export")));
    } else {
      text =
          TextTables.terminal(tables.brief())
              + (names.isEmpty() ? "\n" + TextTables.terminal(LibraryTables.sets(library)) : "");
    }
    console.result(Json.rows(tables.full()), text);
    return Main.DONE;
  }

  private void checkOptions() {
    if (prove && format != null) {
      throw new InputException("--prove", "it doesn't go with --export");
    }
    if (solver != null && !prove) {
      throw new InputException(
          "--solver", "it goes only with --prove; 'bench --library' times solvers");
    }
    if (output.isGiven() && format == null) {
      throw new InputException(
          "--out", "only an export is saved; add --export cbf or --export mps");
    }
  }

  private String export(LibraryExport export) throws IOException {
    try (OutputFolder folder = OutputFolder.open(output.folder("library"));
        ProgressDisplay bar = new ProgressDisplay(console, "writing", 100)) {
      export.write(folder, share -> bar.advanced(share, ""));
      return "Wrote "
          + export.instances().size()
          + " of the library's instances and expected.csv in "
          + folder.path()
          + ".\n";
    }
  }

  private int prove(List<LibraryInstance> instances) {
    Prover prover =
        new Prover(Backends.named(Objects.requireNonNullElse(solver, Backends.DEFAULT)));
    ArrayNode json = Json.array();
    int confirmed = 0;
    for (LibraryInstance instance : instances) {
      String verdict = prover.verdictOn(library.load(instance).problem(), instance.entry());
      confirmed += verdict.equals(Prover.CONFIRMED) ? 1 : 0;
      json.addObject().put("name", instance.name()).put("verdict", verdict);
      console.note(instance.name() + ": " + verdict);
    }
    console.result(json, "Confirmed " + confirmed + " of " + instances.size() + " answers.\n");
    return confirmed == instances.size() ? Main.DONE : Main.FAILED;
  }
}
