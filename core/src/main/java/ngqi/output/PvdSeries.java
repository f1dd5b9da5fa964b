package ngqi.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.solver.Solution;

/** A ParaView collection. It keeps no state but the file, which is whole after every snapshot. */
record PvdSeries(Path file) implements Consumer<Solution> {
  private static final Pattern ENTRY =
      Pattern.compile("<DataSet timestep=\"(\\d+\\.\\d+(?:E-?\\d+)?)\" file=\"[^\"]*\"/>");

  @Override
  public void accept(Solution solution) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.pvd$", "");
    String name = String.format(Locale.ROOT, "%s-%06d.vtu", stem, solution.steps());
    double time = solution.problem().isSteady() ? solution.steps() : solution.time();
    Solutions.write(solution, file.resolveSibling(name));
    String text =
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n"
            + entriesBefore(time)
            + ("<DataSet timestep=\"" + time + "\" file=\"" + VtuWriter.escaped(name) + "\"/>\n")
            + "</Collection>\n</VTKFile>\n";
    AtomicFile.write(file, out -> out.write(text.getBytes(US_ASCII)));
  }

  private String entriesBefore(double time) {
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
}
