package org.feederbench.internal.benchmarks.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SbatchOptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --time=5                          | ''  | --exclusive --mem=0
          --clusters=a,b --exclusive        | a,b | --exclusive --mem=0
          --cluster a --mem-bind=local      | a   | --exclusive --mem=0
          -Ma -M b --mem=8G                 | b   | --exclusive
          --cluster-constraint=x --mem 8G   | ''  | --exclusive
          --mem-per-cpu=2G                  | ''  | --exclusive
          --oversubscribe                   | ''  | ''
          --exclusive=user                  | ''  | ''
          """)
  void readsTheClustersAndAsksForTheWholeNode(String words, String clusters, String added) {
    var options = new SbatchOptions(List.of(words.split(" ")), Map.of());
    assertThat(options.clusters()).isEqualTo(clusters);
    assertThat(String.join(" ", options.forAWholeNode())).isEqualTo(added);
  }

  @Test
  void theEnvironmentCountsToo() {
    var options =
        new SbatchOptions(List.of(), Map.of("SBATCH_CLUSTERS", "far", "SBATCH_MEM_PER_CPU", "1G"));
    assertThat(options.clusters()).isEqualTo("far");
    assertThat(options.forAWholeNode()).containsExactly("--exclusive");
  }
}
