package org.feederbench.internal.ipm.forest;

import static org.feederbench.ir.Cone.rotatedCone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;

/** Forests made from the algebra alone, with coefficients that no feeder has. */
final class Planted {
  final Random random;
  final ProblemBuilder problem = new ProblemBuilder();
  final List<Expression> blockVariables = new ArrayList<>();
  final List<Expression> leaves = new ArrayList<>();
  final Expression shared = problem.variable(0, 1);

  /** A term for one of the block equations. */
  Expression stray = Expression.ZERO;

  /** Whether blocks get bounds on l, costs on p and q, and discs on leaves. */
  boolean extras;

  /** Draws each tree's parents and caps. */
  private Random shape;

  /** Shrinks the coefficients that add up along a path, so that deep trees stay feasible. */
  private double shortness = 1;

  /** By block, the leaves that will be tied across the trees. */
  private final Map<Integer, List<Expression>> stores = new TreeMap<>();

  Planted(long seed) {
    random = new Random(new Random(seed).nextLong());
    shape = random;
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  Planted trees(int trees, int size, double bare) {
    for (int tree = 0; tree < trees; tree++) {
      tree(size, bare, size);
    }
    for (int row = 0; row < 4 && !leaves.isEmpty(); row++) {
      var sum = Expression.sum(random.ints(4, 0, leaves.size()).mapToObj(leaves::get).toList());
      double right = between(-3, 3) / size;
      problem.require(row < 2 ? sum.equalTo(right) : sum.plus(shared).atLeast(right));
    }
    return this;
  }

  /**
   * Trees of one shape, in which each block is among the last few before it. At every second block,
   * the leaves of all trees fill a store, whose level is bounded at each tree or only at the end.
   */
  Planted alike(int trees, int size, int reach) {
    long shapeSeed = random.nextLong();
    shortness = Math.min(1, 3.0 * reach / size);
    for (int i = 0; i < size; i += 2) {
      stores.put(i, new ArrayList<>());
    }
    for (int tree = 0; tree < trees; tree++) {
      shape = new Random(shapeSeed);
      tree(size, 0, reach);
    }
    stores.forEach(
        (block, flows) -> {
          var level = Expression.ZERO;
          for (Expression flow : flows) {
            var next = level.plus(flow);
            level = block % 6 == 0 ? next : problem.variable(-1.5 / size, 1.5 / size);
            if (block % 6 != 0) {
              problem.require(level.equalTo(next));
            }
          }
          problem.require(level.equalTo(between(-1, 1) / size));
        });
    return this;
  }

  private void tree(int size, double bare, int reach) {
    var p = new Expression[size];
    var q = new Expression[size];
    var v = new Expression[size];
    var beyond = new Expression[2][size];
    for (int i = 0; i < size; i++) {
      p[i] = problem.variable();
      q[i] = problem.variable();
      v[i] = problem.variable(0.7, 1.3);
      beyond[0][i] = draw(size).plus(between(0, 0.1) / size, v[i]);
      beyond[1][i] =
          draw(size)
              .plus(stores.isEmpty() && i < 10 && random.nextInt(5) == 0 ? 0.5 / size : 0, shared);
      addDisc(size, beyond, i);
      beyond[0][i] = beyond[0][i].plus(storeFlow(i, size));
      problem.addSquareToObjective(between(0, 2), v[i].plus(-1));
      blockVariables.addAll(List.of(p[i], q[i], v[i]));
    }
    for (int i = size - 1; i >= 0; i--) {
      int parent = i == 0 ? -1 : i - 1 - reversed(Math.min(i, reach));
      var above =
          (i == 0 ? Expression.of(1) : v[parent])
              .times(between(1 - 0.01 * shortness, 1 + 0.01 * shortness));
      boolean hasCone = random.nextDouble() >= bare;
      var l = hasCone ? problem.variable(Double.NEGATIVE_INFINITY, cap()) : Expression.ZERO;
      double a = hasCone ? between(0.001, 0.06) * shortness : 0;
      double b = hasCone ? between(0.001, 0.06) * shortness : 0;
      problem.require(p[i].equalTo(beyond[0][i].plus(a, l).plus(stray)));
      problem.require(q[i].equalTo(beyond[1][i].plus(b, l)));
      problem.require(v[i].equalTo(above.minus(3 * a, p[i]).minus(b, q[i]).plus(a * b, l)));
      stray = Expression.ZERO;
      if (hasCone) {
        problem.require(rotatedCone(l.times(between(0.5, 2)), above, p[i], q[i]));
        problem.addToObjective(l.times(a));
        blockVariables.add(l);
        if (extras) {
          problem.addToObjective(p[i].times(between(-a, a)).plus(between(-b, b), q[i]));
        }
      }
      if (i > 0) {
        beyond[0][parent] = beyond[0][parent].plus(p[i]);
        beyond[1][parent] = beyond[1][parent].plus(q[i]);
      }
    }
  }

  private void addDisc(int size, Expression[][] beyond, int i) {
    if (!extras || random.nextInt(4) > 0) {
      return;
    }
    var first = problem.variable(0, between(0.1, 2) / size);
    var second = random.nextBoolean() ? problem.variable() : problem.variable(-0.3 / size, 1);
    problem.require(
        Cone.plainCone(
            Expression.of(between(0.5, 1) / size),
            first.times(-1).plus(0.4 / size),
            second.times(between(0.5, 2))));
    problem.addToObjective(first.times(between(-1, 1)));
    problem.addSquareToObjective(between(0, 1), second);
    beyond[0][i] = beyond[0][i].plus(first);
    beyond[1][i] = beyond[1][i].minus(second);
  }

  private int reversed(int bound) {
    return bound - 1 - shape.nextInt(bound);
  }

  private Expression storeFlow(int block, int size) {
    if (!stores.containsKey(block)) {
      return Expression.ZERO;
    }
    var flow = problem.variable(-1.0 / size, 1.0 / size);
    stores.get(block).add(flow);
    return flow;
  }

  private double cap() {
    return extras && shape.nextBoolean() ? between(0.05, 0.8) : Double.POSITIVE_INFINITY;
  }

  private Expression draw(int size) {
    var draw = Expression.of(between(0, 1) / size);
    if (leaves.size() < 100 && random.nextInt(3) == 0) {
      var leaf = problem.variable(-1.0 / size, 1.0 / size);
      problem.addToObjective(leaf.times(between(-1, 1)));
      leaves.add(leaf);
      draw = draw.plus(between(0.5, 2), leaf);
    }
    return draw;
  }

  Expression anyBlockVariable() {
    return blockVariables.get(random.nextInt(blockVariables.size()));
  }
}
