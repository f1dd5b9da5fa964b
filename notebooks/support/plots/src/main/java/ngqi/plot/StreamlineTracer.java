package ngqi.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ngqi.math.Vec3;
import ngqi.plot.internal.Range;

/**
 * Fills a rectangle with evenly spaced streamlines, by the method of Jobard and Lefer. Each starts
 * one gap beside an earlier one, and ends where it comes within half a gap of any other.
 */
final class StreamlineTracer {
  private static final int STEPS_PER_GAP = 6;
  private static final int MOST_STEPS = 5000;
  private static final Vec3 NONE = new Vec3(Double.NaN, Double.NaN, 0);

  private final UnaryOperator<Vec3> velocity;
  private final Range xs;
  private final Range ys;
  private final double gap;
  private final double step;

  /** The points of the finished lines, by the square of one gap that they lie in. */
  private final Map<List<Long>, List<Vec3>> taken = new HashMap<>();

  StreamlineTracer(UnaryOperator<Vec3> velocity, Range xs, Range ys, double gap) {
    this.velocity = velocity;
    this.xs = xs;
    this.ys = ys;
    this.gap = Math.min(gap, Math.min(xs.length(), ys.length()) / 3);
    step = this.gap / STEPS_PER_GAP;
  }

  /** Each line runs with the flow. */
  List<List<Vec3>> trace() {
    // Seeds beside a line come first. The lattice reaches what those do not, such as an eddy.
    Deque<Vec3> seeds = new ArrayDeque<>();
    for (double x = xs.low() + gap / 2; x < xs.high(); x += gap / 2) {
      for (double y = ys.low() + gap / 2; y < ys.high(); y += gap / 2) {
        seeds.add(new Vec3(x, y, 0));
      }
    }
    List<List<Vec3>> lines = new ArrayList<>();
    while (!seeds.isEmpty()) {
      Vec3 seed = seeds.removeFirst();
      List<Vec3> line = isNear(seed, 0.9 * gap) || !isShown(seed) ? List.of() : through(seed);
      if (line.size() > 2 * STEPS_PER_GAP) {
        lines.add(line);
        line.forEach(
            point ->
                taken.computeIfAbsent(square(point, 0, 0), key -> new ArrayList<>()).add(point));
        for (int i = 1; i < line.size(); i += STEPS_PER_GAP) {
          Vec3 ahead = line.get(i).minus(line.get(i - 1)).times(STEPS_PER_GAP);
          seeds.addFirst(line.get(i).plus(new Vec3(-ahead.y(), ahead.x(), 0)));
          seeds.addFirst(line.get(i).plus(new Vec3(ahead.y(), -ahead.x(), 0)));
        }
      }
    }
    return lines;
  }

  private List<Vec3> through(Vec3 seed) {
    List<Vec3> line = new ArrayList<>(List.of(seed));
    boolean closed = extend(line, -step);
    Collections.reverse(line);
    if (!closed) {
      extend(line, step);
    }
    return line;
  }

  /** By the classic Runge-Kutta method. True if the line has come back to itself. */
  private boolean extend(List<Vec3> line, double length) {
    for (int count = 0; count < MOST_STEPS; count++) {
      Vec3 here = line.get(line.size() - 1);
      Vec3 a = direction(here);
      Vec3 b = direction(here.plus(a.times(length / 2)));
      Vec3 c = direction(here.plus(b.times(length / 2)));
      Vec3 d = direction(here.plus(c.times(length)));
      Vec3 next = here.plus(Vec3.mean(a, b, b, c, c, d).times(length));
      // The direction turns round at a stagnation point, and is NaN outside the grid.
      if (!(a.dot(d) > 0 && a.dot(b) > 0 && isShown(next)) || isNear(next, gap / 2)) {
        return false;
      }
      line.add(next);
      if (line.subList(0, Math.max(0, line.size() - STEPS_PER_GAP)).stream()
          .anyMatch(earlier -> earlier.minus(next).length() < 0.6 * step)) {
        return true;
      }
    }
    return false;
  }

  private Vec3 direction(Vec3 point) {
    Vec3 flow = Double.isFinite(point.length()) ? velocity.apply(point) : NONE;
    return flow.times(1 / flow.length());
  }

  private boolean isShown(Vec3 point) {
    return xs.contains(point.x()) && ys.contains(point.y());
  }

  private boolean isNear(Vec3 point, double distance) {
    for (int k = 0; k < 9; k++) {
      for (Vec3 other : taken.getOrDefault(square(point, k % 3 - 1, k / 3 - 1), List.of())) {
        if (other.minus(point).length() < distance) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Long> square(Vec3 point, int right, int up) {
    return List.of(
        (long) Math.floor(point.x() / gap) + right, (long) Math.floor(point.y() / gap) + up);
  }
}
