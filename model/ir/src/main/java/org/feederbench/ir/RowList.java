package org.feederbench.ir;

import java.util.AbstractList;
import org.feederbench.internal.ir.packed.PackedRows;

/** A problem's rows. Each is made when it is asked for. */
final class RowList extends AbstractList<Row> implements PackedRows.Source {
  private final PackedExpressions terms;
  private final PackedRows packed;

  RowList(PackedExpressions terms, Intervals limits) {
    this.terms = terms.snapshot();
    packed = new PackedRows(terms.terms(), limits.lower(), limits.upper());
  }

  @Override
  public Row get(int index) {
    return new Row(terms.get(index), packed.lower(index), packed.upper(index));
  }

  @Override
  public int size() {
    return packed.count();
  }

  @Override
  public PackedRows packed() {
    return packed;
  }
}
