package org.feederbench.internal.results.charts;

import java.text.DecimalFormat;
import java.text.FieldPosition;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;

/** Batik's usual settings, with no comment and with numbers to two decimals. */
final class SvgSettings extends SVGGeneratorContext {
  SvgSettings(Document document, SVGIDGenerator ids) {
    super(document);
    SVGGeneratorContext usual = createDefault(document);
    setExtensionHandler(usual.getExtensionHandler());
    setImageHandler(usual.getImageHandler());
    setStyleHandler(usual.getStyleHandler());
    setErrorHandler(usual.getErrorHandler());
    setIDGenerator(ids);
    decimalFormat = new Hundredths();
  }

  /** Batik's own format takes a sixth of the time that a chart takes. */
  private static final class Hundredths extends DecimalFormat {
    private static final long serialVersionUID = 1L;

    /** Without a pattern of its own, the superclass takes a shortcut past the method below. */
    Hundredths() {
      super("0.##");
    }

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition unused) {
      long hundredths = Math.round(Math.abs(number) * 100);
      if (number < 0 && hundredths > 0) {
        text.append('-');
      }
      text.append(hundredths / 100);
      if (hundredths % 100 != 0) {
        text.append('.').append(hundredths / 10 % 10);
      }
      return hundredths % 10 == 0 ? text : text.append(hundredths % 10);
    }
  }
}
