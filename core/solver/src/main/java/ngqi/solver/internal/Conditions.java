package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.formula.Sampler;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Boundaries;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;
import ngqi.internal.sources.TimeSamples;
import ngqi.internal.viscous.ViscousBoundaries;
import ngqi.internal.walls.SealedWalls;
import ngqi.internal.walls.Slivers;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Problem;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.PlaneFlow;
import ngqi.problem.internal.Slip;
import ngqi.scheme.Scheme;

/** A problem's conditions bound to a grid's boundary faces, with their data at the current time. */
final class Conditions implements Boundaries, ViscousBoundaries {
  final Slivers slivers;

  private final Mesh mesh;
  private final PlaneFlow plane;
  private final int firstFace;
  private final Workers workers;
  private final List<Patch> patches = new ArrayList<>();
  private final Patch[] patchOf;
  private final int[] placeInPatch;
  private final boolean[] flatWalls;
  private double time = Double.NaN;

  Conditions(Problem problem, Grid grid, Scheme scheme, Workers workers) {
    this.workers = workers;
    mesh = GridView.meshOf(grid);
    plane = new PlaneFlow(mesh.slabAxis);
    firstFace = mesh.interiorFaceCount;
    patchOf = new Patch[grid.faceCount() - firstFace];
    placeInPatch = new int[patchOf.length];
    flatWalls = new boolean[patchOf.length];
    Map<String, BoundaryCondition> conditions = problem.conditions(grid);
    Walls walls = new Walls(grid, conditions, scheme);
    slivers = walls.slivers;
    conditions.forEach(
        (name, condition) -> {
          int[] faces = grid.boundaryFaces(name);
          Patch patch = new Patch(name, condition, grid, walls.normals(name));
          patches.add(patch);
          for (int i = 0; i < faces.length; i++) {
            patchOf[faces[i] - firstFace] = patch;
            placeInPatch[faces[i] - firstFace] = i;
            flatWalls[faces[i] - firstFace] =
                condition instanceof Slip
                    && SealedWalls.isFlat(Vectors.at(patch.normals[i], 0), mesh.normal(faces[i]));
          }
        });
  }

  @Override
  public void moveTo(double newTime) {
    if (newTime != time) {
      boolean first = Double.isNaN(time);
      time = newTime;
      for (int i = 0; i < patches.size(); i++) {
        Patch patch = patches.get(i);
        if (first || patch.changes) {
          patch.sample();
        }
      }
    }
  }

  @Override
  public void ghostState(int face, double[] inside, double[] ghost) {
    Patch patch = patchOf[face - firstFace];
    int i = placeInPatch[face - firstFace];
    if (patch.condition instanceof GhostRule rule) {
      System.arraycopy(patch.data, SIZE * i, ghost, 0, SIZE);
      rule.apply(inside, patch.normals[i], ghost);
    } else {
      Vec3 point = Vectors.at(patch.points, 3 * i);
      State state =
          patch.condition.outside(
              plane.state(inside, 0), point, Vectors.at(patch.normals[i], 0), time);
      // If the inside state is bad, the run is to blame and not the user's lambda.
      if (state == null || (!state.isPhysical() && Euler.isPhysical(inside, 0))) {
        States.requirePhysical(patch.description + " at " + point, state);
      }
      System.arraycopy(state.primitive(), 0, ghost, 0, SIZE);
      plane.requireStates(patch.description, ghost, 0, 1);
      plane.passOn(inside, patch.normals[i], ghost);
    }
  }

  @Override
  public Kind kind(int face) {
    return patchOf[face - firstFace].kind;
  }

  @Override
  public void wall(int face, double[] state) {
    System.arraycopy(
        patchOf[face - firstFace].data, SIZE * placeInPatch[face - firstFace], state, 0, SIZE);
  }

  /** The patches whose data may change with time. A lambda sees these states inside. */
  List<TimeSamples> changing(double[] states) {
    return patches.stream()
        .filter(patch -> patch.changes || !(patch.condition instanceof GhostRule))
        .<TimeSamples>map(
            patch ->
                new BoundarySamples(
                    workers,
                    patch.points,
                    patch.condition instanceof GhostRule rule
                        ? () -> rule.newSampler(patch.description)
                        : () -> patch.ghostStates(states)))
        .toList();
  }

  BoundaryCondition condition(int face) {
    return patchOf[face - firstFace].condition;
  }

  /** Whether a face is a wall that mirrors the velocity in the face itself. */
  boolean isFlatWall(int face) {
    return flatWalls[face - firstFace];
  }

  private final class Patch {
    final Kind kind;
    final String description;
    final BoundaryCondition condition;
    final int[] faces;
    final double[] points;
    final double[][] normals;
    final double[] data;
    final boolean changes;
    final Loop sample;
    final Consumer<double[]> check;

    Patch(String name, BoundaryCondition condition, Grid grid, Vec3[] unitNormals) {
      faces = grid.boundaryFaces(name);
      this.condition = condition;
      kind = condition instanceof GhostRule rule ? rule.viscousKind : Kind.GIVEN;
      description = "The state on boundary \"" + name + "\"";
      double[] centroids = new double[3 * faces.length];
      Arrays.setAll(centroids, i -> mesh.faceCentroid(faces[i / 3], i % 3));
      points = MidPlane.of(mesh).projected(centroids);
      normals = Arrays.stream(unitNormals).map(Vectors::array).toArray(double[][]::new);
      data = new double[SIZE * faces.length];
      changes = condition instanceof GhostRule rule && rule.mayChange();
      sample = new Loop(workers, faces.length, 256, this::sampling);
      check = condition instanceof GhostRule rule ? rule.newCheck(grid, name) : samples -> {};
    }

    void sample() {
      sample.run();
      plane.requireStates(description, data, 0, normals.length);
      check.accept(data);
    }

    /** What is no state counts as none: it is for the run to report. */
    Sampler ghostStates(double[] states) {
      return (places, from, to, when, out) -> {
        for (int i = from; i < to; i++) {
          State inside = plane.state(states, SIZE * mesh.faceCells[2 * faces[i]]);
          State ghost =
              condition.outside(inside, Vectors.at(places, 3 * i), Vectors.at(normals[i], 0), when);
          System.arraycopy((ghost == null ? inside : ghost).primitive(), 0, out, SIZE * i, SIZE);
        }
      };
    }

    private Loop.Body sampling() {
      if (!(condition instanceof GhostRule rule)) {
        return (from, to) -> {};
      }
      Sampler sampler = rule.newSampler(description);
      return (from, to) -> sampler.sample(points, from, to, time, data);
    }
  }
}
