package org.feederbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
  @Test
  void theProgramInTheManualCompilesAndPrintsWhatTheManualSays(@TempDir Path folder)
      throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    String program = block(page, "java");
    assertThat(program).doesNotContain("internal");
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();

    PrintStream out = System.out;
    var printed = new ByteArrayOutputStream();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(block(page, "text"));
  }

  @Test
  void failsWithTheExceptionsThatItDocuments() {
    var solver = Feederbench.solver("ipm");
    assertThatThrownBy(() -> Feederbench.solver("none"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("ipm");
    assertThatThrownBy(() -> Feederbench.simulate("small", solver, "load_scale=x"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Feederbench.simulate("small", solver, "load_scale=3"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("at bus");
  }

  private static String block(String page, String language) {
    int start = page.indexOf("```" + language + "\n") + language.length() + 4;
    return page.substring(start, page.indexOf("```", start));
  }
}
