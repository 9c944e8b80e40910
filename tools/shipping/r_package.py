"""The R source package."""
import re
import shutil
import tempfile
from pathlib import Path

from . import project


def require_r() -> None:
    if shutil.which("R") is None:
        raise project.BuildError("The R package needs R, which is not on the PATH. Install R, or name other targets.")


def write(folder: Path) -> Path:
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "adjprod")
        shutil.copytree(project.ROOT / "r", source)
        description = source / "DESCRIPTION"
        stamped = re.sub(r"(?m)^Version: .*$", f"Version: {project.version()}", description.read_text(encoding="utf-8"))
        description.write_text(stamped, encoding="utf-8")
        project.run("R", "CMD", "build", source, folder=folder)
    return folder / f"adjprod_{project.version()}.tar.gz"
