package org.feederbench.internal.bridges;

import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** {@code a·b ≥ ‖w‖²} with {@code a, b ≥ 0} is {@code (a + b) / 2 ≥ ‖((a − b) / 2, w)‖}. */
final class RotatedToPlain extends Bridge {
  RotatedToPlain(Solver inner) {
    super(inner, Feature.ROTATED_CONES);
  }

  @Override
  Solution bridge(Problem original, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    Problem plain = original.withCones(original.cones().stream().map(Cone::asPlain).toList());
    return inner.solve(plain, deadline.remaining()).through("rotated-to-plain");
  }
}
