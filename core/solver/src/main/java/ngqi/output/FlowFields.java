package ngqi.output;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.internal.mesh.Mesh;
import ngqi.solver.Solution;

/** The fields of a written solution, the same at its cells, boundary faces and nodes. */
final class FlowFields {
  @FunctionalInterface
  private interface Destination {
    void add(String name, int components, IntToDoubleFunction value);
  }

  private FlowFields() {}

  static void add(Solution solution, VtuWriter writer) {
    Mesh mesh = GridView.meshOf(solution.grid());
    Stream<State> cells = IntStream.range(0, mesh.cellCount).mapToObj(solution::state);
    Stream<State> faces =
        IntStream.range(mesh.interiorFaceCount, mesh.faceCount).mapToObj(solution::boundaryState);
    add(solution, Stream.concat(cells, faces).toArray(State[]::new), writer::addAtElements);
    add(solution, atNodes(solution), writer::addAtNodes);
    if (solution.problem().viscosity().isPresent()) {
      MidPlane plane = MidPlane.of(mesh);
      writer.addOnBoundary(
          "viscous_stress", 3, i -> plane.vector(solution.viscousStress(i / 3)).get(i % 3));
      writer.addOnBoundary("heat_flux", 1, solution::heatFlux);
    }
  }

  private static void add(Solution solution, State[] states, Destination to) {
    MidPlane plane = MidPlane.of(GridView.meshOf(solution.grid()));
    to.add("density", 1, i -> states[i].density());
    to.add("velocity", 3, i -> plane.vector(states[i / 3].velocity()).get(i % 3));
    to.add("pressure", 1, i -> states[i].pressure());
    to.add("mach", 1, i -> solution.problem().gas().mach(states[i]));
    to.add("entropy", 1, i -> solution.problem().gas().entropy(states[i]));
    solution
        .problem()
        .freeStream()
        .filter(stream -> stream.velocity().length() > 0)
        .ifPresent(stream -> to.add("cp", 1, i -> Forces.pressureCoefficient(states[i], stream)));
  }

  private static State[] atNodes(Solution solution) {
    double[][] w =
        Stream.of(Variable.DENSITY, Variable.U, Variable.V, Variable.W, Variable.PRESSURE)
            .map(solution::nodeValues)
            .toArray(double[][]::new);
    State[] states = new State[w[0].length];
    Arrays.setAll(states, i -> new State(w[0][i], w[1][i], w[2][i], w[3][i], w[4][i]));
    return states;
  }
}
