package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.GridFormatException;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.mesh.Seams;
import ngqi.math.Vec3;

/**
 * Joins boundary faces to those that a translation takes them to. Cells keep their numbers. So do
 * nodes, unless the translation is zero and the faces are welded.
 */
final class Joiner {
  /** Of the grid's size. Coordinates with six digits pass. */
  private static final double TOLERANCE = 1e-5;

  /** Of a face's shortest edge, so that moving a node onto its image never spoils a cell. */
  private static final double MOST_MOVE = 0.05;

  /** A direction along which no two nodes of a lattice are equally high. */
  private static final Vec3 UP = new Vec3(Math.sqrt(2) - 0.9, Math.PI / 10, Math.E / 3.4).unit();

  private final Mesh mesh;
  private final Vec3 shift;
  private final double tolerance;
  private final Set<Integer> targetFaces;
  private final List<Integer> targets;
  private final Map<Integer, Integer> nearest = new HashMap<>();
  private final List<Integer> sides = new ArrayList<>();
  private final int[] masters;
  private final int[] merged;
  private double tallestCell;

  private Joiner(Mesh mesh, Vec3 shift, int[] to) {
    this.mesh = mesh;
    this.shift = shift;
    tolerance =
        TOLERANCE * Arrays.stream(mesh.xyz).map(Math::abs).reduce(shift.length(), Math::max);
    targetFaces = Arrays.stream(to).boxed().collect(Collectors.toSet());
    targets =
        nodesOf(mesh, to)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> height(mesh.node(node))))
            .toList();
    masters = IntStream.range(0, mesh.nodeCount).map(mesh::master).toArray();
    merged = IntStream.range(0, mesh.nodeCount).toArray();
    Arrays.stream(mesh.seams.sides).forEach(sides::add);
  }

  /** Every face of both must find its image. {@code what} opens a refusal. */
  static Mesh whole(Mesh mesh, int[] from, int[] to, String what) {
    Vec3 rough = center(mesh, to).minus(center(mesh, from));
    Joiner forth = new Joiner(mesh, rough, to);
    forth.requireImages(from, what);
    new Joiner(mesh, rough.times(-1), from).requireImages(to, what);
    // Between two nodes, a box's period comes out exact.
    int node = mesh.faceNodes[3 * from[0]];
    Vec3 exact = mesh.node(forth.nearest(node)).minus(mesh.node(node));
    return matching(mesh, exact, from, to, mesh.slabAxis);
  }

  /** Joins those faces that have an image, and leaves the others as they are. */
  static Mesh matching(Mesh mesh, Vec3 shift, int[] from, int[] to, int slabAxis) {
    Joiner joiner = new Joiner(mesh, aligned(shift), to);
    Set<Integer> taken = new HashSet<>();
    for (int face : from) {
      int[] nodes = joiner.images(face);
      int image = joiner.faceAt(nodes);
      if (image >= 0 && !taken.contains(face) && taken.add(image)) {
        taken.add(face);
        joiner.join(face, image, nodes);
      }
    }
    return taken.isEmpty() ? mesh : joiner.joined(slabAxis);
  }

  /** Whether the shift takes any of these faces onto another. */
  static boolean matchesAny(Mesh mesh, Vec3 shift, int[] faces) {
    Joiner joiner = new Joiner(mesh, aligned(shift), faces);
    return Arrays.stream(faces).anyMatch(face -> joiner.images(face).length > 0);
  }

  private static Vec3 aligned(Vec3 shift) {
    double[] parts = new double[3];
    Arrays.setAll(
        parts,
        axis -> Math.abs(shift.get(axis)) < TOLERANCE * shift.length() ? 0 : shift.get(axis));
    return Vectors.at(parts, 0);
  }

  static double height(Vec3 point) {
    return point.dot(UP);
  }

  private static IntStream nodesOf(Mesh mesh, int[] faces) {
    return Arrays.stream(faces)
        .flatMap(face -> Arrays.stream(mesh.faceNodes, 3 * face, 3 * face + 3))
        .distinct();
  }

  private static Vec3 center(Mesh mesh, int[] faces) {
    Vec3 sum = Vec3.ZERO;
    double total = 0;
    for (int face : faces) {
      double area = mesh.normal(face, new double[3]);
      sum = sum.plus(mesh.faceCentroid(face).times(area));
      total += area;
    }
    return sum.times(1 / total);
  }

  private void requireImages(int[] faces, String what) {
    int worst =
        nodesOf(mesh, faces).boxed().max(Comparator.comparingDouble(this::gap)).orElseThrow();
    if (gap(worst) > tolerance) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s do not match under a translation. The worst point is %s: moved by %s, it is %.3g from the nearest node of the other. Mesh them alike, with Gmsh's Periodic for one.",
              what,
              mesh.node(worst),
              shift,
              gap(worst)));
    }
    for (int face : faces) {
      if (images(face).length == 0) {
        throw new IllegalArgumentException(
            "%s do not match under a translation. Their nodes do, but the face at %s has no face opposite it. Mesh them alike, with Gmsh's Periodic for one."
                .formatted(what, mesh.faceCentroid(face)));
      }
    }
  }

  private double gap(int node) {
    return mesh.node(node).plus(shift).minus(mesh.node(nearest(node))).length();
  }

  /** The target nearest to a node's image. They are sorted by height, which bounds the search. */
  private int nearest(int node) {
    return nearest.computeIfAbsent(node, key -> search(mesh.node(key).plus(shift)));
  }

  private int firstAbove(double height) {
    int low = 0;
    for (int high = targets.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      boolean below = height(mesh.node(targets.get(middle))) < height;
      low = below ? middle + 1 : low;
      high = below ? high : middle;
    }
    return low;
  }

  private int search(Vec3 point) {
    int low = firstAbove(height(point));
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 1; step >= -1; step -= 2) {
      for (int i = step > 0 ? low : low - 1; i >= 0 && i < targets.size(); i += step) {
        Vec3 offset = mesh.node(targets.get(i)).minus(point);
        if (Math.abs(height(offset)) > least) {
          break;
        }
        best = offset.length() <= least ? targets.get(i) : best;
        least = Math.min(least, offset.length());
      }
    }
    return best;
  }

  /** Several, where nodes lie on each other: on a thin wall, or at a seam to be welded. */
  private List<Integer> within(double reach, Vec3 point) {
    double height = height(point);
    return targets
        .subList(firstAbove(height - reach), firstAbove(Math.nextUp(height + reach)))
        .stream()
        .filter(node -> mesh.node(node).minus(point).length() <= reach)
        .toList();
  }

  /** The images of a face's nodes, on a target that looks the other way. Empty if there is none. */
  private int[] images(int face) {
    Vec3[] corners = new Vec3[3];
    Arrays.setAll(corners, i -> mesh.node(mesh.faceNodes[3 * face + i]));
    double edge =
        IntStream.range(0, 3)
            .mapToDouble(i -> corners[i].minus(corners[(i + 1) % 3]).length())
            .min()
            .orElseThrow();
    double reach = Math.min(tolerance, MOST_MOVE * edge);
    for (int a : within(reach, corners[0].plus(shift))) {
      for (int b : within(reach, corners[1].plus(shift))) {
        for (int c : within(reach, corners[2].plus(shift))) {
          int image = mesh.findFace(a, b, c);
          if (targetFaces.contains(image) && mesh.normal(image).dot(mesh.normal(face)) < 0) {
            return new int[] {a, b, c};
          }
        }
      }
    }
    return new int[0];
  }

  private int faceAt(int[] nodes) {
    return nodes.length == 0 ? -1 : mesh.findFace(nodes[0], nodes[1], nodes[2]);
  }

  private void join(int face, int image, int[] nodes) {
    sides.add(mesh.leftCorner(face));
    sides.add(mesh.leftCorner(image));
    double volume = mesh.volumes[mesh.faceCells[2 * face]];
    tallestCell = Math.max(tallestCell, 3 * volume / mesh.normal(face, new double[3]));
    for (int i = 0; i < 3; i++) {
      unite(masters, mesh.faceNodes[3 * face + i], nodes[i]);
      unite(merged, mesh.faceNodes[3 * face + i], nodes[i]);
    }
  }

  private static void unite(int[] lowest, int node, int other) {
    int first = root(lowest, node);
    int second = root(lowest, other);
    lowest[Math.max(first, second)] = Math.min(first, second);
  }

  private static int root(int[] lowest, int node) {
    return lowest[node] == node ? node : root(lowest, lowest[node]);
  }

  /** Nodes move onto their images exactly, or a uniform flow would not stay uniform. */
  private Mesh joined(int slabAxis) {
    Arrays.setAll(masters, node -> root(masters, node));
    // A true period holds at least one cell.
    if (shift.length() < Math.min(tolerance, MOST_MOVE * tallestCell)) {
      Arrays.setAll(merged, node -> root(merged, node));
      return Welding.of(mesh, merged, masters);
    }
    Seams seams =
        new Seams(
            Stream.concat(mesh.seams.shifts.stream(), Stream.of(shift)).toList(),
            sides.stream().mapToInt(side -> side).toArray(),
            masters,
            slabAxis);
    double[] xyz = Arrays.copyOf(mesh.xyz, 3 * mesh.nodeCount);
    for (int node = 0; node < mesh.nodeCount; node++) {
      Vec3 miss = seams.shortest(mesh.node(node).minus(mesh.node(masters[node])));
      for (int axis = 0; axis < 3 && miss.length() > 1e-10 * tolerance; axis++) {
        xyz[3 * node + axis] -= miss.get(axis);
      }
    }
    return new Mesh(
        xyz,
        mesh.cellNodes,
        seams,
        (cells, fault) -> new GridFormatException("The periodic grid's cells " + fault));
  }
}
