package ngqi.grid.internal.files;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import ngqi.grid.GridFormatException;

/** The XML of a VTU file, up to its appended data, which need not be XML. */
final class VtuDocument {
  /** An XML element, and the line where its text starts. */
  record Element(String name, Map<String, String> attributes, int line, StringBuilder text) {
    String get(String attribute) {
      return attributes.getOrDefault(attribute, "").strip();
    }
  }

  final String source;
  final byte[] bytes;

  /** Where the offsets of appended arrays count from. */
  final int appendedStart;

  /** Data arrays by their parent and name: "Cells/offsets". The points are "Points/". */
  final Map<String, Element> arrays = new LinkedHashMap<>();

  private final Map<String, Element> structure = new HashMap<>();

  /** Keeps the text only of the arrays that are {@code wanted}. */
  VtuDocument(String source, byte[] bytes, Predicate<String> wanted) {
    this.source = source;
    this.bytes = bytes;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    Cursor in = new Cursor(source, bytes);
    in.peek();
    int start = in.position();
    int end = in.find("<AppendedData") && in.find(">") ? in.position() + 1 : bytes.length;
    in.moveTo(end);
    appendedStart = in.find("_") ? in.position() + 1 : bytes.length;
    in.moveTo(start);
    if (in.find("<!DOCTYPE") && in.position() < end) {
      throw in.refusal(
          "a VTU file may have no DOCTYPE or entities: remove them. If this is a web page, download the raw file.");
    }
    try {
      parse(
          factory.createXMLStreamReader(
              new InputStreamReader(
                  new ByteArrayInputStream(bytes, start, end - start), StandardCharsets.UTF_8)),
          wanted);
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw refusal(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "the XML is truncated or damaged. Copy or export it again. "
              + cause.substring(0, Math.min(cause.length(), 160)));
    }
  }

  /** VTKFile, Piece or AppendedData. */
  Element element(String name) {
    Element element = structure.get(name);
    if (element == null) {
      throw refusal(1, "it has no " + name + " element. Save the grid as a .vtu file.");
    }
    return element;
  }

  Element array(String key) {
    Element array = arrays.get(key);
    if (array == null) {
      throw refusal(
          element("Piece").line, "the array " + key + " is missing. Export the grid again.");
    }
    return array;
  }

  long count(Element element, String attribute) {
    if (!element.get(attribute).matches("[0-9]{1,18}")) {
      throw refusal(
          element.line,
          attribute + " must be a count, not " + Cursor.quoted(element.get(attribute)) + ".");
    }
    return Long.parseLong(element.get(attribute));
  }

  GridFormatException refusal(int line, String cause) {
    return new GridFormatException(source + ", line " + line + ": " + cause);
  }

  private void parse(XMLStreamReader xml, Predicate<String> wanted) throws XMLStreamException {
    Deque<Element> open = new ArrayDeque<>();
    Element kept = null;
    while (xml.hasNext() && !structure.containsKey("AppendedData")) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Element element = started(xml);
        if (element.name.equals("DataArray") && !open.isEmpty()) {
          String parent = open.element().name;
          String key =
              parent + "/" + (parent.equals("Points") ? "" : element.attributes.get("Name"));
          if (wanted.test(key)) {
            arrays.put(key, element);
            kept = element;
          }
        } else {
          enter(element, open.isEmpty());
        }
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (xml.isCharacters() && kept != null && kept.equals(open.peek())) {
        kept.text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  private static Element started(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return new Element(
        xml.getLocalName(), attributes, xml.getLocation().getLineNumber(), new StringBuilder());
  }

  private void enter(Element element, boolean root) {
    if (root && !element.name.equals("VTKFile")) {
      throw refusal(
          element.line,
          "it is XML or a web page that opens with "
              + Cursor.quoted(element.name)
              + ", not a VTU file. If it was downloaded, fetch the raw file.");
    }
    if (root && !element.get("type").equals("UnstructuredGrid")) {
      throw refusal(
          element.line,
          "it is a VTK file of type "
              + Cursor.quoted(element.get("type"))
              + ": a surface, a structured grid or a list of other files. Save one UnstructuredGrid as .vtu: VTK's and ParaView's Append filter makes one.");
    }
    if (structure.putIfAbsent(element.name, element) != null && element.name.equals("Piece")) {
      throw refusal(
          element.line,
          "this is a multi-zone grid, in several pieces. Merge them in ParaView with Clean to Grid,"
              + " and save again.");
    }
  }
}
