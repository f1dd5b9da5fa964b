"""Records a commit's public classes in config/api, where the build compares its jars with them.

They are kept as files, because a shallow clone has no earlier commit to build.
"""

import argparse
import subprocess
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
JARS = {
    "ngqi-core.jar": "core/target/ngqi-core-*.jar",
    "ngqi-notebook.jar": "notebooks/support/target/ngqi-notebook.jar",
}


def build(commit: str, folder: Path) -> None:
    tree = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    subprocess.run(["tar", "-x"], input=tree, cwd=folder, check=True)
    subprocess.run(
        ["mvn", "-B", "-q", "-pl", "notebooks/support", "-am", "package"]
        + ["-Dmaven.test.skip=true", "-Dmaven.compiler.debuglevel=none"],
        cwd=folder,
        check=True,
    )


def record(built: Path, record_file: Path, commit: str) -> None:
    with zipfile.ZipFile(built) as jar, zipfile.ZipFile(record_file, "w") as kept:
        kept.comment = f"The classes of commit {commit} outside internal packages".encode()
        for name in sorted(jar.namelist()):
            if name.startswith("ngqi/") and name.endswith(".class") and "/internal/" not in name:
                kept.writestr(zipfile.ZipInfo(name), jar.read(name), zipfile.ZIP_DEFLATED)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="the release")
    name = parser.parse_args().commit
    commit = subprocess.check_output(["git", "rev-parse", "--short", name], cwd=ROOT, text=True)
    with tempfile.TemporaryDirectory() as folder:
        build(commit.strip(), Path(folder))
        for jar, pattern in JARS.items():
            record(next(Path(folder).glob(pattern)), ROOT / "config/api" / jar, commit.strip())


if __name__ == "__main__":
    main()
