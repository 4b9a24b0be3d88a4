package org.feederbench.internal.feeders.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Line;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeederReaderTest {
  private static final String BUSES =
      "bus,base_kv,p_kw,q_kvar\ns,10,0,0\n007,10,100,50\nb,10,200,80\n";
  private static final String LINES = "from,to,r_ohm,x_ohm\nb,007,2,3\ns,007,1,4\n";

  @TempDir Path folder;

  private Feeder read(byte[] buses, String lines) throws IOException {
    Files.write(folder.resolve("buses.csv"), buses);
    Files.writeString(folder.resolve("lines.csv"), lines);
    return FeederReader.read(folder.toString());
  }

  private Feeder read(String buses, String lines) throws IOException {
    return read(buses.getBytes(StandardCharsets.UTF_8), lines);
  }

  @Test
  void turnsLinesOutwardAndIntoPerUnit() throws IOException {
    var feeder = read(BUSES, LINES);
    assertThat(feeder.lines())
        .containsExactly(new Line(0, 1, 0.01, 0.04), new Line(1, 2, 0.02, 0.03));
    assertThat(feeder.buses().get(1))
        .isEqualTo(new Bus("007", 0.1, 0.05, Power.NONE, Power.NONE, Power.NONE, 10));
  }

  @Test
  void readsWhatSpreadsheetsSave() throws IOException {
    var clean = read(BUSES, LINES);
    assertThat(read(BUSES, LINES.replace("x_ohm", "x_ohm,Remarks").replace(",4", ",4,new")))
        .isEqualTo(clean);
    assertThat(read("\uFEFF" + BUSES.replace("\n", "\r\n") + ",,,\r\n", LINES.replace(",", " ; ")))
        .isEqualTo(clean);
    assertThat(
            read(
                BUSES.replace(',', '\t').replace("bus", "BUS").getBytes(StandardCharsets.UTF_16),
                "\n" + LINES))
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
                      | s,b,1,1     | lines.csv, row 4                | closes a loop
                      | 007,s,1,1   | lines.csv, row 4                | closes a loop
                      | b,b,1,1     | lines.csv, row 4                | closes a loop
          c,10,1,1    |             | buses.csv, row 5                | 'c' is on an island
                      | b,7,1,1     | lines.csv, row 4, column to     | unknown bus '7'
          b,10,1,1    |             | buses.csv, row 5, column bus    | repeated from row 4
          c,10,NaN,1  | b,c,1,1     | buses.csv, row 5, column p_kw   | not a finite number
          c,10,1,1e999| b,c,1,1     | buses.csv, row 5, column q_kvar | not a finite number
          c,10,1,1    | b,c,1d,1    | lines.csv, row 4, column r_ohm  | not a finite number
          c,10,1,1    | b,c,-1,1    | lines.csv, row 4, column r_ohm  | 0 or more
          c,10,1,1    | b,c,1       | lines.csv, row 4, column x_ohm  | missing
          c,0,1,1     | b,c,1,1     | buses.csv, row 5, column base_kv| above 0
          c,0.4,1,1   | b,c,1,1     | lines.csv, row 4                | different base_kv
          c,10,1,5,1  | b,c,1,1     | buses.csv, row 5                | decimal comma
          """)
  void refusesWithThePlaceAndTheCause(String bus, String line, String place, String cause) {
    assertThatThrownBy(
            () -> read(BUSES + Objects.toString(bus, ""), LINES + Objects.toString(line, "")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place + ":", cause);
  }

  @Test
  void refusesBrokenTables() {
    assertThatThrownBy(() -> read(BUSES.replace("p_kw", "p_hp"), LINES))
        .hasMessageContainingAll("row 1: the column 'p_kw' is missing", "'p_hp'");
    assertThatThrownBy(() -> read("", LINES)).hasMessageContaining("buses.csv: the file is empty");
    assertThatThrownBy(() -> read(BUSES + "\"c,10,1,1", LINES))
        .hasMessageContaining("row 5: a quotation mark");
  }

  @Test
  void readsALongChain() throws IOException {
    var buses = new StringBuilder("bus,base_kv,p_kw,q_kvar\n0,10,0,0\n");
    var lines = new StringBuilder("from,to,r_ohm,x_ohm\n");
    for (int bus = 1; bus < 20_000; bus++) {
      buses.append(bus).append(",10,0.01,0\n");
      lines.append(bus - 1).append(',').append(bus).append(",0.001,0.001\n");
    }
    var feeder = read(buses.toString(), lines.toString());
    assertThat(PowerFlow.solve(feeder, 1, new Draws(feeder, 1)).orElseThrow().lowestBus())
        .isEqualTo(19_999);
  }
}
