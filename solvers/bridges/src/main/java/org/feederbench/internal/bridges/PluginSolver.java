package org.feederbench.internal.bridges;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.ir.SolveClock;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;

/** A plug-in, held to a backend's rules: it gets only what it declares, and a throw is a status. */
final class PluginSolver extends Backend {
  private final Solver plugin;

  PluginSolver(Solver plugin) {
    this.plugin = plugin;
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String version() {
    return plugin.version();
  }

  @Override
  public Set<Feature> features() {
    return plugin.features();
  }

  @Override
  public boolean hasCertificates() {
    return plugin.hasCertificates();
  }

  @Override
  public boolean isVariant() {
    return plugin.isVariant();
  }

  @Override
  public Optional<String> unavailableReason() {
    try {
      return plugin.unavailableReason();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of("it threw " + e);
    }
  }

  @Override
  protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
    try {
      Solution answer =
          Objects.requireNonNull(
              SolveClock.time(() -> plugin.solve(problem, deadline.remaining())),
              "the answer is null");
      return !answer.hasPoint() || answer.point().length == problem.variableCount()
          ? answer
          : Solution.withoutPoint(
              Status.FAILED,
              name()
                  + " gave "
                  + answer.point().length
                  + " numbers for "
                  + problem.variableCount()
                  + " variables");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Solution.withoutPoint(Status.FAILED, name() + " threw " + e);
    }
  }

  @Override
  public String toString() {
    return "the plug-in " + plugin.getClass().getName();
  }
}
