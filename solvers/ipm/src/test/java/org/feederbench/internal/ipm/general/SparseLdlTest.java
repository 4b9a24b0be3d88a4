package org.feederbench.internal.ipm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.feederbench.internal.conic.Triplets;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
  @Test
  void aTreeHasNoFillHoweverItIsNumbered() {
    var random = new Random(3);
    var label = new ArrayList<>(IntStream.range(0, 5000).boxed().toList());
    Collections.shuffle(label, random);
    var edges = new Triplets();
    for (int node = 1; node < label.size(); node++) {
      edges.add(label.get(node), label.get(random.nextInt(node)), 1);
    }
    assertThat(new SparseLdl(edges, Vectors.ones(5000), new int[5000]).fill()).isEqualTo(4999);
  }

  @Test
  void aGridFillsFarLessThanItsBand() {
    int side = 60;
    var edges = new Triplets();
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        edges.add(node, node - 1, 1);
      }
      if (node >= side) {
        edges.add(node, node - side, 1);
      }
    }
    assertThat(new SparseLdl(edges, Vectors.ones(side * side), new int[side * side]).fill())
        .isLessThan(side * side * side / 3);
  }

  @Test
  void solvesAQuasiDefiniteSystem() {
    var entries = new Triplets();
    entries.add(0, 2, 1);
    entries.add(2, 1, 2);
    var factors = new SparseLdl(entries, new double[] {1, 1, -1}, new int[] {0, 0, 1});
    factors.setDiagonal(0, 4);
    factors.setDiagonal(1, 3);
    double[] vector = {7, 12, 5};
    assertThat(factors.factor()).isZero();
    factors.solve(vector);
    assertThat(vector).containsExactly(new double[] {1, 2, 3}, within(1e-14));
  }
}
