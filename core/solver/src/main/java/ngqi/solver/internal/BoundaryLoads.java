package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.stream.IntStream;
import ngqi.gas.NumericalFlux;
import ngqi.gas.internal.States;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.viscous.ViscousFlux;
import ngqi.math.Vec3;
import ngqi.solver.internal.driver.Model;
import ngqi.solver.internal.driver.Reconstruction;

/** The fluxes, the viscous stress and the heat flux on a solution's boundary faces. */
public final class BoundaryLoads {
  private final int firstFace;
  private final double depth;
  private final double[] fluxes;
  private final Vec3[] momentum;
  private final Vec3[] stresses;
  private final double[] heat;
  private final double[] slip;

  BoundaryLoads(FlowResult flow) {
    Mesh mesh = flow.mesh();
    firstFace = mesh.interiorFaceCount;
    depth = mesh.depth();
    stresses = new Vec3[mesh.faceCount - firstFace];
    heat = new double[stresses.length];
    slip = new double[stresses.length];
    EulerEquations equations = flow.newEquations();
    Model model = Model.at(equations, flow.scheme(), flow.checkpoint());
    fluxes =
        flow.plane()
            .flatten(
                Arrays.copyOfRange(model.work.fluxes, SIZE * firstFace, SIZE * mesh.faceCount));
    momentum = findMomentum(flow, equations.boundaries());
    if (flow.problem().viscosity().isPresent()) {
      ViscousFlux viscous = equations.newViscousFlux(model.work, model.limiterState);
      for (int i = 0; i < stresses.length; i++) {
        double area = mesh.normal(firstFace + i, new double[3]);
        viscous.evaluate(firstFace + i);
        heat[i] = viscous.heat() / area;
        stresses[i] = Vectors.at(flow.plane().flatten(viscous.flux), 1).times(1 / area);
        slip[i] = viscous.slip();
      }
    }
  }

  private static Vec3[] findMomentum(FlowResult flow, Conditions conditions) {
    Reconstruction states = flow.newReconstruction(flow.scheme());
    NumericalFlux flux = flow.problem().gas().numericalFlux(flow.scheme().flux());
    double[] ghost = new double[SIZE];
    return IntStream.range(flow.mesh().interiorFaceCount, flow.mesh().faceCount)
        .mapToObj(
            face -> {
              double[] inside = states.atFace(face);
              conditions.ghostState(face, inside, ghost);
              return Vectors.at(
                  flux.flux(States.at(inside, 0), States.at(ghost, 0), flow.mesh().normal(face)),
                  1);
            })
        .toArray(Vec3[]::new);
  }

  /** All that leaves through some faces in unit time. In 2D it is per unit depth. */
  public double[] flowThrough(int[] faces) {
    double[] sums = new double[SIZE];
    Arrays.setAll(
        sums,
        v ->
            Arrays.stream(faces).mapToDouble(face -> fluxes[SIZE * (face - firstFace) + v]).sum()
                / depth);
    return sums;
  }

  /** That of the numerical flux alone, per unit area. */
  public Vec3 momentumFlux(int face) {
    return momentum[face - firstFace];
  }

  /** Per unit area, in a viscous gas. */
  public Vec3 stress(int face) {
    return stresses[face - firstFace];
  }

  public double heatFlux(int face) {
    return heat[face - firstFace];
  }

  /** How far the gas's velocity is from the one that the condition asks for. */
  double slip(int face) {
    return slip[face - firstFace];
  }
}
