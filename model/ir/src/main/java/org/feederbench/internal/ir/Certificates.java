package org.feederbench.internal.ir;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;

/** Carries certificates from a restated problem back to the original. */
public final class Certificates {
  private Certificates() {}

  /** The answer with each set of multipliers in it changed, those in a tree's leaves too. */
  public static Solution mapped(Solution answer, UnaryOperator<Multipliers> change) {
    return answer
        .certificate()
        .map(found -> answer.withCertificate(mapped(found, change)))
        .orElse(answer);
  }

  private static Certificate mapped(Certificate certificate, UnaryOperator<Multipliers> change) {
    if (certificate instanceof Branching node) {
      return Branching.on(
          node.variable(), node.split(), mapped(node.down(), change), mapped(node.up(), change));
    }
    return certificate instanceof Multipliers leaf ? change.apply(leaf) : certificate;
  }

  /** The answer with its certificate cut down to the original's variables, rows and cones. */
  static Solution restricted(Problem original, Solution answer) {
    int variables = original.variableCount();
    if (answer.certificate().isEmpty()) {
      return answer;
    }
    if (answer.certificate().get() instanceof ImprovingRay ray) {
      return answer.withCertificate(ImprovingRay.along(Arrays.copyOf(ray.direction(), variables)));
    }
    int entries = Problems.coneEntries(original);
    return mapped(
        answer,
        found -> {
          Multipliers kept =
              like(
                  found,
                  Arrays.copyOf(found.rows(), original.rows().size()),
                  Arrays.copyOf(found.cones(), entries));
          return found
              .tangentPoint()
              .map(at -> kept.withTangentPoint(Arrays.copyOf(at, variables)))
              .orElse(kept);
        });
  }

  /** Multipliers of the same kind, with the same tangent point. */
  public static Multipliers like(Multipliers model, double[] rows, double[] cones) {
    Multipliers made =
        model.isFarkasRay()
            ? Multipliers.ofInfeasibility(rows, cones)
            : Multipliers.ofOptimum(rows, cones);
    return model.tangentPoint().map(made::withTangentPoint).orElse(made);
  }

  public static Multipliers withRows(Multipliers model, double[] rows) {
    return like(model, rows, model.cones());
  }

  /**
   * Turns, in place, the first two multipliers of a plain cone into those of the rotated cone that
   * was {@link Problems#balanced} and then restated as it.
   */
  public static void rotate(double[] z, int first, double balance) {
    double sum = (z[first] + z[first + 1]) / 2;
    double difference = (z[first] - z[first + 1]) / 2;
    z[first] = sum / balance;
    z[first + 1] = difference * balance;
  }
}
