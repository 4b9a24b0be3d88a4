package org.feederbench.internal.ipm.forest.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.ir.Problem;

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

  private final int coneEntries;
  private final int[] parentByQ;
  private final BitSet others = new BitSet();
  private final PackedRows rows;
  private final PackedTerms terms;

  private Blocks(Problem problem, PackedCones cones) {
    rows = PackedRows.of(problem);
    terms = rows.terms;
    count = cones.rotatedCount();
    coneEntries = cones.entryCount();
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
    PackedCones cones = PackedCones.of(problem);
    Blocks blocks = new Blocks(problem, cones);
    boolean fits = blocks.count > 0;
    for (int c = 0, block = 0; fits && c < cones.count(); c++) {
      if (cones.isRotated(c)) {
        fits =
            cones.end(c) - cones.start(c) == 4
                && blocks.addCone(block++, cones.entries, cones.start(c));
      }
    }
    for (int i = 0; fits && i < blocks.rows.count(); i++) {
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
    return others.stream().toArray();
  }

  /** The cone's entries are l, the second side, p and q, from {@code first} on. */
  private boolean addCone(int block, PackedTerms entries, int first) {
    int l = entries.start(first);
    if (!isMultiple(entries, first) || entries.coefficient(l) < 0 || entries.size(first + 1) > 1) {
      return false;
    }
    firstEntry[block] = first;
    balance[block] = entries.coefficient(l);
    sideConstant[block] = balance[block] * entries.constant(first + 1);
    if (entries.size(first + 1) == 1) {
      side[block] = entries.variable(entries.start(first + 1));
      sideSlope[block] = balance[block] * entries.coefficient(entries.start(first + 1));
    }
    return assign(entries.variable(l), 4 * block + L)
        && assignPlain(entries, first + 2, 4 * block + P)
        && assignPlain(entries, first + 3, 4 * block + Q);
  }

  private static boolean isMultiple(PackedTerms entries, int entry) {
    return entries.size(entry) == 1 && entries.constant(entry) == 0;
  }

  private boolean assignPlain(PackedTerms entries, int entry, int as) {
    int term = entries.start(entry);
    return isMultiple(entries, entry)
        && entries.coefficient(term) == 1
        && assign(entries.variable(term), as);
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
    int kinds = 0;
    int own = NONE;
    int withL = NONE;
    boolean sums = true;
    for (int k = terms.start(i); k < terms.end(i); k++) {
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
      others.set(i);
      return true;
    }
    return rows.lower(i) == rows.upper(i)
        && ((sums && own != NONE && kinds != 3) ? addSum(i, own) : addLink(i, withL));
  }

  private boolean addSum(int i, int own) {
    int[] parents = (own & 3) == P ? parent : parentByQ;
    boolean fits = row[own] == NONE;
    row[own] = i;
    for (int k = terms.start(i); k < terms.end(i); k++) {
      int as = role[terms.variable(k)];
      if (as != NONE && as != own && (as & 3) == (own & 3)) {
        fits &= parents[as >> 2] == NONE;
        parents[as >> 2] = own >> 2;
      }
    }
    return fits;
  }

  private boolean addLink(int i, int block) {
    if (block == NONE || row[4 * block + V] != NONE) {
      return false;
    }
    row[4 * block + V] = i;
    boolean fits = true;
    for (int k = terms.start(i); k < terms.end(i); k++) {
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
