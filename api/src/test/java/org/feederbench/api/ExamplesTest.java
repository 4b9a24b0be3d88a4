package org.feederbench.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs in examples/, the manual's, and the one that was released. */
class ExamplesTest {
  @TempDir Path folder;

  @Test
  void addABattery() throws Exception {
    assertThat(run("AddABattery", example("AddABattery")).lines())
        .containsExactly(
            "as bundled: peak 3474 kW, exact at 20 of 20 steps, bus j at least 0.961 p.u.",
            "  r3 waits 0.5 h",
            "  r5 waits 1.0 h",
            "  r7 is REFUSED",
            "  r9 waits 0.5 h",
            "with 1 MW at bus j: peak 3107 kW, exact at 20 of 20 steps, bus j at least 0.964 p.u.",
            "  r5 is REFUSED",
            "  r7 is REFUSED");
  }

  @Test
  void ownSolver() throws Exception {
    assertThat(run("OwnSolver", example("OwnSolver"), folder.resolve("r5.cbf").toString()))
        .startsWith("OPTIMAL 2.000 through")
        .contains("branch-and-bound");
  }

  @Test
  @Tag("slow")
  void timeSolvers() throws Exception {
    assertThat(run("TimeSolvers", example("TimeSolvers"), folder.resolve("out").toString()).lines())
        .hasSize(2)
        .allMatch(
            line -> line.matches("ipm(-general)?: ok, solved 2 of 2, [\\d.]+ ms \\+- [\\d.]+"));
    assertThat(folder.resolve("out/report.html")).exists();
  }

  @Test
  void timeSolversCompiles() throws IOException {
    compile("TimeSolvers", example("TimeSolvers"));
  }

  @Test
  void theManualsProgramPrintsWhatTheManualSays() throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    assertThat(run("Example", block(page, "java")))
        .isEqualToNormalizingNewlines(block(page, "text"));
  }

  @Test
  void theProgramInTheReleasesManualPrintsWhatItDidThen() throws Exception {
    String program = Files.readString(Path.of("src/test/resources/release-0.1.0-example.txt"));
    assertThat(run("Example", program).lines())
        .containsExactly(
            "OPTIMAL 3.5000", "peak 3474 kW, lowest 0.960 p.u., cost 58, exact at 20 of 20");
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../examples", name + ".java"));
  }

  private void compile(String name, String program) throws IOException {
    assertThat(program).doesNotContain("internal");
    Path source = Files.writeString(folder.resolve(name + ".java"), program);
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  private String run(String name, String program, String... arguments) throws Exception {
    compile(name, program);
    PrintStream out = System.out;
    var printed = new ByteArrayOutputStream();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) arguments);
    } finally {
      System.setOut(out);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  private static String block(String page, String language) {
    int start = page.indexOf("```" + language + "\n") + language.length() + 4;
    return page.substring(start, page.indexOf("```", start));
  }
}
