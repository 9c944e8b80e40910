"""The portable binary, with the licences that must travel with it."""
import json
import shutil
from dataclasses import dataclass
from pathlib import Path

from . import project

PLATFORMS = ["linux-x64", "linux-arm64", "osx-arm64", "win-x64"]
NOTICES = project.COMMAND / "THIRD-PARTY-NOTICES.txt"


@dataclass(frozen=True)
class Binary:
    program: Path
    licences: list[Path]


def publish(platform: str | None) -> Binary:
    """Builds for one of .NET's runtime identifiers, or for this machine's."""
    folder = project.ARTIFACTS / "portable" / (platform or "current")
    shutil.rmtree(folder, ignore_errors=True)
    runtime = ["--runtime", platform] if platform else ["--use-current-runtime"]
    project.dotnet("publish", project.COMMAND, *runtime, "-p:Portable=true", "--output", folder)
    require_notices()
    for_windows = folder / "adjprod.exe"
    program = for_windows if for_windows.exists() else folder / "adjprod"
    return Binary(program, [project.ROOT / "LICENSE", NOTICES, folder / "DOTNET-NOTICES.txt"])


def require_notices() -> None:
    """Refuses to ship a library that the notices do not name. The command must have been restored."""
    assets = json.loads((project.ARTIFACTS / "obj" / project.COMMAND.name / "project.assets.json").read_bytes())
    bundled = {
        name.partition("/")[0]
        for libraries in assets["targets"].values()
        for name, library in libraries.items()
        if library["type"] == "package" and "runtime" in library
    }
    uncredited = bundled - set(NOTICES.read_text(encoding="utf-8").splitlines())
    if uncredited:
        raise project.BuildError(f"Add the licence of {', '.join(sorted(uncredited))} to {NOTICES}.")
