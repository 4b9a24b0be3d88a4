package org.feederbench.internal.ir.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;

/** Reads the Conic Benchmark Format: linear and second-order cones, with integers. */
final class CbfReader {
  private static final int LARGEST = 10_000_000;
  private static final int UNUSED = 100_000;
  private static final Set<String> CONES = Set.of("F", "L+", "L-", "L=", "Q", "QR");
  private static final Pattern OTHER_CONES =
      Pattern.compile("(EXP|GMEAN|GMEANABS|@\\d+:POWH?)\\*?|ONENORM|INFNORM|SVECPSD");
  private static final Set<String> OTHER_SECTIONS =
      Set.of(
          "PSDVAR",
          "PSDCON",
          "OBJFCOORD",
          "FCOORD",
          "HCOORD",
          "DCOORD",
          "POWCONES",
          "POW*CONES",
          "CHANGE");

  private record Block(String cone, int size) {}

  private final Lines lines;
  private final long bytes;
  private final ProblemBuilder problem = new ProblemBuilder();
  private final Set<String> seen = new HashSet<>();
  private final List<Block> variableBlocks = new ArrayList<>();
  private final List<Block> rowBlocks = new ArrayList<>();
  private final BitSet integer = new BitSet();
  private final Map<Integer, Map<Integer, Double>> rows = new HashMap<>();
  private final Map<Integer, Double> constants = new HashMap<>();
  private final Map<Integer, Double> costs = new HashMap<>();
  private double constant;
  private int variableCount;
  private int rowCount;

  CbfReader(Lines lines, long bytes) {
    this.lines = lines;
    this.bytes = bytes;
  }

  ProblemFile read() {
    if (!lines.next("VER").strip().equals("VER")) {
      throw lines.error("a CBF file begins with VER");
    }
    if (lines.index(lines.next(1, "the version")[0], LARGEST, "the version") > 4) {
      throw lines.unsupported("this version of CBF");
    }
    while (lines.hasNext()) {
      String keyword = lines.next(1, "a keyword (is the count above too low?)")[0];
      if (!seen.add(keyword)) {
        throw lines.error("the section " + keyword + " is repeated");
      }
      section(keyword);
    }
    if (!seen.contains("OBJSENSE")) {
      throw lines.error("the file ends without an OBJSENSE");
    }
    return build();
  }

  private void section(String keyword) {
    switch (keyword) {
      case "OBJSENSE" -> sense(lines.next(1, "MIN or MAX")[0]);
      case "VAR" -> variableCount = blocks(variableBlocks);
      case "CON" -> rowCount = blocks(rowBlocks);
      case "INT" -> entries(1, "a variable", words -> integer.set(variable(words[0])));
      case "OBJACOORD" ->
          entries(2, "a variable and a number", words -> put(costs, variable(words[0]), words[1]));
      case "OBJBCOORD" -> constant = lines.number(lines.next(1, "a number")[0]);
      case "ACOORD" ->
          entries(
              3,
              "a row, a variable and a number",
              words ->
                  put(
                      rows.computeIfAbsent(row(words[0]), unused -> new HashMap<>()),
                      variable(words[1]),
                      words[2]));
      case "BCOORD" ->
          entries(2, "a row and a number", words -> put(constants, row(words[0]), words[1]));
      default ->
          throw OTHER_SECTIONS.contains(keyword)
              ? lines.unsupported("the section " + keyword)
              : lines.error("unknown keyword '" + Lines.shorten(keyword) + "'");
    }
  }

  private void sense(String word) {
    if (word.equals("MAX")) {
      problem.maximise();
    } else if (!word.equals("MIN")) {
      throw lines.error("expected MIN or MAX, not '" + Lines.shorten(word) + "'");
    }
  }

  private int blocks(List<Block> blocks) {
    String[] header = lines.next(2, "the numbers of entries and of cones");
    int total = lines.index(header[0], LARGEST, "the number of entries");
    // Each entry that is used takes some bytes, so memory stays in step with the file.
    if (total > UNUSED + bytes) {
      throw lines.error(
          "a file of "
              + bytes
              + " bytes can't use "
              + total
              + " entries; the limit is "
              + UNUSED
              + " more than its bytes");
    }
    long sum = 0;
    for (int count = lines.index(header[1], LARGEST, "the number of cones"); count > 0; count--) {
      String[] words = lines.next(2, "a cone and its size");
      if (!CONES.contains(words[0])) {
        throw OTHER_CONES.matcher(words[0]).matches()
            ? lines.unsupported("the cone " + words[0])
            : lines.error("unknown cone '" + Lines.shorten(words[0]) + "'");
      }
      Block block = new Block(words[0], lines.index(words[1], LARGEST, "a cone's size"));
      if (block.cone.startsWith("Q") && block.size < block.cone.length()) {
        throw lines.error("a cone " + block.cone + " can't have " + block.size + " entries");
      }
      blocks.add(block);
      sum += block.size;
    }
    if (sum != total) {
      throw lines.error("the cones have " + sum + " entries, but their header says " + total);
    }
    return total;
  }

  private void entries(int words, String expected, Consumer<String[]> entry) {
    for (int count = lines.index(lines.next(1, "a count")[0], Integer.MAX_VALUE, "the count");
        count > 0;
        count--) {
      entry.accept(lines.next(words, expected));
    }
  }

  private int variable(String word) {
    return lines.index(word, variableCount, "the variable");
  }

  private int row(String word) {
    return lines.index(word, rowCount, "the row");
  }

  private void put(Map<Integer, Double> entries, int index, String word) {
    if (entries.put(index, lines.number(word)) != null) {
      throw lines.error("this entry is repeated");
    }
  }

  private ProblemFile build() {
    Map<String, Row> linear = new LinkedHashMap<>();
    Map<String, Cone> cones = new LinkedHashMap<>();
    state("x", variableBlocks, Expression::ofVariable, linear, cones);
    state(
        "c",
        rowBlocks,
        i -> sum(rows.getOrDefault(i, Map.of())).plus(constants.getOrDefault(i, 0.0)),
        linear,
        cones);

    // CBF has no bounds, only rows of one variable; branching and MIP solvers want them back.
    // An equation stays a row, as it may be part of a structure.
    double[] lower = new double[variableCount];
    double[] upper = new double[variableCount];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    Predicate<Row> isBound =
        row ->
            row.lower() != row.upper()
                && row.terms().size() == 1
                && Math.abs(row.terms().coefficient(0)) == 1;
    for (Row row : linear.values().stream().filter(isBound).toList()) {
      int j = row.terms().variable(0);
      boolean positive = row.terms().coefficient(0) > 0;
      lower[j] = Math.max(lower[j], positive ? row.lower() : -row.upper());
      upper[j] = Math.min(upper[j], positive ? row.upper() : -row.lower());
    }
    for (int j = 0; j < variableCount; j++) {
      problem.variable(lower[j], upper[j], integer.get(j));
    }
    linear.values().removeIf(isBound);
    linear.values().forEach(problem::require);
    cones.values().forEach(problem::require);
    problem.addToObjective(sum(costs).plus(constant));
    return new ProblemFile(
        problem.build(),
        IntStream.range(0, variableCount).mapToObj(j -> "x" + j).toList(),
        List.copyOf(linear.keySet()),
        List.copyOf(cones.keySet()),
        List.of());
  }

  /** A row is named by the prefix and its index, and a cone as its first entry is. */
  private static void state(
      String prefix,
      List<Block> blocks,
      IntFunction<Expression> entry,
      Map<String, Row> linear,
      Map<String, Cone> cones) {
    int start = 0;
    for (Block block : blocks) {
      List<Expression> entries =
          new ArrayList<>(IntStream.range(start, start + block.size).mapToObj(entry).toList());
      if (block.cone.equals("QR")) {
        // CBF's rotated cone is 2ab ≥ ‖w‖².
        entries.set(0, entries.get(0).times(2));
      }
      if (block.cone.startsWith("Q")) {
        cones.put(prefix + start, Cone.of(block.cone.equals("QR"), entries));
      }
      for (int k = 0; block.cone.startsWith("L") && k < block.size; k++) {
        Expression value = entries.get(k);
        linear.put(
            prefix + (start + k),
            switch (block.cone) {
              case "L+" -> value.atLeast(0);
              case "L-" -> value.atMost(0);
              default -> value.equalTo(0);
            });
      }
      start += block.size;
    }
  }

  static Expression sum(Map<Integer, Double> terms) {
    return Expression.sum(
        terms.entrySet().stream()
            .map(term -> Expression.ofVariable(term.getKey()).times(term.getValue()))
            .toList());
  }
}
