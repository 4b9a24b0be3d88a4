package org.feederbench.internal.ir.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.junit.jupiter.api.Test;

/** The packed rows and cones must say what the lists say, as the checker reads only them. */
class PackedViewsTest {
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Expression x = builder.variable();
  private final Expression y = builder.variable();
  private final Expression z = builder.variable();

  private static List<String> terms(PackedTerms all, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            i ->
                IntStream.range(all.start(i), all.end(i))
                    .mapToObj(k -> all.coefficient(k) + " x" + all.variable(k) + " + ")
                    .collect(Collectors.joining("", "", Double.toString(all.constant(i)))))
        .toList();
  }

  @Test
  void rowsKeepTheirTermsAndLimits() {
    builder.require(z.minus(2, x).plus(1).atMost(4));
    builder.require(Expression.of(1).equalTo(Expression.of(3)));
    PackedRows rows = PackedRows.of(builder.build());
    builder.require(y.atLeast(0));

    assertThat(terms(rows.terms, 0, rows.count())).containsExactly("-2.0 x0 + 1.0 x2 + 0.0", "0.0");
    assertThat(List.of(rows.lower(0), rows.upper(0), rows.lower(1), rows.upper(1)))
        .containsExactly(Double.NEGATIVE_INFINITY, 3.0, 2.0, 2.0);
    assertThat(rows.termCount()).isEqualTo(2);
    assertThat(rows.terms.valueAt(0, new double[] {1, 10, 100})).isEqualTo(98);
  }

  @Test
  void conesKeepTheirEntriesWhenThereAreMany() {
    for (int c = 0; c < 40; c++) {
      builder.require(
          c % 3 == 0 ? Cone.rotatedCone(x, y.plus(c), z) : Cone.plainCone(x, z.times(c)));
    }
    Problem problem = builder.build();
    PackedCones cones = PackedCones.of(problem);

    assertThat(cones.count()).isEqualTo(40);
    assertThat(cones.entryCount()).isEqualTo(14 * 3 + 26 * 2);
    assertThat(terms(cones.entries, cones.start(39), cones.end(39)))
        .containsExactly("1.0 x0 + 0.0", "1.0 x1 + 39.0", "1.0 x2 + 0.0");
    assertThat(terms(cones.entries, cones.tail(38), cones.end(38)))
        .containsExactly("38.0 x2 + 0.0");
    assertThat(IntStream.range(0, 40).filter(cones::isRotated))
        .hasSize(14)
        .allMatch(c -> c % 3 == 0);
  }

  @Test
  void conesThatReplaceAProblemsOwnAreTheOnesChecked() {
    builder.require(Cone.plainCone(x, y));
    Problem replaced =
        builder.build().withCones(List.of(Cone.plainCone(x, y), Cone.rotatedCone(x, y, z)));

    assertThat(PackedCones.of(replaced).isRotated(1)).isTrue();
    assertThat(ResidualChecker.worstViolation(replaced, new double[] {2, 1, 3}).place())
        .isEqualTo("cone 1");
  }
}
