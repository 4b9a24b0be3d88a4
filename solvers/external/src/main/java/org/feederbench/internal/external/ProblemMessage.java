package org.feederbench.internal.external;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.SolveOptions;

/** Writes a problem and its options for a child. */
final class ProblemMessage {
  private ProblemMessage() {}

  /** The start is {@code cold}, {@code first} or {@code warm}. */
  static byte[] of(ConicForm form, SolveOptions options, String start) {
    SparseMatrix p = form.upperP();
    SparseMatrix a = form.a.transposeOfRows(0, form.rows(), form.variables());
    double seconds = options.timeLimitSeconds();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "problem",
                "variables " + form.variables(),
                "rows " + form.rows(),
                "zero " + form.equalities,
                "nonnegative " + form.inequalities(),
                "cones " + form.cones(),
                "integers " + form.integers.length,
                "p_entries " + p.value.length,
                "a_entries " + a.value.length,
                "tolerance " + options.tolerance(),
                "time_limit " + (Double.isInfinite(seconds) ? "inf" : Double.toString(seconds)),
                "iteration_limit " + options.iterationLimit().orElse(0),
                "threads " + options.threads(),
                "start " + start));
    options
        .nativeOptions()
        .forEach(
            (name, value) -> {
              if (name.contains("=") || (name + value).contains("\n")) {
                throw UnsupportedException.badOption(name, value);
              }
              lines.add("option " + name + "=" + value);
            });
    byte[] head = (String.join("\n", lines) + "\n\n").getBytes(StandardCharsets.UTF_8);
    long entries = (long) p.value.length + a.value.length;
    long ints = entries + form.cones() + form.integers.length + p.start.length + a.start.length;
    long doubles = entries + form.variables() + form.rows();
    ByteBuffer message =
        ByteBuffer.allocate(
                Math.toIntExact(head.length + Integer.BYTES * ints + Double.BYTES * doubles))
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(head);
    put(form.coneSizes(), message);
    put(form.integers, message);
    put(p, message);
    put(form.q, message);
    put(a, message);
    put(form.b, message);
    return message.array();
  }

  private static void put(SparseMatrix columns, ByteBuffer message) {
    put(columns.start, message);
    put(columns.column, message);
    put(columns.value, message);
  }

  private static void put(int[] values, ByteBuffer message) {
    message.asIntBuffer().put(values);
    message.position(message.position() + Integer.BYTES * values.length);
  }

  private static void put(double[] values, ByteBuffer message) {
    message.asDoubleBuffer().put(values);
    message.position(message.position() + Double.BYTES * values.length);
  }
}
