package ngqi.solver.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.walls.SealedWalls;
import ngqi.internal.walls.Slivers;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.Slip;
import ngqi.scheme.Scheme;

/** The shape that a scheme gives to a problem's walls. */
public final class Walls {
  public final Slivers slivers;

  /** The boundaries that have curved wall cells, wherever they are not plane. */
  private final Set<String> curved = new HashSet<>();

  private final BitSet isWall = new BitSet();
  private final Grid grid;
  private final Map<String, BoundaryCondition> conditions;

  Walls(Grid grid, Map<String, BoundaryCondition> conditions, Scheme scheme) {
    this.grid = grid;
    this.conditions = conditions;
    Map<Integer, Vec3[]> normals = new HashMap<>();
    conditions.forEach(
        (name, condition) -> {
          if (condition instanceof Slip wall) {
            int[] faces = grid.boundaryFaces(name);
            Arrays.stream(faces).forEach(isWall::set);
            if (scheme.curvedWalls() && wall.trueNormals != null) {
              wall.trueNormals
                  .forCurvedCells(grid, faces)
                  .ifPresent(corners -> add(name, corners, normals));
            }
          }
        });
    slivers = new Slivers(GridView.meshOf(grid), normals, this::has);
  }

  public boolean has(int face) {
    return isWall.get(face);
  }

  private void add(String name, Vec3[] corners, Map<Integer, Vec3[]> normals) {
    curved.add(name);
    int[] faces = grid.boundaryFaces(name);
    for (int i = 0; i < faces.length; i++) {
      normals.put(faces[i], Arrays.copyOfRange(corners, 3 * i, 3 * i + 3));
    }
  }

  /**
   * The unit normals that a boundary's condition gets. With curved wall cells its ghost state still
   * gives the wave speed, the steady solver's matrix and the viscous flux.
   */
  Vec3[] normals(String name) {
    int[] faces = grid.boundaryFaces(name);
    return curved.contains(name)
        ? Arrays.stream(faces).mapToObj(slivers::normal).toArray(Vec3[]::new)
        : GhostRule.normalsOf(Objects.requireNonNull(conditions.get(name)), grid, faces);
  }

  /** Whether some wall mirrors the velocity in other normals than its faces', and so leaks. */
  boolean hasCurvedMirror() {
    for (String name : conditions.keySet()) {
      int[] faces = grid.boundaryFaces(name);
      Vec3[] normals = normals(name);
      if (!curved.contains(name)
          && !IntStream.range(0, faces.length)
              .allMatch(i -> SealedWalls.isFlat(normals[i], grid.face(faces[i]).normal()))) {
        return true;
      }
    }
    return false;
  }
}
