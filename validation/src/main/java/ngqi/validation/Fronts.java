package ngqi.validation;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.math.Vec3;
import ngqi.solver.Solution;

/** Finds where a captured shock is. */
final class Fronts {
  private static final double STEP = 2e-4;

  private Fronts() {}

  /** The first place on the way from one number to another at which a profile reaches a level. */
  static double crossing(DoubleUnaryOperator profile, double from, double to, double level) {
    double step = Math.copySign(STEP, to - from);
    double side = Math.signum(profile.applyAsDouble(from) - level);
    for (double x = from; (to - x) * step > 0; x += step) {
      if ((profile.applyAsDouble(x) - level) * side <= 0) {
        return x;
      }
    }
    return Double.NaN;
  }

  /** A variable's mean over some points that depend on one number. */
  static DoubleUnaryOperator mean(
      Solution run, ToDoubleFunction<State> variable, DoubleFunction<Stream<Vec3>> points) {
    return x -> points.apply(x).map(run::at).mapToDouble(variable).average().orElseThrow();
  }

  /** The pressure's mean across a square tube along x. */
  static DoubleUnaryOperator pressureInTube(Solution run) {
    double width = Math.sqrt(run.grid().volume());
    return mean(
        run,
        State::pressure,
        x ->
            IntStream.range(0, 16)
                .mapToObj(
                    i ->
                        new Vec3(
                            x,
                            width * (Math.floorDiv(i, 4) + 0.5) / 4,
                            width * (i % 4 + 0.5) / 4)));
  }
}
