package org.feederbench.internal.cli;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input beyond the limits is refused, and the largest real input read, in a heap of 256 MB. */
class LimitsTest {
  @TempDir static Path folder;

  /** Runs each line of arguments, and prints its exit code and message. */
  public static void main(String[] lines) {
    for (String line : lines) {
      Outcome outcome = Outcome.of((Object[]) line.split(" "));
      System.out.println(outcome.code() + " " + (outcome.out() + outcome.err()).replace('\n', ' '));
    }
  }

  @Test
  void hugeFeedersAndScenariosAreRefused() throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("flow " + write("big.m.gz", "", " ".repeat(1 << 20), 40), "2 .*limit of 32 MB.*");
    cases.put(
        "flow " + write("range.m", "a = 1:4e6; b = a; c = a;", "", 0),
        "2 .*limit of 10000000 numbers.*");
    cases.put(
        "flow " + write("row.m", "% €\na = [", "1 ".repeat(1 << 19), 30),
        "2 .*limit of 300000 columns.*");
    cases.put("flow " + write("deep.m", "a = ", "(", 100_000), "2 .*limit of 50 levels.*");
    cases.put("flow " + write("deep.json", "{\"a\":", "[", 100_000), "2 .*limit of 50 levels.*");
    cases.put(
        "flow "
            + write(
                "rows.json",
                "{\"_object\":{\"bus\":{\"_object\":{\"data\":[",
                "[1,2,3,4,5,6,7,8,9,1,2,3,4,5,6],",
                900_000),
        "2 .*limit of.*");
    write("wide/buses.csv", "bus,base_kv,p_kw,q_kvar\n€,1,1,1\n", "a,1,1,1\n", 4_000_000);
    cases.put("flow wide", "2 .*limit of.*");
    cases.put("check " + write("deep.yaml", "pv: ", "[", 100_000), "2 .*limit of 50 levels.*");
    cases.put(
        "check " + write("long.yaml", "pv: [", "1,", 1_400_000), "2 .*limit of 300000 keys.*");
    assertInASmallHeap(cases);
  }

  @Test
  void hugeRequestsAndProblemsAreRefusedAndALongChainIsRead() throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    String header = "id,kind,bus,arrival_h,power_kw,duration_h,max_delay_h\n";
    cases.put(
        "check small --set=requests="
            + write("many.csv", header, "x,deferrable,a,1,1,1,1\n", 100_001),
        "2 .*limit of 100000 requests.*");
    cases.put(
        "check small --set=requests="
            + write("long.csv", header, "x,deferrable,a,1,1,40000,1\n", 5000),
        "2 .*limit of 2000000 steps.*");
    cases.put(
        "check small --set=requests=" + write("commas.csv", header, ",".repeat(1 << 20), 30),
        "2 .*limit of 10000 columns.*");
    cases.put(
        "solve " + write("claim.cbf", "VER\n3\nVAR\n9999999 1\nL+ 9999999\n", "", 0),
        "2 .*can't use 9999999 entries.*");
    cases.put(
        "solve " + write("line.mps.gz", "", "x".repeat(1 << 20), 20),
        "2 .*limit of 100000 bytes.*");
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
    cases.put("init chain --prices year.csv --start 2024-12-29", "0 Wrote.*");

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
