package org.feederbench.internal.feeders.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words of a column's name or a title, whatever their letter case and however they are joined:
 * {@code UTCTransactionStart}, {@code utc_transaction_start} and {@code UTCTRANSACTIONSTART} have
 * the same three.
 */
public record HeaderWords(List<String> list) {
  private static final int LONGEST_NAME = 1000;
  private static final int LONGEST_WORD = 15;
  private static final Pattern RUN = Pattern.compile("\\p{L}+|\\p{N}+");

  /** The capital in kWh begins no word. */
  private static final Pattern UNIT_IN_CAMEL_CASE =
      Pattern.compile("(?:[kKMG](?:W[hH]?|V(?:A[rR]?|ar)?))(?![a-z])");

  private static final Pattern CAMEL_CASE =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})| ");

  /** No ordinary word has these letters, so they count even among words that we don't know. */
  private static final Pattern UNMISTAKABLE =
      Pattern.compile(
          "(?<![do])utc|gmt|[km]wh|ces?t$|price|(?<=hour|interval|period|time)end(ing)?");

  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      List.of(
          Map.entry(Pattern.compile("\\p{M}"), ""),
          Map.entry(Pattern.compile("ı"), "i"),
          Map.entry(Pattern.compile("[øØ]"), "o"),
          Map.entry(Pattern.compile("[łŁ]"), "l"),
          Map.entry(Pattern.compile("%"), " percent "),
          Map.entry(Pattern.compile("[Ωω]"), "ohm "),
          Map.entry(Pattern.compile("(?i)(?<!\\p{L})(p\\.? ?u|per[ -]unit)(?!\\p{L})"), "pu"));

  public static HeaderWords of(String name) {
    String plain =
        Normalizer.normalize(
            name.substring(0, Math.min(name.length(), LONGEST_NAME)), Normalizer.Form.NFKD);
    for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
      plain = spelling.getKey().matcher(plain).replaceAll(spelling.getValue());
    }
    return new HeaderWords(
        RUN.matcher(plain).results().flatMap(run -> split(run.group()).stream()).toList());
  }

  public boolean has(String word) {
    return list.contains(word);
  }

  public boolean hasAny(Set<String> words) {
    return list.stream().anyMatch(words::contains);
  }

  public HeaderWords without(Set<String> words) {
    return new HeaderWords(list.stream().filter(word -> !words.contains(word)).toList());
  }

  public boolean isEmpty() {
    return list.isEmpty();
  }

  /** With nothing between the words. */
  public String joined() {
    return String.join("", list);
  }

  /** With a space before and after every word. */
  public String spaced() {
    return " " + String.join(" ", list) + " ";
  }

  private static List<String> split(String run) {
    return knownWords(lower(run))
        .orElseGet(
            () ->
                CAMEL_CASE
                    .splitAsStream(
                        UNIT_IN_CAMEL_CASE
                            .matcher(run)
                            .replaceAll(unit -> " " + lower(unit.group()) + " "))
                    .map(HeaderWords::lower)
                    .flatMap(
                        word -> knownWords(word).orElseGet(() -> aroundUnmistakable(word)).stream())
                    .toList());
  }

  private static List<String> aroundUnmistakable(String word) {
    return Stream.of(UNMISTAKABLE.matcher(word).replaceAll(" $0 ").split(" "))
        .flatMap(part -> knownWords(part).orElse(List.of(part)).stream())
        .toList();
  }

  /** The fewest known words that make up the whole text. */
  private static Optional<List<String>> knownWords(String text) {
    if (Vocabulary.ALL.contains(text)) {
      return Optional.of(List.of(text));
    }
    Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
    for (int end = 1; end <= text.length(); end++) {
      for (int start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
        List<String> before = upTo.get(start);
        List<String> best = upTo.get(end);
        String word = text.substring(start, end);
        if (before != null
            && Vocabulary.ALL.contains(word)
            && (best == null || before.size() + 1 < best.size())) {
          upTo.put(end, Stream.concat(before.stream(), Stream.of(word)).toList());
        }
      }
    }
    return Optional.ofNullable(upTo.get(text.length()));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
