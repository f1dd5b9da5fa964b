package ngqi.plot;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.grid.Cell;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.scheme.Stencil;

/** Labelled, rotatable drawings of single cells, faces and stencils. */
public final class Sketches {
  private static final String BLUE = Colors.SERIES.get(0);
  private static final String RED = Colors.SERIES.get(1);
  private static final String GREEN = Colors.SERIES.get(2);
  private static final String ORANGE = Colors.SERIES.get(4);
  private static final Plot BLANK = Plot.EMPTY.set(options -> options.axes = false).size(640, 420);
  private static final List<int[]> FACES =
      List.of(new int[] {1, 2, 3}, new int[] {0, 3, 2}, new int[] {0, 1, 3}, new int[] {0, 2, 1});
  private static final List<int[]> TRIANGLE = List.of(new int[] {0, 1, 2});
  private static final int ARROW_SIDES = 10;
  private static final double LABEL_REACH = 1.17;

  private Sketches() {}

  /** A cell with its corners numbered 1 to 4, and its centroid j. */
  public static Plot tetrahedron(Cell cell) {
    return tetrahedron(cell.vertices());
  }

  /** Four points numbered 1 to 4, and their centroid j. */
  public static Plot tetrahedron(Vec3... corners) {
    if (corners.length != 4) {
      throw new IllegalArgumentException("corners: a tetrahedron has 4, not " + corners.length);
    }
    Plot plot = numbered(solid(BLANK, corners, BLUE), corners);
    List<Vec3> marks = Stream.concat(Stream.of(corners), Stream.of(Vec3.mean(corners))).toList();
    return clearest(dot(plot, "j", Vec3.mean(corners), BLUE), marks, edges(corners));
  }

  /** A tetrahedron with the outward normal of each face, numbered as the corner opposite. */
  public static Plot normals(Cell cell) {
    Vec3[] corners = cell.vertices();
    Plot plot = tetrahedron(corners);
    for (int i = 0; i < 4; i++) {
      Vec3[] face = Arrays.stream(FACES.get(i)).mapToObj(k -> corners[k]).toArray(Vec3[]::new);
      Vec3 normal = face[1].minus(face[0]).cross(face[2].minus(face[0])).unit();
      double length =
          Math.copySign(Math.cbrt(cell.volume()), normal.dot(face[0].minus(corners[i])));
      plot = arrow(plot, "n" + "₁₂₃₄".charAt(i), Vec3.mean(face), normal.times(length), RED);
    }
    return plot;
  }

  /** A face with corners 1 to 3, centroid T and normal n, between its cells j and k. */
  public static Plot face(Grid grid, int face) {
    Face shared = grid.face(face);
    Cell left = grid.cell(shared.left());
    List<Vec3> marks = new ArrayList<>(List.of(left.vertices()));
    List<List<Vec3>> edges = edges(left.vertices());
    Plot plot = dot(solid(BLANK, left.vertices(), BLUE), "j", left.centroid(), BLUE);
    if (!shared.isBoundary()) {
      Cell right = grid.cell(shared.right());
      plot = dot(solid(plot, right.vertices(), GREEN), "k", right.centroid(), GREEN);
      marks.add(right.centroid());
      marks.addAll(List.of(right.vertices()));
      edges.addAll(edges(right.vertices()));
    }
    ObjectNode triangle = Traces.mesh(List.of(shared.vertices()), TRIANGLE);
    plot =
        numbered(plot.plus(triangle.put("color", ORANGE).put("opacity", 0.25)), shared.vertices());
    Vec3 normal = shared.normal().times(0.75 * Math.sqrt(shared.area()));
    plot = arrow(dot(plot, "T", shared.centroid(), RED), "n", shared.centroid(), normal, RED);
    marks.addAll(
        List.of(
            left.centroid(), shared.centroid(), shared.centroid().plus(normal.times(LABEL_REACH))));
    return clearest(plot, marks, edges);
  }

  /**
   * A boundary face with its cell, its own normal, and the surface's normals at its corners.
   *
   * @param surfaceNormal gives the normal of the true surface at a point, in either sense
   */
  public static Plot boundaryFace(Grid grid, int face, Function<Vec3, Vec3> surfaceNormal) {
    Face outer = grid.face(face);
    if (!outer.isBoundary()) {
      throw new IllegalArgumentException(
          "face: " + face + " is an interior face. Take one from grid.boundaryFaces(name).");
    }
    Plot plot = face(grid, face);
    for (int i = 0; i < 3; i++) {
      Vec3 corner = outer.vertices()[i];
      Vec3 normal = surfaceNormal.apply(corner).unit();
      double length = Math.copySign(0.6 * Math.sqrt(outer.area()), normal.dot(outer.normal()));
      plot = arrow(plot, "n" + "₁₂₃".charAt(i), corner, normal.times(length), GREEN);
    }
    return plot;
  }

  /**
   * A triangle or a tetrahedron, and the points in it where the barycentric coordinate of corner 1
   * is t: a strip, or a slice.
   */
  public static Plot level(double t, Vec3... corners) {
    if (!(t >= 0 && t <= 1) || corners.length < 3 || corners.length > 4) {
      throw new IllegalArgumentException(
          "t must be from 0 to 1 and corners 3 or 4 points, but they are "
              + t
              + " and "
              + corners.length);
    }
    Vec3[] level = new Vec3[corners.length - 1];
    Arrays.setAll(level, i -> corners[0].times(t).plus(corners[i + 1].times(1 - t)));
    Plot plot = numbered(solid(BLANK, corners, BLUE), corners);
    if (level.length == 3) {
      plot =
          plot.plus(Traces.mesh(List.of(level), TRIANGLE).put("color", RED).put("opacity", 0.35));
    }
    plot = plot.plus(Traces.named(Traces.paths(edges(level), true, RED, 8), "λ₁ = t"));
    // Not by the level itself, so that a slider's frames share one view.
    Vec3 inside = Vec3.mean(corners);
    return clearest(
        plot, Stream.concat(Stream.of(corners), Stream.of(inside)).toList(), edges(corners));
  }

  /** The centroids of a stencil's cells, with those that touch the node outlined. */
  public static Plot stencil(Grid grid, int node, Stencil stencil) {
    int[] cells = stencil.cells(grid, node);
    return stencil(grid, node, cells).title(stencil + ": " + cells.length + " cells");
  }

  /** Any set of cells around a node, such as a stencil that the reader has gathered. */
  public static Plot stencil(Grid grid, int node, int[] cells) {
    Set<Integer> touching =
        Arrays.stream(grid.cellsAround(node)).boxed().collect(Collectors.toSet());
    Surface inner = new Surface(grid, Surface.skin(grid, grid.cellsAround(node)));
    Plot plot =
        BLANK
            .size(720, 480)
            .title(cells.length + " cells around node " + node)
            .plus(inner.mesh().put("color", BLUE).put("opacity", 0.12))
            .plus(inner.edges(BLUE, 2))
            .plus(new Surface(grid, Surface.skin(grid, cells)).edges("#c4c4c4", 1));
    for (boolean near : new boolean[] {true, false}) {
      List<Vec3> centroids =
          Arrays.stream(cells)
              .filter(cell -> touching.contains(cell) == near)
              .mapToObj(cell -> grid.cell(cell).centroid())
              .toList();
      String name = centroids.size() + (near ? " touch the node" : " lie further out");
      if (!centroids.isEmpty()) {
        plot =
            plot.plus(
                Traces.named(Traces.dots(centroids, near ? BLUE : ORANGE, near ? 4 : 3), name));
      }
    }
    return plot.plus(
        Traces.named(Traces.dots(List.of(grid.node(node)), Colors.INK, 7), "the node"));
  }

  private static List<List<Vec3>> edges(Vec3[] corners) {
    List<List<Vec3>> edges = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      for (int j = 0; j < i; j++) {
        edges.add(List.of(corners[i], corners[j]));
      }
    }
    return edges;
  }

  private static Plot solid(Plot plot, Vec3[] corners, String color) {
    return plot.plus(
            Traces.mesh(List.of(corners), corners.length == 3 ? TRIANGLE : FACES)
                .put("color", color)
                .put("opacity", 0.1))
        .plus(Traces.paths(edges(corners), true, color, 3));
  }

  private static Plot numbered(Plot plot, Vec3[] corners) {
    Plot result = plot;
    for (int i = 0; i < corners.length; i++) {
      result = dot(result, Integer.toString(i + 1), corners[i], Colors.INK);
    }
    return result;
  }

  private static Plot dot(Plot plot, String text, Vec3 point, String color) {
    return plot.plus(Traces.dots(List.of(point), color, 4.5))
        .plus(Traces.label(point, text, Colors.INK));
  }

  static Plot arrow(Plot plot, String text, Vec3 from, Vec3 vector, String color) {
    Vec3 tip = from.plus(vector);
    Vec3 neck = from.plus(vector.times(0.82));
    Vec3 skew = Math.abs(vector.unit().x()) < 0.9 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0);
    Vec3 across = vector.cross(skew).unit().times(0.055 * vector.length());
    Vec3 other = vector.unit().cross(across);
    List<Vec3> cone = new ArrayList<>(List.of(tip));
    List<int[]> sides = new ArrayList<>();
    for (int i = 0; i < ARROW_SIDES; i++) {
      double angle = 2 * Math.PI * i / ARROW_SIDES;
      cone.add(neck.plus(across.times(Math.cos(angle))).plus(other.times(Math.sin(angle))));
      sides.add(new int[] {0, i + 1, (i + 1) % ARROW_SIDES + 1});
    }
    return plot.plus(Traces.paths(List.of(List.of(from, neck)), true, color, 5))
        .plus(Traces.mesh(cone, sides).put("color", color))
        .plus(
            Traces.label(from.plus(vector.times(LABEL_REACH)), text, color)
                .put("textposition", "middle center"));
  }

  /** Turns the plot so that labelled points keep clear of each other and of the edges. */
  private static Plot clearest(Plot plot, List<Vec3> marks, List<List<Vec3>> edges) {
    List<Vec3> eyes = new ArrayList<>();
    for (double height : new double[] {0.15, 0.4, 0.7, 1}) {
      for (double angle = 0.1; angle < 2 * Math.PI; angle += Math.PI / 18) {
        eyes.add(new Vec3(Math.cos(angle), Math.sin(angle), height).unit());
      }
    }
    return plot.viewFrom(
        eyes.stream()
            .max(Comparator.comparingDouble(eye -> leastGap(marks, edges, eye)))
            .orElseThrow());
  }

  private static double leastGap(List<Vec3> marks, List<List<Vec3>> edges, Vec3 eye) {
    double least = Double.POSITIVE_INFINITY;
    for (Vec3 mark : marks) {
      for (Vec3 other : marks) {
        if (!other.equals(mark)) {
          least = Math.min(least, other.minus(mark).cross(eye).length());
        }
      }
      for (List<Vec3> edge : edges) {
        Vec3 start = edge.get(0).minus(mark).cross(eye);
        Vec3 along = edge.get(1).minus(edge.get(0)).cross(eye);
        double share = Math.max(0, Math.min(1, -start.dot(along) / along.dot(along)));
        if (!edge.contains(mark) && !Double.isNaN(share)) {
          least = Math.min(least, 3 * start.plus(along.times(share)).length());
        }
      }
    }
    return least;
  }
}
