package org.feederbench.internal.ir.proof;

import java.util.ArrayList;
import java.util.List;
import org.feederbench.internal.ir.packed.PackedCones;
import org.feederbench.ir.Problem;

/** The entries of a vector, from {@code from} up to {@code to}, that must lie in one cone. */
record ConeSpan(int from, int to, boolean rotated) {
  /** The problem's cones, laid end to end from this place on. */
  static List<ConeSpan> of(Problem problem, int first) {
    PackedCones cones = PackedCones.of(problem);
    List<ConeSpan> spans = new ArrayList<>(cones.count());
    for (int c = 0; c < cones.count(); c++) {
      spans.add(new ConeSpan(first + cones.start(c), first + cones.end(c), cones.isRotated(c)));
    }
    return spans;
  }

  /** Where w begins. */
  int tail() {
    return from + (rotated ? 2 : 1);
  }

  /** ‖w‖. */
  double norm(double[] vector) {
    double largest = 0;
    for (int k = tail(); k < to; k++) {
      largest = Math.max(largest, Math.abs(vector[k]));
    }
    double squares = 0;
    for (int k = tail(); largest > 0 && k < to; k++) {
      squares += vector[k] / largest * (vector[k] / largest);
    }
    return largest * Math.sqrt(squares);
  }

  /** The most that ‖w‖ may be. */
  double radius(double[] vector) {
    return rotated ? Math.sqrt(vector[from]) * Math.sqrt(vector[from + 1]) : vector[from];
  }

  /** Moves the entries into the cone, and says whether they were outside. */
  boolean enter(double[] vector) {
    boolean outside = false;
    for (int k = from; k < tail(); k++) {
      outside |= vector[k] < 0;
      vector[k] = Math.max(0, vector[k]);
    }
    double norm = norm(vector);
    double radius = radius(vector);
    for (int k = tail(); norm > radius && k < to; k++) {
      vector[k] *= radius / norm;
    }
    return outside || norm > radius;
  }
}
