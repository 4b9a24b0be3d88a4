package org.feederbench.internal.benchmarks.campaign;

import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads the key {@code effort}. What a part's leaves out, it takes from the top of the file. */
record EffortReader(YamlTree top, YamlTree own) {
  private static final String[] KEYS = {
    "forks", "most_forks", "warmup_s", "most_warmup_s", "measure_s"
  };
  private static final int MOST_FORKS = 1000;
  private static final double MOST_SECONDS = 3600;

  Effort read() {
    own.withKeys(KEYS);
    top.withKeys(KEYS);
    int forks = PartReader.whole(field("forks", Effort.FULL.forks()), 1, MOST_FORKS);
    boolean forksStated = !own.get("forks").isEmpty() || !top.get("forks").isEmpty();
    int mostForks =
        PartReader.whole(
            field("most_forks", forksStated ? forks : Effort.FULL.mostForks()), forks, MOST_FORKS);
    double warmup =
        field("warmup_s", 3)
            .number(
                s -> s >= 0.5 && s <= MOST_SECONDS,
                "from 0.5, since the JIT compiler needs time, to 3600");
    double mostWarmup =
        field("most_warmup_s", Math.max(warmup, Effort.FULL.mostWarmupMillis() / 1000.0))
            .number(s -> s >= warmup && s <= MOST_SECONDS, "from warmup_s to 3600");
    double measure =
        field("measure_s", 3).number(s -> s >= 0.001 && s <= MOST_SECONDS, "from 0.001 to 3600");
    return new Effort(
        forks,
        1,
        (int) (1000 * warmup),
        1,
        (int) (1000 * measure),
        mostForks,
        (int) (1000 * mostWarmup));
  }

  private Field field(String key, Number byDefault) {
    return (own.get(key).isEmpty() ? top : own).field(key, byDefault.toString());
  }
}
