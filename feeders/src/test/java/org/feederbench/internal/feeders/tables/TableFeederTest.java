package org.feederbench.internal.feeders.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.TestScenarios;
import org.feederbench.internal.feeders.TestWorkbooks;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every table here is the same feeder: 10 kV, with lines of 1 + 2j and 3 + 4j ohms in a row. */
class TableFeederTest {
  @TempDir Path folder;
  private TestScenarios files;

  @BeforeEach
  void inTheFolder() {
    files = new TestScenarios(folder);
  }

  /** A table of lines, and after & one of buses. */
  private Feeder read(String tables, String keys) throws IOException {
    String[] parts = tables.split(" & ");
    if (parts.length > 1) {
      files.write("Nodes_3.csv", parts[1]);
    }
    return files.feeder(files.write("Lines_3.csv", parts[0]), keys);
  }

  private static void assertIsTheFeeder(Feeder feeder) {
    assertThat(feeder.buses().stream().map(Bus::name)).containsExactly("1", "2", "3");
    assertThat(
            feeder.buses().stream()
                .flatMapToDouble(bus -> DoubleStream.of(bus.p(), bus.q()))
                .toArray())
        .containsExactly(new double[] {0, 0, 0.1, 0.06, 0.09, 0}, within(1e-12));
    assertThat(
            feeder.lines().stream()
                .flatMapToDouble(line -> DoubleStream.of(line.r(), line.x()))
                .toArray())
        .containsExactly(new double[] {0.01, 0.02, 0.03, 0.04}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Branch No.,Sending Bus,Receiving Bus,Resistance (Ω),Reactance (Ω),Real Power Load (kW),Reactive Power Load (kVAr)~1,1,2,1,2,100,60~2,2,3,3,4,90,-~Total,,,,,190,60 | base_kv: 10
          Table 2~From;To;R;X;Load at receiving end P;Q~;;(ohm);(ohm);(MW);(MVAr)~1;2;1;2;0,1;0,06~2;3;3;4;0,09;0 | base_kv: 10
          fbus,tbus,r,x,PL,QL,status~1.0,2.0,0.1,0.2,100,60,1~2,3,0.3,0.4,90,0,closed~1,3,1,1,90,0,0 | impedance: pu, base_mva: 10, power: kw
          Bus 1,Bus 2,R (%),X (%),P (p.u.),Q (p.u.)~1,2,10,20,0.01,0.006~2,3,30,40,0.009,0 | base_mva: 10
          FromNode,ToNode,R (ohm/km),X (ohm/km),Length (m),kV,kW,kvar~1,2,2,4,500,10,100,60~2,3,1.5,2,2000,10,90,0 |
          From,To,R (mΩ),X (mΩ),Bus,PkW,QkVAr~1,2,1000,2000,1,0,0~2,3,3000,4000,2,100,60~,,,,3,90,0 | base_kv: 10
          Bus i,Bus j,Rij (Ω/phase),Xij (Ω/phase),Pj (kW),Qj (kvar)~1,2,1,2,100,60~2,3,3,4,90,0~Tie lines,,,,,~1,3,1,1,, | base_kv: 10
          Source,Target,R,X,P,Q,Type~1,2,1,2,100,60,cable~2,3,3,4,90,0,cable~1,3,1,1,0,0,tie | base_kv: 10, impedance: ohm, power: kw
          From,To,Impedance (ohm),,Load,~,,R,X,kW,kvar~1,2,1,2,100,60~2,3,3,4,90,0 | base_kv: 10, impedance: ohm
          Bus,Parent,R (ohm),X (ohm),kW,kvar~1,,,,,~2,1,1,2,100,60~3,2,3,4,90,0 | base_kv: 10
          Branch,R (pu),X (pu),R (ohm),X (ohm),kW,kvar~1-2,9,9,1,2,100,60~2 - 3,9,9,3,4,90,0 | base_kv: 10, impedance: ohm
          % Case 3~From To R (ohm) X (ohm) kW kvar~1  2 1 2 100 60~ 2 3 3 4  90 - | base_kv: 10
          首节点,末节点,电阻(Ω),电抗(Ω),有功(kW),无功(kvar)~1,2,1,2,100,60~2,3,3,4,90,0 | base_kv: 10
          FROM,TO,R,X,B,STATUS,TAP~2,1,1,2,0,1,1~2,3,3,4,0,1,1 & NODES,Tb,PD,QD,Pct~2,0,100,60,1~1,1,0,0,1~3,0,90,0,1 | base_kv: 10, impedance: ohm, power: kw
          from,to,r_ohm,x_ohm,owner~1,2,1,2,a~2,3,3,4,b & Bus No,P (kW),Q (kvar)~2,100,60~3,90,0 | base_kv: 10
          i,j,R_ohm,X_ohm,Normally open~3,2,3,4,no~2,1,1,2,no~1,3,1,1,yes & Node,Type,Vn (kV),P_MW,Q_Mvar~2,PQ,10,0.1,0.06~3,PQ,10,0.09,0~1,Slack,10,, |
          """)
  void everyLayoutGivesTheSameFeeder(String tables, String keys) throws IOException {
    assertIsTheFeeder(read(tables, keys));
    assertIsTheFeeder(files.feeder(folder, keys));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          From,To,R (ohm),X (ohm),P (kW),Q (kvar)~1,2,1,2,1,1      |              | --base-kv KV
          From,To,R,X,P (kW),Q (kvar)~1,2,1,2,1,1                  | base_kv: 10  | --impedance ohm
          From,To,R (pu),X (pu),P (kW),Q (kvar)~1,2,1,2,1,1        | base_kv: 10  | --base-mva MVA
          From,To,R (ohm),X (ohm),P,Q~1,2,1,2,1,1                  | base_kv: 10  | --power kw
          From,To,R (ohm),X (ohm),P (kW),Q (kvar)~1,2,1,2,1,1      | base_kv: 10, power: mw | 'P (kW)'
          From,To,R (ohm/km),X (ohm/km),P (kW),Q (kvar)~1,2,1,2,1,1 | base_kv: 10 | a column of lengths
          From,To,R (1e-3 pu),X (pu),P (kW),Q (kvar)~1,2,1,2,1,1   | base_mva: 1  | 'r_ohm' is missing
          From,To,R (ohm),X (ohm),kW,kvar,Tap~1,2,1,2,1,1,1.05     | base_kv: 10  | '1.05' would change the power flow
          From,To,R (ohm),X (ohm),kW,kvar,B~1,2,1,2,1,1,0.1        | base_kv: 10  | '0.1' has no unit
          From,To,R (ohm),X (ohm),kW,kvar,Status~1,2,1,2,1,1,2     | base_kv: 10  | '2' is not a status
          From,To,R (ohm),X (ohm),kW,kvar~1,2,1,2,1,1~3,2,1,2,1,1  | base_kv: 10  | far end in row 2 too
          From,To,R (ohm),X (ohm),kW,kvar,Status~1,2,1,2,1,1,1~2,3,1,2,5,1,0 | base_kv: 10 | '5' is a load on an open line
          1,2,1,2,1,1                                              | base_kv: 10  | --columns
          No,Head,Tail,R (ohm),X (ohm),kW,kvar~1,1,2,1,2,1,1       | base_kv: 10  | --columns
          From To R X P Q~1 2 1 2 1 1~2 3 1 2 1                    | base_kv: 10  | '2 3 1 2 1' has 5 cells
          From,To,R (ohm),X (ohm),R (pu),kW,kvar~1,2,1,2,1,1,1     | base_kv: 10  | --impedance
          From,To,R (ohm),X (ohm),kVA~1,2,1,2,1                    | base_kv: 10  | --power-factor
          From,To,R (ohm),X (ohm),kW,kvar~1,2,1,2,1,               | base_kv: 10  | a value is missing
          From,To,R (ohm),X (ohm),kW,kvar~1,2,1,2,1,1              | base_kv: 11000 | in kV
          From,To,R (ohm),X (ohm),kW,kvar                          | base_kv: 10  | no rows
          From,To,R (ohm),X (ohm),kW,kvar,Status~1,2,1,2,,,0       | base_kv: 10  | no closed line
          Bus,kW,kvar~1,0,0~2,1,1                                  | base_kv: 10  | this is a table of buses
          From,To,R (ohm),X (ohm)~1,2,1,2~2,3,1,2 & Bus,Type,kW,kvar~1,0,0,0~2,0,1,1~3,1,1,1 | base_kv: 10 | --source BUS
          From,To,R (ohm),X (ohm)~1,2,1,2                          | base_kv: 10  | --buses FILE
          From,To,R (ohm),X (ohm)~2,1,1,2 & Bus,kW,kvar~1,0,0~2,0,0 | base_kv: 10 | --source BUS
          From,To,R (ohm),X (ohm)~1,2,1,2~2,3,1,2 & Bus,Type,kW,kvar~1,3,0,0~2,2,0,0~3,1,0,0 | base_kv: 10 | control their voltage
          """)
  void nothingIsAssumed(String tables, String keys, String cause) {
    assertThatThrownBy(() -> read(tables, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aRatingIsUsedOnlyWithItsUnit() throws IOException {
    String table = "From,To,R (ohm),X (ohm),kW,kvar,%s~1,2,1,2,1,1,200";
    assertThat(read(table.formatted("Imax (A)"), "base_kv: 10").lines().get(0).rating())
        .isCloseTo(2 * Math.sqrt(3), within(1e-12));
    assertThat(read(table.formatted("Capacity (kVA)"), "base_kv: 10").lines().get(0).rating())
        .isEqualTo(0.2);
    assertThat(read(table.formatted("RATE_A"), "base_kv: 10").hasRatings()).isFalse();
    assertThat(files.notes()).anyMatch(note -> note.contains("not used: 'RATE_A'"));
  }

  @Test
  void chargingGenerationAndTheSetPointAreThoseOfTheMatpowerCase() throws IOException {
    Feeder tables =
        read(
            "fbus,tbus,r,x,b~1,2,0.1,0.2,0.03 &"
                + " bus_i,Pd,Qd,Pg,Qg,Vm~1,0,0,9,9,1.02~2,1,0.5,0.2,0.1,1",
            "impedance: pu, base_mva: 10, power: mw");
    Path script =
        files.write(
            "Lines_3.m",
            "mpc.baseMVA = 10; mpc.bus = [1 3 0 0 0 0 1 1 0; 2 1 1 0.5 0 0 1 1 0]; mpc.gen = [1 0 0"
                + " 0 0 1.02 1 1; 2 0.2 0.1 0 0 1 1 1]; mpc.branch = [1 2 0.1 0.2 0.03 0 0 0 0 0"
                + " 1];");
    assertThat(TestScenarios.flow(tables).voltage(1))
        .isCloseTo(TestScenarios.flow(files.feeder(script, null)).voltage(1), within(1e-12));
  }

  @Test
  void theTablesMayBeSheets() throws IOException {
    Path book =
        TestWorkbooks.write(
            folder.resolve("feeder.xlsx"),
            "A",
            TestWorkbooks.sheet("Bus data~Bus|P (kW)|Q (kvar)~1|0|0~2|100|60~3|=100-10:90|0"),
            "B",
            TestWorkbooks.sheet("From|To|R (ohm)|X (ohm)~1|2|1|2~2|3|3|4"));
    assertIsTheFeeder(files.feeder(book, "base_kv: 10"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0,1,2,3,4,5,6~", "Table 4~Nr,Kopf,Fuß,a,b,c,d~"})
  void aKeyNamesTheColumnsInOrder(String top) throws IOException {
    String keys = "base_kv: 10, columns: [no, from, to, r_ohm, x_ohm, p_kw, q_kvar]";
    assertIsTheFeeder(read(top + "1,1,2,1,2,100,60~2,2,3,3,4,90,0", keys));
    assertThatThrownBy(() -> read(top + "1,1,2,1,2,100,60~2,2,3,3,four,90,0", keys))
        .hasMessageContaining(
            "row " + (2 + top.chars().filter(c -> c == '~').count()) + ", column x_ohm: 'four'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S (kVA),cos φ | 100,0.8 |",
        "P (kW),pf | 80,0.8 |",
        "Load (MVA) | 0.1 | , power_factor: 0.8",
        "P (MW) | 0.08 | , power_factor: 0.8"
      })
  void aPowerFactorStandsForTheReactiveLoad(String names, String cells, String key)
      throws IOException {
    Bus bus =
        read(
                "From,To,R (ohm),X (ohm)," + names + "~1,2,1,2," + cells,
                "base_kv: 10" + Objects.toString(key, ""))
            .buses()
            .get(1);
    assertThat(new double[] {bus.p(), bus.q()})
        .containsExactly(new double[] {0.08, 0.06}, within(1e-12));
  }

  @Test
  void aBlankLoadIsNoneAndIsNoted() throws IOException {
    assertThat(read("From,To,R (ohm),X (ohm),kW,kvar~1,2,1,2,,~2,3,1,2,5,1", "base_kv: 10").buses())
        .extracting(Bus::p)
        .containsExactly(0.0, 0.0, 0.005);
    assertThat(files.notes()).anyMatch(note -> note.contains("none is taken, at '2'"));
  }
}
