package ngqi.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;

/** Runs the scripts under bench/ that set up rhoCentralFoam on one of our grids. */
final class OpenFoam {
  private static final String CHECK = "import numpy, shutil; assert shutil.which('rhoCentralFoam')";

  private final String python;

  private OpenFoam(String python) {
    this.python = python;
  }

  /** Says so if it is missing. */
  static Optional<OpenFoam> find() {
    Optional<OpenFoam> found =
        Stream.of("/usr/bin/python3", "python3")
            .filter(name -> Processes.tryOutput(List.of(name, "-c", CHECK)).isPresent())
            .findFirst()
            .map(OpenFoam::new);
    if (found.isEmpty()) {
      System.out.println(
          "\nOpenFOAM is not measured: that needs rhoCentralFoam and numpy (apt-get install openfoam python3-numpy).");
    }
    return found;
  }

  /** What the script prints. */
  String run(String script, Grid grid) {
    return Processes.withFile(
        ".msh",
        file -> {
          Grids.write(grid, file);
          String path = Processes.ROOT.resolve("bench").resolve(script).toString();
          return Processes.output(List.of(python, path, "--mesh", file.toString()));
        });
  }
}
