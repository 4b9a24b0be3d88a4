package org.feederbench.internal.ir.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Solution;

/**
 * Writes one {@code NAME VALUE} to a line. The status and the certificate go in comments, so that
 * other programs can read the point; docs/proofs.md has the format.
 */
public final class SolutionWriter {
  static final String MARK = "#:";
  static final String FORMAT = "1";

  private final ProblemFile file;
  private final StringBuilder text = new StringBuilder();

  private final List<String> coneEntries;

  private SolutionWriter(ProblemFile file) {
    this.file = file;
    coneEntries = coneEntries(file);
  }

  public static String text(ProblemFile file, Solution answer) {
    SolutionWriter writer = new SolutionWriter(file);
    writer.line("format " + FORMAT);
    writer.line("status " + answer.status().label());
    if (answer.hasPoint() && Arrays.stream(answer.point()).allMatch(Double::isFinite)) {
      double[] point = answer.point();
      for (int j = 0; j < point.length; j++) {
        writer.text.append(file.variables().get(j)).append(' ').append(point[j] + 0.0).append('\n');
      }
    }
    answer.certificate().ifPresent(writer::certificate);
    return writer.text.toString();
  }

  private void certificate(Certificate certificate) {
    if (certificate instanceof Branching node) {
      line("branch " + file.variables().get(node.variable()) + " " + node.split());
      certificate(node.down());
      certificate(node.up());
    } else if (certificate instanceof ImprovingRay ray) {
      line("improving_ray");
      entries("direction", file.variables(), ray.direction());
    } else if (certificate instanceof Multipliers leaf) {
      line(leaf.isFarkasRay() ? "farkas_ray" : "multipliers");
      entries("row", file.rows(), leaf.rows());
      entries("cone", coneEntries, leaf.cones());
      leaf.tangentPoint()
          .ifPresent(
              point -> {
                line("tangent_point");
                entries("at", file.variables(), point);
              });
    }
  }

  /** Each cone's name, with the place of each of its entries. */
  static List<String> coneEntries(ProblemFile file) {
    return IntStream.range(0, file.cones().size())
        .boxed()
        .flatMap(
            c ->
                IntStream.range(0, file.problem().cones().get(c).entries().size())
                    .mapToObj(k -> file.cones().get(c) + " " + k))
        .toList();
  }

  /** What isn't listed is 0. A number that isn't finite proves nothing, and is left out too. */
  private void entries(String kind, List<String> names, double[] values) {
    for (int i = 0; i < Math.min(values.length, names.size()); i++) {
      if (values[i] != 0 && Math.abs(values[i]) <= Lines.LARGEST_NUMBER) {
        line(kind + " " + names.get(i) + " " + values[i]);
      }
    }
  }

  private void line(String words) {
    text.append(MARK).append(' ').append(words).append('\n');
  }
}
