"""Tests of randomness."""
import json
import statistics
import subprocess
import sys
from pathlib import Path

import numpy as np
from timing import HERE, Command, measure, write


def run(adjprod: Path) -> None:
    random = np.random.default_rng(2)
    for n in [10, 14, 16, 1000]:
        write(f"series{n}", (f"{x:.6f}" for x in random.normal(50, 10, n)))
    write("doubles14", map(repr, random.normal(50, 10, 14).tolist()))
    exact(adjprod)
    sampled(adjprod)
    heavy_tails(adjprod, random)
    two_kinds(adjprod, random)


def ours(adjprod: Path, name: str, method: str, *options: str) -> Command:
    return [adjprod, "test", "--file", name, "--method", method, "--format", "json", *options]


def scipy(name: str, samples: str) -> tuple[float, float]:
    """The seconds and the p-value."""
    seconds, p = subprocess.check_output([sys.executable, HERE / "peers/scipy_test.py", name, samples]).split()
    return float(seconds), float(p)


def exact(adjprod: Path) -> None:
    theirs, p = scipy("series10", "inf")
    if abs(json.loads(subprocess.check_output(ours(adjprod, "series10", "exact")))["pValue"] - p) > 1e-6:
        sys.exit("The exact p-values differ.")
    print(f"SciPy, exact, 10 values       {theirs:.2f} s")
    cases = [
        ("series14", "14 six-place decimals", 3),
        ("doubles14", "14 doubles", 3),
        ("series16", "16 six-place decimals", 1),
    ]
    for name, label, runs in cases:
        took, _ = measure({name: ours(adjprod, name, "exact")}, runs)
        print(f"  exact, {label:22} {took[name]:.2f} s, {took[name] / theirs:.2f} times as long")


def sampled(adjprod: Path) -> None:
    theirs = statistics.median(scipy("series1000", "100000")[0] for _ in range(3))
    took = measure({"ours": ours(adjprod, "series1000", "monte-carlo")}, 9)[0]["ours"]
    print(f"100,000 samples of 1,000      {took:.3f} s; SciPy {theirs:.2f} s, {theirs / took:.1f} times as long")


def heavy_tails(adjprod: Path, random: np.random.Generator) -> None:
    """Monte Carlo on heavy tails, beside plain values of the same length and the same number of samples."""
    write("rising", map(str, range(1, 10_002)))
    write("outlier", [*map(str, range(1, 5001)), "1e12", *map(str, range(5001, 10_001))])
    write("normal", map(repr, random.normal(0, 1, 100_000).tolist()))
    write("lognormal", map(repr, random.lognormal(0, 2, 100_000).tolist()))
    # The worst case: the outlier hides all the others from floating point, so every sample is scored exactly.
    tosses = [str(toss) for toss in random.integers(0, 2, 10_000)]
    write("tosses", [*tosses[:5000], "2", *tosses[5000:]])
    write("sentinel", [*tosses[:5000], "1e300", *tosses[5000:]])
    cases = [
        ("1e12 among 1..10,000", "outlier", "rising", "100000"),
        # So many samples are what the default test of these takes.
        ("100,000 lognormal doubles", "lognormal", "normal", "8000"),
        ("1e300 among 10,000 tosses", "sentinel", "tosses", "100000"),
    ]
    for label, heavy, plain, samples in cases:
        commands = {name: ours(adjprod, name, "monte-carlo", "--samples", samples) for name in (heavy, plain)}
        took, _ = measure(commands, 3)
        print(f"{label:29} {took[heavy]:.2f} s, {took[heavy] / took[plain]:.2f} times as long as plain values")


def two_kinds(adjprod: Path, random: np.random.Generator) -> None:
    write("million-tosses", map(str, random.integers(0, 2, 1_000_000)))
    took, _ = measure({method: ours(adjprod, "million-tosses", method) for method in ("exact", "normal")}, 5)
    ratio = took["exact"] / took["normal"]
    print(f"a million tosses, exact       {took['exact']:.2f} s, {ratio:.2f} times as long as the normal curve")
