package ngqi.internal.walls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import ngqi.grid.internal.BoundaryEdges;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ControlVolumes;
import ngqi.internal.walls.Lunes.Lune;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of curved wall cells. Each includes the sliver between its flat face and the true
 * wall. A sliver's sides are lunes, one on each edge of the face.
 */
public final class Slivers {
  /**
   * @param volume V_s, which is negative where the wall bulges into the gas
   * @param flatArea the flat face's area vector
   * @param wallArea the area of all that gas does not cross
   * @param wallNormal the mean unit normal of that
   * @param speedFactor on the face's wave speed, so that the time step allows for the damped areas
   * @param firstLune where its {@link Lunes} start, which go up to {@code endLune}
   */
  record Sliver(
      double volume,
      Vec3 flatArea,
      double wallArea,
      Vec3 wallNormal,
      double speedFactor,
      int firstLune,
      int endLune) {}

  public final ControlVolumes controlVolumes;

  final Lunes lunes;
  private final Mesh mesh;
  private final WallShape shape;
  private final @Nullable Sliver[] slivers;

  /**
   * @param normals the true unit normals at the corners of each face that may be curved
   * @param isWall whether a boundary face is a wall of any kind
   */
  public Slivers(Mesh mesh, Map<Integer, Vec3[]> normals, IntPredicate isWall) {
    this.mesh = mesh;
    shape = new WallShape(mesh, normals);
    slivers = new Sliver[mesh.faceCount - mesh.interiorFaceCount];
    List<Lune> all = new ArrayList<>();
    faces().forEach(face -> slivers[face - mesh.interiorFaceCount] = newSliver(face, isWall, all));
    lunes = new Lunes(all);
    controlVolumes = count() == 0 ? ControlVolumes.of(mesh) : withSlivers();
  }

  private IntStream faces() {
    return IntStream.range(mesh.interiorFaceCount, mesh.faceCount).filter(shape::isCurved);
  }

  /** The number of curved faces. */
  public int count() {
    return (int) faces().count();
  }

  /** Those that took only a part of their sliver, because their cells are too thin. */
  public int[] flattenedFaces() {
    return shape.flattenedFaces();
  }

  /** The mean unit normal of the wall over a boundary face. */
  public Vec3 normal(int face) {
    Sliver sliver = on(face);
    return sliver == null ? mesh.normal(face) : sliver.wallNormal;
  }

  /** Null unless the face is curved. */
  @Nullable Sliver on(int face) {
    return face < mesh.interiorFaceCount ? null : slivers[face - mesh.interiorFaceCount];
  }

  /** Appends its lunes to the list. */
  private Sliver newSliver(int face, IntPredicate isWall, List<Lune> all) {
    Vec3 flat = mesh.normal(face).times(mesh.normal(face, new double[3]));
    Vec3 wall = flat;
    double volume = 0;
    int first = all.size();
    for (int edge = 3 * face; edge < 3 * face + 3; edge++) {
      volume += shape.volume(edge);
      // Against another wall or a plane of symmetry gas runs along the edge, and not across it.
      if (shape.isShared(edge) || !isWall.test(shape.partner(edge) / 3)) {
        all.add(newLune(edge));
        wall = wall.minus(shape.lune(edge));
      }
    }
    double speedFactor =
        1
            + all.subList(first, all.size()).stream().mapToDouble(Lune::dampedArea).sum()
                / flat.length();
    return new Sliver(volume, flat, wall.length(), wall.unit(), speedFactor, first, all.size());
  }

  private Lune newLune(int edge) {
    boolean shared = shape.isShared(edge);
    int other = shared ? shape.partner(edge) : edge;
    int first = Math.min(edge, other);
    return new Lune(
        mesh.faceNodes[first],
        mesh.faceNodes[BoundaryEdges.next(first)],
        shape.cell(other),
        shape.lune(first).times(first == edge ? 1 : -1),
        Vec3.mean(toMidpoint(edge), toMidpoint(other)),
        shared ? (dampedArea(edge / 3) + dampedArea(other / 3)) / 2 : 0,
        shared ? -1 : shape.partner(edge) / 3);
  }

  private double dampedArea(int face) {
    return mesh.normal(face, new double[3]) * Math.pow(shape.fraction(face), 2);
  }

  private Vec3 toMidpoint(int edge) {
    return Vec3.mean(
            mesh.node(mesh.faceNodes[edge]), mesh.node(mesh.faceNodes[BoundaryEdges.next(edge)]))
        .minus(mesh.centroid(shape.cell(edge)));
  }

  /** A sliver counts as its volume at the centroid of its face. */
  private ControlVolumes withSlivers() {
    double[] volumes = mesh.volumes.clone();
    double[] origins = mesh.centroids.clone();
    faces().forEach(face -> volumes[mesh.faceCells[2 * face]] += volumeOn(face));
    for (int face : faces().toArray()) {
      int cell = mesh.faceCells[2 * face];
      for (int axis = 0; axis < 3; axis++) {
        double toFace = mesh.faceCentroid(face, axis) - mesh.centroids[3 * cell + axis];
        origins[3 * cell + axis] +=
            ControlVolumes.ORIGIN_PER_SHIFT * toFace * volumeOn(face) / volumes[cell];
      }
    }
    return new ControlVolumes(volumes, origins);
  }

  private double volumeOn(int face) {
    return Objects.requireNonNull(on(face)).volume;
  }
}
