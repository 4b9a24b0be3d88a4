package org.feederbench.internal.ipm.forest.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Removes the blocks that have no cone, so that the rest can form a forest. Such a block's p and q
 * are free and cost nothing, so their equations merge into the parent's; its v is a multiple of the
 * parent's.
 */
public final class Contraction {
  private final Problem original;

  /** What each equation sets to zero; null for an inequality. */
  private final @Nullable Expression[] equations;

  private final BitSet used = new BitSet();
  private final List<Definition> definitions = new ArrayList<>();
  private final BitSet defined = new BitSet();

  /** What stands for each variable in the contracted problem. */
  private final Expression[] image;

  /** The equation that each used one was added to, if any. */
  private final int[] mergedInto;

  /** The twin whose bound became each variable's lower or upper one, if any. */
  private final int[] lowerFrom;

  private final int[] upperFrom;

  /** The definitions of twins begin here; those before it are of merged equations. */
  private int firstTwin;

  private record Definition(int variable, int row, Expression value) {}

  public Contraction(Problem original) {
    this.original = original;
    equations = new Expression[original.rows().size()];
    image = new Expression[original.variableCount()];
    mergedInto = Blocks.none(equations.length);
    lowerFrom = Blocks.none(image.length);
    upperFrom = Blocks.none(image.length);
    for (int i = 0; i < equations.length; i++) {
      Row row = original.rows().get(i);
      equations[i] = row.lower() == row.upper() ? row.terms().plus(-row.lower()) : null;
    }
  }

  /**
   * Empty if there is nothing to remove. The variables keep their numbers; removed ones are fixed
   * at 0.
   */
  public Optional<Problem> contract(SeparableObjective objective) {
    mergeEquations(objective);
    firstTwin = definitions.size();
    if (definitions.isEmpty()) {
      return Optional.empty();
    }
    double[] lower = new double[image.length];
    double[] upper = new double[image.length];
    Arrays.setAll(lower, original::lower);
    Arrays.setAll(upper, original::upper);
    Arrays.setAll(image, Expression::ofVariable);
    return replaceTwins(lower, upper) ? Optional.of(restate(lower, upper)) : Optional.empty();
  }

  /** An answer to the contracted problem, with the removed variables and rows filled in. */
  public Solution expand(Solution contracted) {
    double[] point = contracted.hasPoint() ? expand(contracted.point()) : new double[image.length];
    Solution answer =
        contracted.hasPoint() ? contracted.withPoint(point, contracted.objective()) : contracted;
    return answer
        .multipliers()
        .map(found -> answer.withCertificate(expand(found, point)))
        .orElse(answer);
  }

  /** A twin's equation takes what is left of its reduced cost, and passes that to its source. */
  private Multipliers expand(Multipliers contracted, double[] point) {
    double[] y = new double[equations.length];
    for (int i = used.nextClearBit(0), k = 0; i < y.length; i = used.nextClearBit(i + 1)) {
      y[i] = contracted.row(k++);
    }
    shareWithMerged(y);
    double[] reduced = Certificates.withRows(contracted, y).bounds(original, point);
    passToSources(y, reduced);
    for (int j = 0; j < reduced.length; j++) {
      int twin = reduced[j] > 0 ? lowerFrom[j] : upperFrom[j];
      if (twin >= 0) {
        // The bound that binds is the twin's, so the twin keeps that much.
        reduced[twin] -= reduced[j] / image[twin].coefficient(0);
      }
    }
    passToSources(y, reduced);
    shareWithMerged(y);
    return Certificates.withRows(contracted, y);
  }

  private void shareWithMerged(double[] y) {
    for (int k = firstTwin - 1; k >= 0; k--) {
      int row = definitions.get(k).row();
      y[row] = mergedInto[row] < 0 ? 0 : y[mergedInto[row]];
    }
  }

  private void passToSources(double[] y, double[] reduced) {
    for (int k = definitions.size() - 1; k >= firstTwin; k--) {
      Definition twin = definitions.get(k);
      double change = reduced[twin.variable()];
      y[twin.row()] += change;
      Expression terms = Objects.requireNonNull(equations[twin.row()]);
      for (int t = 0; t < terms.size(); t++) {
        reduced[terms.variable(t)] -= change * terms.coefficient(t);
      }
    }
  }

  private double[] expand(double[] point) {
    for (int k = definitions.size() - 1; k >= 0; k--) {
      point[definitions.get(k).variable()] = definitions.get(k).value().valueAt(point);
    }
    return point;
  }

  private void mergeEquations(SeparableObjective objective) {
    int[] own = Blocks.none(image.length);
    int[] other = Blocks.none(image.length);
    BitSet kept = new BitSet();
    original.cones().forEach(cone -> cone.entries().forEach(entry -> mark(entry, kept)));
    for (int i = 0; i < equations.length; i++) {
      Expression terms = original.rows().get(i).terms();
      for (int k = 0; k < terms.size(); k++) {
        int j = terms.variable(k);
        int[] place = terms.coefficient(k) > 0 ? own : other;
        if (equations[i] == null || place[j] >= 0 || Math.abs(terms.coefficient(k)) != 1) {
          kept.set(j);
        }
        place[j] = i;
      }
    }
    for (int j = kept.nextClearBit(0); j < image.length; j = kept.nextClearBit(j + 1)) {
      boolean idle =
          objective.cost[j] == 0
              && objective.curvature[j] == 0
              && original.lower(j) == Double.NEGATIVE_INFINITY
              && original.upper(j) == Double.POSITIVE_INFINITY;
      if (idle && own[j] >= 0 && !used.get(own[j])) {
        merge(j, own[j], other[j]);
      }
    }
  }

  private void merge(int variable, int row, int other) {
    int target = other;
    while (target >= 0 && used.get(target)) {
      target = mergedInto[target];
    }
    if (target != row) {
      Expression equation = Objects.requireNonNull(equations[row]);
      define(variable, row, Expression.ofVariable(variable).minus(equation));
      mergedInto[row] = target;
      if (target >= 0) {
        equations[target] = Objects.requireNonNull(equations[target]).plus(equation);
      }
    }
  }

  private static void mark(Expression terms, BitSet variables) {
    for (int k = 0; k < terms.size(); k++) {
      variables.set(terms.variable(k));
    }
  }

  private void define(int variable, int row, Expression value) {
    definitions.add(new Definition(variable, row, value));
    defined.set(variable);
    used.set(row);
  }

  /**
   * Replaces a bounded variable that an equation fixes, or ties to an earlier one with its bounds.
   * False if bounds then cross.
   */
  private boolean replaceTwins(double[] lower, double[] upper) {
    Map<Integer, Integer> rowOfTwin = new TreeMap<>();
    for (int i = used.nextClearBit(0); i < equations.length; i = used.nextClearBit(i + 1)) {
      Expression terms = equations[i];
      if (terms != null && isTwin(terms)) {
        rowOfTwin.putIfAbsent(terms.variable(terms.size() - 1), i);
      }
    }
    for (Map.Entry<Integer, Integer> twin : rowOfTwin.entrySet()) {
      int j = twin.getKey();
      image[j] =
          substitute(
              Expression.ofVariable(j).minus(Objects.requireNonNull(equations[twin.getValue()])));
      define(j, twin.getValue(), image[j]);
      double low = lower[j] - image[j].constant();
      double high = upper[j] - image[j].constant();
      if (image[j].size() > 0) {
        int source = image[j].variable(0);
        lowerFrom[source] = low / image[j].coefficient(0) > lower[source] ? j : lowerFrom[source];
        upperFrom[source] = high / image[j].coefficient(0) < upper[source] ? j : upperFrom[source];
        lower[source] = Math.max(lower[source], low / image[j].coefficient(0));
        upper[source] = Math.min(upper[source], high / image[j].coefficient(0));
      } else if (low > 0 || high < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isTwin(Expression terms) {
    int last = terms.size() - 1;
    if (last < 0
        || last > 1
        || terms.coefficient(last) != 1
        || !Double.isFinite(original.upper(terms.variable(last)))) {
      return false;
    }
    int first = terms.variable(0);
    int second = terms.variable(last);
    return last == 0
        || (terms.coefficient(0) < 0
            && original.lower(first) == original.lower(second)
            && original.upper(first) == original.upper(second));
  }

  private Problem restate(double[] lower, double[] upper) {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < image.length; j++) {
      problem.variable(defined.get(j) ? 0 : lower[j], defined.get(j) ? 0 : upper[j]);
    }
    for (int i = used.nextClearBit(0); i < equations.length; i = used.nextClearBit(i + 1)) {
      Row row = original.rows().get(i);
      Expression equation = equations[i];
      problem.require(
          equation == null
              ? substitute(row.terms()).between(row.lower(), row.upper())
              : substitute(equation).equalTo(0));
    }
    for (Cone cone : original.cones()) {
      problem.require(
          Cone.of(cone.isRotated(), cone.entries().stream().map(this::substitute).toList()));
    }
    problem.addToObjective(substitute(original.objective().linear()));
    for (int j = 0; j < image.length; j++) {
      problem.addProductToObjective(1, image[j], substitute(original.objective().quadraticRow(j)));
    }
    if (original.objective().isMaximised()) {
      problem.maximise();
    }
    return problem.build();
  }

  private Expression substitute(Expression terms) {
    List<Expression> changes = new ArrayList<>();
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      if (defined.get(j)) {
        changes.add(image[j].minus(Expression.ofVariable(j)).times(terms.coefficient(k)));
      }
    }
    return changes.isEmpty() ? terms : terms.plus(Expression.sum(changes));
  }
}
