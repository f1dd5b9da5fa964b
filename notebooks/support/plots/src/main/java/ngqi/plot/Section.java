package ngqi.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.math.Vec3;
import ngqi.plot.internal.Range;
import ngqi.plot.internal.Ticks;

/**
 * The polygons in which a plane cuts the cells of a grid. They cover what the grid covers and no
 * more, so holes and curved walls are exact at any zoom.
 *
 * <p>A polygon's corners run anticlockwise. Their x and y lie in the plane and their z is the
 * field's value. Neighbours compute a shared corner alike, bit for bit.
 */
final class Section {
  private Section() {}

  static List<List<Vec3>> of(Field field, Plane plane) {
    Grid grid = field.grid;
    double[] distance = new double[grid.nodeCount()];
    Arrays.setAll(distance, node -> plane.distance(grid.node(node)));
    Range reach = Range.of(distance);
    double tolerance = 1e-10 * reach.length();
    // A node on the plane counts as above it, so a plane on the grid's underside must be turned.
    double side = reach.low() < -tolerance ? 1 : -1;
    Arrays.setAll(
        distance, node -> Math.abs(distance[node]) <= tolerance ? 0 : side * distance[node]);
    List<List<Vec3>> polygons = new ArrayList<>();
    boolean touched = false;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      List<Vec3> polygon = cut(field, plane, cell, distance);
      touched |= polygon.size() >= 3;
      if (polygon.size() >= 3 && polygon.stream().allMatch(p -> Double.isFinite(p.z()))) {
        polygons.add(signedArea(polygon) < 0 ? reversed(polygon) : polygon);
      }
    }
    if (!touched) {
      double offset = plane.axis() < 0 ? 0 : plane.point().get(plane.axis());
      throw new IllegalArgumentException(
          "plane: %s misses the grid, which reaches from %s to %s along the plane's normal"
              .formatted(
                  plane, Ticks.write(offset + reach.low()), Ticks.write(offset + reach.high())));
    }
    if (polygons.isEmpty()) {
      throw new IllegalArgumentException(
          "field: \"" + field.name + "\" has no finite value on " + plane);
    }
    return polygons;
  }

  private static List<Vec3> cut(Field field, Plane plane, int cell, double[] distance) {
    int[] nodes = field.grid.cell(cell).nodes();
    int[] below = new int[4];
    int[] above = new int[4];
    int belowCount = 0;
    int aboveCount = 0;
    for (int node : nodes) {
      if (distance[node] < 0) {
        below[belowCount++] = node;
      } else {
        above[aboveCount++] = node;
      }
    }
    List<Vec3> polygon = new ArrayList<>();
    for (int i = 0; i < belowCount; i++) {
      for (int j = 0; j < aboveCount; j++) {
        // The second node below meets those above in reverse, which walks around a quadrilateral.
        int from = above[i == 1 ? aboveCount - 1 - j : j];
        int to = below[i];
        double share = distance[from] / (distance[from] - distance[to]);
        Vec3 point =
            between(corner(field, plane, cell, from), corner(field, plane, cell, to), share);
        if (!polygon.contains(point)) {
          polygon.add(point);
        }
      }
    }
    return polygon;
  }

  private static Vec3 corner(Field field, Plane plane, int cell, int node) {
    return plane
        .flatten(field.grid.node(node))
        .plus(new Vec3(0, 0, field.values[field.atNodes ? node : cell]));
  }

  private static Vec3 between(Vec3 from, Vec3 to, double share) {
    return share == 0 ? from : from.plus(to.minus(from).times(share));
  }

  /** The part of a polygon where the value is at least the level. */
  static List<Vec3> above(List<Vec3> polygon, double level) {
    List<Vec3> part = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vec3 here = polygon.get(i);
      Vec3 next = polygon.get((i + 1) % polygon.size());
      if (here.z() >= level) {
        part.add(here);
      }
      if ((here.z() >= level) != (next.z() >= level)) {
        Vec3 high = here.z() >= level ? here : next;
        Vec3 low = here.z() >= level ? next : here;
        part.add(between(high, low, (high.z() - level) / (high.z() - low.z())));
      }
    }
    return part;
  }

  /** The closed loops around a set of polygons. Those around holes run clockwise. */
  static List<List<Vec3>> outline(List<List<Vec3>> polygons) {
    Map<Vec3, List<Vec3>> edges = new LinkedHashMap<>();
    for (List<Vec3> polygon : polygons) {
      for (int i = 0; i < polygon.size(); i++) {
        Vec3 from = place(polygon.get(i));
        Vec3 to = place(polygon.get((i + 1) % polygon.size()));
        boolean shared = edges.computeIfAbsent(to, key -> new ArrayList<>()).remove(from);
        if (!shared && !from.equals(to)) {
          edges.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
        }
      }
    }
    List<List<Vec3>> loops = new ArrayList<>();
    edges.forEach(
        (start, exits) -> {
          List<Vec3> loop = new ArrayList<>(List.of(start));
          for (List<Vec3> ways = exits; !ways.isEmpty(); ) {
            Vec3 next = ways.remove(ways.size() - 1);
            loop.add(next);
            ways = edges.getOrDefault(next, List.of());
          }
          if (loop.size() > 1) {
            loops.add(loop);
          }
        });
    return loops;
  }

  /** Adding zero turns -0.0 into 0.0, which a record would tell apart. */
  private static Vec3 place(Vec3 corner) {
    return new Vec3(corner.x() + 0.0, corner.y() + 0.0, 0);
  }

  static double signedArea(List<Vec3> polygon) {
    double sum = 0;
    Vec3 first = polygon.get(0);
    for (int i = 2; i < polygon.size(); i++) {
      sum += polygon.get(i - 1).minus(first).cross(polygon.get(i).minus(first)).z();
    }
    return sum / 2;
  }

  private static List<Vec3> reversed(List<Vec3> polygon) {
    return IntStream.range(0, polygon.size())
        .mapToObj(i -> polygon.get(polygon.size() - 1 - i))
        .toList();
  }
}
