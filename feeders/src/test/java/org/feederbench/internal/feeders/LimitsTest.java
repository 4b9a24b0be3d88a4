package org.feederbench.internal.feeders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input beyond the limits is refused, and the largest real input read, in a heap of 256 MB. */
@Tag("slow")
class LimitsTest {
  @TempDir static Path folder;

  /** Reads what each line names, and prints "read" or the message. */
  public static void main(String[] lines) {
    for (String line : lines) {
      String[] words = line.split(" ");
      try {
        Notes.during(
            unused -> {},
            () ->
                words[0].equals("feeder")
                    ? FeederReader.read(words[1])
                    : ScenarioReader.read(words[1], List.of(words).subList(2, words.length)));
        System.out.println("read");
      } catch (InputException e) {
        System.out.println(e.getMessage().replace('\n', ' '));
      }
    }
  }

  @Test
  void hugeWorkbooksAndRecordsAreRefused() throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("feeder " + book("packed", " ".repeat(33 << 20)), ".*limit of 32 MB unpacked.*");
    cases.put(
        "feeder " + book("cells", "<row>" + "<c/>".repeat(7 << 20) + "</row>"),
        ".*limit of 16384 columns.*");
    cases.put(
        "feeder " + book("far", "<row><c r='ZZZZZZ1'><v>1</v></c></row>"),
        ".*limit of 16384 columns.*");
    cases.put(
        "feeder " + book("low", "<row r='2000000000'><c><v>1</v></c></row>"),
        ".*limit of 1000000 rows.*");
    cases.put(
        "feeder " + book("shared", "<row><c t='s'><v>0</v></c></row>".repeat(900_000)),
        ".*limit of 32 MB;.*");
    cases.put(
        "scenario small charging=" + write("many.json", "[", "{\"a\":1},", 1_000_001),
        ".*cut short.*");
    cases.put(
        "scenario small charging=" + write("nested.json", "[{\"a\":", "[", 100_000),
        ".*limit of 50 levels.*");
    cases.put(
        "scenario small charging="
            + write("sparse.json", "[" + rows(9000, k -> "{\"k" + k + "\":1},") + "{}]", "", 0),
        ".*limit of 10000000 cells.*");
    cases.put(
        "feeder " + write("lines.csv", "From,To,R,X,P,Q\n", "1,2,1,1,1,1\n", 300_001),
        ".*limit of 300000 lines.*");
    cases.put(
        "feeder " + write("spaced.txt", "From To R X P Q\n", "1 2 1 1 1 1\n", 2_000_000),
        ".*limit of 1000000 rows.*");
    cases.put(
        "feeder " + write("skips.m", "", "a = b;", 5_000_000), ".*limit of 1000 statements.*");
    assertInASmallHeap(cases);
  }

  private static Path book(String name, String rows) throws IOException {
    return TestWorkbooks.write(
        folder.resolve(name + ".xlsx"), "Sheet1", TestWorkbooks.aroundRows(rows));
  }

  @Test
  void hugeFeedersAndScenariosAreRefused() throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("feeder " + write("big.m.gz", "", " ".repeat(1 << 20), 40), ".*limit of 32 MB.*");
    cases.put(
        "feeder " + write("range.m", "a = 1:4e6; b = a; c = a;", "", 0),
        ".*limit of 10000000 numbers.*");
    cases.put(
        "feeder " + write("row.m", "% €\na = [", "1 ".repeat(1 << 19), 30),
        ".*limit of 300000 columns.*");
    cases.put("feeder " + write("deep.m", "a = ", "(", 100_000), ".*limit of 50 levels.*");
    cases.put("feeder " + write("deep.json", "{\"a\":", "[", 100_000), ".*limit of 50 levels.*");
    cases.put(
        "feeder "
            + write(
                "rows.json",
                "{\"_object\":{\"bus\":{\"_object\":{\"data\":[",
                "[1,2,3,4,5,6,7,8,9,1,2,3,4,5,6],",
                900_000),
        ".*limit of.*");
    write("wide/buses.csv", "bus,base_kv,p_kw,q_kvar\n€,1,1,1\n", "a,1,1,1\n", 4_000_000);
    cases.put("feeder wide", ".*limit of.*");
    cases.put("scenario " + write("deep.yaml", "pv: ", "[", 100_000), ".*limit of 50 levels.*");
    cases.put(
        "scenario " + write("long.yaml", "pv: [", "1,", 1_400_000), ".*limit of 300000 keys.*");
    assertInASmallHeap(cases);
  }

  @Test
  void hugeRequestsAreRefusedAndALongChainIsRead() throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    String header = "id,kind,bus,arrival_h,power_kw,duration_h,max_delay_h\n";
    cases.put(
        "scenario small requests=" + write("many.csv", header, "x,deferrable,a,1,1,1,1\n", 100_001),
        ".*limit of 100000 requests.*");
    cases.put(
        "scenario small requests="
            + write("long.csv", header, "x,deferrable,a,1,1,40000,1\n", 5000),
        ".*limit of 2000000 steps.*");
    cases.put(
        "scenario small requests=" + write("commas.csv", header, ",".repeat(1 << 20), 30),
        ".*limit of 10000 columns.*");
    write(
        "chain/buses.csv",
        "bus,base_kv,p_kw,q_kvar\n" + rows(10_000, bus -> bus + ",20,0.1,0.03"),
        "",
        0);
    write(
        "chain/lines.csv",
        "from,to,r_ohm,x_ohm\n" + rows(9999, bus -> bus + "," + (bus + 1) + ",0.001,0.001"),
        "",
        0);
    write(
        "year.csv",
        "time,price\n"
            + rows(
                366 * 96, k -> LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(15L * k) + "," + k),
        "",
        0);
    cases.put(
        "scenario "
            + write(
                "chain.yaml",
                "{format: 1, feeder: chain, start: 2024-12-29, series: {price: year.csv}}",
                "",
                0),
        "read");

    assertInASmallHeap(cases);
  }

  private static void assertInASmallHeap(Map<String, String> cases) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
    command.addAll(cases.keySet());
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Iterator<String> answers =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .iterator();
    assertThat(process.waitFor()).isZero();
    cases.forEach((line, expected) -> assertThat(answers.next()).as(line).matches(expected));
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }

  private static String write(String name, String head, String repeated, int times)
      throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    try (OutputStream file = Files.newOutputStream(folder.resolve(name));
        Writer out =
            new OutputStreamWriter(
                name.endsWith(".gz") ? new GZIPOutputStream(file) : file, StandardCharsets.UTF_8)) {
      out.write(head);
      for (int i = 0; i < times; i++) {
        out.write(repeated);
      }
    }
    return name;
  }
}
