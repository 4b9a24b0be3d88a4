package org.feederbench.internal.bridges;

import org.feederbench.internal.ir.Certificates;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Multipliers;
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
    Solution answer = inner.solve(plain, deadline.remaining());
    return Certificates.mapped(answer, found -> rotated(original, found))
        .through("rotated-to-plain");
  }

  private static Multipliers rotated(Problem original, Multipliers plain) {
    double[] z = plain.cones();
    int first = 0;
    for (Cone cone : original.cones()) {
      if (cone.isRotated() && first + 1 < z.length) {
        Certificates.rotate(z, first, 1);
      }
      first += cone.entries().size();
    }
    return Certificates.like(plain, plain.rows(), z);
  }
}
