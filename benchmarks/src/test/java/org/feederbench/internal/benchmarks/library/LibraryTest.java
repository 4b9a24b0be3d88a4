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
      ac07f5b15e4e7675a41ffc225f8bf576 batteries
      5cf08e0b8ec50c73656a23690dcc96a2 cars
      7c29a59e9e955ff0b43ab80279b49259 congested
      cd7f2368a51d884eb95435d0f6625656 delays
      4b9aaae49b4cdcc6647d930152f6fde7 devices
      82b18f410034e7ab1af759bba1fdb0bf feeders
      083ee0e0040c4a400a97db5e81cf1001 horizon
      6bcadeefcd43844452a8169186ed899f inexact
      7a5ae6032d2dbdf7cf50b2d7829a80c7 infeasible
      2a96687f8a9264185ed032a66b2f50b8 inverters
      6fe4209bd3daa3d164657170edc1e69e large
      82059d73728784e996659ce49328acaf linear-horizon
      5a65f2e713013c7c21e3bdccce8541c0 linear-programs
      b8b5b80b84d910f0f4dba5fcfad5f054 linear-rate
      ff0d139398366e1fd5dd0deea61584a1 linear-size
      0e888eedf5ab6308d89da8b3a8891054 linear-stage1
      4a09f9a8385fc0a255b44fc5539ac6f5 paper
      627e863841d8a05bab7fe97ec5661861 quick
      ecb9736de6476d968d32a21926371ec1 rate
      781a5c41efe9749afd7c63785b82543b rated
      1c906fddab2fcb900f51acbaf0d09bd2 seeds
      82fd7e4202603f15e2d0f956a5fe781d sequences
      b37fe57a7c5e768b69d276efce7d2d77 size
      160670eff54bb66f9a728c6f382d4ec3 small-horizon
      30bd64e26f0434b116cd44d852e9c7d3 small-rate
      2e1396183e693bb575c788ea12bcd138 small-size
      989fc4d860c9033975e29f0a4a538c35 small-stage1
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
