package org.feederbench.internal.ir.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.feederbench.internal.ir.proof.TreeBound;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Multipliers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a solution file's certificate, a line at a time. A tree comes root first, down before up.
 */
final class CertificateReader {
  /** A branch that still waits for a child. */
  private record Open(int variable, long split, List<Certificate> children) {}

  private final Lines lines;
  private final NamedValues.Names variables;
  private final NamedValues.Names rows;
  private final NamedValues.Names cones;
  private final Deque<Open> branches = new ArrayDeque<>();

  /** The vectors of the leaf being read, by the word that opens their lines. */
  private final Map<String, NamedValues> vectors = new HashMap<>();

  private boolean farkasRay;
  private @Nullable Certificate whole;

  CertificateReader(ProblemFile file, NamedValues.Names variables, Lines lines) {
    this.lines = lines;
    this.variables = variables;
    rows = NamedValues.Names.of(file.rows(), "row");
    cones = NamedValues.Names.of(SolutionWriter.coneEntries(file), "cone entry");
  }

  void add(String keyword, String rest) {
    switch (keyword) {
      case "branch" -> branch(rest);
      case "multipliers", "farkas_ray" -> {
        beginPart();
        farkasRay = keyword.equals("farkas_ray");
        vectors.put("row", new NamedValues(rows));
        vectors.put("cone", new NamedValues(cones));
      }
      case "improving_ray" -> {
        beginPart();
        vectors.put("direction", new NamedValues(variables));
      }
      case "tangent_point" -> {
        if (!vectors.containsKey("row") || vectors.put("at", new NamedValues(variables)) != null) {
          throw lines.error("'tangent_point' may come once after each 'multipliers'");
        }
      }
      default -> {
        NamedValues vector = vectors.get(keyword);
        if (vector == null) {
          throw lines.error(
              "'"
                  + Lines.shorten(keyword)
                  + "' is not expected here; 'row' and 'cone' follow 'multipliers' or 'farkas_ray',"
                  + " 'at' follows 'tangent_point', and 'direction' follows 'improving_ray'");
        }
        vector.add(rest, lines);
      }
    }
  }

  Optional<Certificate> finish() {
    endLeaf();
    if (!branches.isEmpty()) {
      throw lines.error("the file ends before every branch has its two parts");
    }
    return Optional.ofNullable(whole);
  }

  private void branch(String rest) {
    beginPart();
    int variable = variables.placeOf(rest, lines);
    String split = NamedValues.lastWord(rest);
    if (!split.matches("-?\\d{1,18}")) {
      throw lines.error("a branch is at a whole number, not at '" + Lines.shorten(split) + "'");
    }
    if (branches.size() >= TreeBound.MOST_DEPTH) {
      throw lines.error("the tree is deeper than the limit of " + TreeBound.MOST_DEPTH);
    }
    branches.push(new Open(variable, Long.parseLong(split), new ArrayList<>()));
  }

  private void beginPart() {
    endLeaf();
    if (whole != null) {
      throw lines.error("the certificate was complete before this line");
    }
  }

  private void endLeaf() {
    if (vectors.isEmpty()) {
      return;
    }
    Certificate done = leaf();
    vectors.clear();
    while (!branches.isEmpty() && branches.element().children.size() == 1) {
      Open branch = branches.pop();
      done = Branching.on(branch.variable, branch.split, branch.children.get(0), done);
    }
    if (branches.isEmpty()) {
      whole = done;
    } else {
      branches.element().children.add(done);
    }
  }

  private Certificate leaf() {
    if (vectors.containsKey("direction")) {
      return ImprovingRay.along(vector("direction"));
    }
    Multipliers leaf =
        farkasRay
            ? Multipliers.ofInfeasibility(vector("row"), vector("cone"))
            : Multipliers.ofOptimum(vector("row"), vector("cone"));
    return vectors.containsKey("at") ? leaf.withTangentPoint(vector("at")) : leaf;
  }

  private double[] vector(String keyword) {
    return Objects.requireNonNull(vectors.get(keyword)).values;
  }
}
