package org.feederbench.internal.feeders.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.Field;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as written: on some local clock, and with its offset from UTC if it gives one.
 */
public record WrittenTime(LocalDateTime local, @Nullable ZoneOffset offset) {
  /** How to read 01/02/2024. With points, as in 01.02.2024, the day comes first unless told. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN;

    static Order named(String key) {
      return valueOf(key.toUpperCase(Locale.ROOT));
    }
  }

  private static final int LONGEST = 100;
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")[a-z]{0,6}";

  /** 17:30, 17:30:15, 17h30, 17:30 Uhr, 5:30 PM or 5 PM. */
  public static final String TIME =
      "(?<hour>\\d{1,2})(?:[:h](?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:[.,]\\d{1,9})?)?|(?="
          + " ?[AP]\\.?M))(?:[ \\u202F]?(?<half>[AP])\\.?M\\.?| Uhr)?";

  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? )?";
  private static final String ZONE =
      " ?(?:\\(?(?<zone>Z|"
          + ClockNames.abbreviations()
          + ")\\)?|(?:UTC|GMT)?(?<offset>[+-](?:\\d\\d(?::?\\d\\d)?|(?<=[CT][+-])\\d))"
          // The offset's name, as JavaScript and Java add it.
          + "(?: ?[(\\[][\\p{L} /_]++[)\\]]| UTC)?)?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)"
              + WEEKDAY
              + "(?<a>\\d{4}|\\d{1,2}|"
              + MONTH
              + ")(?:st|nd|rd|th)?(?<separator>[-/. ])(?<b>\\d{1,2}|"
              + MONTH
              + ")(?:st|nd|rd|th)?,?\\k<separator>(?<c>\\d{4}|\\d{1,2})"
              + "(?:(?:T|,? +(?:at )?)"
              + TIME
              + ZONE
              + ")?"
              // The end of an interval, which the next row's start gives more reliably.
              + "(?<end> [-–] \\d.*)?"
              // ERCOT's mark on the second pass of an hour, which the order of the rows shows too.
              + "(?:\\*| DST)?");

  /** As C and Java print it: Wed Jan 13 08:00:00 CET 2021. */
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?i)" + WEEKDAY + "(" + MONTH + ") +(\\d\\d?) (\\d\\d:[\\d:]+(?: [\\w+:-]+)?) (\\d{4})");

  public static boolean isDate(String text) {
    return match(text).isPresent();
  }

  static boolean hasTime(String text) {
    return match(text).filter(form -> form.group("hour") != null).isPresent();
  }

  static boolean isAfterMidnight(String text) {
    return match(text).filter(form -> form.group("hour") != null && seconds(form) != 0).isPresent();
  }

  static boolean hasOffset(String text) {
    return match(text)
        .filter(form -> form.group("zone") != null || form.group("offset") != null)
        .isPresent();
  }

  static boolean isRange(String text) {
    return match(text).filter(form -> form.group("end") != null).isPresent();
  }

  /** The order that this text proves, by a day above 12. */
  static Order orderShownBy(String text) {
    return match(text)
        .filter(form -> form.group("a").matches("\\d\\d?") && form.group("b").matches("\\d\\d?"))
        .map(
            form ->
                number(form, "a") > 12
                    ? Order.DAY_FIRST
                    : number(form, "b") > 12 ? Order.MONTH_FIRST : Order.UNKNOWN)
        .orElse(Order.UNKNOWN);
  }

  /** Whether it is one date with the day first, and another with the month first. */
  static boolean needsOrder(String text) {
    return match(text)
        .filter(
            form ->
                form.group("a").length() <= 2
                    && form.group("b").length() <= 2
                    && !form.group("separator").equals(".")
                    && number(form, "a") != number(form, "b"))
        .isPresent();
  }

  static WrittenTime of(Field field, Order order) {
    Matcher form =
        match(field.required())
            .orElseThrow(
                () ->
                    field.error(
                        "'"
                            + field.text()
                            + "' is not a date and time that we know; write it like 2024-03-31"
                            + " 17:30"));
    if (order == Order.UNKNOWN && needsOrder(field.text())) {
      throw field.error(
          "'" + field.text() + "' could have its day or its month first; write it like 2024-03-31");
    }
    try {
      LocalDateTime midnight = date(form, order).atStartOfDay();
      if (form.group("hour") == null) {
        return new WrittenTime(midnight, null);
      }
      long seconds = seconds(form);
      if (seconds < 0 || seconds > 24 * 3600) {
        throw new DateTimeException("there is no such time of day");
      }
      return new WrittenTime(midnight.plusSeconds(seconds), offset(form));
    } catch (DateTimeException e) {
      throw field.error("'" + field.text() + "' is not a valid date and time: " + e.getMessage());
    }
  }

  /** The seconds in a match of {@link #TIME}; negative for a time such as 17:30 AM. */
  public static long seconds(Matcher time) {
    int hour = number(time, "hour");
    String half = time.group("half");
    if (half != null) {
      if (hour > 12) {
        return -1;
      }
      hour = hour % 12 + (half.matches("[Pp]") ? 12 : 0);
    }
    return 3600L * hour
        + (time.group("minute") == null ? 0 : 60L * number(time, "minute"))
        + (time.group("second") == null ? 0 : number(time, "second"));
  }

  private static Optional<Matcher> match(String text) {
    return Optional.of(text)
        .filter(any -> any.length() <= LONGEST)
        .map(
            any ->
                any.isEmpty() || Character.isDigit(any.charAt(0))
                    ? any
                    : YEAR_LAST.matcher(any).replaceFirst("$1 $2 $4 $3"))
        .map(FORM::matcher)
        .filter(Matcher::matches)
        .filter(WrittenTime::hasAYear);
  }

  /** Either first or last. 24-03-01 could have it at both ends, and 1.2.3 has none. */
  private static boolean hasAYear(Matcher form) {
    boolean named =
        Character.isLetter(form.group("a").charAt(0))
            || Character.isLetter(form.group("b").charAt(0));
    int last = form.group("c").length();
    return form.group("a").matches("\\d{4}")
        ? last <= 2
        : last == 4 || (last == 2 && (named || form.group("separator").matches("[./]")));
  }

  private static LocalDate date(Matcher form, Order order) {
    int a = number(form, "a");
    int b = number(form, "b");
    int c = number(form, "c");
    if (form.group("a").matches("\\d{4}")) {
      return LocalDate.of(a, b, c);
    }
    int year = c < 100 ? 2000 + c : c;
    boolean monthFirst =
        Character.isLetter(form.group("a").charAt(0))
            || (order == Order.MONTH_FIRST && !Character.isLetter(form.group("b").charAt(0)));
    return monthFirst ? LocalDate.of(year, a, b) : LocalDate.of(year, b, a);
  }

  private static @Nullable ZoneOffset offset(Matcher form) {
    if (form.group("zone") != null) {
      return ClockNames.offset(form.group("zone")).orElse(ZoneOffset.UTC);
    }
    return form.group("offset") == null ? null : ZoneOffset.of(form.group("offset"));
  }

  private static int number(Matcher form, String group) {
    String text = form.group(group);
    return Character.isLetter(text.charAt(0))
        ? MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
        : Integer.parseInt(text);
  }
}
