package org.feederbench.internal.feeders.text;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's cells as text: numbers in full, whatever is displayed, and dates with the year first.
 */
final class SheetCells {
  private static final int SECONDS_IN_A_DAY = 86_400;

  /** A sheet stores times as days. More than this many are a date, and no duration. */
  private static final int FIRST_DATE = 3000;

  private static final int LAST_DATE = 2_958_465;
  private static final DateTimeFormatter SECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  /** Quoted text, escaped characters, and colours or locales in brackets; [h] is hours. */
  private static final Pattern DECORATION =
      Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general");

  /** All of a number's format but the text that it adds. [$€-407] adds a euro sign. */
  private static final Pattern FORMATTING =
      Pattern.compile("\\[\\$|-\\p{XDigit}++]|\\[[^\\]]*+]|[_*].|[\\\\\"#0?.,\\]]|General");

  private static final Pattern PERCENT = Pattern.compile("(?i)%|percent");
  private static final int LONGEST_FORMAT = 256;

  private final Map<Integer, Boolean> showsTime = new HashMap<>();

  /** The columns with a percent sign in a text, such as their header. */
  private final Set<Integer> inPercent = new HashSet<>();

  /** For each cell in turn, from the top. */
  String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      // A saved empty text has a type of its own, which the library doesn't tell from no value.
      return cell.getFormula() == null || cell.getFormula().contains("\"\"")
          ? ""
          : "formula with no saved value: ="
              + cell.getFormula()
              + " (open the workbook and save it)";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text =
          Objects.requireNonNullElse(
              cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText(), "");
      if (PERCENT.matcher(text).find()) {
        inPercent.add(cell.getColumnIndex());
      }
      return text;
    }
    double value = number.doubleValue();
    if (value < 0 || value > LAST_DATE || !isTime(cell)) {
      return asShown(cell, number);
    }
    if (value >= FIRST_DATE) {
      LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      return SECONDS.format(time).replace(" 00:00:00", "");
    }
    long seconds = Math.round(value * SECONDS_IN_A_DAY);
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** A format that shows a unit says what the number means, as the header does. */
  private String asShown(Cell cell, BigDecimal number) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (format.length() < LONGEST_FORMAT
        && format.contains("%")
        && inPercent.contains(cell.getColumnIndex())
        && DECORATION.matcher(format).replaceAll("").contains("%")) {
      return TableText.number(number.scaleByPowerOfTen(2).doubleValue());
    }
    String text = TableText.number(number.doubleValue());
    if (format.length() >= LONGEST_FORMAT || !format.contains("/")) {
      return text;
    }
    String shown = FORMATTING.matcher(format.split(";", 2)[0]).replaceAll("").strip();
    return shown.matches("(?i).*/ ?kwh") ? text + " " + shown : text;
  }

  private boolean isTime(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return id != null
        && showsTime.computeIfAbsent(
            id,
            unused ->
                format == null
                    // The built-in formats of East Asian dates, which the file doesn't spell out.
                    ? (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                    : format.length() < LONGEST_FORMAT
                        && DECORATION.matcher(format).replaceAll("").matches("(?is).*[ymdhs].*"));
  }
}
