package org.feederbench.internal.benchmarks.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.Checksums;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Voltages;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  /** Of each released set's index. A line here never changes. */
  private static final String RELEASED =
      """
      2c486409917f38777f24fa947f53e423 batteries
      31b4fb54799d26aade34f49d4d0b004e cars
      43b8f71105623c207283f9ff35a04b5d congested
      cd7f2368a51d884eb95435d0f6625656 delays
      53b96c5c4327f74d4c2725e47c68b784 devices
      e9fbca9aaeaa74fa6082232e07d9ea5f feeders
      19df0f0b50d450975ec8facfc5a8076b horizon
      9e2f9fc5d6eb0bb97fc5cb704330beed inexact
      7a5ae6032d2dbdf7cf50b2d7829a80c7 infeasible
      f03bda9bb49b4d3c6d41db8fd27cbb7c inverters
      6fe4209bd3daa3d164657170edc1e69e large
      e90dcc78c383fb9f40ad194bdac2cfb5 linear-horizon
      fbb36812a47811257da94ac0d022d700 linear-programs
      8086bd5b79908311d9756ee8e5bff296 linear-rate
      78f931a3ef1bde65b8333de16a1dded7 linear-size
      f9ccbf707797ec3875da0742e8ab06aa linear-stage1
      66b82501fe1ffb987c8a059b0e4758f0 paper
      f95638d167472daf6d50511c505fcb50 quick
      b83a44ac832d26227018a3cc44468aa5 rate
      6b9752e5fda8e901282fbcdc00d3c887 rated
      bc79d1cbcd547dff44e72c251de584de seeds
      799d67d835dfeac6c5665cf05fc5d0a4 sequences
      ee2b27c4eaba1f412b90ee201e7fa4bf size
      097ec7842a08cb7a7f9fb094e219f2de small-horizon
      b97419b799b58c37a2e8707b37bd001c small-rate
      85447871146d301b926b5df88b4aa681 small-size
      ae757f50f2f06e0c9a037c67f0110efe small-stage1
      """;

  private static final int FEW_VARIABLES = 3000;

  private final Library library = Library.bundled();
  private final List<LibraryInstance> all = library.select(List.of());

  private static Path folder() {
    return BundledFolder.of(Library.class, "library");
  }

  @Test
  void noReleasedIndexHasChanged() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String set : library.setNames()) {
      byte[] index = Files.readAllBytes(folder().resolve(set).resolve("index.json"));
      lines.add(Checksums.of(index).substring(0, 32) + " " + set);
    }
    assertThat(String.join("\n", lines)).isEqualTo(RELEASED.strip());
  }

  private void assertChecksums(Predicate<IndexEntry> chosen) {
    assertThat(all.stream().filter(each -> chosen.test(each.entry())))
        .isNotEmpty()
        .allSatisfy(
            each -> {
              SeriesData data = library.data(each);
              Problem problem = data.problem(data.snapshot(each.name()));
              assertThat(problem.variableCount()).isEqualTo(each.entry().variables());
              assertThat(new Instance("", problem, Status.FAILED, Double.NaN).checksum())
                  .isEqualTo(each.entry().sha256());
            });
  }

  @Test
  void theSmallInstancesHaveTheirChecksums() {
    assertChecksums(entry -> entry.variables() <= FEW_VARIABLES);
  }

  @Test
  @Tag("slow")
  void theLargeInstancesHaveTheirChecksums() {
    assertChecksums(entry -> entry.variables() > FEW_VARIABLES);
  }

  @Test
  void anInstanceThatHasChangedIsNotHandedOut(@TempDir Path copy) throws IOException {
    LibrarySet quick = library.set("quick");
    SeriesData data = library.data(quick.instances().get(0));
    Scenario changed = data.scenario().with(new Voltages(1, 1, 0.96001, 1.05));
    Library other = new Library(copy);
    other.add(quick, List.of(new SeriesData(changed, data.reference(), data.snapshots())));
    assertThatThrownBy(() -> other.load(quick.instances().get(1)))
        .hasMessageContaining("doesn't match its checksum");
    assertThatThrownBy(() -> other.add(quick, List.of(data)))
        .isInstanceOf(FileAlreadyExistsException.class);
  }

  @Test
  void everyInstanceIsDistinctAndHasATightAnswer() {
    assertThat(all).hasSizeGreaterThan(200);
    assertThat(all.stream().map(each -> each.name().toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
    // Until the first deferrable request, the two runs are the same.
    assertThat(
            all.stream()
                .filter(each -> !each.name().matches("congested-stage2-0[0-7]"))
                .map(each -> each.entry().sha256()))
        .doesNotHaveDuplicates();
    for (LibraryInstance each : all) {
      IndexEntry entry = each.entry();
      assertThat(library.named(each.name())).containsExactly(each);
      assertThat(each.series().seed()).isLessThan(1000);
      if (entry.expected() != Status.INFEASIBLE) {
        assertThat(entry.objective() - entry.bound())
            .as(each.name())
            .isBetween(0.0, 1e-8 * Math.max(1, Math.abs(entry.objective())));
      }
    }
  }

  @Test
  void itTakesUnderThreeMegabytes() throws IOException {
    try (Stream<Path> files = Files.walk(folder())) {
      long bytes = 0;
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        bytes += Files.size(file);
      }
      assertThat(bytes).isLessThan(3_000_000);
    }
  }

  @Test
  void anotherMethodProvesTheSameAnswers() {
    Prover prover = new Prover(Backends.named("ipm-general"));
    for (LibraryInstance each :
        library.select(List.of("quick", "linear-stage1", "small-size-generated12"))) {
      assertThat(prover.verdictOn(library.load(each).problem(), each.entry()))
          .as(each.name())
          .isEqualTo(Prover.CONFIRMED);
    }
  }

  @Test
  void aWrongAnswerIsRefuted() {
    List<LibraryInstance> steps = library.select(List.of("quick-stage2-08", "quick-stage2-09"));
    assertThat(
            new Prover(Backends.named("ipm"))
                .verdictOn(library.load(steps.get(0)).problem(), steps.get(1).entry()))
        .isEqualTo("refuted");
  }

  @Test
  void thePaperSetIsThePapersScenarioButForRounding() {
    Problem stage1 = Stage1.of(ScenarioReader.read("paper", List.of())).problem();
    assertThat(library.select(List.of("paper-stage1")).get(0).entry().objective())
        .isCloseTo(Instance.solved("", stage1).objective(), withinPercentage(1e-3));
  }
}
