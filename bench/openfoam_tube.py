#!/usr/bin/env python3
"""Run OpenFOAM's rhoCentralFoam on Sod's shock tube, along x from 0 to 1, until t = 0.2.

Prints the solver's CPU seconds, and then each cell's x, density and u. All walls slip, because no
wave reaches an end. The defaults are the best settings found.
"""

import argparse
import math
import tempfile
from pathlib import Path

import numpy as np
import openfoam_case as foam
from openfoam_case import GAMMA, Floats

END_TIME = 0.2


def start(xyz: Floats) -> dict[str, Floats]:
    """The temperature is the square of the speed of sound."""
    pressure, density = np.where(xyz[:, 0] < 0.5, [[1.0], [1.0]], [[0.1], [0.125]])
    return {"U": np.zeros_like(xyz), "T": GAMMA * pressure / density, "p": pressure}


def measure(case: Path, args: argparse.Namespace) -> None:
    points, tets = foam.read_gmsh(args.mesh)
    tets = foam.oriented(points, tets)
    centroids = points[tets].mean(axis=1)
    face_centres, _ = foam.write_mesh(case / "constant/polyMesh", points, tets)
    inside, outside = start(centroids), start(face_centres)
    for name, dimensions in foam.DIMENSIONS.items():
        condition = "slip" if name == "U" else "zeroGradient"
        foam.write_field(case / "0" / name, dimensions, inside[name], outside[name], condition)
    # The step is fixed, so it is sized for the fastest waves, which are those behind the shock.
    behind = {"U": inside["U"] + [0.927, 0, 0], "T": np.full(len(tets), 1.6)}
    steps = math.ceil(END_TIME * foam.courant_rate(points, tets, behind) / args.courant)
    foam.write_settings(case, END_TIME, steps, args)
    print(foam.solve(case)[0])
    density = foam.read_field(case / str(END_TIME) / "rho", len(tets))
    speed = foam.read_field(case / str(END_TIME) / "U", 3 * len(tets))[::3]
    for row in zip(centroids[:, 0], density, speed):
        print(*row)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mesh", type=Path, required=True, help="Gmsh 2.2 ASCII file")
    parser.add_argument("--courant", type=float, default=0.8, help="as rhoCentralFoam defines it")
    parser.add_argument("--reconstruction", default="linearUpwind grad({field})")
    parser.add_argument("--gradient", default="cellLimited edgeCellsLeastSquares 1")
    parser.add_argument("--flux", default="Kurganov")
    parser.add_argument("--ddt", default="Euler")
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch).resolve(), parser.parse_args())


if __name__ == "__main__":
    main()
