package org.feederbench.internal.results.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0.125, 2, 0.12",
    "0.135, 2, 0.14",
    "2.675, 2, 2.68",
    "-0.004, 2, 0.00",
    "-1.26, 1, -1.3",
    "1e21, 0, 1000000000000000000000",
    "Infinity, 1, -"
  })
  void aTieGoesToTheEvenDigitAndZeroHasNoSign(double value, int decimals, String text) {
    assertThat(Digits.fixed(value, decimals)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "18.4567, 0.234, 18.46",
    "18.4567, 0.1, 18.46",
    "18.4567, 0.099, 18.457",
    "18.4567, 2.3, 18.5",
    "1234.5678, 230, 1235",
    "18.4567, NaN, 18.5",
    "18.4567, 0, 18.5",
    "NaN, NaN, -"
  })
  void aFigureHasTheDecimalsThatShowTwoDigitsOfItsInterval(
      double value, double interval, String text) {
    assertThat(Digits.within(value, interval)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.0012345, 0.00123",
    "1, 1.00",
    "-12.345, -12.3",
    "100, 100",
    "98765.4, 98765",
    "0, 0.00"
  })
  void threeSignificantDigitsOrAWholeNumber(double value, String text) {
    assertThat(Digits.significant(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1.26e-9, 1.3e-09", "9.96e-7, 1.0e-06", "0, 0", "NaN, -"})
  void scientific(double value, String text) {
    assertThat(Digits.scientific(value)).isEqualTo(text);
  }
}
