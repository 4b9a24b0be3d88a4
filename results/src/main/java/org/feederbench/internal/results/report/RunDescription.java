package org.feederbench.internal.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feederbench.internal.results.output.Columns;

/** What was run, and on which machine: the opening of a report. */
record RunDescription(SavedResults results) {
  private static final List<Map.Entry<String, String>> PROBLEMS =
      List.of(
          Map.entry("stage1", "stage1 plans the batteries over a whole period"),
          Map.entry("stage2", "stage2 is the controller's problem at one step"),
          Map.entry(
              "pnp", "pnp (plug and play) finds the least delay of a new load, with integers"),
          Map.entry("loop", "loop is a whole closed-loop run"),
          Map.entry("file", "file is a problem file"));

  Section section() {
    List<SavedRow> cells = results.cells();
    List<String> notes = new ArrayList<>();
    notes.add(
        "A cell is one solver on one problem of one workload. Of the "
            + cells.size()
            + " here, "
            + cells.stream().filter(SavedRow::isOk).count()
            + " have a time. Problems: "
            + PROBLEMS.stream()
                .filter(
                    problem ->
                        cells.stream()
                            .anyMatch(cell -> cell.text("problem").equals(problem.getKey())))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining("; "))
            + ".");
    results.machines().forEach(machine -> notes.add("Machine: " + machine + "."));
    notes.add(
        "Program: feederbench "
            + results.environments().stream()
                .map(
                    json ->
                        json.path("version").asText() + ", commit " + json.path("commit").asText())
                .distinct()
                .collect(Collectors.joining(" and "))
            + ".");
    if (cells.stream().anyMatch(SavedRow::exploitsStructure)) {
      notes.add(
          "ipm is feederbench's own solver, and is structured: it uses the tree of the feeder. The"
              + " others are general, and see only sparse matrices. A bridge restates what a solver"
              + " can't take, and is inside its time.");
    }
    return new Section(
        "What was run",
        "",
        notes,
        new Columns<>(List.copyOf(SavedRow.group(cells, SavedRow::solverLabel).values()))
            .text("solver", own -> own.get(0).solverLabel())
            .text("version", own -> version(own.get(0)))
            .text(
                "kind",
                own ->
                    own.stream().anyMatch(SavedRow::exploitsStructure) ? "structured" : "general")
            .text(
                "cells with a time",
                own -> own.stream().filter(SavedRow::isOk).count() + "/" + own.size())
            .text(
                "bridges",
                own ->
                    own.stream()
                        .flatMap(cell -> Stream.of(cell.text("bridges").split("\\+", -1)))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")))
            .table(),
        List.of());
  }

  private String version(SavedRow cell) {
    return results.environments().stream()
        .filter(json -> json.path("run").asText().equals(cell.text("run")))
        .flatMap(json -> json.path("solvers").valueStream())
        .filter(solver -> solver.path("name").asText().equals(cell.text("solver")))
        .map(solver -> solver.path("version").asText())
        .findFirst()
        .orElse("");
  }
}
