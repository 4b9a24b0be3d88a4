package org.feederbench.api;

import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Status;

/** An instance of the {@link InstanceLibrary}, with its proven answer. */
public final class BundledInstance {
  private final LibraryInstance instance;

  BundledInstance(LibraryInstance instance) {
    this.instance = instance;
  }

  /** Such as {@code paper-stage2-33}. */
  public String name() {
    return instance.name();
  }

  /** The name of the set that holds it. */
  public String set() {
    return instance.set();
  }

  /** {@code stage1}, {@code stage2} or {@code pnp}. */
  public String kind() {
    return instance.entry().problem();
  }

  /** The size of its feeder. */
  public int buses() {
    return instance.series().buses();
  }

  /** The problem's own, without any that a file format adds. */
  public int variables() {
    return instance.entry().variables();
  }

  /** Optimal or infeasible. */
  public Status status() {
    return instance.entry().expected();
  }

  /** The optimum; NaN if the problem is infeasible. */
  public double objective() {
    return instance.entry().objective();
  }

  /** The proven lower bound on the optimum; NaN if the problem is infeasible. */
  public double bound() {
    return instance.entry().bound();
  }

  /**
   * {@code exact}, {@code inexact} or {@code undecided}; empty for {@code pnp}, and with no
   * optimum.
   */
  public String exactness() {
    return instance.entry().exactness();
  }

  /** The problem's checksum, as {@code environment.json} gives it. */
  public String sha256() {
    return instance.entry().sha256();
  }

  /** States the problem anew, which takes seconds for the largest. */
  public Problem problem() {
    return Library.bundled().load(instance).problem();
  }

  @Override
  public String toString() {
    return name();
  }
}
