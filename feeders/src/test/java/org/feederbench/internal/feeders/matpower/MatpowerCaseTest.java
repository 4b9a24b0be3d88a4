package org.feederbench.internal.feeders.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerCaseTest {
  private static final String CASE =
      """
      function mpc = mine
      mpc.version = '2';
      mpc.baseMVA = 10;
      mpc.bus = [ % in MW
        7 1 1 0.5 0 0 1 1 0 10
      % 8 1 9 9 0 0 1 1 0 10;
        3 3 0 0 0 0 1 1 0 10;
        9 1 2 1 0 0 1 1 0 10;
      ];
      mpc.gen = [3 0 0 9 -9 1.02 1 1];
      mpc.branch = [3 7 0.1 0.2 0 0 0 0 0 0 1; 9 7 0.1 0.2 0 0 0 0 0 0 1; 3 9 1 1 0 0 0 0 0 0 0];
      mpc.bus_name = {'50% } it''s'; 'b'};
      define_constants;
      """;

  private static Feeder read(String more) {
    return MatpowerCase.read("mine", "mine.m", CASE + more);
  }

  @Test
  void putsTheSourceFirstAndLeavesOpenBranchesOut() {
    Feeder feeder = read("");
    assertThat(feeder.buses())
        .containsExactly(
            new Bus("3", 0, 0, Power.NONE, Power.NONE, Power.NONE, 10),
            new Bus("7", 1, 0.5, Power.NONE, Power.NONE, Power.NONE, 10),
            new Bus("9", 2, 1, Power.NONE, Power.NONE, Power.NONE, 10));
    assertThat(feeder.lines())
        .containsExactly(new Line(0, 1, 0.01, 0.02), new Line(1, 2, 0.01, 0.02));
    assertThat(feeder.setPoints()).containsExactly(1.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          mpc.bus(1, [PD QD]) = [5 -2];                              | 5   | -2
          mpc.bus(1, [PD QD]) = [5 - 2];                             | 3   | 3
          mpc.bus(1, [PD QD]) = [5-2, (1 -2)];                       | 3   | -1
          mpc.bus(1, PD:QD) = [-2^2 2^-1];                           | -4  | 0.5
          mpc.bus(1, PD:QD) = [2^3^2; 8/4/2];                        | 64  | 1
          k = 4; mpc.bus(1, [PD QD]) = [k (2)];                      | 4   | 2
          mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e1;         | 0.1 | 0.05
          mpc.bus(:, QD) = mpc.bus(:, PD) * tan(acos(0.8));          | 1   | 0.75
          mpc.bus(1:end-1, PD) = 2./[4 1]';                          | 0.5 | 0.5
          mpc.bus([3 1], PD) = mpc.bus([1 3], PD);                   | 2   | 0.5
          old = mpc.bus; old(1, PD) = 9;                             | 1   | 0.5
          [a, b, c, d, e, f, g] = idx_bus; mpc.bus(1, g) = 6;        | 6   | 0.5
          """)
  void runsStatementsAsMatlabWould(String statement, double p, double q) {
    Bus bus = read(statement).buses().get(1);
    assertThat(new double[] {bus.p(), bus.q()}).containsExactly(new double[] {p, q}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpc.gencost = [2 0 0; ...\n ones(2, 1) * [2 0 0]]; mpc.gencost(:, 2) = 1;",
        "[rows, ~] = size(mpc.bus'); twice = 2 * rows;",
        "k = rand(1); k = 10; mpc.baseMVA = k;",
        "mpc.bus(mpc.bus(:, BUS_TYPE) == PQ, VA) = 0;",
        "for i = 1:3, mpc.bus(i, [BUS_AREA VA]) = [1 i]; end",
        "mpc.bus(:, VA) = zeros(3, 1);",
        "for i = 1:3\n"
            + " if mpc.bus(i, PD) >= 1, names{i} = sprintf('bus; %d', i); else disp(i), end\n"
            + "end",
        "fprintf('it''s = [loaded\\n'); mpc.baseMVA\nk = 1; clear k"
      })
  void passesOverWhatCannotAffectThePowerFlow(String statements) {
    List<String> notes = new ArrayList<>();
    assertThat(Notes.during(notes::add, () -> read(statements))).isEqualTo(read(""));
    assertThat(notes).singleElement().asString().contains("passed over", "line 14");
  }

  @Test
  void passesOverABlockComment() {
    assertThat(read("%{\nmpc.bus(1, PD) = 9;\n%}\nend\n")).isEqualTo(read(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          mpc = scale_load(2, mpc);            | line 14 | field by field
          if 1, mpc.baseMVA = 1; end           | line 14 | no calls, loops or conditions
          mpc.bus(:, PD) = rand(3, 1);         | line 14 | 'rand'
          mpc.branch(2, :) = [];               | line 14 | differ in size
          mpc.bus(4, PD) = 1;                  | line 14 | not one of 1 to 3
          mpc.gen = mpc.bus * mpc.bus;         | line 14 | no matrix algebra
          mpc.gen = [1 2; 3];                  | line 14 | has 1 numbers
          mpc.gen = [1.2.3];                   | line 14 | unexpected
          k = rand(1); m = 2 * k; mpc.baseMVA = m; | line 14 | 'rand'
          pi = rand(1); mpc.baseMVA = pi;      | line 14 | 'rand'
          s.k = 2; s = load('x'); mpc.baseMVA = s.k; | line 14 | 'load'
          [k, mpc.bus] = deal(1, 2);           | line 14 | only idx_bus
          for i = 1:3, mpc.bus(i, PD) = 0; end | line 14 | no calls, loops or conditions
          k = 2; if 1 k = 3; end; mpc.baseMVA = k; | line 14 | no calls, loops or conditions
          if 1, return; end; mpc.baseMVA = 1;  | line 14 | no calls, loops or conditions
          x = evalc('mpc.baseMVA = 1');        | line 14 | 'evalc'
          c = VA; for i = 1:2, mpc.bus(1, c) = 0; c = PD; end | line 14 | no calls, loops or conditions
          mpc.bus(mpc.bus(:, PD) > 0, PD) = 0; | line 14 | can't follow
          convert_units                        | line 14 | no calls, loops or conditions
          load('case.mat');                    | line 14 | no calls, loops or conditions
          clear all                            | line 14 | no calls, loops or conditions
          mpc.('bus') = 1;                     | line 14 | no calls, loops or conditions
          mpc.gencost = [ones(2); mpc.baseMVA = 1; | line 14 | 'ones'
          mpc.branch(:, RATE_B) = [];          | line 14 | differ in size
          mpc.bus(:, VA) = rand(3, 1); mpc.bus(:, PD) = mpc.bus(:, VA); | line 5 | Pd is NaN
          return; mpc.baseMVA = 1;             | line 14 | after the end
          mpc.bus(1, PD) = sqrt(-1);           | line 5  | Pd is NaN
          mpc.branch(3, BR_STATUS) = 1;        | line 11 | branch 3-9 closes a loop with branch 3-7, branch 9-7
          mpc.bus(3, BUS_TYPE) = REF;          | line 11 | between the sources at buses '9' and '3'
          mpc.branch(2, BR_STATUS) = 0;        | line 8  | bus '9' is on an island
          mpc.bus(1, 2) = PV; mpc.gen = [mpc.gen; 7 1 0 0 0 1 1 1]; | line 14 | generator at bus 7 controls its voltage
          """)
  void refusesByLine(String statement, String line, String cause) {
    assertThatThrownBy(() -> read(statement))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.m, " + line + ":", cause);
  }
}
