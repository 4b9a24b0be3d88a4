package org.feederbench.internal.ortools;

import java.util.Map;
import org.feederbench.internal.ir.UnsupportedException;

/** A solver inside OR-Tools, and how to say our settings in its own words. */
enum Engine {
  // Presolve would lose the basis between rounds, and scaling would hide the finest cuts.
  GLOP(
      "GLOP",
      ": ",
      "use_dual_simplex: true, use_scaling: false, use_preprocessing: false,"
          + " primal_feasibility_tolerance: ?, dual_feasibility_tolerance: ?"),
  CLP("CLP", "", ""),
  CBC("CBC", "", ""),
  SCIP("SCIP", " = ", ""),
  HIGHS_LP(
      "HIGHS_LP",
      "=",
      "output_flag=false, primal_feasibility_tolerance=?, dual_feasibility_tolerance=?"),
  HIGHS_MIP(
      "HIGHS", "=", "output_flag=false, mip_rel_gap=?, mip_abs_gap=?, mip_feasibility_tolerance=?");

  final String id;

  /** What stands between a parameter and its value; empty if the engine takes no parameters. */
  private final String separator;

  /** Our settings, with a question mark for the tolerance. */
  private final String template;

  Engine(String id, String separator, String template) {
    this.id = id;
    this.separator = separator;
    this.template = template;
  }

  double finestTolerance() {
    return switch (this) {
      // SCIP tightens it up to a thousandfold, and complains on standard error below 1e-10.
      case SCIP -> 1e-7;
      case CLP, GLOP, CBC, HIGHS_LP, HIGHS_MIP -> 1e-10;
    };
  }

  /** For HiGHS, OR-Tools hands out the rows' values in their place. */
  boolean hasMultipliers() {
    return this == CLP || this == GLOP;
  }

  /** That of the whole process, so the JVM's other threads bring the limit before the deadline. */
  boolean limitsProcessorTime() {
    return this == CLP || this == CBC;
  }

  String parameters(double tolerance, Map<String, String> nativeOptions) {
    StringBuilder text =
        new StringBuilder(template.replace("?", Double.toString(tolerance)).replace(", ", "\n"));
    nativeOptions.forEach(
        (name, value) -> {
          if (separator.isEmpty()) {
            throw new UnsupportedException(
                "OR-Tools passes no options to " + id + ", so not '" + name + "'");
          }
          text.append('\n').append(name).append(separator).append(value);
        });
    return text.toString();
  }
}
