package ngqi.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.grid.Grids;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/** The transonic wing down four orders, beside another release. It uses only the public API. */
public final class Wing {
  private Wing() {}

  /**
   * Solves it twice on the grid in this file, and prints the seconds of both and the iterations.
   */
  public static void main(String[] file) {
    State stream = State.freeStream(0.84, 3, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("wing", BoundaryConditions.curvedSlip())
            .withBoundary("symmetry", BoundaryConditions.symmetry())
            .withBoundary("far", BoundaryConditions.farField(stream));
    Solver solver =
        Solver.of(problem, Grids.read(file[0]), Scheme.NGQI2_FC_LIMITED)
            .orders(4)
            .threads(1)
            .progress(Progress.SILENT);
    double first = solver.solve().seconds();
    Solution second = solver.solve();
    if (!second.converged()) {
      throw new IllegalStateException(second.toString());
    }
    System.out.println(first + " " + second.seconds() + " " + second.steps());
  }

  /** Each jar runs in JVMs of its own, with the same options. */
  static void run(List<Path> others) {
    List<String> names = new ArrayList<>(List.of("This one"));
    List<String> classPaths = new ArrayList<>(List.of(Processes.CLASS_PATH));
    for (Path jar : others) {
      names.add(jar.getFileName().toString());
      classPaths.add(jar + File.pathSeparator + Processes.CLASS_PATH);
    }
    Rounds rounds =
        new Rounds(() -> classPaths.stream().flatMapToDouble(Wing::inFreshJvm).toArray());
    Report.table(
        "The wing, down four orders",
        "Jar",
        "Iterations",
        "First run, s",
        "Second run, s",
        "Second run against this one's");
    for (int i = 0; i < names.size(); i++) {
      Report.row(
          names.get(i),
          (int) rounds.median(3 * i + 2),
          rounds.median(3 * i),
          rounds.median(3 * i + 1),
          i == 0 ? "" : rounds.ratio(3 * i + 1, 1));
    }
  }

  private static DoubleStream inFreshJvm(String classPath) {
    String grid = Processes.ROOT.resolve("grids/wing.msh").toString();
    String last =
        Processes.lastLine(
            Processes.output(
                Processes.freshJvm(Processes.fastOptions(), classPath, Wing.class, grid)));
    return Stream.of(last.split(" ")).mapToDouble(Double::parseDouble);
  }
}
