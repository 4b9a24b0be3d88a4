package org.feederbench.internal.natives;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.ir.SolveOptions;
import org.jspecify.annotations.Nullable;

/** A library's own structures for one problem, and the memory that they point to. */
public final class Workspace implements AutoCloseable {
  public final Arena arena = new Arena();

  /** The solver that made it, and what that was given. */
  final Object owner;

  final SolveOptions options;
  ConicForm form;

  private final Map<String, Pointer> arrays = new HashMap<>();
  private @Nullable Pointer address;
  private Consumer<Pointer> cleanup = unused -> {};

  Workspace(Object owner, ConicForm form, SolveOptions options) {
    this.owner = owner;
    this.form = form;
    this.options = options;
  }

  /** Takes over what the library set up; null if that failed. */
  public void hold(@Nullable Pointer structures, Consumer<Pointer> free) {
    address = structures;
    cleanup = free;
  }

  /** A copy for a library that keeps it. Each name has one place, and so always the same length. */
  public Pointer array(String name, double[] values) {
    Pointer array =
        arrays.computeIfAbsent(name, unused -> arena.bytes((long) Double.BYTES * values.length));
    array.write(0, values, 0, values.length);
    return array;
  }

  boolean isSetUp() {
    return address != null;
  }

  public Pointer address() {
    return Objects.requireNonNull(address);
  }

  /** The problem whose numbers it holds. */
  public ConicForm form() {
    return form;
  }

  /** Those that it was set up with. */
  public SolveOptions options() {
    return options;
  }

  /** Whether only the numbers differ, and nothing that a set-up may depend on. */
  boolean fits(ConicForm next, SolveOptions asked) {
    return options.nativeOptions().equals(asked.nativeOptions())
        && form.variables() == next.variables()
        && form.equalities == next.equalities
        && Arrays.equals(form.coneStart, next.coneStart)
        && samePattern(form.p, next.p)
        && samePattern(form.a, next.a);
  }

  private static boolean samePattern(SparseMatrix first, SparseMatrix second) {
    return Arrays.equals(first.start, second.start) && Arrays.equals(first.column, second.column);
  }

  @Override
  public void close() {
    if (address != null) {
      cleanup.accept(address);
    }
    arena.close();
  }
}
