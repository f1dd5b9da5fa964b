package ngqi.problem.internal;

import ngqi.math.Vec3;
import ngqi.problem.Source;

/** A source that took the place of another. A solution warns if they differ. */
public record ReplacedSource(Source source, Source earlier) implements Source {
  @Override
  public double[] at(Vec3 point, double time) {
    return source.at(point, time);
  }
}
