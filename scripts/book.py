"""Builds the course as a static site, which opens from a folder and can be published as it is."""

import argparse
import os
import shutil
import sys
from pathlib import Path
from typing import Any

import book_pages
from notebooks import ROOT, NotebookError, execute, label, read, select, two_at_a_time

MARK = "ngqi-book.txt"
NOTICE = """This folder is written by `./ngqi book`. Open index.html.

assets/plotly.js is plotly.js, by Plotly, Inc., under the MIT licence.
assets/katex is KaTeX, by Khan Academy and other contributors, under the MIT licence.
"""


def run(path: Path) -> Any:
    done = execute(path)
    print(f"{label(path)}: ran in {done.seconds:.0f} s", flush=True)
    return done.notebook


def run_all(paths: list[Path]) -> dict[Path, Any]:
    with two_at_a_time(len(paths)) as pool:
        # The paper's studies come last and take longest. Started first, they leave no core idle.
        jobs = {path: pool.submit(run, path) for path in reversed(paths)}
    failures = [str(job.exception()) for job in jobs.values() if job.exception()]
    if failures:
        raise NotebookError("\n".join(failures + ["The book was not written."]))
    return {path: job.result() for path, job in jobs.items()}


def write(file: Path, content: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(content)


def copy_assets(assets: Path) -> None:
    katex = Path(os.environ["NGQI_KATEX"])
    for file in [katex / "katex.min.js", katex / "katex.min.css", *katex.glob("fonts/*.woff2")]:
        write(assets / "katex" / file.relative_to(katex), file.read_bytes())
    shutil.copyfile(os.environ["NGQI_PLOTLY_JS"], assets / "plotly.js")
    write(assets / "book.css", book_pages.style().encode())


def write_site(out: Path, notebooks: dict[Path, Any]) -> None:
    """Every page in the contents, and whatever of the project they link to."""
    write(out / MARK, NOTICE.encode())
    # GitHub Pages would otherwise run the site through Jekyll.
    write(out / ".nojekyll", b"")
    copy_assets(out / "assets")
    site = book_pages.Site(notebooks)
    written: set[Path] = set()
    while site.wanted - written:
        source = min(site.wanted - written)
        written.add(source)
        write(out / book_pages.address(source), site.content(source))


def main() -> None:
    parser = argparse.ArgumentParser(prog="ngqi book", description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "book", help="the default is book/")
    parser.add_argument(
        "notebooks", nargs="*", help="run only these; the rest keep their saved, flat pictures"
    )
    arguments = parser.parse_args()
    out = arguments.out
    if out.exists() and not (out / MARK).exists() and (out.is_file() or any(out.glob("[!.]*"))):
        raise NotebookError(f"{out} holds something that is no book. Choose another with --out.")
    chosen, everything = select(arguments.notebooks), select([])
    if not set(chosen) <= set(everything):
        raise NotebookError("The book holds only the notebooks under notebooks/.")
    write_site(out, {path: read(path) for path in everything} | run_all(chosen))
    print(f"Open {out.resolve() / 'index.html'}")


if __name__ == "__main__":
    try:
        main()
    except (NotebookError, OSError) as refusal:
        sys.exit(str(refusal))
