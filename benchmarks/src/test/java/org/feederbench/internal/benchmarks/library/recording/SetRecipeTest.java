package org.feederbench.internal.benchmarks.library.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibraryInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetRecipeTest {
  @TempDir Path folder;

  private List<LibraryInstance> record(Recipe recipe) throws IOException {
    new SetRecipe("trial", 2, "A trial", List.of(recipe)).addTo(new Library(folder), line -> {});
    return new Library(folder).select(List.of("trial"));
  }

  @Test
  void whatIsRecordedLoadsAgainWithItsChecksum() throws IOException {
    List<LibraryInstance> instances = record(Recipe.ofBuses(12).seed(1001).horizon(2).counts(2, 1));
    assertThat(instances)
        .extracting(each -> each.entry().problem())
        .containsExactly("stage2", "stage2", "pnp");
    Library library = new Library(folder);
    for (LibraryInstance each : instances) {
      assertThat(library.load(each).checksum()).isEqualTo(each.entry().sha256());
    }
  }

  @Test
  void aSetIsNotSavedWithFewerInstancesThanItsRecipeAsksFor() {
    assertThatThrownBy(
            () ->
                record(
                    Recipe.ofBuses(12)
                        .seed(1001)
                        .run(0, 1)
                        .statesByRule()
                        .counts(1, 0)
                        .only(Recipe.Keep.INFEASIBLE)))
        .hasMessageContaining("has only 0 fit problems");
    assertThat(folder).isEmptyDirectory();
  }
}
