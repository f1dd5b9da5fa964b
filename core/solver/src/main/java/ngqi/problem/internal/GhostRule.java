package ngqi.problem.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.Grid;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Sampler;
import ngqi.internal.viscous.ViscousBoundaries;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Flow;
import org.jspecify.annotations.Nullable;

/** A boundary condition on arrays, which allocates nothing. A new one needs only {@link #apply}. */
public abstract class GhostRule implements BoundaryCondition {
  /** What it means for stress and heat. */
  public final ViscousBoundaries.Kind viscousKind;

  private final String name;

  protected GhostRule(String name, ViscousBoundaries.Kind viscousKind) {
    this.viscousKind = viscousKind;
    this.name = name;
  }

  /**
   * Writes the ghost state of a face, in primitive variables.
   *
   * @param ghost holds on entry what {@link #newSampler} gave for the face
   */
  public abstract void apply(double[] inside, double[] normal, double[] ghost);

  /** The flow that the condition takes its data from. */
  public @Nullable Flow data() {
    return null;
  }

  /**
   * For one thread: what writes five numbers for each face. {@code what} names them in a message.
   */
  public Sampler newSampler(String what) {
    Flow flow = data();
    if (flow == null) {
      return (points, from, to, time, out) -> {};
    }
    Sampler sampler = Samplers.of(flow);
    return (points, from, to, time, out) -> {
      sampler.sample(points, from, to, time, out);
      Samplers.requirePhysical(what, points, from, to, out);
    };
  }

  /** False only if the samples are known to be the same at all times. */
  public boolean mayChange() {
    Flow flow = data();
    return flow != null && Samplers.mayChange(flow);
  }

  /** Whether it calls a function of the user's. */
  public boolean callsLambda() {
    Flow flow = data();
    return flow != null && Samplers.isLambda(flow);
  }

  /** The one state that it has outside, if it has one. */
  public Optional<State> stream() {
    return data() instanceof UniformFlow uniform ? Optional.of(uniform.state()) : Optional.empty();
  }

  /** What checks or changes the samples of a whole boundary, each time that they are taken. */
  public Consumer<double[]> newCheck(Grid grid, String boundary) {
    return samples -> {};
  }

  /** The state whose velocity it imposes. */
  public State imposed(State inside, Vec3 point, Vec3 normal, double time) {
    return stream().orElseGet(() -> outside(inside, point, normal, time));
  }

  /** In words, what it was given other than {@link #data()}. */
  public String setting() {
    return "";
  }

  /** The unit normals that {@link #apply} gets for these faces. */
  public Vec3[] normals(Grid grid, int[] faces) {
    return faceNormals(grid, faces);
  }

  private static Vec3[] faceNormals(Grid grid, int[] faces) {
    return Arrays.stream(faces).mapToObj(face -> grid.face(face).normal()).toArray(Vec3[]::new);
  }

  /** Those of any condition, a lambda too. */
  public static Vec3[] normalsOf(BoundaryCondition condition, Grid grid, int[] faces) {
    return condition instanceof GhostRule rule
        ? rule.normals(grid, faces)
        : faceNormals(grid, faces);
  }

  @Override
  public final State outside(State inside, Vec3 point, Vec3 normal, double time) {
    Flow data = data();
    double[] ghost = data == null ? new double[SIZE] : data.at(point, time).primitive();
    apply(inside.primitive(), Vectors.array(Require.given("normal", normal)), ghost);
    return States.at(ghost, 0);
  }

  @Override
  public final String toString() {
    return name;
  }
}
