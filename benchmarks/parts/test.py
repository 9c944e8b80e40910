"""Tests of randomness."""
import json
import statistics
import subprocess
import sys
from pathlib import Path

import numpy as np
from timing import HERE, measure, write


def run(adjprod: Path) -> None:
    random = np.random.default_rng(2)
    for n in [10, 14, 16, 1000]:
        write(f"series{n}", (f"{x:.6f}" for x in random.normal(50, 10, n)))
    write("doubles14", map(repr, random.normal(50, 10, 14).tolist()))

    def ours(name, method):
        return [adjprod, "test", "--file", name, "--method", method, "--format", "json"]

    def scipy(name, samples):
        return map(float, subprocess.check_output([sys.executable, HERE / "peers/scipy_test.py", name, samples]).split())

    exact, p = scipy("series10", "inf")
    if abs(json.loads(subprocess.check_output(ours("series10", "exact")))["pValue"] - p) > 1e-6:
        sys.exit("The exact p-values differ.")
    print(f"SciPy, exact, 10 values       {exact:.2f} s")
    for name, label in [("series14", "14 six-place decimals"), ("doubles14", "14 doubles"), ("series16", "16 six-place decimals")]:
        took, _ = measure({name: ours(name, "exact")}, 1 if "16" in name else 3)
        print(f"  exact, {label:22} {took[name]:.2f} s, {took[name] / exact:.2f} times as long")
    sampled = statistics.median(next(scipy("series1000", "100000")) for _ in range(3))
    took, _ = measure({"ours": ours("series1000", "monte-carlo")}, 9)
    print(f"100,000 samples of 1,000      {took['ours']:.3f} s; SciPy {sampled:.2f} s, {sampled / took['ours']:.1f} times as long")
