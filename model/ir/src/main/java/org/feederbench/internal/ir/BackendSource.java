package org.feederbench.internal.ir;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.feederbench.ir.Solver;

/**
 * Backends that are known only at run time. Sources are found by {@link java.util.ServiceLoader}.
 */
public interface BackendSource {
  /** The names to list. Finding them may take seconds. */
  List<String> names();

  /** What makes new solvers of this name, available or not. It starts nothing. */
  Optional<Supplier<Solver>> find(String name);
}
