package org.feederbench.internal.external;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The end of what a child has printed. */
final class LastWords {
  private static final int KEPT = 4096;
  private static final int LINES = 3;
  private static final int LONGEST = 400;

  private final StringBuilder tail = new StringBuilder();
  private final Thread reader;
  private volatile boolean shown;

  /** Reads the stream all the time, so that a child never waits to print. */
  LastWords(InputStream errors) {
    reader = new Thread(() -> drain(errors), "feederbench-child-log");
    reader.setDaemon(true);
    reader.start();
  }

  private void drain(InputStream errors) {
    char[] text = new char[8192];
    try (Reader in = new InputStreamReader(errors, StandardCharsets.UTF_8)) {
      for (int count = in.read(text); count >= 0; count = in.read(text)) {
        String piece = new String(text, 0, count);
        add(piece);
        if (shown) {
          System.err.print(piece);
        }
      }
    } catch (IOException e) {
      add("\n(its log was cut off: " + e.getMessage() + ")");
    }
  }

  synchronized void add(String text) {
    tail.append(text);
    tail.delete(0, Math.max(0, tail.length() - KEPT));
  }

  /** Forgets what came before, and says whether to pass on what follows to standard error. */
  synchronized void begin(boolean show) {
    tail.setLength(0);
    shown = show;
  }

  /** Waits briefly for the rest, once the child has ended. */
  void awaitEnd() {
    try {
      reader.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A clause to end a message with; empty if the child printed nothing. */
  synchronized String quoted() {
    List<String> lines =
        tail.toString().lines().map(LastWords::printable).filter(line -> !line.isEmpty()).toList();
    return lines.isEmpty()
        ? ""
        : "; its last words: "
            + String.join(" | ", lines.subList(Math.max(0, lines.size() - LINES), lines.size()));
  }

  /** Short, and with nothing that a terminal would obey. */
  static String printable(String text) {
    String plain = text.replaceAll("[\\p{Cc}\\p{Cf}\\s]+", " ").strip();
    return plain.length() <= LONGEST ? plain : plain.substring(0, LONGEST) + "…";
  }
}
