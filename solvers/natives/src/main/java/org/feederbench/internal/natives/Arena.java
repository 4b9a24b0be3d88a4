package org.feederbench.internal.natives;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The native memory of one solve, freed when it ends and not whenever the collector runs. */
public final class Arena implements AutoCloseable {
  private final List<Memory> blocks = new ArrayList<>();

  /** Filled with zeros. */
  public Pointer bytes(long size) {
    Memory block = new Memory(Math.max(1, size));
    block.clear();
    blocks.add(block);
    return block;
  }

  public Pointer doubles(double[] values) {
    return doubles(values, 0, values.length);
  }

  public Pointer doubles(double[] values, int from, int to) {
    Pointer block = bytes((long) Double.BYTES * (to - from));
    block.write(0, values, from, to - from);
    return block;
  }

  public Pointer ints(int[] values) {
    Pointer block = bytes((long) Integer.BYTES * values.length);
    block.write(0, values, 0, values.length);
    return block;
  }

  /** The values as 64-bit integers. */
  public Pointer longs(int[] values) {
    Pointer block = bytes((long) Long.BYTES * values.length);
    block.write(0, Arrays.stream(values).asLongStream().toArray(), 0, values.length);
    return block;
  }

  @Override
  public void close() {
    blocks.forEach(Memory::close);
  }
}
