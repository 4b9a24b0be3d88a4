package org.feederbench.internal.feeders.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Limits;

/**
 * Runs the part of MATLAB in which MATPOWER cases are written: assignments of arithmetic to
 * variables, fields and their rows and columns. Anything else is refused, never skipped.
 */
public final class CaseScript {
  private static final int MOST_VARIABLES = 10_000;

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
  private final Map<String, Matrix> variables = new LinkedHashMap<>();
  private final Expressions expressions;
  private String prefix = "mpc.";

  private CaseScript(String file, String text) {
    source = new ScriptCursor(file, text);
    expressions = new Expressions(source, variables);
  }

  /** The numeric fields of the case that the text returns, such as {@code bus}. */
  public static Map<String, Matrix> run(String file, String text) {
    CaseScript script = new CaseScript(file, text);
    script.statements();
    Map<String, Matrix> fields = new LinkedHashMap<>();
    script.variables.forEach(
        (name, value) -> {
          if (name.startsWith(script.prefix)) {
            fields.put(name.substring(script.prefix.length()), value);
          }
        });
    return fields;
  }

  private void statements() {
    boolean first = true;
    boolean ended = false;
    while (hasStatement()) {
      String name = source.name();
      if (name.matches("end|endfunction|return")) {
        ended = true;
      } else if (ended) {
        throw source.notUnderstood("it comes after the end of the function");
      } else if (first && name.equals("function")) {
        heading();
      } else {
        statement(name);
      }
      first = false;
      if (";,\n\0".indexOf(source.peek()) < 0) {
        throw source.unexpected();
      }
      if (variables.size() > MOST_VARIABLES) {
        throw Limits.exceeded(MOST_VARIABLES, "variables", source.place());
      }
    }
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
    } else if (source.peek() == '(' && variables.containsKey(name)) {
      assignPart(variables.get(name));
    } else if (source.take("=")) {
      assign(name);
    } else {
      throw source.notUnderstood("we run assignments only, and no calls, loops or conditions");
    }
  }

  private void assign(String name) {
    if (prefix.equals(name + ".")) {
      throw source.notUnderstood("the case can only be built field by field");
    }
    if (source.isAtString() || source.peek() == '{') {
      // Versions and labels. No number can come from them, since they define nothing.
      skipText();
      variables.remove(name);
    } else {
      Matrix value = expressions.expression();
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
    Expressions.Part part = expressions.subscripts(target);
    source.expect("=");
    Matrix value = expressions.expression().map(cell -> cell);
    int height = part.rows().length;
    int width = part.columns().length;
    boolean vectors =
        Math.min(height, width) == 1
            && Math.min(value.rows(), value.columns()) == 1
            && value.size() == height * width;
    if (!value.isScalar() && !vectors && (value.rows() != height || value.columns() != width)) {
      throw source.notUnderstood("the two sides differ in size");
    }
    for (int i = 0; i < height * width; i++) {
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
