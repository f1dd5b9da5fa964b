package ngqi.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Finer versions of the shipped grids. */
final class Gmsh {
  private Gmsh() {}

  /** Says so if it is missing. */
  static boolean isInstalled(String part) {
    boolean found = Processes.tryOutput(List.of("gmsh", "--version")).isPresent();
    if (!found) {
      System.out.println("\n\"" + part + "\" is left out: it needs Gmsh (apt-get install gmsh).");
    }
    return found;
  }

  /** Lends a grid whose spacing is this fraction of the shipped one's. */
  static void withGrid(String name, double spacing, String ending, Consumer<Path> use) {
    String geometry = Processes.ROOT.resolve("grids/" + name + ".geo").toString();
    Processes.withFile(
        ending,
        file -> {
          Processes.output(
              List.of("gmsh", "-3", geometry, "-clscale", "" + spacing, "-o", file.toString()));
          use.accept(file);
          return file;
        });
  }
}
