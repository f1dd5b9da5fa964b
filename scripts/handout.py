"""Writes the students' edition of notebooks: with no solutions, and with the files they need."""

import argparse
import os
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

import nbformat
from exercises import BLANK_BODY, calls, code_cells, masked, models, squeezed, tags
from notebooks import METADATA, NOTEBOOKS, ROOT, NotebookError, label, read, select

GRIDS = ROOT / "grids"
FOLDED = re.compile(
    r"<details[^>]*>\s*<summary[^>]*>[^\w]*(<\w+>)?(solution|answer).*?(</details>|\Z)",
    flags=re.DOTALL | re.IGNORECASE,
)
LINK = re.compile(r"(!?)\[((?:[^][]|\[[^]]*\])*)\]\(([^)#\s:]+)(#[^)\s]*)?\)")
QUOTED = re.compile(r'(?<=")[^"\\\n]+(?=")')
DECLARED = re.compile(
    r"\b(?:class|record|interface|enum)\s+(\w+)"
    r"|[\w>\]]\s+(?!(?:if|for|while|switch|catch)\b)(\w+)\s*\([^()]*\)[\w\s,.]*\{"
    r"|(\w+)\s*=[^=;{]*->"
)
README = """# NGQI notebooks

Open a notebook in a Jupyter that has the kernel "Java (NGQI)". On your own computer,
`./ngqi kernel` in a copy of NGQI installs it.

You may move this folder, but keep its files together. Write each answer in place of
`return null;`, and leave the exercise's name as it is. Save the notebook, and hand in that file.
"""


def students_code(code: str, where: str) -> str:
    """A cell that holds model answers keeps only their names, and every answer becomes blank."""
    defined = models(code)
    answers = calls(code, "check")
    if not all(call.name for call in defined) or any(call.body_start < 0 for call in answers):
        raise NotebookError(
            f"{where}: write an exercise's name as text, and its answer as a lambda, within the"
            " call. Otherwise the answer cannot be taken out."
        )
    for call in reversed(answers):
        code = f"{code[: call.body_start]} {BLANK_BODY}{code[call.end :]}"
    if not defined:
        return code
    names = [f'Exercise.define("{call.name}");' for call in defined]
    return "\n".join(names + [f"{call.text});" for call in calls(code, "check")])


def students_cells(notebook: Any, path: Path) -> list[Any]:
    """They are made anew, since outputs and metadata may hold an answer too."""
    kept = []
    secrets = [(call, call.body(code)) for code in code_cells(notebook) for call in models(code)]
    for number, cell in enumerate(notebook.cells, 1):
        where = f"{label(path)}, cell {number}"
        is_code = cell.cell_type == "code"
        if "solution" in tags(cell) and not (is_code and models(cell.source)):
            continue
        if "ngqi_handout" in cell.metadata:
            source = "".join(cell.metadata.ngqi_handout)
        elif "given" in tags(cell) and not models(cell.source):
            source = cell.source
        else:
            source = students_code(cell.source, where) if is_code else FOLDED.sub("", cell.source)
        for call, body in secrets if "given" not in tags(cell) else []:
            refuse_leak(source, is_code, call.name, body or call.text, where)
        if source.strip():
            make = nbformat.v4.new_code_cell if is_code else nbformat.v4.new_markdown_cell
            kept.append(make(source.strip("\n"), id=f"cell-{number}"))
            if cell.get("attachments"):
                shown = {name: file for name, file in cell.attachments.items() if name in source}
                kept[-1].attachments = shown
    return kept


def refuse_leak(source: str, is_code: bool, name: str, model: str, where: str) -> None:
    helpers = {"".join(groups) for groups in DECLARED.findall(masked(source))} if is_code else set()
    used = sorted(helpers & set(re.findall(r"\w+", masked(model))))
    formula = re.sub(r"^\{return|;\}$", "", squeezed(model))
    if used or (len(formula) > 12 and formula in re.sub(r"\s", "", source)):
        what = f"declares `{used[0]}` for" if used else "repeats"
        raise NotebookError(
            f'{where} {what} the model answer of "{name}". Give the cell the tag "solution" to'
            ' leave it out, or "given" to hand it out.'
        )


def data_files(name: str, folder: Path) -> list[Path]:
    """The files that a text names, if they are in a notebook's folder. Results are left out."""
    try:
        named = (folder / name).resolve()
        inside = named.relative_to(folder).parts
        if not inside or inside[0] in ("results", "support"):
            return []
        files = named.rglob("*") if named.is_dir() else [named]
        return [file for file in files if file.is_file() and ".ipynb" not in str(file).lower()]
    except (OSError, ValueError):
        return []


class Edition:
    """The notebooks of a handout, and where each of their files goes."""

    def __init__(self, paths: list[Path]) -> None:
        self.notebooks = {path: students_cells(read(path), path) for path in paths}
        self.places: dict[Path, Path] = {}
        for grid in sorted([*GRIDS.glob("*.geo"), *GRIDS.glob("*.msh")]):
            self.add(grid, Path("grids", grid.name))
        for path, cells in self.notebooks.items():
            place = path.relative_to(NOTEBOOKS if path.is_relative_to(NOTEBOOKS) else path.parent)
            self.add(path, place)
            for cell in cells:
                names = QUOTED.findall(cell.source) if cell.cell_type == "code" else []
                names += [link[3] for link in LINK.finditer(cell.source) if link[1]]
                for file in (file for name in names for file in data_files(name, path.parent)):
                    self.add(file, place.parent / file.relative_to(path.parent))

    def add(self, file: Path, place: Path) -> None:
        for other, taken in self.places.items():
            if taken == place and other.read_bytes() != file.read_bytes():
                raise NotebookError(f"{file} and {other} would both be {place}. Rename one.")
        self.places.setdefault(file, place)

    def relative(self, name: str, notebook: Path) -> str:
        """How a notebook names that file in the handout, or nothing if it is not there."""
        target = Path(os.path.normpath(notebook.parent / name))
        if re.fullmatch(r"(\.\./)+grids/[^/]*", name) and not target.exists():
            target = GRIDS / target.name
        if self.places[notebook].parent / name in self.places.values():
            return name
        place = self.places.get(target)
        return (
            Path(os.path.relpath(place, self.places[notebook].parent)).as_posix() if place else ""
        )

    def moved(self, cell: Any, notebook: Path) -> str:
        def link(found: re.Match[str]) -> str:
            target = self.relative(found[3], notebook)
            return f"{found[1]}[{found[2]}]({target}{found[4] or ''})" if target else found[2]

        def grid(found: re.Match[str]) -> str:
            return self.relative(found[0], notebook) or found[0]

        source = cell.source if cell.cell_type == "code" else LINK.sub(link, cell.source)
        return re.sub(r"(\.\./)+grids/[\w.-]*\w", grid, source)

    def write(self, folder: Path) -> None:
        for file, place in self.places.items():
            (folder / place).parent.mkdir(parents=True, exist_ok=True)
            if file in self.notebooks:
                cells = self.notebooks[file]
                for cell in cells:
                    cell.source = self.moved(cell, file)
                notebook = nbformat.v4.new_notebook(cells=cells, metadata=METADATA)
                (folder / place).write_text(nbformat.writes(notebook) + "\n", encoding="utf-8")
            else:
                shutil.copyfile(file, folder / place)
        (folder / "README.md").write_text(README, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(prog="ngqi handout", description=__doc__)
    parser.add_argument("notebooks", nargs="*", help=f"{select.__doc__} By default, all.")
    parser.add_argument("--out", type=Path, required=True, metavar="FOLDER", help="new or empty")
    arguments = parser.parse_args()
    out = arguments.out.resolve()
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise NotebookError(f"{out} is not an empty folder, and may hold answers. Name another.")
    if out.is_relative_to(NOTEBOOKS):
        raise NotebookError(f"{out} is among the lessons. Name a folder elsewhere.")
    edition = Edition(select(arguments.notebooks))
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out) as draft:
        edition.write(Path(draft))
        for entry in Path(draft).iterdir():
            entry.rename(out / entry.name)
    print(f"Wrote {len(edition.notebooks)} notebooks to {out}, with the grids.")
    for file, place in edition.places.items():
        if file not in edition.notebooks and not file.is_relative_to(ROOT):
            print(f"It also holds {place}, which a notebook names.")


if __name__ == "__main__":
    try:
        main()
    except (NotebookError, OSError) as refusal:
        sys.exit(str(refusal))
