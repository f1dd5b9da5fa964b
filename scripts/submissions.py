"""Reads what a class has handed in, as students really name and save it."""

import io
import json
import zipfile
import zlib
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

MOST_BYTES = 100_000_000
NO_NOTEBOOKS = (".html", ".htm", ".pdf", ".docx", ".rar", ".7z", ".gz", ".tar")


@dataclass
class Submission:
    """One student's files, by their paths. Those of an archive lie under its name."""

    notebooks: dict[PurePosixPath, list[str]] = field(default_factory=dict)  # their code cells
    others: dict[PurePosixPath, bytes] = field(default_factory=dict)
    broken: list[str] = field(default_factory=list)
    size: int = 0

    def add_file(self, path: PurePosixPath, file: Path) -> None:
        try:
            if file.is_symlink():
                self.broken.append(f"{path} is a link, which is not followed.")
            elif file.is_file() and self.has_room(path, file.stat().st_size):
                self.add(path, file.read_bytes())
        except OSError as error:
            self.broken.append(f"{path} cannot be read: {error.strerror}.")

    def has_room(self, path: PurePosixPath, size: int) -> bool:
        if self.size + size > MOST_BYTES:
            self.broken.append(f"{path} is left out, as a submission may have 100 MB.")
            return False
        self.size += size
        return True

    def add(self, path: PurePosixPath, content: bytes) -> None:
        name = path.name.lower()
        if name.endswith(".zip"):
            self.add_archive(path, content)
            return
        try:
            self.notebooks[path] = code_of(json.loads(text_of(content), strict=False))
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            self.others[path] = content
            if ".ipynb" in name or b'"cell_type"' in content[:2000]:
                why = "empty" if not content.strip() else "damaged, or is no notebook"
                self.broken.append(f"{path} is {why}.")

    def add_archive(self, path: PurePosixPath, content: bytes) -> None:
        try:
            if sum(part.lower().endswith(".zip") for part in path.parts) > 3:
                raise zipfile.BadZipFile
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                for entry in archive.infolist():
                    parts = entry.filename.replace("\\", "/").split("/")
                    inner = path.joinpath(*(part for part in parts if part != ".."))
                    wanted = not entry.is_dir() and not is_clutter(inner)
                    if wanted and self.has_room(inner, entry.file_size):
                        self.add(inner, archive.read(entry))
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError):
            self.broken.append(f"{path} is a damaged or locked archive.")

    def why_nothing_is_there(self) -> str:
        unread = [str(path) for path in self.others if path.suffix.lower() in NO_NOTEBOOKS]
        return "There is no notebook" + (f", only {', '.join(unread)}." if unread else ".")


def is_clutter(path: PurePosixPath) -> bool:
    """What Jupyter, macOS and Windows leave beside a file. A checkpoint is an older version."""
    return any(part.startswith(".") or part in ("__MACOSX", "Thumbs.db") for part in path.parts)


def text_of(content: bytes) -> str:
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def code_of(notebook: Any) -> list[str]:
    """Nothing else of the file counts, so it need not be valid in any other way."""
    cells = notebook["cells"] if "cells" in notebook else notebook["worksheets"][0]["cells"]
    sources = (
        "".join(cell.get("source") or cell.get("input") or "")
        for cell in cells
        if cell["cell_type"] == "code"
    )
    # A no-break space comes with code that is copied from a web page.
    cleaned = (source.replace("\r\n", "\n").replace("\u00a0", " ") for source in sources)
    return [source.encode(errors="replace").decode() for source in cleaned]


def students(folder: Path) -> dict[str, list[Path]]:
    """A student has a subfolder, or else a notebook or an archive with their name."""
    found: dict[str, list[Path]] = {}
    for entry in sorted(folder.iterdir()):
        name = entry.name
        if is_clutter(PurePosixPath(name)):
            continue
        if entry.is_dir():
            found.setdefault(name, []).append(entry)
        elif ".ipynb" in name.lower() or name.lower().endswith(".zip"):
            cut = name.lower().find(".ipynb")
            found.setdefault(name[:cut] if cut > 0 else entry.stem, []).append(entry)
    return found


def read_submission(entries: list[Path]) -> Submission:
    submission = Submission()
    for entry in entries:
        base, files = (entry, entry.rglob("*")) if entry.is_dir() else (entry.parent, iter([entry]))
        # Notebooks first, so that no large data file crowds one out.
        for file in sorted(files, key=lambda file: (".ipynb" not in file.name.lower(), file)):
            path = PurePosixPath(file.relative_to(base).as_posix())
            if not is_clutter(path):
                submission.add_file(path, file)
    return submission
