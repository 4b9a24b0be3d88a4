package org.feederbench.internal.feeders;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * What a reader assumed or left out, which the user must hear although it is no error. Notes go to
 * the logger {@code org.feederbench}, so every command and every program that reads input has them.
 */
public final class Notes {
  private static final Logger LOG = Logger.getLogger("org.feederbench");

  private Notes() {}

  public static void add(String place, String text) {
    LOG.info(place + ": " + text);
  }

  /** Does some work, handing each distinct note to this listener alone. */
  public static <T> T during(Consumer<String> listener, Supplier<T> work) {

    List<Handler> others = List.of(LOG.getHandlers());
    boolean passedUp = LOG.getUseParentHandlers();
    others.forEach(LOG::removeHandler);
    LOG.setUseParentHandlers(false);
    try {
      return overhear(listener, work);
    } finally {
      LOG.setUseParentHandlers(passedUp);
      others.forEach(LOG::addHandler);
    }
  }

  /** The same, but other listeners hear the notes too. */
  public static <T> T overhear(Consumer<String> listener, Supplier<T> work) {
    Set<String> heard = Collections.synchronizedSet(new HashSet<>());
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord note) {
            if (heard.add(note.getMessage())) {
              listener.accept(note.getMessage());
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    LOG.addHandler(handler);
    try {
      return work.get();
    } finally {
      LOG.removeHandler(handler);
    }
  }

  /** Names for a message, each in quotes. */
  public static String quoted(List<String> names) {
    return some(names.stream().map(name -> "'" + name + "'").toList(), 30);
  }

  /** A list for a message, cut after this many. */
  public static String some(List<String> names, int most) {
    return String.join(", ", names.subList(0, Math.min(most, names.size())))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }
}
