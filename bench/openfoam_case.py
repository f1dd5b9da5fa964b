"""Writes and runs a case for rhoCentralFoam, of Debian's `openfoam` package (v1912)."""

import argparse
import os
import resource
import subprocess
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]

GAMMA = 1.4
GAS_CONSTANT = 1e3 * 6.0221417930e23 * 1.38065e-23  # v1912's value, J/(kmol K)
OUTWARD_FACES = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]
DIMENSIONS = {"U": "0 1 -1 0 0 0 0", "T": "0 0 0 1 0 0 0", "p": "1 -1 -2 0 0 0 0"}
ENVIRONMENT = {
    "WM_PROJECT_DIR": "/usr/share/openfoam",  # Debian does not set it; nothing runs without
    "FOAM_SIGFPE": "true",  # stop as soon as the solution diverges
    "MALLOC_MMAP_THRESHOLD_": str(2**30),  # keep the solver's temporaries on the heap
    "MALLOC_TRIM_THRESHOLD_": str(2**31),
}


def read_gmsh(path: Path) -> tuple[Floats, Ints]:
    """Tetrahedra of a Gmsh 2.2 ASCII file, sorted in space for the cache's sake."""
    lines = [line.strip() for line in path.read_text(errors="replace").splitlines()]
    if "$MeshFormat" not in lines or not lines[lines.index("$MeshFormat") + 1].startswith("2.2 0"):
        raise SystemExit(f"{path}: not a Gmsh 2.2 ASCII file")

    def section(name: str) -> list[list[str]]:
        return [s.split() for s in lines[lines.index(f"${name}") + 2 : lines.index(f"$End{name}")]]

    nodes = section("Nodes")
    index = {row[0]: i for i, row in enumerate(nodes)}
    points = np.array([row[1:] for row in nodes], dtype=float)
    tets = np.array([[index[v] for v in row[-4:]] for row in section("Elements") if row[1] == "4"])
    if len(tets) == 0:
        raise SystemExit(f"{path}: no linear tetrahedra")
    spacing = (np.ptp(points, axis=0).prod() * 6 / len(tets)) ** (1 / 3)
    return points, tets[np.lexsort(np.floor(points[tets].mean(axis=1) / spacing).T)]


def volumes(points: Floats, tets: Ints) -> Floats:
    """Signed volumes."""
    return np.asarray(np.linalg.det(points[tets[:, 1:]] - points[tets[:, :1]]) / 6)


def oriented(points: Floats, tets: Ints) -> Ints:
    return np.where(volumes(points, tets)[:, None] < 0, tets[:, [1, 0, 2, 3]], tets)


def courant_rate(points: Floats, tets: Ints, state: dict[str, Floats]) -> float:
    """rhoCentralFoam's own Courant number, for a time step of 1."""
    a, b, c = np.moveaxis(points[tets[:, OUTWARD_FACES]], 2, 0)
    area = np.cross(b - a, c - a) / 2
    wave = np.abs(np.einsum("cfi,ci->cf", area, state["U"]))
    wave += np.sqrt(state["T"])[:, None] * np.linalg.norm(area, axis=2)
    return float(np.max(wave.sum(axis=1) / (4 * volumes(points, tets))))


def foam_list(values: Floats | Ints, prefix: str = "") -> str:
    rows = values.tolist()
    items = (
        map(str, rows) if values.ndim == 1 else (f"{prefix}({' '.join(map(str, r))})" for r in rows)
    )
    return f"{len(rows)}\n(\n" + "\n".join(items) + "\n)"


def write(path: Path, body: str, kind: str = "dictionary") -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    header = f"FoamFile {{ version 2.0; format ascii; class {kind}; object {path.name}; }}"
    path.write_text(f"{header}\n{body}\n")


def write_mesh(folder: Path, points: Floats, tets: Ints) -> tuple[Floats, Ints]:
    """Write a polyMesh with one patch; return the patch's face centres and cells."""
    faces = tets[:, OUTWARD_FACES].reshape(-1, 3)  # face f belongs to cell f // 4
    keys = np.sort(faces, axis=1)
    order = np.lexsort(keys.T)  # stable, so the lower cell of a pair comes first
    pairs = np.flatnonzero((keys[order[1:]] == keys[order[:-1]]).all(axis=1))
    left, right = order[pairs], order[pairs + 1]
    outer = np.setdiff1d(order, np.concatenate([left, right]))
    upper_triangular = np.lexsort((right // 4, left // 4))
    kept = np.concatenate([left[upper_triangular], outer])
    write(folder / "points", foam_list(points), "vectorField")
    write(folder / "faces", foam_list(faces[kept], "3"), "faceList")
    write(folder / "owner", foam_list(kept // 4), "labelList")
    write(folder / "neighbour", foam_list(right[upper_triangular] // 4), "labelList")
    patch = f"1 (outer {{ type patch; nFaces {len(outer)}; startFace {len(left)}; }})"
    write(folder / "boundary", patch, "polyBoundaryMesh")
    return points[faces[outer]].mean(axis=1), outer // 4


def write_field(
    path: Path, dimensions: str, inside: Floats, outside: Floats, condition: str
) -> None:
    rank = "vector" if inside.ndim == 2 else "scalar"
    body = f"""dimensions [{dimensions}]; internalField nonuniform List<{rank}> {foam_list(inside)};
boundaryField {{ outer {{ value nonuniform List<{rank}> {foam_list(outside)};
refValue nonuniform List<{rank}> {foam_list(outside)}; type {condition}; }} }}"""
    write(path, body, f"vol{rank.title()}Field")


def write_settings(case: Path, end_time: float, steps: int, args: argparse.Namespace) -> None:
    control = f"""application rhoCentralFoam; startFrom startTime; startTime 0; stopAt endTime;
endTime {end_time}; deltaT {end_time / steps}; adjustTimeStep no; runTimeModifiable no;
writeControl timeStep; writeInterval {steps}; writeFormat binary; timePrecision 8;"""
    schemes = f"""fluxScheme {args.flux};
ddtSchemes {{ default {args.ddt}; }}
gradSchemes {{ default {args.gradient}; grad(U) Gauss linear; }} // grad(U): viscous terms only
divSchemes {{ default none; }}
laplacianSchemes {{ default none; }}
snGradSchemes {{ default uncorrected; }}
interpolationSchemes {{ default linear;
reconstruct(rho) {args.reconstruction.format(field="rho", V="")};
reconstruct(U) {args.reconstruction.format(field="rhoU", V="V")};
reconstruct(T) {args.reconstruction.format(field="T", V="")}; }}"""
    # Never cache grad(T): reconstruct(T) serves three different fields.
    solution = 'solvers { "(rho|rhoU|rhoE)" { solver diagonal; } } cache { grad(rhoU); }'
    thermo = f"""thermoType {{ type hePsiThermo; mixture pureMixture; transport const;
thermo hConst;
equationOfState perfectGas; specie specie; energy sensibleInternalEnergy; }}
mixture {{ specie {{ molWeight {GAS_CONSTANT * GAMMA}; }}
thermodynamics {{ Cp {1 / (GAMMA - 1)}; Hf 0; }} transport {{ mu 0; Pr 1; }} }}"""
    write(case / "system/controlDict", control)
    write(case / "system/fvSchemes", schemes)
    write(case / "system/fvSolution", solution)
    write(case / "constant/thermophysicalProperties", thermo)
    write(case / "constant/turbulenceProperties", "simulationType laminar;")


def solve(case: Path) -> tuple[float, float]:
    """Run the solver on one core; return its user and system CPU seconds."""
    environment = {**ENVIRONMENT, **os.environ, "PWD": str(case)}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with (case / "log").open("w") as log:
        status = subprocess.call(
            ["rhoCentralFoam"], cwd=case, env=environment, stdout=log, stderr=log
        )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if status:
        tail = "\n".join((case / "log").read_text().splitlines()[-30:])
        raise SystemExit(f"{tail}\nrhoCentralFoam failed with status {status}")
    return after.ru_utime - before.ru_utime, after.ru_stime - before.ru_stime


def read_field(path: Path, count: int) -> Floats:
    data = path.read_bytes()
    start = data.index(b"(", data.index(b"internalField")) + 1
    return np.frombuffer(data, np.float64, count, start)
