package org.feederbench.internal.external;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The lines, fields and arrays of the protocol. */
final class Channel {
  private static final int LONGEST_LINE = 1 << 16;
  private static final int MOST_FIELDS = 100;

  /** The child said what the protocol doesn't allow. */
  static final class Nonsense extends IOException {
    private static final long serialVersionUID = 1L;

    Nonsense(String what) {
      super(what);
    }
  }

  private final InputStream in;
  private final OutputStream out;

  Channel(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  void write(byte[] bytes) throws IOException {
    out.write(bytes);
    out.flush();
  }

  void say(String word) throws IOException {
    write((word + "\n").getBytes(StandardCharsets.UTF_8));
  }

  String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      if (line.size() == LONGEST_LINE) {
        throw new Nonsense("sent a line without end");
      }
      line.write(next);
    }
    return line.toString(StandardCharsets.UTF_8).strip();
  }

  void expect(String word) throws IOException {
    String line = line();
    if (!line.equals(word)) {
      throw new Nonsense(
          "sent '"
              + LastWords.printable(line)
              + "' on standard output, where '"
              + word
              + "' was due");
    }
  }

  /** The lines {@code KEY VALUE}, up to an empty one. */
  Map<String, String> fields() throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      String[] sides = line.split(" ", 2);
      String value = sides.length == 2 ? LastWords.printable(sides[1]) : "";
      if (fields.put(sides[0], value) != null || fields.size() > MOST_FIELDS) {
        throw new Nonsense(
            "sent '" + LastWords.printable(line) + "', where a new field or an empty line was due");
      }
    }
    return fields;
  }

  double[] doubles(int count) throws IOException {
    byte[] bytes = in.readNBytes(Double.BYTES * count);
    if (bytes.length < Double.BYTES * count) {
      throw new EOFException();
    }
    double[] values = new double[count];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
    return values;
  }
}
