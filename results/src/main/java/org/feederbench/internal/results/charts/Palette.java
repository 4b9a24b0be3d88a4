package org.feederbench.internal.results.charts;

import java.awt.Color;
import java.util.List;

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
public final class Palette {
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color RED = new Color(0xD55E00);
  public static final Color SKY = new Color(0x56B4E9);
  public static final Color PURPLE = new Color(0xCC79A7);
  public static final Color YELLOW = new Color(0xF0E442);
  public static final Color INK = new Color(0x222222);
  public static final Color GREY = new Color(0xBBBBBB);
  static final Color GRID = new Color(0xDDDDDD);

  private static final List<Color> SERIES =
      List.of(BLUE, ORANGE, GREEN, RED, SKY, PURPLE, INK, GREY);

  private Palette() {}

  public static int size() {
    return SERIES.size();
  }

  public static Color series(int index) {
    return SERIES.get(index % SERIES.size());
  }
}
