"""Correlograms, and many series at once. Ours are whole processes; a peer's time leaves out its start and imports."""
import json
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
from timing import HERE, Command, measure, write

SAMPLES = 100_000
SERIES = 1000
SERIES_FOR_SCIPY = 50  # Its loop takes as long for each, and minutes for all.


def run(adjprod: Path) -> None:
    random = np.random.default_rng(3)
    shuffled(adjprod, random)
    long_series(adjprod, random)
    many_series(adjprod, random)


def shuffled(adjprod: Path, random: np.random.Generator) -> None:
    plain = [f"{x:.6f}" for x in random.normal(50, 10, 1000)]
    write("plain", plain)
    write("outlier", [*plain[:500], "1e12", *plain[501:]])
    write("lognormal", map(repr, random.lognormal(0, 3, 1000).tolist()))
    write("flags", map(str, random.integers(0, 2, 1000)))

    def ours(name: str, *more: str) -> Command:
        options = ["--max-lag", "20", "--samples", str(SAMPLES), "--format", "json", *more]
        return [adjprod, "correlogram", "--file", name, *options]

    others = {
        "one outlier of 1e12": ours("outlier"),
        "lognormal doubles": ours("lognormal"),
        "zeros and ones": ours("flags"),
        "studentised": ours("plain", "--studentize"),
    }
    took, _ = measure(others | {"plain": ours("plain")}, 7)
    first = last_output()["lags"][0]
    seconds, adjusted, top = peer("numpy_lags.py", "plain", 20, SAMPLES)
    require(abs(first["adjustedPValue"] - adjusted) < 0.01 and abs(first["band"][1] - top) < 0.002)
    report("1,000 values, 20 lags, 100,000 orders", took["plain"], "NumPy", seconds)
    for name in others:
        print(f"  {name:22} {took[name]:.3f} s, {took[name] / took['plain']:.2f} times as long")


def long_series(adjprod: Path, random: np.random.Generator) -> None:
    count = 10**7
    values = random.normal(0, 1, count).tolist()
    for name, lines in [("six-place decimals", (f"{x:.6f}" for x in values)), ("doubles", map(repr, values))]:
        write("long", lines)
        ours: Command = [adjprod, "correlogram", "--file", "long", "--max-lag", "40", "--format", "json"]
        took, peak = measure({"ours": ours}, 5)
        result = last_output()
        seconds, last, ljung_box = peer("statsmodels_acf.py", "long", 40)
        require(abs(result["lags"][-1]["value"] - last) < 1e-12 and abs(result["ljungBox"]["value"] - ljung_box) < 1e-6)
        report(f"10^7 {name}, 40 lags", took["ours"], "pandas and statsmodels", seconds)
        print(f"  {peak['ours'] / count:.1f} bytes a value")


def many_series(adjprod: Path, random: np.random.Generator) -> None:
    rows = (",".join(f"{x:.6f}" for x in row) for row in random.normal(50, 10, (100, SERIES)))
    write("many", [",".join(f"s{column}" for column in range(SERIES)), *rows])
    ours: Command = [adjprod, "test", "--file", "many", "--each", "all", "--format", "json"]
    took, _ = measure({"ours": ours}, 3)
    results = last_output()["series"]
    seconds, *p_values = peer("scipy_many.py", "many", SAMPLES, SERIES_FOR_SCIPY, runs=1)
    require(all(abs(result["pValue"] - p) < 0.02 for result, p in zip(results, p_values)))
    whole = seconds * SERIES / SERIES_FOR_SCIPY
    report("1,000 series of 100, 100,000 orders", took["ours"], f"SciPy (from {SERIES_FOR_SCIPY} series)", whole)


def peer(script: str, *arguments: str | int, runs: int = 3) -> list[float]:
    """The median of each figure that the script prints."""
    command = [sys.executable, str(HERE / "peers" / script), *map(str, arguments)]
    figures = [map(float, subprocess.check_output(command).split()) for _ in range(runs)]
    return [statistics.median(column) for column in zip(*figures)]


def last_output() -> Any:
    return json.loads(Path("out").read_text())


def require(agree: bool) -> None:
    if not agree:
        sys.exit("The peer's results differ from ours.")


def report(label: str, ours: float, name: str, theirs: float) -> None:
    print(f"{label:38} {ours:.3f} s; {name} {theirs:.2f} s, {theirs / ours:.1f} times as long")
