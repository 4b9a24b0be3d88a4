package org.feederbench.internal.feeders.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.InputException;

/** One value as the user wrote it, with where it stands, so that every complaint can say so. */
record Field(String place, String text) {
  // Narrower than Double.parseDouble, which also takes "1d", "0x1p3" and "NaN".
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  // Far above any real value, and low enough that the model's products and squares stay finite.
  private static final double LARGEST = 1e15;

  InputException error(String cause) {
    return new InputException(place, cause);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  String required() {
    if (isEmpty()) {
      throw error("a value is missing");
    }
    return text;
  }

  double number() {
    if (!DECIMAL.matcher(required()).matches()) {
      String remedy = text.contains(",") ? "; use a decimal point and no thousands separator" : "";
      throw error("'" + text + "' is not a finite number" + remedy);
    }
    double value = Double.parseDouble(text);
    if (Math.abs(value) > LARGEST) {
      throw error("'" + text + "' is not a finite number of at most 1e15");
    }
    return value + 0.0;
  }

  double positive() {
    return number(value -> value >= 1 / LARGEST, "above 0");
  }

  double nonNegative() {
    return number(value -> value >= 0, "0 or more");
  }

  double number(DoublePredicate allowed, String range) {
    double value = number();
    if (!allowed.test(value)) {
      throw error("must be " + range + ", not " + text);
    }
    return value;
  }

  /** One of these lower-case words, in any letter case. */
  String oneOf(List<String> words) {
    String word = required().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw error("'" + text + "' is unknown; " + Suggestion.among(word, words));
    }
    return word;
  }

  int bus(Map<String, Integer> busIndex) {
    Integer bus = busIndex.get(required());
    if (bus == null) {
      throw error("unknown bus '" + text + "'; use a name from the feeder's buses.csv");
    }
    return bus;
  }
}
