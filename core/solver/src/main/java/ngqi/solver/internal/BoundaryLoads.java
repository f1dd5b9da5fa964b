package ngqi.solver.internal;

import ngqi.grid.internal.GridView;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.viscous.ViscousFlux;
import ngqi.math.Vec3;
import ngqi.solver.internal.driver.Model;

/** The viscous stress and the heat flux on a solution's boundary faces, per unit area. */
public final class BoundaryLoads {
  private final int firstFace;
  private final Vec3[] stresses;
  private final double[] heat;
  private final double[] slip;

  public BoundaryLoads(FlowResult flow) {
    Mesh mesh = GridView.meshOf(flow.grid());
    firstFace = mesh.interiorFaceCount;
    stresses = new Vec3[mesh.faceCount - firstFace];
    heat = new double[stresses.length];
    slip = new double[stresses.length];
    EulerEquations equations = flow.newEquations();
    Model model = Model.at(equations, flow.scheme(), flow.checkpoint());
    ViscousFlux viscous = equations.newViscousFlux(model.work, model.limiterState);
    for (int i = 0; i < stresses.length; i++) {
      double area = mesh.normal(firstFace + i, new double[3]);
      viscous.evaluate(firstFace + i);
      stresses[i] = Vectors.at(viscous.flux, 1).times(1 / area);
      heat[i] = viscous.heat() / area;
      slip[i] = viscous.slip();
    }
  }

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
