package org.feederbench.ir;

import java.util.AbstractList;
import org.feederbench.internal.ir.packed.PackedCones;

/** A problem's cones. Each is made when it is asked for. */
final class ConeList extends AbstractList<Cone> implements PackedCones.Source {
  private final PackedExpressions entries;
  private final PackedCones packed;

  ConeList(PackedExpressions entries, int[] starts, boolean[] rotated) {
    this.entries = entries.snapshot();
    packed = new PackedCones(entries.terms(), starts, rotated);
  }

  @Override
  public Cone get(int index) {
    return new Cone(packed.isRotated(index), entries.range(packed.start(index), packed.end(index)));
  }

  @Override
  public int size() {
    return packed.count();
  }

  @Override
  public PackedCones packed() {
    return packed;
  }
}
