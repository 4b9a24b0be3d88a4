package org.feederbench.internal.results.output;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Text that pdfLaTeX prints as it stands, with no package. */
final class Latex {
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("\\", "textbackslash"),
          Map.entry("~", "textasciitilde"),
          Map.entry("^", "textasciicircum"),
          Map.entry("<", "textless"),
          Map.entry(">", "textgreater"),
          Map.entry("|", "textbar"),
          Map.entry("±", "textpm"),
          Map.entry("ß", "ss"),
          Map.entry("æ", "ae"),
          Map.entry("Æ", "AE"),
          Map.entry("ø", "o"),
          Map.entry("Ø", "O"),
          Map.entry("ł", "l"),
          Map.entry("Ł", "L"));

  /** Combining marks, and their commands in the same order. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

  private static final String ACCENTS = "`'^~=u.\"rHvc";

  private Latex() {}

  static String escape(String text) {
    // Two hyphens would become a dash.
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String escape(int code) {
    String letter = Character.toString(code);
    if (SYMBOLS.containsKey(letter)) {
      return "\\" + SYMBOLS.get(letter) + "{}";
    }
    if ("{}$&#_%".contains(letter)) {
      return "\\" + letter;
    }
    // At the start of a row, the first three would belong to the line break before it.
    if ("[]*`".contains(letter)) {
      return "{" + letter + "}";
    }
    if (Character.isISOControl(code) || Character.isWhitespace(code)) {
      return " ";
    }
    return code < 128 ? letter : accented(code);
  }

  /** A letter that the standard fonts lack would stop the run, so it goes by its number. */
  private static String accented(int code) {
    String parts = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? MARKS.indexOf(parts.charAt(1)) : -1;
    return accent < 0
        ? String.format(Locale.ROOT, "(U+%04X)", code)
        : "\\" + ACCENTS.charAt(accent) + "{" + parts.charAt(0) + "}";
  }
}
