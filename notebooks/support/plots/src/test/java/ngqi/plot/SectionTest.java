package ngqi.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;

class SectionTest {
  private static final Field HEIGHT = Field.of(Grids.cube(7), "z", Vec3::z);

  private static double area(List<List<Vec3>> polygons) {
    return Section.outline(polygons).stream().mapToDouble(Section::signedArea).sum();
  }

  @Test
  void aCutOfTheCubeIsOneSquareEvenOnItsFaces() {
    for (Plane plane : List.of(Plane.x(0), Plane.x(1), Plane.y(0.5), Plane.z(0.31), Plane.z(0))) {
      List<List<Vec3>> polygons = Section.of(HEIGHT, plane);
      assertEquals(1, Section.outline(polygons).size(), plane.toString());
      assertEquals(1, area(polygons), 1e-12, plane.toString());
    }
  }

  @Test
  void anObliqueCutIsTheRegularHexagon() {
    Plane plane = new Plane(new Vec3(0.5, 0.5, 0.5), new Vec3(1, 1, 1));
    assertEquals(3 * Math.sqrt(3) / 4, area(Section.of(HEIGHT, plane)), 1e-12);
  }

  @Test
  void contoursOfALinearFieldAreExact() {
    List<List<Vec3>> above =
        Section.of(HEIGHT, Plane.y(0.4)).stream().map(p -> Section.above(p, 0.3)).toList();
    assertEquals(1, Section.outline(above).size());
    assertEquals(0.7, area(above), 1e-12);
  }

  @Test
  void aHoleIsALoopThatRunsTheOtherWay() {
    List<List<Vec3>> loops =
        Section.outline(Section.of(Field.of(Gallery.pierced(), "x", Vec3::x), Plane.y(0.45)));
    double[] areas = loops.stream().mapToDouble(Section::signedArea).sorted().toArray();
    assertArrayEquals(new double[] {-0.0625, 1}, areas, 0.015);
  }

  @Test
  void aCurvedWallBoundsTheCut() {
    List<List<Vec3>> polygons =
        Section.of(Field.of(Grids.curvedWall(13), "x", Vec3::x), Plane.y(0.1));
    // A quarter ring of radii 0.5 and 1.5, with each arc made of 12 chords.
    assertEquals(12 * Math.sin(Math.PI / 24), area(polygons), 0.001);
    assertTrue(
        polygons.stream().flatMap(List::stream).allMatch(p -> Math.hypot(p.x(), p.y()) > 0.498));
  }

  @Test
  void aProbeInterpolatesInsideAndLeavesAGapOutside() {
    assertEquals(0.37, HEIGHT.at(new Vec3(0.2, 0.9, 0.37)), 1e-12);
    assertEquals(Double.NaN, HEIGHT.at(new Vec3(2, 0, 0)));
  }
}
