package ngqi.grid.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import ngqi.grid.internal.Subdivision.Point;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/**
 * Where the midpoint of each edge goes in a refinement. Those of a curved boundary move onto it.
 * Thin cells there would fold, so their other edges bend alike, layer after layer.
 */
final class CurvedEdges {
  /** Fractions of its volume with straight edges. A child below the first bends more edges. */
  private static final double SQUEEZED = 0.75;

  private static final double SPOILT = 0.2;
  private static final double PARALLEL_COSINE = 0.995;

  /** A move for an edge, taken from another at this angle. */
  private record Offer(Vec3 move, double cosine) {}

  private final Mesh mesh;
  private final List<int[]> cells;

  /** The maps' keys are of these nodes, so that the periodic images of an edge move alike. */
  private final int[] masters;

  private final Map<Point, Vec3> moves = new HashMap<>();
  private final Map<Point, Vec3> planes = new HashMap<>();
  private final boolean[] endsMovedEdge;
  private final int heldBack;

  /** The cells are tetrahedra, or in 2D triangles. */
  CurvedEdges(NamedMesh grid, List<int[]> cells) {
    this.cells = cells;
    mesh = grid.mesh();
    // Boundaries that a file links must still match.
    NamedMesh linked = grid.joinedByLinks();
    masters = new int[mesh.nodeCount];
    for (int i = 0; i < mesh.cellNodes.length; i++) {
      masters[mesh.cellNodes[i]] = linked.mesh().master(linked.mesh().cellNodes[i]);
    }
    endsMovedEdge = new boolean[mesh.nodeCount];
    moveOntoBoundary(linked);
    Set<Point> onBoundary = new HashSet<>(moves.keySet());
    while (bendThinCells()) {
      Workers.checkStop();
    }
    onBoundary.retainAll(straightenSpoiltCells());
    heldBack = onBoundary.size();
  }

  /** The number of boundary edges whose midpoints do not reach the surface. */
  int heldBack() {
    return heldBack;
  }

  Vec3 place(Point point) {
    Vec3 move = point.a() == point.b() ? null : moves.get(key(point));
    return move == null ? midpoint(point) : midpoint(point).plus(move);
  }

  private Vec3 midpoint(Point point) {
    return Vec3.mean(mesh.node(point.a()), mesh.node(point.b()));
  }

  private Point key(Point edge) {
    return Point.between(masters[edge.a()], masters[edge.b()]);
  }

  private void move(Point key, Vec3 move) {
    moves.put(key, Slabs.with(move, mesh.slabAxis, 0));
    endsMovedEdge[key.a()] |= move.length() > 0;
    endsMovedEdge[key.b()] |= move.length() > 0;
  }

  private void moveOntoBoundary(NamedMesh linked) {
    Mesh joined = linked.mesh();
    BoundaryCurves curves = new BoundaryCurves(linked);
    for (int edge = 3 * joined.interiorFaceCount; edge < 3 * joined.faceCount; edge++) {
      Point key =
          Point.between(
              joined.master(joined.faceNodes[edge]),
              joined.master(joined.faceNodes[BoundaryEdges.next(edge)]));
      int number = edge;
      curves
          .planeAround(edge)
          .ifPresentOrElse(
              normal -> planes.put(key, normal), () -> move(key, curves.toSurface(number)));
    }
  }

  /**
   * An edge with no move yet takes that of one which runs along it, as in a thin cell. If there is
   * none, those of squeezed cells take the best that they can.
   */
  private boolean bendThinCells() {
    Map<Point, Offer> offers = offers(nearMoves().toList());
    offers.values().removeIf(offer -> offer.cosine < PARALLEL_COSINE);
    if (offers.isEmpty()) {
      offers = offers(cellsBelow(SQUEEZED));
    }
    offers.forEach((key, offer) -> move(key, offer.move));
    return !offers.isEmpty();
  }

  private Map<Point, Offer> offers(List<int[]> among) {
    Map<Point, Offer> offers = new HashMap<>();
    for (int[] cell : among) {
      List<Point> edges = Subdivision.edges(cell);
      for (Point free : edges) {
        for (Point moved : moves.containsKey(key(free)) ? List.<Point>of() : edges) {
          Vec3 move = moves.get(key(moved));
          if (move != null) {
            offers.merge(
                key(free), offer(free, moved, move), (a, b) -> a.cosine >= b.cosine ? a : b);
          }
        }
      }
    }
    return offers;
  }

  /** At one curvature, an arc's height goes with the square of its length. */
  private Offer offer(Point free, Point moved, Vec3 move) {
    Vec3 along = mesh.node(free.b()).minus(mesh.node(free.a()));
    Vec3 guide = mesh.node(moved.b()).minus(mesh.node(moved.a()));
    double ratio = along.dot(guide) / guide.dot(guide);
    Vec3 scaled = move.times(Math.min(1, ratio * ratio));
    Vec3 normal = planes.getOrDefault(key(free), Vec3.ZERO);
    return new Offer(
        scaled.minus(normal.times(scaled.dot(normal))), Math.abs(along.unit().dot(guide.unit())));
  }

  /** Halves moves until no child is spoilt, and returns their edges. */
  private Set<Point> straightenSpoiltCells() {
    Set<Point> all = new HashSet<>();
    for (List<int[]> spoilt = cellsBelow(SPOILT); !spoilt.isEmpty(); spoilt = cellsBelow(SPOILT)) {
      Set<Point> edges = new HashSet<>();
      spoilt.forEach(cell -> Subdivision.edges(cell).forEach(edge -> edges.add(key(edge))));
      edges.removeIf(key -> moves.getOrDefault(key, Vec3.ZERO).length() == 0);
      edges.forEach(key -> moves.computeIfPresent(key, (edge, move) -> move.times(0.5)));
      all.addAll(edges);
    }
    return all;
  }

  private Stream<int[]> nearMoves() {
    return cells.stream()
        .filter(
            cell -> Arrays.stream(cell).filter(node -> endsMovedEdge[masters[node]]).count() > 1);
  }

  /** Those with a child that keeps less than this fraction of its volume. */
  private List<int[]> cellsBelow(double fraction) {
    return nearMoves()
        .filter(
            cell ->
                Subdivision.children(mesh, cell).stream()
                    .anyMatch(
                        child ->
                            volume(child, this::place) / volume(child, this::midpoint) < fraction))
        .toList();
  }

  /** With a sign, and but for a constant factor. */
  private double volume(List<Point> child, Function<Point, Vec3> place) {
    Vec3 origin = place.apply(child.get(0));
    Vec3 base =
        place.apply(child.get(1)).minus(origin).cross(place.apply(child.get(2)).minus(origin));
    return child.size() == 3
        ? base.get(mesh.slabAxis)
        : base.dot(place.apply(child.get(3)).minus(origin));
  }
}
