"""Writes the fixtures of this folder again, with Gmsh, meshio and VTK.

ParaView's Save Data wrote the paraview* files, from the grid in NothingLostTest.
"""

import subprocess

import meshio
import vtk

GMSH_OPTIONS: dict[str, str] = {
    "v22.msh": "-format msh22",
    "v22-binary.msh": "-format msh22 -bin",
    "v22-parametric.msh": "-format msh22 -save_parametric",
    "v22-parametric-binary.msh": "-format msh22 -save_parametric -bin",
    "v22-order2.msh": "-format msh22 -order 2",
    "v22-save-all.msh": "-format msh22 -save_all",
    "v41.msh": "-format msh41",
    "v41-binary.msh": "-format msh41 -bin",
    "v41-parametric.msh": "-format msh41 -save_parametric",
    "v41-order3-binary.msh": "-format msh41 -order 3 -bin",
    "v41-save-all.msh": "-format msh41 -save_all",
    "v41-partitioned.msh": "-format msh41 -part 2 -part_ghosts",
    "gmsh.su2": "-format su2",
    "gmsh.mesh": "-format mesh -string Mesh.SaveElementTagType=2;",
    "gmsh.vtk": "-format vtk",
    "gmsh-binary.vtk": "-format vtk -bin",
}

# Each is made from the .geo file that its name starts with.
OTHER_GRIDS: dict[str, str] = {
    "mixed.msh": "-3 -format msh41",
    "mixed-order2.msh": "-3 -format msh22 -order 2",
    "mixed-order3.msh": "-3 -format msh41 -order 3 -bin",
    "mixed-order3-incomplete.msh": (
        "-3 -format msh22 -order 3 -string Mesh.SecondOrderIncomplete=1;"
    ),
    "copied.msh": "-2 -format msh41",
    "mixed.su2": "-3 -format su2",
    "mixed.vtk": "-3 -format vtk",
    "plane.msh": "-2 -format msh41",
    "plane-order2.msh": "-2 -format msh22 -order 2",
    "plane.su2": "-2 -format su2",
    "plane.mesh": "-2 -format mesh -string Mesh.SaveElementTagType=2;",
    "plane.vtk": "-2 -format vtk",
    "bare.msh": "-3 -format msh41 -part 2",
    "bare-part.msh": "-3 -format msh41 -part 2 -part_split",
    "periodic.msh": "-3 -format msh41",
    "periodic-binary.msh": "-3 -format msh41 -bin",
    "periodic-v22.msh": "-3 -format msh22",
}


def write_with_vtk(name: str, *settings: str) -> None:
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName("meshio-zlib.vtu")
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetInputConnection(reader.GetOutputPort())
    writer.SetFileName(name)
    writer.SetBlockSize(256)
    for setting in settings:
        getattr(writer, setting)()
    writer.Write()


def write_legacy_with_vtk(name: str, *settings: str) -> None:
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName("meshio-zlib.vtu")
    writer = vtk.vtkUnstructuredGridWriter()
    writer.SetInputConnection(reader.GetOutputPort())
    writer.SetFileName(name)
    for setting in settings:
        getattr(writer, setting)()
    writer.Write()


def main() -> None:
    for name, options in GMSH_OPTIONS.items():
        command = f"gmsh -3 -v 2 block.geo {options} -o {name}"
        subprocess.run(command.split(), check=True)
    for name, options in OTHER_GRIDS.items():
        geometry = name.replace("-", ".").split(".")[0]
        command = f"gmsh -v 2 {geometry}.geo {options} -o {name}"
        subprocess.run(command.split(), check=True)
    mixed = meshio.read("mixed.vtk")
    labels = mixed.cell_data["CellEntityIds"]
    mixed.cell_data["CellEntityIds"] = [block.ravel() for block in labels]
    mixed.write("mixed.vtu")
    mixed.write("mixed.mesh")
    meshio.Mesh(mixed.points, mixed.cells_dict).write("mixed.lb8.ugrid")
    meshio.read("gmsh.mesh").write("meshio.meshb")
    mesh = meshio.read("v22.msh")
    mesh.write("meshio-binary.vtk")
    mesh.write("meshio-zlib.vtu")
    mesh.write("meshio-base64.vtu", compression=None)
    plain, raw = "SetCompressorTypeToNone", "EncodeAppendedDataOff"
    write_with_vtk("vtk-ascii.vtu", "SetDataModeToAscii")
    write_with_vtk("vtk-base64.vtu", "SetDataModeToBinary", plain)
    write_with_vtk("vtk-appended-zlib.vtu", "SetHeaderTypeToUInt64")
    write_with_vtk("vtk-appended.vtu", plain)
    write_with_vtk("vtk-raw.vtu", raw, plain, "SetHeaderTypeToUInt64")
    write_with_vtk("vtk-raw-zlib-big-endian.vtu", raw, "SetByteOrderToBigEndian")
    write_with_vtk("vtk-lz4.vtu", "SetCompressorTypeToLZ4")
    write_legacy_with_vtk("vtk-ascii.vtk")
    write_legacy_with_vtk("vtk-binary.vtk", "SetFileTypeToBinary")


if __name__ == "__main__":
    main()
