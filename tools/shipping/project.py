"""The checkout, its version, and running the tools that build it."""
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
COMMAND = ROOT / "src/AdjacentProducts.Cli"
LIBRARY = ROOT / "src/AdjacentProducts"
# Apart from the everyday build, whose restored packages and outputs would be replaced.
ARTIFACTS = ROOT / "artifacts/shipping"


class BuildError(Exception):
    """A failure that one line explains."""


def version() -> str:
    number = ElementTree.parse(ROOT / "Directory.Build.props").findtext("PropertyGroup/Version")
    if not number:
        raise BuildError("Directory.Build.props has no Version.")
    return number


def run(*command: str | Path, folder: Path = ROOT) -> None:
    """Runs a tool, and shows its output only when it fails."""
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode != 0:
        raise BuildError(f"{command[0]} {command[1]} failed:\n{done.stdout.decode(errors='replace')}")


def dotnet(*arguments: str | Path) -> None:
    if shutil.which("dotnet") is None:
        raise BuildError("Building adjprod needs the .NET 10 SDK, and dotnet is not on the PATH. Install the SDK.")
    run(
        "dotnet", *arguments, "--artifacts-path", ARTIFACTS, "--verbosity", "quiet",
        # Keeps the checkout's path out of the binaries.
        "-p:ContinuousIntegrationBuild=true",
        # A later SDK's new warning must not stop a user's install.
        "-p:RunAnalyzers=false", "-p:TreatWarningsAsErrors=false",
    )


@contextmanager
def draft_of(path: Path) -> Iterator[Path]:
    """A file to write that takes the name `path` only once it is whole."""
    draft = path.with_name(path.name + ".part")
    try:
        yield draft
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
