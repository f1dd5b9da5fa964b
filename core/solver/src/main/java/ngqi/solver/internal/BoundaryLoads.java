package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ngqi.gas.NumericalFlux;
import ngqi.gas.internal.States;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.internal.method.SlopeLimiter;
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
  private final Vec3[] couples;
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
    SlopeLimiter limiter = model.residual.parts.limiter();
    equations.newCurvedWalls(model.work, limiter).separateLunes();
    fluxes =
        flow.plane()
            .flatten(
                Arrays.copyOfRange(model.work.fluxes, SIZE * firstFace, SIZE * mesh.faceCount));
    Arrays.fill(stresses, Vec3.ZERO);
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
    momentum =
        flow.scheme().curvedWalls()
            ? eachFace(mesh, face -> wholeMomentum(mesh, face))
            : numericalMomentum(flow, equations.boundaries());
    couples =
        eachFace(
            mesh,
            face -> findCouple(model.work.w, face).times(limiter.factor(mesh.faceCells[2 * face])));
  }

  private static Vec3[] eachFace(Mesh mesh, IntFunction<Vec3> value) {
    return IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
        .mapToObj(value)
        .toArray(Vec3[]::new);
  }

  private Vec3 wholeMomentum(Mesh mesh, int face) {
    return Vectors.at(fluxes, SIZE * (face - firstFace) + 1)
        .times(1 / mesh.normal(face, new double[3]))
        .minus(stress(face));
  }

  /** (1/12) Σ_i (r_i · ∇p) r_i × n, with r_i from the face's centroid to its corners. */
  private static Vec3 findCouple(Field w, int face) {
    int[] nodes = Arrays.copyOfRange(w.mesh.faceNodes, 3 * face, 3 * face + 3);
    Vec3 gradient = w.meanGradient(4, nodes);
    return Arrays.stream(nodes)
        .mapToObj(node -> w.mesh.node(node).minus(w.mesh.faceCentroid(face)))
        .map(r -> r.times(r.dot(gradient) / 12))
        .reduce(Vec3.ZERO, Vec3::plus)
        .cross(w.mesh.normal(face));
  }

  private static Vec3[] numericalMomentum(FlowResult flow, Conditions conditions) {
    Reconstruction states = flow.newReconstruction(flow.scheme());
    NumericalFlux flux = flow.problem().gas().numericalFlux(flow.scheme().flux());
    double[] ghost = new double[SIZE];
    return eachFace(
        flow.mesh(),
        face -> {
          double[] inside = states.atFace(face);
          conditions.ghostState(face, inside, ghost);
          return Vectors.at(
              flux.flux(States.at(inside, 0), States.at(ghost, 0), flow.mesh().normal(face)), 1);
        });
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

  /** The moment of the pressure about a face's centroid, per unit area. */
  public Vec3 couple(int face) {
    return couples[face - firstFace];
  }

  /** Per unit area, without friction. Unless walls are curved, it is the numerical flux's alone. */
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
