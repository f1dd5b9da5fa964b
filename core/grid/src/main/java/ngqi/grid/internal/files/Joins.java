package ngqi.grid.internal.files;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * How a grid is joined to itself, as the numbers that this project's own files hold: the slab's
 * axis or -1, and then x, y and z of each translation.
 */
final class Joins {
  static final String GMSH_SECTION = "NGQIJoins";

  /** For the links of a {@code $Periodic} that were never joined. */
  static final String GMSH_LINKS = "NGQILinks";

  static final String VTU_ARRAY = "ngqi_joins";
  static final String VTU_LINKS = "ngqi_links";

  private Joins() {}

  /** Empty for a grid with no join. */
  static double[] of(Mesh mesh) {
    return of(mesh.slabAxis, mesh.shifts());
  }

  static double[] of(int slabAxis, List<Vec3> shifts) {
    DoubleStream parts =
        shifts.stream().flatMapToDouble(shift -> DoubleStream.of(shift.x(), shift.y(), shift.z()));
    return shifts.isEmpty()
        ? new double[0]
        : DoubleStream.concat(DoubleStream.of(slabAxis), parts).toArray();
  }

  static void apply(double[] numbers, Draft draft) {
    draft.builder.join(shifts(numbers, draft), (int) numbers[0]);
  }

  static List<Vec3> shifts(double[] numbers, Draft draft) {
    List<Vec3> shifts =
        IntStream.range(0, numbers.length / 3)
            .mapToObj(i -> Vectors.at(numbers, 3 * i + 1))
            .toList();
    boolean sound =
        numbers.length % 3 == 1
            && !shifts.isEmpty()
            && shifts.stream().allMatch(shift -> Double.isFinite(shift.length()))
            && (numbers[0] == -1
                || IntStream.range(0, 3)
                    .anyMatch(
                        axis ->
                            axis == numbers[0]
                                && Math.abs(shifts.get(0).get(axis))
                                    > (1 - 1e-12) * shifts.get(0).length()));
    if (!sound) {
      throw draft.refusal("its list of periodic joins is damaged. Write the file again.");
    }
    return shifts;
  }
}
