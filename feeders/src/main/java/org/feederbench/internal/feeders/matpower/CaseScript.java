package org.feederbench.internal.feeders.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;

/**
 * Runs the part of MATLAB in which MATPOWER cases are written: assignments of arithmetic to
 * variables, fields and their rows and columns. Another statement is passed over only if it can't
 * affect what the power flow uses.
 */
public final class CaseScript {
  private static final int MOST_VARIABLES = 10_000;
  private static final int MOST_PASSED_OVER = 1000;
  private static final List<String> FIELDS = List.of("baseMVA", "bus", "gen", "branch", "dcline");

  /** The columns, counted from 1, that {@link MatpowerCase} reads. */
  private static final Map<String, Set<Integer>> USED_COLUMNS =
      Map.of(
          "bus", Set.of(1, 2, 3, 4, 5, 6, 8, 10),
          "gen", Set.of(1, 2, 3, 6, 8),
          "branch", Set.of(1, 2, 3, 4, 5, 6, 9, 10, 11));

  /** What MATPOWER's functions return, in their order, which isn't always that of the columns. */
  private static final Map<String, String> INDICES =
      Map.of(
          "idx_bus",
              "PQ=1 PV=2 REF=3 NONE=4 BUS_I=1 BUS_TYPE=2 PD=3 QD=4 GS=5 BS=6 BUS_AREA=7 VM=8 VA=9"
                  + " BASE_KV=10 ZONE=11 VMAX=12 VMIN=13 LAM_P=14 LAM_Q=15 MU_VMAX=16 MU_VMIN=17",
          "idx_brch",
              "F_BUS=1 T_BUS=2 BR_R=3 BR_X=4 BR_B=5 RATE_A=6 RATE_B=7 RATE_C=8 TAP=9 SHIFT=10"
                  + " BR_STATUS=11 PF=14 QF=15 PT=16 QT=17 MU_SF=18 MU_ST=19 ANGMIN=12 ANGMAX=13"
                  + " MU_ANGMIN=20 MU_ANGMAX=21",
          "idx_gen",
              "GEN_BUS=1 PG=2 QG=3 QMAX=4 QMIN=5 VG=6 MBASE=7 GEN_STATUS=8 PMAX=9 PMIN=10"
                  + " MU_PMAX=22 MU_PMIN=23 MU_QMAX=24 MU_QMIN=25 PC1=11 PC2=12 QC1MIN=13 QC1MAX=14"
                  + " QC2MIN=15 QC2MAX=16 RAMP_AGC=17 RAMP_10=18 RAMP_30=19 RAMP_Q=20 APF=21",
          "idx_cost", "PW_LINEAR=1 POLYNOMIAL=2 MODEL=1 STARTUP=2 SHUTDOWN=3 NCOST=4 COST=5");

  private final ScriptCursor source;
  private final Variables variables = new Variables();
  private final List<String> passedOver = new ArrayList<>();
  private String prefix = "mpc.";

  private CaseScript(String file, String text) {
    source = new ScriptCursor(file, text);
  }

  /** Those fields of the case that the power flow needs, such as {@code bus}. */
  public static Map<String, Matrix> run(String file, String text) {
    CaseScript script = new CaseScript(file, text);
    script.statements();
    Map<String, Matrix> fields = new LinkedHashMap<>();
    for (String field : FIELDS) {
      Optional.ofNullable(script.variables.get(script.prefix + field))
          .ifPresent(value -> fields.put(field, value));
    }
    if (!script.passedOver.isEmpty()) {
      Notes.add(
          file,
          "passed over, since they can't affect the power flow: the statements on line "
              + Notes.some(script.passedOver.stream().distinct().toList(), 10));
    }
    return fields;
  }

  private void statements() {
    boolean first = true;
    boolean ended = false;
    while (hasStatement()) {
      ScriptCursor.Mark start = source.mark();
      String name = source.name();
      try {
        if (name.matches("end|endfunction|return")) {
          ended = true;
        } else if (ended) {
          throw source.notUnderstood("it comes after the end of the function");
        } else if (first && name.equals("function")) {
          heading();
        } else {
          statement(name);
        }
        requireEnd();
      } catch (InputException cause) {
        if (source.isOverspent() || name.equals("function")) {
          throw cause;
        }
        passOver(start, cause);
      }
      first = false;
      Limits.check(variables.size(), MOST_VARIABLES, "variables", source.place());
    }
  }

  private void requireEnd() {
    if (";,\n\0".indexOf(source.peek()) < 0) {
      throw source.unexpected();
    }
  }

  /**
   * Skips a statement, or a whole block, and forgets whatever it could assign. The cause is thrown
   * later if any of that is needed, and now if the statement could do more than assign.
   */
  private void passOver(ScriptCursor.Mark start, InputException cause) {
    source.returnTo(start);
    passedOver.add(Integer.toString(start.line()));
    Limits.check(
        passedOver.size(), MOST_PASSED_OVER, "statements that we can't run", source.place());
    int blocks = 0;
    List<ColumnAssignment> partial = new ArrayList<>();
    do {
      Optional<ColumnAssignment> part =
          ColumnAssignment.next(source).filter(any -> usedColumns(any.table()).isPresent());
      SkippedStatement skipped =
          SkippedStatement.read(source, variables)
              .filter(SkippedStatement::contained)
              .orElseThrow(() -> cause);
      blocks += skipped.blocks();
      part.ifPresentOrElse(
          partial::add, () -> skipped.targets().forEach(target -> variables.forget(target, cause)));
      Limits.check(
          partial.size(), MOST_PASSED_OVER, "statements that we can't run", source.place());
      Limits.check(variables.size(), MOST_VARIABLES, "variables", source.place());
    } while (blocks > 0 && hasStatement());
    if (blocks != 0) {
      throw cause;
    }
    // Only now, since a loop may change a subscript after using it.
    for (ColumnAssignment part : partial) {
      if (!part.blank(source, variables, usedColumns(part.table()).orElseThrow())) {
        variables.forget(part.table(), cause);
      }
    }
  }

  private Optional<Set<Integer>> usedColumns(String name) {
    return name.startsWith(prefix)
        ? Optional.ofNullable(USED_COLUMNS.get(name.substring(prefix.length())))
        : Optional.empty();
  }

  private boolean hasStatement() {
    while (";,\n".indexOf(source.peek()) >= 0) {
      source.expect(String.valueOf(source.peek()));
    }
    return source.peek() != 0;
  }

  /** Version 2 returns one struct; version 1 returns the tables themselves. */
  private void heading() {
    List<String> results = source.peek() == '[' ? names() : List.of(source.name());
    prefix = results.size() == 1 ? results.get(0) + "." : "";
    source.expect("=");
    source.name();
    if (source.take("(")) {
      source.expect(")");
    }
  }

  private void statement(String name) {
    if (name.isEmpty()) {
      indices();
    } else if (name.equals("define_constants")) {
      INDICES
          .values()
          .forEach(
              list ->
                  Stream.of(list.split(" "))
                      .forEach(pair -> define(pair.substring(0, pair.indexOf('=')), pair)));
    } else if (source.peek() == '(' && variables.get(name) != null) {
      assignPart(Objects.requireNonNull(variables.get(name)));
    } else if (source.take("=")) {
      assign(name);
    } else {
      throw source.notUnderstood("we run assignments only, and no calls, loops or conditions");
    }
  }

  private void assign(String name) {
    if (prefix.equals(name + ".")) {
      if (!variables.has(name)
          && (source.take("struct()") || source.take("struct") || source.take("[]"))) {
        return;
      }
      throw source.notUnderstood("the case can only be built field by field");
    }
    if (source.isAtString() || source.peek() == '{') {
      // Versions and labels. No number can come from them, since they define nothing.
      skipText();
      variables.remove(name);
    } else {
      Matrix value = new Expressions(source, variables).expression();
      requireEnd();
      source.spend(value.size());
      variables.put(name, value.map(cell -> cell));
    }
  }

  private void skipText() {
    if (!source.take("{")) {
      source.skipString();
      return;
    }
    while (!source.take("}")) {
      if (source.isAtString()) {
        source.skipString();
      } else if (!source.take(";") && !source.take(",") && !source.take("\n")) {
        source.number();
      }
    }
  }

  private void assignPart(Matrix target) {
    Expressions expressions = new Expressions(source, variables);
    Expressions.Part part = expressions.subscripts(target);
    source.expect("=");
    Matrix value = expressions.expression().map(cell -> cell);
    requireEnd();

    int height = part.rows().length;
    int width = part.columns().length;
    boolean vectors =
        Math.min(height, width) == 1
            && Math.min(value.rows(), value.columns()) == 1
            && value.size() == height * width;
    if (!value.isScalar() && !vectors && (value.rows() != height || value.columns() != width)) {
      throw source.notUnderstood("the two sides differ in size");
    }
    fill(target, part, value);
  }

  private static void fill(Matrix target, Expressions.Part part, Matrix value) {
    int width = part.columns().length;
    for (int i = 0; i < part.rows().length * width; i++) {
      target.set(part.rows()[i / width], part.columns()[i % width], value.at(i));
    }
  }

  /** {@code [PQ, PV, …] = idx_bus}: the names take the values by position. */
  private void indices() {
    List<String> names = names();
    source.expect("=");
    String[] values = INDICES.getOrDefault(source.name(), "").split(" ", -1);
    if (values.length < Math.max(2, names.size())) {
      throw source.notUnderstood(
          "only idx_bus, idx_brch, idx_gen and idx_cost can fill a list of names, no longer than"
              + " their own");
    }
    if (source.take("(")) {
      source.expect(")");
    }
    for (int i = 0; i < names.size(); i++) {
      define(names.get(i), values[i]);
    }
  }

  private void define(String name, String pair) {
    variables.put(name, Matrix.of(Integer.parseInt(pair.substring(pair.indexOf('=') + 1))));
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    source.expect("[");
    while (!source.take("]")) {
      String name = source.take("~") ? "~" : source.name();
      if (name.isEmpty() || names.size() > MOST_VARIABLES) {
        throw source.unexpected();
      }
      names.add(name);
      source.take(",");
    }
    return names;
  }
}
