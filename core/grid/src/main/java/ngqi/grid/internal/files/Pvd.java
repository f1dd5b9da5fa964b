package ngqi.grid.internal.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import ngqi.grid.GridFormatException;
import ngqi.internal.checks.Require;

/** A ParaView collection, which lists a file for each time. */
public final class Pvd {
  private static final Pattern ENTRY =
      Pattern.compile("<DataSet timestep=\"(\\d+\\.\\d+(?:E-?\\d+)?)\" file=\"[^\"]*\"/>");

  private Pvd() {}

  /** ParaView goes by the ending, and a mistyped name must not replace a grid. */
  public static void requireEnding(Path file, String ending) {
    if (!Require.given("file", file).toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      throw new IllegalArgumentException("file must end in " + ending + ", but is " + file);
    }
  }

  /** Has a frame written beside the file, and lists it there after the entries of earlier times. */
  public static void append(Path file, int step, double time, Consumer<Path> writeFrame) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.pvd$", "");
    String name = String.format(Locale.ROOT, "%s-%06d.vtu", stem, step);
    writeFrame.accept(file.resolveSibling(name));
    String text =
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n"
            + entriesBefore(file, time)
            + ("<DataSet timestep=\"" + time + "\" file=\"" + VtuWriter.escaped(name) + "\"/>\n")
            + "</Collection>\n</VTKFile>\n";
    AtomicFile.write(file, out -> out.write(text.getBytes(US_ASCII)));
  }

  private static String entriesBefore(Path file, double time) {
    try {
      String old = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), US_ASCII) : "";
      return ENTRY
          .matcher(old)
          .results()
          .filter(entry -> Double.parseDouble(entry.group(1)) < time)
          .map(entry -> entry.group() + "\n")
          .collect(Collectors.joining());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file.toAbsolutePath() + ": " + e, e);
    }
  }

  /** The file of a .pvd's latest time. Any other file is itself. */
  public static Path lastFrameOr(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".pvd")) {
      return file;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    Path last = null;
    double latest = Double.NEGATIVE_INFINITY;
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(
              new ByteArrayInputStream(FileBytes.load(file)), StandardCharsets.UTF_8.name());
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("DataSet")) {
          String name = xml.getAttributeValue(null, "file");
          double time =
              Double.parseDouble(
                  Objects.requireNonNullElse(xml.getAttributeValue(null, "timestep"), "0"));
          if (!Objects.requireNonNullElse(xml.getAttributeValue(null, "part"), "0").matches("0?")) {
            throw new GridFormatException(
                file
                    + ": its frames are in several parts. Merge them in ParaView, and save one .vtu.");
          }
          last = name != null && time >= latest ? file.resolveSibling(name) : last;
          latest = Math.max(latest, time);
        }
      }
    } catch (XMLStreamException | NumberFormatException | InvalidPathException e) {
      throw new GridFormatException(
          file + ": the collection is truncated or damaged. Read one of its .vtu files.");
    }
    if (last == null) {
      throw new GridFormatException(file + ": the collection lists no file.");
    }
    return last;
  }
}
