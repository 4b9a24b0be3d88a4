package org.feederbench.internal.benchmarks.cluster;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's options for sbatch, read as sbatch reads them. */
record SbatchOptions(List<String> words, Map<String, String> environment) {
  private static final Pattern CLUSTERS = Pattern.compile("--clusters?(?:=(.*))?|-M(.+)?");

  /** Those that the job may go to, joined by commas; empty for the local one. */
  String clusters() {
    String clusters = environment.getOrDefault("SBATCH_CLUSTERS", "");
    for (int i = 0; i < words.size(); i++) {
      Matcher option = CLUSTERS.matcher(words.get(i));
      if (option.matches()) {
        String joined = option.group(1) != null ? option.group(1) : option.group(2);
        clusters = joined != null ? joined : i + 1 < words.size() ? words.get(i + 1) : "";
      }
    }
    return clusters.strip();
  }

  /** What a task needs to be alone on its node, where the user hasn't said otherwise. */
  List<String> forAWholeNode() {
    if (has("--oversubscribe|-s|--exclusive=.*")) {
      return List.of();
    }
    // --exclusive gives every core, but only the memory that is asked for; 0 asks for all.
    boolean asksForMemory =
        has("--mem(-per-cpu|-per-gpu)?(=.*)?")
            || environment.keySet().stream().anyMatch(name -> name.startsWith("SBATCH_MEM_PER_"));
    return asksForMemory ? List.of("--exclusive") : List.of("--exclusive", "--mem=0");
  }

  private boolean has(String pattern) {
    return words.stream().anyMatch(word -> word.matches(pattern));
  }
}
