package org.feederbench.internal.results.charts;

import static org.assertj.core.api.Assertions.assertThat;

import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.batik.svggen.SVGIDGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.004, 0",
    "0.05, 0.05",
    "-0.5, -0.5",
    "12, 12",
    "12.1, 12.1",
    "-12.346, -12.35",
    "99.996, 100",
    "1089.07, 1089.07"
  })
  void writesCoordinatesToTwoDecimals(double number, String text) throws Exception {
    SvgSettings settings =
        new SvgSettings(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument(),
            new SVGIDGenerator());

    assertThat(settings.doubleString(number)).isEqualTo(text);
  }
}
