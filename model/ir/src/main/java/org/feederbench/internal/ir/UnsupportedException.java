package org.feederbench.internal.ir;

import java.util.Collection;
import java.util.TreeSet;

/** A problem or an option that can't be taken. {@link Backend} turns it into a status. */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsupportedException(String message) {
    super(message);
  }

  public static UnsupportedException unknownOption(String name, Collection<String> known) {
    return new UnsupportedException(
        "there is no native option '"
            + name
            + "'; known: "
            + String.join(", ", new TreeSet<>(known)));
  }

  public static UnsupportedException badOption(String name, String value) {
    return new UnsupportedException("the native option '" + name + "' can't be '" + value + "'");
  }
}
