"""Times kernels on one CPU, from their launch to a first result, and then the solver's first run.

They take turns, so that a change in the machine's speed meets them all alike.
"""

import argparse
import statistics
import time
from pathlib import Path

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from notebooks import imitate_binder

FIRST_CELL = "var grid = Grids.cube(4);\ngrid"
FIRST_RUN = "Solver.of(Problems.vortex(), Grids.centeredCube(9), Scheme.NGQI2_FC).solve()"
ROUNDS = 5


def time_cells(prefix: Path, pause: float) -> tuple[float, float]:
    """The seconds from launch to a first result, and those of a first run after a pause."""
    specs = KernelSpecManager(kernel_dirs=[str(prefix / "share/jupyter/kernels")])
    manager = KernelManager(kernel_name="ngqi", kernel_spec_manager=specs)
    start = time.monotonic()
    manager.start_kernel()
    client = manager.client()

    def run(cell: str, since: float) -> float:
        if client.execute(cell, reply=True, timeout=180)["content"]["status"] != "ok":
            raise SystemExit(f"A cell failed in the kernel under {prefix}: {cell}")
        return time.monotonic() - since

    try:
        client.start_channels()
        first = run(FIRST_CELL, start)
        time.sleep(pause)
        return first, run(FIRST_RUN, time.monotonic())
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefixes", nargs="+", type=Path, help="as given to ./ngqi kernel --prefix")
    parser.add_argument("--pause", type=float, default=0, help="seconds of reading before the run")
    arguments = parser.parse_args()
    prefixes = arguments.prefixes
    imitate_binder()
    rounds = [[time_cells(prefix, arguments.pause) for prefix in prefixes] for _ in range(ROUNDS)]
    for cell, name in enumerate(["start", "first run"]):
        for index, prefix in enumerate(prefixes):
            seconds = [times[index][cell] for times in rounds]
            ratio = statistics.median(times[index][cell] / times[0][cell] for times in rounds)
            print(
                f"{prefix}, {name}: median {statistics.median(seconds):.2f} s,"
                f" from {min(seconds):.2f} to {max(seconds):.2f}; {ratio:.2f} of the first"
            )


if __name__ == "__main__":
    main()
