package ngqi.output;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.solver.Solution;
import ngqi.solver.internal.BoundaryLoads;
import ngqi.solver.internal.BoundaryWarnings;
import ngqi.solver.internal.Warnings;

/**
 * The force of pressure and friction on some boundaries, as coefficients: force over (½ ρ V² ×
 * reference area), with the free stream's ρ and V. Pressure counts from the free stream's, so a
 * part of a body has a force too.
 *
 * <p>Drag is along the stream. Lift is across it in the x-z plane, toward +z for a stream along +x.
 * On a 2D grid, forces are per unit depth, so the reference area is a length, and lift is in the
 * plane of the grid.
 *
 * <p>With {@link ngqi.scheme.Scheme#withCurvedWalls}, as in this project's two presets, a wall's
 * force is the momentum that the scheme's own flux gives to it. Otherwise each flat face carries
 * the pressure at its centroid, so the sum is second order on a curved body.
 */
public final class Forces {
  /** Per area of a face, and apart from friction. The couple is about its centroid. */
  private record Load(Vec3 force, Vec3 couple) {}

  private final Vec3 force;
  private final Vec3 momentAboutOrigin;
  private final Vec3 along;
  private final Vec3 up;
  private final int slabAxis;
  private final List<String> warnings;

  private Forces(
      Vec3 force, Vec3 momentAboutOrigin, State stream, int slabAxis, List<String> warnings) {
    this.slabAxis = slabAxis;
    this.warnings = warnings;
    this.force = force;
    this.momentAboutOrigin = momentAboutOrigin;
    along = stream.velocity().unit();
    double attack = Math.atan2(stream.w(), stream.u());
    up =
        switch (slabAxis) {
          case 0 -> new Vec3(1, 0, 0).cross(along);
          case 2 -> new Vec3(0, 0, 1).cross(along);
          default -> new Vec3(-Math.sin(attack), 0, Math.cos(attack));
        };
  }

  /**
   * The force on the named boundaries and the groups within them, in the free stream of the
   * solution's problem.
   */
  public static Forces on(Solution solution, double referenceArea, String... boundaries) {
    return on(solution, freeStream(solution), referenceArea, boundaries);
  }

  public static Forces on(
      Solution solution, State freeStream, double referenceArea, String... boundaries) {
    return sum(
        solution,
        freeStream,
        referenceArea,
        boundaries,
        face ->
            hasOwnForce(solution, face)
                ? fluxLoad(solution, face)
                : pressure(solution, face, solution.boundaryState(face)));
  }

  /**
   * Like {@link #on}, but from the momentum that the numerical flux carries through each face. It
   * adds the push that stops what still flows into the wall. The two agree as the grid is refined,
   * so their difference is a measure of the error. With curved wall cells they are the same on
   * every wall.
   */
  public static Forces byFlux(Solution solution, double referenceArea, String... boundaries) {
    return sum(
        solution,
        freeStream(solution),
        referenceArea,
        boundaries,
        face -> fluxLoad(solution, face));
  }

  /** The part of {@link #on} that is due to viscosity. The rest is the pressure's. */
  public static Forces ofFriction(Solution solution, double referenceArea, String... boundaries) {
    State stream = freeStream(solution);
    return sum(
        solution, stream, referenceArea, boundaries, face -> pressure(solution, face, stream));
  }

  private static Forces sum(
      Solution solution,
      State stream,
      double referenceArea,
      String[] boundaries,
      IntFunction<Load> loadOn) {
    Grid grid = Require.given("solution", solution).grid();
    Mesh mesh = GridView.meshOf(grid);
    double scale =
        1
            / (States.dynamicPressure(stream)
                * Require.positive("referenceArea", referenceArea)
                * mesh.depth());
    if (Require.given("boundaries", boundaries).length == 0) {
      throw new IllegalArgumentException(
          "boundaries: name at least one of " + grid.boundaryNames());
    }
    Vec3 force = Vec3.ZERO;
    Vec3 moment = Vec3.ZERO;
    for (int index : GridView.facesOf(grid, boundaries)) {
      Face face = grid.face(index);
      Load load = loadOn.apply(index);
      Vec3 push =
          load.force()
              .plus(solution.viscousStress(index))
              .minus(face.normal().times(stream.pressure()))
              .times(scale * face.area());
      force = force.plus(push);
      moment =
          moment.plus(face.centroid().cross(push)).plus(load.couple().times(scale * face.area()));
    }
    List<String> warnings =
        Stream.of(
                Warnings.lowMach(solution.problem(), solution.scheme(), stream),
                BoundaryWarnings.otherStream(solution.problem(), grid, stream))
            .flatMap(Optional::stream)
            .toList();
    // A caller who takes only drag() would see it nowhere else.
    warnings.forEach(warning -> System.err.println("Warning: " + warning));
    return new Forces(force, moment, stream, mesh.slabAxis, warnings);
  }

  private static boolean hasOwnForce(Solution solution, int face) {
    return solution.scheme().curvedWalls() && SolutionAccess.outputsOf(solution).walls().has(face);
  }

  private static Load fluxLoad(Solution solution, int face) {
    BoundaryLoads loads = SolutionAccess.outputsOf(solution).loads();
    return new Load(
        loads.momentumFlux(face), hasOwnForce(solution, face) ? loads.couple(face) : Vec3.ZERO);
  }

  /** Out of the grid is into the body. */
  private static Load pressure(Solution solution, int face, State state) {
    return new Load(solution.grid().face(face).normal().times(state.pressure()), Vec3.ZERO);
  }

  /** The pressure coefficient at the centroid of each of {@code grid.boundaryFaces(boundary)}. */
  public static double[] pressureCoefficients(Solution solution, String boundary) {
    State stream = freeStream(solution);
    return Arrays.stream(solution.grid().boundaryFaces(boundary))
        .mapToDouble(face -> pressureCoefficient(solution.boundaryState(face), stream))
        .toArray();
  }

  /** (p − p∞) / (½ ρ∞ V∞²). */
  public static double pressureCoefficient(State state, State freeStream) {
    double scale = States.dynamicPressure(freeStream);
    return (Require.given("state", state).pressure() - freeStream.pressure()) / scale;
  }

  private static State freeStream(Solution solution) {
    return Require.given("solution", solution)
        .problem()
        .freeStream()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Coefficients need a free stream, and \""
                        + solution.problem().name()
                        + "\" has none. Give the problem withFreeStream(state)."));
  }

  public double drag() {
    return force.dot(along);
  }

  public double lift() {
    return force.dot(up);
  }

  /** Across both drag and lift: toward +y for a stream along +x. */
  public double side() {
    return force.dot(up.cross(along));
  }

  /** The coefficients along x, y and z. */
  public Vec3 force() {
    return force;
  }

  /**
   * The moment coefficients about x, y and z. With x aft and z up, y is pitch, nose up. A 2D grid
   * has only the one about the axis across it: with x aft and y up that is z, nose down.
   */
  public Vec3 moment(Vec3 center, double referenceLength) {
    double[] moment =
        Vectors.array(
            momentAboutOrigin
                .minus(Require.finite("center", center).cross(force))
                .times(1 / Require.positive("referenceLength", referenceLength)));
    Arrays.setAll(moment, axis -> slabAxis < 0 || axis == slabAxis ? moment[axis] : 0);
    return Vectors.at(moment, 0);
  }

  @Override
  public String toString() {
    return String.format(
            Locale.ROOT,
            "Coefficients: drag %.5g, lift %.5g, side force %.5g",
            drag(),
            lift(),
            side())
        + warnings.stream().map(warning -> "\nWarning: " + warning).collect(Collectors.joining());
  }
}
