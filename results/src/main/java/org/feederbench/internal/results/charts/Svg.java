package org.feederbench.internal.results.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.batik.svggen.SVGSyntax;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws the charts of one page as inline SVG. */
public final class Svg {
  public static final String NO_FONTS =
      "The charts are missing because Java found no fonts. Install fontconfig, HarfBuzz and any"
          + " font, then run again.";

  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  // Shared by the page's charts, or their clip paths would have the same ids.
  private final SVGIDGenerator ids = new SVGIDGenerator();

  /** Laying out a chart needs a font, which a bare server may lack. */
  public static boolean canDraw() {
    try {
      return FONT.getStringBounds("x", new FontRenderContext(null, true, true)).getWidth() > 0;
    } catch (LinkageError | InternalError | RuntimeException e) {
      return false;
    }
  }

  /** Fills paths that are already in SVG's notation, for a chart that {@link #draw} is drawing. */
  static void fill(Graphics2D graphics, Map<Color, ? extends CharSequence> paths) {
    SVGGraphics2D svg = (SVGGraphics2D) graphics;
    Element group = svg.getDOMFactory().createElementNS(SVGSyntax.SVG_NAMESPACE_URI, "g");
    group.setAttribute("stroke", "none");
    group.setAttribute("shape-rendering", "crispEdges");
    paths.forEach(
        (colour, outline) -> {
          Element path = svg.getDOMFactory().createElementNS(SVGSyntax.SVG_NAMESPACE_URI, "path");
          path.setAttribute(
              "fill",
              "rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")");
          path.setAttribute("d", outline.toString());
          group.appendChild(path);
        });
    svg.getDOMTreeManager().appendGroup(group, null);
  }

  String draw(JFreeChart chart, int width, int height) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D graphics = new SVGGraphics2D(new SvgSettings(document, ids), false);
      chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", chart.getTitle().getText());
      StringWriter xml = new StringWriter();
      graphics.stream(root, xml, false, false);
      return xml.toString().substring(xml.toString().indexOf("<svg"));
    } catch (ParserConfigurationException | IOException e) {
      throw new IllegalStateException("can't draw a chart", e);
    }
  }
}
