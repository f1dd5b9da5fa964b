package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * The static picture as SVG, by Batik, and as PDF, by PDFBox. Text stays text, in the Liberation
 * Sans that PDFBox brings. That has Arial's widths, so an SVG looks the same without it.
 */
public final class VectorFiles {
  private static final String FONT_FILE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Font TYPEFACE = typeface();
  private static final double POINTS_PER_PIXEL = 0.75;

  private VectorFiles() {}

  private static InputStream fontFile() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT_FILE), FONT_FILE);
  }

  private static Font typeface() {
    try (InputStream in = fontFile()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException unreadable) {
      throw new IllegalStateException("PDFBox's font cannot be read", unreadable);
    }
  }

  public static byte[] svg(JsonNode figure) {
    Picture picture = new Picture(figure);
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setImageHandler(
          new ImageHandlerBase64Encoder() {
            @Override
            public void encodeImage(RenderedImage image, OutputStream out) {
              try {
                ImageIO.write(image, "png", out);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
          });
      SVGGraphics2D g = new SVGGraphics2D(context, false);
      picture.paint(g, TYPEFACE);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(finished(g.getRoot(), picture)), new StreamResult(out));
      return out.toByteArray();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("The SVG cannot be written", e);
    }
  }

  /** With its size on paper, and fonts that every system has. */
  private static Element finished(Element root, Picture picture) {
    root.setAttribute(
        "width", String.format(Locale.ROOT, "%.3fcm", picture.width / Picture.PIXELS_PER_CM));
    root.setAttribute(
        "height", String.format(Locale.ROOT, "%.3fcm", picture.height / Picture.PIXELS_PER_CM));
    root.setAttribute(
        "viewBox", String.format(Locale.ROOT, "0 0 %.3f %.3f", picture.width, picture.height));
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0, count = texts.getLength(); i < count; i++) {
      ((Element) texts.item(i))
          .setAttribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
    }
    return root;
  }

  public static byte[] pdf(JsonNode figure) {
    Picture picture = new Picture(figure);
    PDRectangle size =
        new PDRectangle(
            (float) (POINTS_PER_PIXEL * picture.width),
            (float) (POINTS_PER_PIXEL * picture.height));
    try (PDDocument document = new PDDocument();
        InputStream font = fontFile();
        PdfBoxGraphics2DFontTextDrawer text = new PdfBoxGraphics2DFontTextDrawer()) {
      // Journals ask for embedded fonts. Letters that this one lacks are drawn as outlines.
      text.registerFont(TYPEFACE.getFontName(), PDType0Font.load(document, font));
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size);
      g.setFontTextDrawer(text);
      g.scale(POINTS_PER_PIXEL, POINTS_PER_PIXEL);
      picture.paint(g, TYPEFACE);
      g.dispose();
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
