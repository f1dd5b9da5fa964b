package ngqi.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.problem.internal.BoundaryMatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups of boundary faces that lie within each other, or overlap. */
class NestedGroupsTest {
  @TempDir Path folder;

  /**
   * A strip of four squares with "left" and "right" ends. A group such as "ramp 012" has those of
   * the four bottom edges.
   */
  private Grid strip(String... groups) throws IOException {
    StringBuilder text = new StringBuilder("NDIME= 2\nNPOIN= 10\n");
    for (int node = 0; node < 10; node++) {
      text.append(node % 5 + " " + node / 5 + "\n");
    }
    text.append("NELEM= 4\n9 0 1 6 5\n9 1 2 7 6\n9 2 3 8 7\n9 3 4 9 8\n");
    text.append("NMARK= " + (groups.length + 2) + "\n");
    text.append(
        "MARKER_TAG= left\nMARKER_ELEMS= 1\n3 0 5\nMARKER_TAG= right\nMARKER_ELEMS= 1\n3 4 9\n");
    for (String group : groups) {
      String[] parts = group.split(" ", -1);
      text.append("MARKER_TAG= " + parts[0] + "\nMARKER_ELEMS= " + parts[1].length() + "\n");
      parts[1].chars().forEach(c -> text.append("3 " + (c - '0') + " " + (c - '0' + 1) + "\n"));
    }
    return Grids.read(Files.writeString(folder.resolve("strip.su2"), text));
  }

  private static int edges(Grid grid, String... groups) {
    return GridView.facesOf(grid, groups).length / 2;
  }

  private static Map<String, String> conditions(Grid grid, String... given) {
    Map<String, String> named = Stream.of(given).collect(Collectors.toMap(n -> n, n -> n));
    return BoundaryMatch.of(grid, named, "other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"012", "021", "102", "120", "201", "210"})
  void groupsNestToAnyDepthInAnyOrder(String order) throws IOException {
    List<String> groups = List.of("ramp 012", "front 01", "tip 0");
    Grid grid = strip(order.chars().mapToObj(c -> groups.get(c - '0')).toArray(String[]::new));
    assertEquals(
        List.of(3, 2, 1), List.of(edges(grid, "ramp"), edges(grid, "front"), edges(grid, "tip")));
    assertEquals(3, edges(grid, "tip", "ramp", "front"));
    assertEquals(2, grid.boundaryFaces("ramp").length);
    assertEquals("ramp", conditions(grid, "ramp").get("tip"));
    assertEquals("front", conditions(grid, "ramp", "front").get("tip"));
    assertEquals("tip", conditions(grid, "ramp", "tip").get("tip"));
    assertEquals("other", conditions(grid, "tip").get("front"));
  }

  @Test
  void aFaceOfTwoOverlappingGroupsCountsInBothAndKeepsItsFirstCondition() throws IOException {
    Grid grid = strip("a 01", "b 12", "c 3", "across 23", "alias 3");
    assertEquals(List.of("a", "b", "c", "left", "right", "untagged"), grid.boundaryNames());
    assertEquals(
        List.of(2, 2, 3), List.of(edges(grid, "a"), edges(grid, "b"), edges(grid, "a", "b")));
    assertEquals(List.of(2, 1), List.of(edges(grid, "across"), edges(grid, "alias")));
    assertEquals(4, grid.boundaryFaces("a").length);
    assertEquals("other", conditions(grid, "b").get("a"));
    assertThrows(IllegalArgumentException.class, () -> edges(grid, "d"));
  }

  @Test
  void groupsSurviveMappingJoiningAndOurFiles() throws IOException {
    Grid grid = strip("ramp 0123", "front 01", "tip 0", "middle 12", "rear 23");
    Grid changed = grid.mapped(p -> p.times(2)).withPeriodic("left", "right");
    Grids.write(changed, folder.resolve("a.msh"));
    AtomicFile.write(folder.resolve("a.vtu"), new VtuWriter(changed)::writeTo);
    for (Grid other :
        List.of(
            changed, Grids.read(folder.resolve("a.msh")), Grids.read(folder.resolve("a.vtu")))) {
      assertEquals(List.of("front", "middle", "rear", "tip", "untagged"), other.boundaryNames());
      assertEquals(
          List.of(4, 2, 1, 2, 2),
          Stream.of("ramp", "front", "tip", "middle", "rear").map(n -> edges(other, n)).toList());
      assertEquals("ramp", conditions(other, "ramp").get("tip"));
      assertEquals(GridView.of(changed).named.faceGroups(), GridView.of(other).named.faceGroups());
    }
  }

  @Test
  void aPlotDrawsEachFaceWithTheInnermostGroupThatItNames() throws IOException {
    Grid grid = strip("ramp 012", "front 01", "tip 0");
    List<String> names = List.of("ramp", "tip");
    assertEquals(
        List.of(4, 2), names.stream().map(n -> GridView.partOf(grid, n, names).length).toList());
  }

  @Test
  void aPeriodicSideIsJoinedWithTheGroupsWithinIt() throws IOException {
    Grid grid = strip("floor 0123", "tip 0").withBoundary("lid", (p, n) -> n.y() > 0);
    assertEquals(List.of("left", "right"), grid.withPeriodic("floor", "lid").boundaryNames());
  }

  @Test
  void aRenamedFaceLeavesItsGroupsAndJoinsThoseOfItsNewName() throws IOException {
    Grid grid = strip("ramp 012", "tip 0");
    Grid longer = grid.withBoundary("tip", (p, n) -> n.y() < 0 && p.x() > 3);
    assertEquals(List.of(4, 2), List.of(edges(longer, "ramp"), edges(longer, "tip")));
    assertEquals("ramp", conditions(longer, "ramp").get("tip"));
    assertEquals(2, edges(grid.withBoundary("vent", (p, n) -> n.y() < 0 && p.x() < 1), "ramp"));
  }
}
