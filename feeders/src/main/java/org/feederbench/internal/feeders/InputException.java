package org.feederbench.internal.feeders;

import java.util.ArrayList;
import java.util.List;

/** Bad input. The message names the place, the cause and, where there is one, the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 3000;

  private final List<String> problems;

  public InputException(String place, String cause) {
    this(List.of(shorten(place + ": " + cause)));
  }

  InputException(List<String> problems) {
    super(
        problems.size() == 1
            ? problems.get(0)
            : "there are several problems:\n  " + String.join("\n  ", problems));
    this.problems = List.copyOf(problems);
  }

  /** Each with its own place and cause. */
  public List<String> problems() {
    return problems;
  }

  /** With a sentence after its last problem. */
  public InputException followedBy(String sentence) {
    List<String> all = new ArrayList<>(problems);
    all.set(all.size() - 1, all.get(all.size() - 1) + ". " + sentence);
    return new InputException(all);
  }

  /** A message quotes the input, which can be anything. Its end holds the remedy. */
  private static String shorten(String text) {
    String kept =
        text.length() <= LONGEST
            ? text
            : text.substring(0, LONGEST / 2) + " … " + text.substring(text.length() - LONGEST / 2);
    return kept.replaceAll("\\p{Cntrl}", " ");
  }
}
