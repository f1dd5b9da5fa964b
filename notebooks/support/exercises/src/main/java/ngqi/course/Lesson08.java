package ngqi.course;

import java.util.Arrays;
import java.util.List;
import ngqi.gas.State;
import ngqi.math.Vec3;

/** Boundary conditions. */
final class Lesson08 implements Lesson {
  @Override
  public List<Trial> trials() {
    return List.of(Lesson08::outflow, Lesson08::wallNormal, Lesson08::movingWall);
  }

  private static String outflow(Answer answer, Inputs inputs) {
    State inside = inputs.state(1.3, 0.4, -0.7, 0.9, 2.1);
    double back = inputs.near(1.8);
    State fixed = State.of(inside.density(), inside.velocity(), back);
    new Comparison(answer.result(State.class, inside, new Vec3(0, 0, 1), back), fixed)
        .mistake(inside, "In subsonic outflow one wave comes in, so the pressure must be set.")
        .require("Density and velocity come from inside.");
    State fast = inputs.state(1.3, 0.4, -0.7, 3, 2.1);
    new Comparison(answer.result(State.class, fast, new Vec3(0, 0, 1), back), fast)
        .require("In supersonic outflow no wave comes in. ", "Everything comes from inside.");
    new Comparison(
            answer.result(State.class, fast, new Vec3(1, 0, 0), back),
            State.of(fast.density(), fast.velocity(), back))
        .mistake(fast, "It tests the whole speed. Only the part along the normal counts.")
        .require("This flow is fast along the face, and slow through it. ", "");
    return "It sets the pressure only while a wave can come in.";
  }

  private static String wallNormal(Answer answer, Inputs inputs) {
    Vec3[] normals = {
      inputs.vector(0.2, 0, 2), inputs.vector(-0.3, 0.1, 0.8), inputs.vector(0.5, 2, 4)
    };
    Vec3 mean = Vec3.mean(Arrays.stream(normals).map(Vec3::unit).toArray(Vec3[]::new));
    new Comparison(answer.result(Vec3.class, (Object) normals), mean.unit())
        .mistake(mean, "It is shorter than 1. Normalize the mean.")
        .mistake(
            Vec3.mean(normals).unit(), "Long normals count for more. Normalize each one first.")
        .require("Normalize, average, and normalize again.");
    return "It has length 1, and no corner counts for more than another.";
  }

  private static String movingWall(Answer answer, Inputs inputs) {
    Vec3 normal = inputs.vector(2, -1, 2).unit();
    State inside = inputs.state(1.3, 0.4, -0.7, 0.9, 2.1);
    Vec3 v = inside.velocity();
    for (Vec3 wall : List.of(Vec3.ZERO, inputs.vector(0.3, 0.5, 0.2))) {
      Vec3 through = normal.times(v.minus(wall).dot(normal));
      new Comparison(
              answer.result(State.class, inside, normal, wall),
              with(inside, v.minus(through.times(2))))
          .mistake(
              with(inside, v.minus(through)),
              "The mean of the two sides still crosses the wall. Reverse the normal part, do not just remove it.")
          .mistake(
              with(inside, wall.times(2).minus(v)),
              "That is a no-slip wall. Keep the tangential part.")
          .mistake(
              with(inside, v.minus(normal.times(2 * v.dot(normal)))),
              "It is right only for a wall at rest.")
          .require("Mirror the velocity relative to the wall, and keep density and pressure.");
    }
    return "The mean of the two sides moves with the wall along its normal.";
  }

  private static State with(State inside, Vec3 velocity) {
    return State.of(inside.density(), velocity, inside.pressure());
  }
}
