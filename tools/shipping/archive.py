"""The archive of one platform: a folder with the binary and its licences."""
import stat
import tarfile
import zipfile
from collections.abc import Collection, Mapping
from pathlib import Path

from . import project
from .binary import Binary

PROGRAM_MODE = 0o755
TEXT_MODE = 0o644
SLURM_SCRIPT = project.ROOT / "tools/cluster/slurm-count"


def write(folder: Path, binary: Binary, platform: str) -> Path:
    name = f"adjprod-{project.version()}-{platform}"
    scripts = [SLURM_SCRIPT] if platform.startswith("linux") else []
    programs = {f"{name}/{path.name}": path for path in [binary.program, *scripts]}
    files = programs | {f"{name}/{path.name}": path for path in binary.licences}
    if platform.startswith("win"):
        contents = {member: path.read_bytes() for member, path in files.items()}
        return write_zip(folder / f"{name}.zip", contents, programs)
    return write_tar(folder / f"{name}.tar.gz", files, programs)


def write_tar(path: Path, files: Mapping[str, Path], programs: Collection[str] = ()) -> Path:
    with project.draft_of(path) as draft, tarfile.open(draft, "w:gz") as archive:
        for name, source in files.items():
            # Made afresh, so that it names no user of this machine.
            member = tarfile.TarInfo(name)
            member.size = source.stat().st_size
            member.mtime = int(source.stat().st_mtime)
            member.mode = PROGRAM_MODE if name in programs else TEXT_MODE
            with source.open("rb") as content:
                archive.addfile(member, content)
    return path


def write_zip(path: Path, contents: Mapping[str, bytes], programs: Collection[str]) -> Path:
    with project.draft_of(path) as draft, zipfile.ZipFile(draft, "w") as archive:
        for name, content in contents.items():
            member = zipfile.ZipInfo(name)
            mode = PROGRAM_MODE if name in programs else TEXT_MODE
            # A zip keeps the Unix mode in the upper half of this field.
            member.external_attr = (stat.S_IFREG | mode) << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return path
