package org.feederbench.internal.ir.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColumnNamesTest {
  @TempDir Path folder;

  private static Problem named(List<String> names) {
    ProblemBuilder problem = new ProblemBuilder();
    names.forEach(name -> problem.addToObjective(problem.variable(1, 2)));
    return problem.build().withVariableNames(names::get);
  }

  @Test
  void anyNamesBecomePlainAndDistinct() throws IOException {
    Problem problem =
        named(
            List.of(
                "p_Main St",
                "p_Main.20St",
                "p_é\n*",
                "a_b",
                "a_b",
                "free",
                "e1_x",
                "x9",
                "",
                "x9",
                "l_" + "g".repeat(300)));
    assertThat(ColumnNames.of(problem, 12))
        .containsExactly(
            "p_Main.20St",
            "p_Main.2e20St",
            "p_.c3.a9.0a.2a",
            "a_b",
            "x4_a_b",
            "x5_free",
            "x6_e1_x",
            "x7_x9",
            "x8_",
            "x9",
            "x10",
            "x11");
    for (String name : List.of("a.mps", "a.cbf")) {
      Path file = folder.resolve(name);
      Files.writeString(file, ProblemFiles.writerFor(file).apply(problem));
      assertThat(file).content().contains("p_Main.20St");
      assertThat(ProblemFiles.read(file).variableCount()).isEqualTo(11);
    }
  }
}
