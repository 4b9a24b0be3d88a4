package org.feederbench.internal.feeders.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.scenario.Shapeable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. */
class TablesTest {
  private static final String CLEAN =
      "bus,base_kv,p_kw,q_kvar\nSüd,12.5,0,0\n1.1,12.5,1200,1234.5\n";

  @TempDir Path folder;

  private Feeder read(String buses, String charset) throws IOException {
    Files.write(folder.resolve("buses.csv"), buses.getBytes(charset));
    Files.writeString(folder.resolve("lines.csv"), "from,to,r_ohm,x_ohm\nSüd,1.1,1,1\n");
    return FeederReader.read(folder.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
  void anyEncoding(String charset) throws IOException {
    assertThat(read(CLEAN, charset)).isEqualTo(read(CLEAN, "UTF-8"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus;base_kv;p_kw;q_kvar\nSüd;12,5;0;0\n1.1;12,5;1.200;1.234,5",
        "bus\tbase_kv\tp_kw\tq_kvar\rSüd\t12,500\t0\t0\r1.1\t12,500\t1 200\t1234,5",
        "bus,base_kv,p_kw,q_kvar\nSüd,12.5,0,0\n1.1,12.5,\"1,200\",\"1,234.5\"",
        "sep=;\n"
            + "Our \"feeder, 2024;;\n\n"
            + "BUS; Base kV; P (kW); Q [kvar]\n"
            + ";;;\n"
            + "Süd ;12.5;0;0\n"
            + "1.1;12.5;1200;1'234.5"
      })
  void anySeparatorMarkAndTitle(String buses) throws IOException {
    assertThat(read(buses, "UTF-8")).isEqualTo(read(CLEAN, "UTF-8"));
  }

  @Test
  void whatIsAmbiguousIsNamed() {
    assertThatThrownBy(() -> read("bus;base_kv;p_kw;q_kvar\nSüd;10;0;0\n1.1;10;1,200;0", "UTF-8"))
        .hasMessageContainingAll("row 3, column p_kw", "thousands separator");
    assertThatThrownBy(() -> read("0,10,5,5\n" + CLEAN, "UTF-8"))
        .hasMessageContaining("row 1: this looks like data");
    assertThatThrownBy(() -> read(CLEAN + "Ã©", "ISO-8859-1"))
        .hasMessageContaining("line 2: this is not UTF-8");
  }

  @Test
  void aPointAmongSemicolonsStaysDecimalWithANote() throws IOException {
    assertThat(
            read("bus;base_kv;p_kw;q_kvar\nSüd;10;0;0\n1.1;10;1.200;0", "UTF-8").buses().get(1).p())
        .isCloseTo(0.0012, within(1e-15));
    List<String> notes = new ArrayList<>();
    Notes.during(notes::add, () -> FeederReader.read(folder.toString()));
    assertThat(notes).singleElement().asString().contains("'1.200' is read as a decimal point");
  }

  @Test
  void timesOfDayAreHours() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("r.csv"),
            "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh\n"
                + "x,shapeable,a,5:30 PM,1,31:00,1");
    assertThat(ScenarioReader.read("small", List.of("requests=" + file)).requests())
        .containsExactly(new Shapeable("x", 1, 17.5, 35, 62, 0.001, 0.001));
    assertThatThrownBy(
            () ->
                ScenarioReader.read("small", List.of("requests=" + file, "start=2024-01-01 12:00")))
        .hasMessageContaining("could be a time of day");
  }
}
