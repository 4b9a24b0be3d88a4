package org.feederbench.internal.ipm.forest.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/**
 * Which of a problem's variables and rows make up which block of a {@link Forest}. Blocks go by
 * their cones, which are the rotated ones.
 */
public final class Blocks {
  public static final int P = 0;
  public static final int Q = 1;
  public static final int V = 2;
  public static final int L = 3;
  public static final int NONE = -1;

  final int count;

  /** By {@code 4 block + kind}. */
  public final int[] variable;

  /** The reverse of {@link #variable}; {@link #NONE} outside the blocks. */
  public final int[] role;

  /** The equation that has the variable of this role with the coefficient 1. L has none. */
  public final int[] row;

  final int[] parent;

  /** The variable on the second side of each block's cone, if any. */
  public final int[] side;

  public final double[] sideSlope;
  public final double[] sideConstant;
  public final double[] balance;

  /** Where each block's cone begins among the entries of all cones. */
  public final int[] firstEntry;

  private int coneEntries;
  private final int[] parentByQ;
  private final BitSet taken = new BitSet();
  private final List<Row> rows;

  private Blocks(Problem problem) {
    rows = problem.rows();
    count =
        problem.features().contains(Feature.PLAIN_CONES)
            ? (int) problem.cones().stream().filter(Cone::isRotated).count()
            : problem.cones().size();
    firstEntry = new int[count];
    variable = none(4 * count);
    role = none(problem.variableCount());
    row = none(4 * count);
    parent = none(count);
    parentByQ = none(count);
    side = none(count);
    sideSlope = new double[count];
    sideConstant = new double[count];
    balance = new double[count];
  }

  /** Empty unless every rotated cone is in a block. */
  public static Optional<Blocks> find(Problem problem) {
    Blocks blocks = new Blocks(problem);
    List<Cone> cones = problem.cones();
    boolean fits = blocks.count > 0;
    for (int c = 0, block = 0; fits && c < cones.size(); c++) {
      Cone cone = cones.get(c);
      if (cone.isRotated()) {
        blocks.firstEntry[block] = blocks.coneEntries;
        fits = blocks.addCone(block++, cone);
      }
      blocks.coneEntries += cone.entries().size();
    }
    for (int i = 0; fits && i < blocks.rows.size(); i++) {
      fits = blocks.addRow(i);
    }
    for (int block = 0; fits && block < blocks.count; block++) {
      fits = blocks.isWhole(block);
    }
    return fits ? Optional.of(blocks) : Optional.empty();
  }

  /** How many entries all cones have. */
  public int coneEntries() {
    return coneEntries;
  }

  /** The rows of no block. */
  public int[] otherRows() {
    int[] others = new int[rows.size() - taken.cardinality()];
    for (int k = 0, i = -1; k < others.length; k++) {
      i = taken.nextClearBit(i + 1);
      others[k] = i;
    }
    return others;
  }

  private boolean addCone(int block, Cone cone) {
    List<Expression> entries = cone.entries();
    if (entries.size() != 4) {
      return false;
    }
    Expression l = entries.get(0);
    Expression second = entries.get(1);
    if (!isMultiple(l) || l.coefficient(0) < 0 || second.size() > 1) {
      return false;
    }
    balance[block] = l.coefficient(0);
    sideConstant[block] = balance[block] * second.constant();
    if (second.size() == 1) {
      side[block] = second.variable(0);
      sideSlope[block] = balance[block] * second.coefficient(0);
    }
    return assign(l.variable(0), 4 * block + L)
        && assignPlain(entries.get(2), 4 * block + P)
        && assignPlain(entries.get(3), 4 * block + Q);
  }

  private static boolean isMultiple(Expression entry) {
    return entry.size() == 1 && entry.constant() == 0;
  }

  private boolean assignPlain(Expression entry, int as) {
    return isMultiple(entry) && entry.coefficient(0) == 1 && assign(entry.variable(0), as);
  }

  private boolean assign(int j, int as) {
    boolean fresh = role[j] == NONE && variable[as] == NONE;
    role[j] = as;
    variable[as] = j;
    return fresh;
  }

  /**
   * Tells the kinds of row apart by their p, q and l. {@link ForestReader} checks the other terms.
   */
  private boolean addRow(int i) {
    Row candidate = rows.get(i);
    Expression terms = candidate.terms();
    int kinds = 0;
    int own = NONE;
    int withL = NONE;
    boolean sums = true;
    for (int k = 0; k < terms.size(); k++) {
      int as = role[terms.variable(k)];
      if (as != NONE && (as & 3) <= Q) {
        kinds |= 1 << (as & 3);
        sums &= terms.coefficient(k) == -1 || (terms.coefficient(k) == 1 && own == NONE);
        own = terms.coefficient(k) == 1 ? as : own;
      } else if (as != NONE && (as & 3) == L) {
        withL = as >> 2;
      }
    }
    if (kinds == 0 && withL == NONE) {
      return true;
    }
    taken.set(i);
    return candidate.lower() == candidate.upper()
        && ((sums && own != NONE && kinds != 3) ? addSum(i, own, terms) : addLink(i, withL, terms));
  }

  private boolean addSum(int i, int own, Expression terms) {
    int[] parents = (own & 3) == P ? parent : parentByQ;
    boolean fits = row[own] == NONE;
    row[own] = i;
    for (int k = 0; k < terms.size(); k++) {
      int as = role[terms.variable(k)];
      if (as != NONE && as != own && (as & 3) == (own & 3)) {
        fits &= parents[as >> 2] == NONE;
        parents[as >> 2] = own >> 2;
      }
    }
    return fits;
  }

  private boolean addLink(int i, int block, Expression terms) {
    if (block == NONE || row[4 * block + V] != NONE) {
      return false;
    }
    row[4 * block + V] = i;
    boolean fits = true;
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.variable(k);
      if (j != side[block] && role[j] >> 2 != block) {
        fits &= terms.coefficient(k) == 1 && assign(j, 4 * block + V);
      }
    }
    return fits;
  }

  private boolean isWhole(int block) {
    return row[4 * block + P] != NONE
        && row[4 * block + Q] != NONE
        && variable[4 * block + V] != NONE
        && parent[block] == parentByQ[block]
        && side[block] == (parent[block] == NONE ? NONE : variable[4 * parent[block] + V]);
  }

  /**
   * Lays the trees out breadth first, in the order of their roots. Empty if the blocks form a
   * cycle.
   */
  public Optional<Forest> arrange() {
    int[] firstChild = none(count);
    int[] nextSibling = new int[count];
    int firstRoot = NONE;
    int trees = 0;
    for (int block = count - 1; block >= 0; block--) {
      if (parent[block] == NONE) {
        nextSibling[block] = firstRoot;
        firstRoot = block;
        trees++;
      } else {
        nextSibling[block] = firstChild[parent[block]];
        firstChild[parent[block]] = block;
      }
    }
    int[] treeStart = new int[trees + 1];
    int[] parentSlot = new int[count + trees];
    int[] blockAt = none(count + trees);
    int end = 0;
    for (int tree = 0, root = firstRoot; root != NONE; root = nextSibling[root]) {
      parentSlot[end + 1] = end;
      blockAt[end + 1] = root;
      end += 2;
      for (int slot = end - 1; slot < end; slot++) {
        for (int child = firstChild[blockAt[slot]]; child != NONE; child = nextSibling[child]) {
          parentSlot[end] = slot;
          blockAt[end++] = child;
        }
      }
      treeStart[++tree] = end;
    }
    return end == blockAt.length
        ? Optional.of(new Forest(treeStart, parentSlot, blockAt))
        : Optional.empty();
  }

  public static int[] none(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NONE);
    return values;
  }
}
