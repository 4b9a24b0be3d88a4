package org.feederbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceLibraryTest {
  @Test
  void aProgramSolvesAnInstanceAndMeetsItsListedAnswer() {
    BundledInstance instance = InstanceLibrary.instances("quick-stage2-08").get(0);
    Solution answer = Feederbench.solver("ipm").solve(instance.problem(), SolveOptions.DEFAULT);
    assertThat(InstanceLibrary.sets()).contains(instance.set());
    assertThat(answer.status()).isEqualTo(instance.status());
    assertThat(answer.objective()).isCloseTo(instance.objective(), within(1e-5));
  }

  @Test
  void itExportsAndRefusesWhatIsUnknown(@TempDir Path folder) throws IOException {
    InstanceLibrary.export(folder, "cbf", "quick-stage2-08");
    assertThat(folder.resolve("quick-stage2-08.cbf")).isNotEmptyFile();
    assertThatThrownBy(() -> InstanceLibrary.instances("quik"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> InstanceLibrary.export(folder, "csv"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Campaign.ofFiles(folder.resolve("none.mps")).run(folder))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Campaign.ofLibrary("quik").run(folder))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("did you mean 'quick'");
  }
}
