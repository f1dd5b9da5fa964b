"""Writes the fixtures of this folder again, with Gmsh, meshio and VTK."""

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


def main() -> None:
    for name, options in GMSH_OPTIONS.items():
        command = f"gmsh -3 -v 2 block.geo {options} -o {name}"
        subprocess.run(command.split(), check=True)
    mesh = meshio.read("v22.msh")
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


if __name__ == "__main__":
    main()
