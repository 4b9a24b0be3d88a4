package org.feederbench.internal.feeders;

/** The most that the readers take. docs/limits.md states them; {@code Clock} has that on steps. */
public final class Limits {
  public static final int FILE_MEGABYTES = 32;

  /** All its parts together, unpacked. Each part is held to the limit on a file. */
  public static final int WORKBOOK_MEGABYTES = 256;

  /** Empty cells count if they are formatted, and a spreadsheet can format this many in a row. */
  public static final int SHEET_COLUMNS = 16_384;

  public static final int YAML_MEGABYTES = 3;
  public static final int YAML_VALUES = 300_000;
  public static final int NESTING = 50;
  public static final int ROWS = 1_000_000;
  public static final int COLUMNS = 10_000;
  public static final int BUSES = 100_000;

  /** Of any one kind: lines, loads, switches. */
  public static final int ELEMENTS = 300_000;

  public static final int REQUESTS = 100_000;

  /** Over all deferrable loads, each of which holds its power step by step. */
  public static final int DEFERRABLE_STEPS = 2_000_000;

  /** Buses times steps of the reference, which is the size of stage 1. */
  public static final int BUS_STEPS = 10_000_000;

  /** The numbers that a feeder's file holds or computes. */
  public static final int NUMBERS = 10_000_000;

  private Limits() {}

  public static void check(long count, int limit, String what, String place) {
    if (count > limit) {
      throw exceeded(limit, what, place);
    }
  }

  public static InputException exceeded(int limit, String what, String place) {
    return new InputException(
        place,
        "that is more than the limit of "
            + limit
            + " "
            + what
            + "; cut it down to the part that you need");
  }
}
