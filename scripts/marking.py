"""Runs one submitted notebook in a kernel of its own, and collects the checkers' verdicts."""

import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from exercises import calls
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from notebooks import NotebookError, without_colors

# From worst to best. Of a student's several tries at one exercise, the best counts.
RESULTS = ("blank", "error", "fail", "pass")
UNCHECKED = "The cell ran, but the library's Exercise.check was not called, so nothing counts."


@dataclass(frozen=True)
class Limits:
    cell_seconds: int
    notebook_seconds: int
    megabytes: int


@dataclass(frozen=True)
class Mark:
    result: str
    message: str


Marks = dict[str, Mark]


def keep_best(marks: Marks, exercise: str, mark: Mark) -> None:
    """Of two tries with one result, the first stays."""
    if exercise not in marks or RESULTS.index(mark.result) > RESULTS.index(marks[exercise].result):
        marks[exercise] = mark


def error_of(reply: Any) -> str:
    lines = reply.get("traceback", [])
    text = " ".join(line.strip() for line in lines if line.strip() != "^")
    return without_colors(text)


class Marking:
    """A cell that hangs or ends the kernel is left out, and the others run again in a new one."""

    def __init__(
        self, cells: list[str], models: list[str], files: dict[PurePosixPath, bytes], limits: Limits
    ) -> None:
        self.cells, self.models, self.files, self.limits = cells, models, files, limits
        self.marks: dict[int, Marks] = {}  # by cell and exercise
        self.left_out: dict[int, str] = {}
        self.deadline = time.monotonic() + limits.notebook_seconds
        self.reply: Any = {}

    def run(self) -> "Marking":
        while not self.run_in_new_kernel():
            if time.monotonic() > self.deadline:
                why = f"was not reached in the notebook's {self.limits.notebook_seconds} s"
                for index in set(range(len(self.cells))) - set(self.marks):
                    self.mark_unchecked(index, "error", f"Its cell {why}.")
                break
        return self

    def run_in_new_kernel(self) -> bool:
        """Says whether it came to the end."""
        with tempfile.TemporaryDirectory(prefix="ngqi-grade-") as home:
            folder = self.lay_out(Path(home))
            cells = [nbformat.v4.new_code_cell(code) for code in self.cells]
            client = NotebookClient(
                nbformat.v4.new_notebook(cells=cells),
                kernel_name="ngqi",
                timeout=self.limits.notebook_seconds,
                startup_timeout=180,
                allow_errors=True,
                shutdown_kernel="immediate",
                on_cell_executed=self.keep_reply,
                resources={"metadata": {"path": str(folder)}},
            )
            quiet = subprocess.DEVNULL
            with client.setup_kernel(env=self.environment(home), stdout=quiet, stderr=quiet):
                self.begin(client)
                todo = (index for index in range(len(cells)) if index not in self.left_out)
                return all(self.run_cell(client, index) for index in todo)

    def lay_out(self, home: Path) -> Path:
        """The paths of the files are from the notebook's folder, and may go up by one."""
        folder = home / "notebooks"
        folder.mkdir()
        for path, content in self.files.items():
            try:
                (folder / path).parent.mkdir(parents=True, exist_ok=True)
                (folder / path).write_bytes(content)
            except OSError:
                pass  # A name that this system refuses. A cell that needs the file will say so.
        return folder

    def environment(self, home: str) -> dict[str, str]:
        """The teacher's own variables may hold secrets."""
        kept = ("PATH", "LANG", "LC_ALL", "SYSTEMROOT")
        options = f'-Xmx{self.limits.megabytes}m "-Duser.home={home}" "-Djava.io.tmpdir={home}"'
        given = {name: os.environ[name] for name in kept if name in os.environ}
        return {**given, "HOME": home, "JDK_JAVA_OPTIONS": options}

    def begin(self, client: Any) -> None:
        """From now on the kernel shows no output, and sends the verdicts in its replies."""
        request = client.kc.session.msg(
            "execute_request", {"code": "", "silent": True}, metadata={"ngqi_grading": self.models}
        )
        client.kc.shell_channel.send(request)
        reply = client.wait_for_reply(request["header"]["msg_id"])["content"]
        if reply["status"] != "ok":
            raise NotebookError(f"The notebook with the model answers fails: {error_of(reply)}")

    def keep_reply(self, execute_reply: Any, **_: Any) -> None:
        self.reply = execute_reply["content"]

    def run_cell(self, client: Any, index: int) -> bool:
        """Says whether the kernel can go on."""
        left = int(self.deadline - time.monotonic()) + 1
        if left < 1:
            return False
        client.timeout = min(self.limits.cell_seconds, left)
        self.reply = {}
        try:
            client.execute_cell(client.nb.cells[index], index)
        except CellTimeoutError:
            return self.leave_out(index, f"did not end in {client.timeout} s")
        except DeadKernelError:
            return self.leave_out(index, "ended the kernel, as System.exit does")
        verdicts = self.reply.get("ngqi_marks", [])
        if "OutOfMemoryError" in error_of(self.reply) + str(verdicts):
            return self.leave_out(index, f"needed more than {self.limits.megabytes} MB")
        marks = self.marks[index] = {}
        for verdict in verdicts:
            keep_best(marks, verdict["exercise"], Mark(verdict["result"], verdict["message"]))
        if self.reply.get("status") == "error":
            self.mark_unchecked(index, "error", error_of(self.reply))
        else:
            self.mark_unchecked(index, "fail", UNCHECKED)
        return True

    def leave_out(self, index: int, why: str) -> bool:
        self.left_out[index] = why
        self.mark_unchecked(index, "error", f"Its cell {why}.")
        return False

    def mark_unchecked(self, index: int, result: str, message: str) -> None:
        marks = self.marks.setdefault(index, {})
        for call in calls(self.cells[index], "check"):
            marks.setdefault(call.name, Mark(result, message))
