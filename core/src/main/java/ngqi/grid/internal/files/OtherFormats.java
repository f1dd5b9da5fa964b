package ngqi.grid.internal.files;

/** Says what a file is that no reader takes, and what to do with it. */
final class OtherFormats {
  private static final String READ = " Grids.read takes Gmsh 2.2 and 4.1, SU2, UGRID and VTU.";

  private OtherFormats() {}

  /** {@code name} is in lower case, and {@code head} is how the file starts. */
  static String describe(String name, String head) {
    if (head.isBlank()) {
      return "the file is empty. Copy or export it again.";
    }
    if (head.startsWith("version https://git-lfs")) {
      return "it is a Git LFS pointer, not the grid. Run git lfs pull.";
    }
    if (head.startsWith("PK\3\4") || head.startsWith("BZh") || head.startsWith("7zXZ", 1)) {
      return "it is an archive. Unpack it first: only gzip is read as it is.";
    }
    if (head.startsWith("# vtk DataFile")) {
      return "it is a legacy VTK file. Save it as .vtu from ParaView, or as .msh from Gmsh.";
    }
    if (head.startsWith("$NOD")) {
      return "it is in Gmsh's format 1. Convert it: gmsh old.msh -save -format msh41 -o new.msh";
    }
    if (name.matches("(?s).*\\.(geo|step|stp|iges|igs|brep|stl)")) {
      return "it is a geometry or a surface, not a grid. Mesh its volume, with gmsh -3 for one.";
    }
    if (name.endsWith(".mapbc")) {
      return "it only names the boundaries. Read the .ugrid file beside it.";
    }
    if (head.startsWith("HDF", 1) || head.startsWith("ADF", 5)) {
      return "it is a CGNS or HDF5 file. Convert it, with Gmsh or meshio." + READ;
    }
    if (head.matches("(?s)\\s*\\(\\d.*")) {
      return "it is a Fluent mesh. Export it in another format." + READ;
    }
    return "it is truncated, or its format is not known. It starts with "
        + Cursor.quoted(head.strip().lines().findFirst().orElse(""))
        + "."
        + READ;
  }
}
