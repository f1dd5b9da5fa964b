package ngqi.grid.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a file is that no reader takes, and what to do with it. */
final class OtherFormats {
  private static final String BY_GMSH = " Convert it: gmsh FILE -save -format msh41 -o new.msh";
  private static final String BY_FOAM =
      " in an OpenFOAM case, then foamToVTK, and read the internal.vtu that it writes.";
  private static final String READ = " Grids.read takes Gmsh, SU2, UGRID, FAST, Medit and VTK.";

  /** It is known by how it starts, or else by the ending of its name. Either may be empty. */
  private record Format(String start, String endings, String text) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("\\s*\\z", "", "the file is empty. Copy or export it again."),
          new Format(
              "version https://git-lfs",
              "",
              "it is a Git LFS pointer, not the grid. Run git lfs pull."),
          new Format(
              "PK\3\4|BZh|.7zXZ",
              "",
              "it is an archive. Unpack it first: only gzip is read as it is."),
          new Format("\\$NOD", "", "it is in Gmsh's format 1." + BY_GMSH),
          new Format(
              "\\s*solid\\b|ISO-10303",
              "geo|step|stp|iges|igs|brep|stl|obj|ply|off",
              "it is a geometry or a surface, not a grid. Mesh its volume, with gmsh -3 for one."),
          new Format("", "mapbc", "it only names the boundaries. Read the .ugrid file beside it."),
          new Format("\\s*-1\\s+\\d+\\s*\n", "unv", "it is an I-DEAS universal file." + BY_GMSH),
          new Format(
              "(\\$[^\n]*\n)*(BEGIN BULK|GRID[ ,*]|SOL \\d|CEND)",
              "bdf|nas",
              "it is a Nastran file."
                  + BY_GMSH
                  + ", or else: meshio convert -i nastran FILE new.vtu"),
          new Format(
              "(\\*\\*[^\n]*\n)*\\*(?i:heading|node|part)",
              "inp",
              "it is an Abaqus file." + byMeshio("abaqus")),
          new Format(
              "\\s*CONTROL INFO", "neu", "it is a Gambit neutral file. Run gambitToFoam" + BY_FOAM),
          new Format(
              "\\s*\\(\\d+ \"meshio",
              "",
              "it is a Fluent mesh, which meshio writes for .msh unless it is told otherwise. Ask it for the format gmsh22, or for .vtu."),
          new Format(
              "\\s*\\(\\d+[\\s(\"]",
              "cas",
              "it is a Fluent mesh. Save it as text, run fluent3DMeshToFoam" + BY_FOAM),
          new Format(
              "(#[^\n]*\n)*\\s*\\d+[ \t]+3[ \t]+\\d+[ \t]+[01][ \t]*\r?\n(#[^\n]*\n)*\\s*[01][ \t]",
              "node|ele|face|smesh",
              "it is one of TetGen's files. Keep the .node and the .ele together."
                  + byMeshio("tetgen")),
          new Format(
              "(#[^\n]*\n|\\s)*mesh3d\\b", "vol", "it is a Netgen mesh." + byMeshio("netgen")),
          new Format(
              "CDF[\1\2\5]", "e|exo|ex2", "it is an Exodus or NetCDF file." + byMeshio("exodus")),
          new Format(".{0,200}<Xdmf", "xdmf|xmf", "it is an XDMF file." + byMeshio("xdmf")),
          new Format(".{0,200}<dolfin", "", "it is a DOLFIN XML file." + byMeshio("dolfin-xml")),
          new Format(
              ".{5}ADF",
              "cgns",
              "it is a CGNS file. Convert it, by the CGNS tools: cgns_to_aflr3 FILE new.b8.ugrid"),
          new Format("", "med", "it is a MED file." + byMeshio("med")),
          new Format(
              "",
              "h5|hdf|hdf5",
              "it is an HDF5 file. If an .xdmf file lies beside it, convert that."
                  + byMeshio("xdmf")),
          new Format(
              "",
              "fgrid",
              "it is a binary FAST grid. Convert it, by the CGNS tools: fast_to_cgns FILE new.cgns, then cgns_to_aflr3 new.cgns new.b8.ugrid"),
          new Format("", "f3grid", "it is a FLAC3D grid." + byMeshio("flac3d")),
          new Format("", "avs", "it is an AVS UCD file." + byMeshio("avsucd")),
          new Format(
              "#!TDV|\\s*(?i:title|variables)\\s*=",
              "plt|tec",
              "it is a Tecplot file, which must be text with one zone." + byMeshio("tecplot")),
          new Format(
              "(/\\*.*)?FoamFile|/\\*-+\\*- C\\+\\+",
              "foam",
              "it is part of an OpenFOAM case. Run foamToVTK there, and read the internal.vtu that it writes."),
          new Format(
              "", "xyz|p3d|p3dfmt|x", "it is a Plot3D grid. Run plot3dToFoam -noBlank" + BY_FOAM));

  private OtherFormats() {}

  private static String byMeshio(String format) {
    return " Convert it: meshio convert -i " + format + " FILE new.vtu";
  }

  /** {@code head} is how the file starts. */
  static Optional<String> byStart(String head) {
    return FORMATS.stream()
        .filter(
            format ->
                !format.start.isEmpty()
                    && Pattern.compile(format.start, Pattern.DOTALL).matcher(head).lookingAt())
        .map(Format::text)
        .findFirst();
  }

  /** {@code name} is in lower case. */
  static Optional<String> byName(String name) {
    return FORMATS.stream()
        .filter(
            format ->
                !format.endings.isEmpty()
                    && name.matches("(?s).*\\.(" + format.endings + ")(\\.gz)?"))
        .map(Format::text)
        .findFirst();
  }

  static String unknown(String head) {
    if (head.startsWith("HDF", 1)) {
      return "it is an HDF5 file, as CGNS, MED and Exodus are. Give it its own ending, to be told how to convert it.";
    }
    return "it is truncated, or its format is not known. It starts with "
        + Cursor.quoted(head.strip().lines().findFirst().orElse(""))
        + "."
        + READ;
  }
}
