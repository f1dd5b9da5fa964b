package ngqi.grid.internal.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.GridView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"grid.msh", "new folder/grid.msh.gz"})
  void aWrittenGridReadsBackIdentical(String name) {
    Grid grid = Grids.bump(8, 2, 3).withBoundary(" \"côté\" $EndNodes", (p, n) -> n.y() > 0.9);
    Grids.write(grid, folder.resolve(name));
    Grid back = Grids.read(folder.resolve(name));
    assertArrayEquals(GridView.meshOf(grid).xyz, GridView.meshOf(back).xyz);
    assertArrayEquals(GridView.meshOf(grid).cellNodes, GridView.meshOf(back).cellNodes);
    for (int face = 0; face < grid.faceCount(); face++) {
      assertEquals(grid.face(face).boundary(), back.face(face).boundary());
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("grid.msh"), "old");
    Grid unwritable = Grids.cube(3).withBoundary("two\nlines", (p, n) -> true);
    assertThrows(IllegalArgumentException.class, () -> Grids.write(unwritable, file));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void anotherFormatsEndingIsRefused() {
    assertThrows(
        IllegalArgumentException.class, () -> Grids.write(Grids.cube(3), folder.resolve("a.su2")));
  }
}
