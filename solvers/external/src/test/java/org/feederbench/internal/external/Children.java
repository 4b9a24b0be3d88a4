package org.feederbench.internal.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.conformance.Availability;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solver;

/** Backends written for one test, in a folder that stands for the PATH. */
final class Children {
  static final String GREETING = "printf 'feederbench 1\\nversion 1\\ntakes cones\\n\\n'\n";

  private final Path folder;

  Children(Path folder) {
    this.folder = folder;
  }

  Solver named(String name) {
    return new OutsideSolvers(folder.toString(), Python.users()).find(name).orElseThrow().get();
  }

  Solver shell(String body) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("feederbench-solver-child"), "#!/bin/sh\ncd '" + folder + "'\n" + body);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return named("child");
  }

  /** Clarabel, whose answer {@code a} goes through this line of Python before it is sent. */
  Solver clarabelBut(String line) throws IOException {
    return python(
        """
        import os, signal, sys, time
        from dataclasses import replace
        import numpy as np
        from feederbench import Answer, serve
        from feederbench.backends.clarabel_backend import solve as honest

        def solve(problem, options):
            a = honest(problem, options)
            LINE
            return a

        print("a banner, with no end of line", end="", flush=True)
        serve(solve, version="1")
        """
            .replace("LINE", line));
  }

  Solver python(String program) throws IOException {
    Availability.require(Backends.unbridged("clarabel"));
    Files.writeString(folder.resolve("child.py"), program);
    return shell(
        "PYTHONPATH='"
            + Python.importPath()
            + "' exec '"
            + Python.withClarabel().interpreter
            + "' child.py");
  }

  /** Minimise 3x + 4y over a disc of radius 5: the optimum is −25, at (−3, −4). */
  static Problem disc() {
    ProblemBuilder problem = new ProblemBuilder();
    Expression x = problem.variable();
    Expression y = problem.variable();
    problem.require(Cone.of(false, List.of(Expression.of(5), x, y)));
    problem.addToObjective(x.times(3).plus(4, y));
    return problem.build();
  }
}
