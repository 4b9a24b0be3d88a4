package org.feederbench.internal.feeders.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.series.WrittenTime;
import org.jspecify.annotations.Nullable;

/**
 * One value as the user wrote it, with where it stands, so that every complaint can say so.
 *
 * @param mark how its table writes numbers; null outside a table, where only 1234.5 will do
 */
public record Field(String place, String text, @Nullable DecimalMark mark) {
  // Narrower than Double.parseDouble, which also takes "1d", "0x1p3" and "NaN".
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  private static final Pattern ZERO_FRACTION = Pattern.compile("(\\d++)[.,](00?|0{4,}+)");
  // Far above any real value, and low enough that the model's products and squares stay finite.
  private static final double LARGEST = 1e15;

  private static final Pattern CLOCK =
      Pattern.compile("(?i)" + WrittenTime.TIME.replace("<hour>\\d{1,2}", "<hour>\\d{1,6}"));

  public Field(String place, String text) {
    this(place, text, null);
  }

  public InputException error(String cause) {
    return new InputException(place, cause);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public String required() {
    if (isEmpty()) {
      throw error("a value is missing");
    }
    return text;
  }

  public double number() {
    String plain = mark == null ? required() : mark.plain(required()).orElseThrow(this::ambiguous);
    if (!DECIMAL.matcher(plain).matches()) {
      String remedy = text.contains(",") ? "; use a decimal point and no thousands separator" : "";
      throw error("'" + text + "' is not a finite number" + remedy);
    }
    double value = Double.parseDouble(plain);
    if (Math.abs(value) > LARGEST) {
      throw error("'" + text + "' is not a finite number of at most 1e15");
    }
    return value + 0.0;
  }

  private InputException ambiguous() {
    return error(
        "'"
            + text
            + "' could have a decimal mark or a thousands separator, and the table's other numbers"
            + " don't settle it; write it as "
            + text.replace(".", "").replace(",", "")
            + " or "
            + text.replace(',', '.')
            + "0. A table with dates also takes decimal: point or comma");
  }

  /** A number of hours, or a time such as 17:30 or 5:30 PM. */
  public double hours() {
    Matcher clock = CLOCK.matcher(text);
    return clock.matches() && WrittenTime.seconds(clock) >= 0
        ? WrittenTime.seconds(clock) / 3600.0
        : number();
  }

  public double hours(DoublePredicate allowed, String range) {
    return inRange(hours(), allowed, range);
  }

  /** A remedy for a time of day that seems to go backwards. */
  public String pastMidnight() {
    return text.contains(":") ? " (7:00 on the next day is 31:00)" : "";
  }

  public double positive() {
    return number(value -> value >= 1 / LARGEST, "above 0");
  }

  public double nonNegative() {
    return number(value -> value >= 0, "0 or more");
  }

  public double number(DoublePredicate allowed, String range) {
    return inRange(number(), allowed, range);
  }

  private double inRange(double value, DoublePredicate allowed, String range) {
    if (!allowed.test(value)) {
      throw error("must be " + range + ", not " + text);
    }
    return value;
  }

  /** One of these lower-case words, in any letter case. */
  public String oneOf(List<String> words) {
    String word = required().replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw error("'" + text + "' is unknown; " + Suggestion.among(word, words));
    }
    return word;
  }

  public boolean flag() {
    return oneOf(List.of("true", "false")).equals("true");
  }

  public int bus(Map<String, Integer> busIndex) {
    required();
    return findBus(busIndex)
        .orElseThrow(
            () ->
                error(
                    "unknown bus '"
                        + text
                        + "'; use a name from the feeder's tables, a MATPOWER bus number or a"
                        + " pandapower index"));
  }

  /**
   * Programs write bus 5 as 5.0 in a column of numbers, so that is 5 unless a bus has that name.
   */
  public Optional<Integer> findBus(Map<String, Integer> busIndex) {
    return Optional.ofNullable(busIndex.get(text))
        .or(() -> Optional.ofNullable(busIndex.get(withoutZeroFraction())));
  }

  /** 5 for 5.0 or 5,00. Three zeros could be thousands, and stay. */
  public String withoutZeroFraction() {
    Matcher whole = ZERO_FRACTION.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }
}
