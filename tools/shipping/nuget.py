"""The NuGet packages of the library and of the command, each with its symbols."""
from pathlib import Path

from . import binary, project


def write(folder: Path) -> list[Path]:
    sources = [project.LIBRARY, project.COMMAND]
    for source in sources:
        project.dotnet("pack", source, "--output", folder)
    binary.require_notices()
    return [folder / f"{source.name}.{project.version()}.{kind}" for source in sources for kind in ("nupkg", "snupkg")]
