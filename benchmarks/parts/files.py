"""Reading, ordering and writing ten million values."""
import sys
from pathlib import Path

import numpy as np
from timing import HERE, measure, write


def run(adjprod: Path) -> None:
    random, count = np.random.default_rng(1), 10**7
    cents = [f"{x / 100:.2f}" for x in random.integers(0, 10**6, count).tolist()]
    write("cents", cents)
    write("million", cents[:10**6])
    write("table", ["item,day,price", *(f"item{i},2024-{i % 12 + 1:02}-{i % 28 + 1:02},{x}" for i, x in enumerate(cents))])
    write("doubles", map(repr, (random.random(count) * 10.0 ** random.integers(-7, 5, count)).tolist()))
    ours = {name: [adjprod, "max", "--cost", "loop", "--file", name, "--format", "lines"] for name in ["cents", "million", "doubles", "table"]}
    peers = {"sort": ["sort", "-n", "cents"], "numpy": [sys.executable, HERE / "peers/numpy_order.py", "cents"]}
    took, peak = measure(ours | peers, dict.fromkeys(ours, 9) | dict.fromkeys(peers, 3))
    base = took["cents"]
    print(f"10^7 two-decimal values   {base:.3f} s, {peak['cents'] / count:.1f} bytes a value")
    for name, label in [("sort", "LC_ALL=C sort -n"), ("numpy", "NumPy"), ("doubles", "full-precision doubles"), ("table", "three-column CSV")]:
        print(f"  {label:23} {took[name]:.3f} s, {took[name] / base:.2f} times as long")
    print(f"  {'10^6 values':23} {took['million']:.3f} s, so 10^7 take {base / took['million']:.1f} times as long")
    took, _ = measure({"ours": [adjprod, "budget", "26"], "python": [sys.executable, "-c", "pass"]}, 101)
    print(f"budget 26                 {took['ours'] * 1000:.1f} ms; python3 -c pass {took['python'] * 1000:.1f} ms")
