package org.feederbench.internal.feeders.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Remedies for a mistyped name. */
public final class Suggestion {
  private Suggestion() {}

  /** Names the nearest known word, and all of them. */
  public static String among(String typed, Collection<String> known) {
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    String lower = typed.substring(0, Math.min(100, typed.length())).toLowerCase(Locale.ROOT);
    // A word cut short, such as "horizon", is nearer to its full form than its distance says.
    String nearest =
        known.stream()
            .min(
                Comparator.comparing((String word) -> !word.startsWith(lower))
                    .thenComparing(word -> distance.apply(lower, word)))
            .orElseThrow();
    return "did you mean '" + nearest + "'? Known: " + String.join(", ", known);
  }
}
