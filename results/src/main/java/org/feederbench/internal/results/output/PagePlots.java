package org.feederbench.internal.results.output;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Saves a page's charts as SVG files too, for use in a paper. */
public final class PagePlots {
  private static final Pattern TITLE = Pattern.compile("aria-label=\"([^\"]*)\"");

  private PagePlots() {}

  /**
   * Writes {@code plots/KIND-01-TITLE.svg} and so on, in place of an earlier page's.
   *
   * @param prefix empty, or a subfolder and a slash
   */
  public static void save(Page page, String kind, OutputFolder folder, String prefix)
      throws IOException {
    remove(kind, folder, prefix);
    int number = 0;
    for (String svg : page.allCharts()) {
      Matcher title = TITLE.matcher(svg);
      folder.write(
          String.format(
              Locale.ROOT,
              "%splots/%s-%02d-%s.svg",
              prefix,
              kind,
              ++number,
              stem(title.find() ? title.group(1) : "")),
          svg);
    }
  }

  public static void remove(String kind, OutputFolder folder, String prefix) throws IOException {
    for (String name : folder.list(prefix + "plots")) {
      if (name.matches(kind + "-\\d{2,3}-[a-z0-9-]*\\.svg")) {
        folder.remove(prefix + "plots/" + name);
      }
    }
  }

  /** A title as part of a file's name. */
  public static String stem(String title) {
    return title
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "-")
        .replaceFirst("^(.{0,100}[^-]).*", "$1");
  }
}
