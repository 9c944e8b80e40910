"""Runs the command once, and turns what it says into a value, warnings or an exception."""
import functools
import inspect
import json
import os
import re
import shutil
import subprocess
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from importlib import metadata
from pathlib import Path
from typing import Any, TypeAlias

from ._messages import SWITCHES, flag_of, translate
from ._numbers import MISSING, argument_text
from ._series import Series

Json: TypeAlias = dict[str, Any]

_PACKAGE = Path(__file__).parent
_PROGRAM = "adjprod.exe" if os.name == "nt" else "adjprod"
# Together these leave the reader nothing to guess.
_READING = ["--file", "-", "--separator", "comma", "--decimal", "point", "--header", "yes",
            "--lines", "1..", "--missing", MISSING, "--column", "x"]
_FIRST_DATA_LINE = 2
# Done, no such order, and undecided: each comes with an answer.
_ANSWERED = (0, 1, 3)
_BAD_INPUT = 2
_INTERRUPTED = 130


class AdjprodWarning(UserWarning):
    """A notice about the values or the answer, such as a doubt about an approximation."""


@dataclass(frozen=True)
class Request:
    """`options` has the function's arguments by their Python names. Those that are None are not sent."""

    words: Sequence[str]
    options: Mapping[str, object]
    series: Sequence[Series] = field(default_factory=list)
    is_many: bool = False

    def run(self, *more_words: str) -> Json:
        answer, notices = self.run_quietly(*more_words)
        for notice in notices:
            warn(notice)
        return answer

    def run_and_plot(self) -> tuple[Json, str]:
        with tempfile.TemporaryDirectory() as folder:
            plot = Path(folder, "plot.svg")
            answer = self.run("--plot", str(plot))
            return answer, plot.read_text(encoding="utf-8")

    def run_quietly(self, *more_words: str) -> tuple[Json, list[str]]:
        command = [_program(), *self.words, *self._flags(), *more_words, "--format", "json"]
        # On any exception, KeyboardInterrupt too, run kills the child. A killed runtime would leave its debugger's
        # pipes behind, so it makes none.
        environment = {**os.environ, "DOTNET_EnableDiagnostics": "0"}
        done = subprocess.run(command, input=self._table(), capture_output=True, env=environment)
        said = done.stderr.decode(errors="replace")
        if done.returncode == _INTERRUPTED:
            raise KeyboardInterrupt
        errors = self._lines(said, "adjprod: ")
        if done.returncode == _BAD_INPUT and errors:
            raise ValueError(errors[0])
        if done.returncode not in _ANSWERED or not done.stdout:
            raise RuntimeError(f"{command[0]} failed with exit code {done.returncode}. {said}".strip())
        return json.loads(done.stdout), self._lines(said, "note: ")

    def in_python_terms(self, message: str) -> str:
        message = translate(message, self.options)
        message = re.sub(r"\b[Aa]t line ([\d,]*\d)(?:, column \d+(?: \('x'\))?)?", self._name_place, message)
        return re.sub(r"(?:[Ss]eries )?'?series_(\d+)'?", lambda code: self.series[int(code[1])].name, message)

    def _lines(self, said: str, prefix: str) -> list[str]:
        lines = [line.removeprefix(prefix) for line in said.splitlines() if line.startswith(prefix)]
        return [self.in_python_terms(line) for line in lines]

    def _name_place(self, line: re.Match[str]) -> str:
        cell = int(line[1].replace(",", "")) - _FIRST_DATA_LINE
        for series in self.series:
            if cell < len(series.cells):
                return f"{line[0][:2]} position {series.indices[cell]} of {series.name}"
            cell -= len(series.cells)
        return line[0]

    def _flags(self) -> list[str]:
        given = {name: value for name, value in self.options.items() if value is not None}
        flags = [flag_of(name) for name, value in given.items() if name in SWITCHES and value]
        flags += [_flag(name, value) for name, value in given.items() if name not in SWITCHES]
        if self.series:
            flags += _READING
        if self.is_many:
            flags += ["--by", "series"]
        if any(MISSING in series.cells for series in self.series):
            flags.append("--keep-missing")
        return flags

    def _table(self) -> bytes:
        if not self.is_many:
            return "".join("x\n" + "\n".join(series.cells) + "\n" for series in self.series).encode()
        # Codes stand for the names, which may repeat or hold anything.
        rows = (f"series_{code},{cell}\n" for code, series in enumerate(self.series) for cell in series.cells)
        return ("series,x\n" + "".join(rows)).encode()


def warn(message: str) -> None:
    """Warns at the caller's own line."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and Path(frame.f_code.co_filename).parent == _PACKAGE:
        frame = frame.f_back
        level += 1
    warnings.warn(message, AdjprodWarning, stacklevel=level)


def _flag(name: str, value: object) -> str:
    if isinstance(value, timedelta):
        value = value.total_seconds()
    text = os.fspath(value) if isinstance(value, (str, os.PathLike)) else argument_text(name, value)
    if not text:
        raise ValueError(f"{name} is empty. Give it a value, or leave it out.")
    # One word, so that no value can pass for a flag.
    return f"{flag_of(name)}={text}"


def _program() -> str:
    chosen = os.environ.get("ADJPROD")
    if chosen:
        found = shutil.which(chosen)
        if found is None:
            raise FileNotFoundError(f"ADJPROD is {chosen!r}, which is not a program. Correct or unset that variable.")
        return found
    found = _installed_program() or shutil.which(_PROGRAM)
    if found is None:
        raise FileNotFoundError("The command adjprod is missing. Install this package again, or set ADJPROD to it.")
    return found


@functools.cache
def _installed_program() -> str | None:
    """The binary that came with this copy of the module, whether or not its folder is on the PATH."""
    own = metadata.distributions(name="adjprod", path=[str(_PACKAGE.parent)])
    recorded = [Path(str(file.locate())) for package in own for file in package.files or [] if file.name == _PROGRAM]
    # pip's --target moves the scripts after it has recorded them.
    moved = _PACKAGE.parent / "bin" / _PROGRAM
    return next((str(path) for path in [moved, *recorded] if path.is_file()), None)
