"""Reading, ordering and writing ten million values: beside other tools, and beside the released reader."""
import subprocess
import sys
from pathlib import Path

import numpy as np
from timing import HERE, Command, measure, released, write

COUNT = 10**7
RUNS = 9
PEER_RUNS = 3
FILES = {"cents": "two-decimal values", "doubles": "full-precision doubles", "table": "three-column CSV"}


def run(adjprod: Path) -> None:
    _write_files()
    _beside_peers(adjprod)
    print()
    _beside_released(adjprod)
    print()
    took, _ = measure({"ours": [adjprod, "budget", "26"], "python": [sys.executable, "-c", "pass"]}, 101)
    print(f"budget 26                 {took['ours'] * 1000:.1f} ms; python3 -c pass {took['python'] * 1000:.1f} ms")


def _write_files() -> None:
    random = np.random.default_rng(1)
    cents = [f"{x / 100:.2f}" for x in random.integers(0, 10**6, COUNT).tolist()]
    write("cents", cents)
    write("million", cents[:10**6])
    rows = (f"item{i},2024-{i % 12 + 1:02}-{i % 28 + 1:02},{x}" for i, x in enumerate(cents))
    write("table", ["item,day,price", *rows])
    write("doubles", map(repr, (random.random(COUNT) * 10.0 ** random.integers(-7, 5, COUNT)).tolist()))


def _ordering(adjprod: Path, file: str) -> Command:
    return [adjprod, "max", "--cost", "loop", "--file", file, "--format", "lines"]


def _reading(adjprod: Path, file: str) -> Command:
    """The cost of the order as it stands is little more than reading it."""
    return [adjprod, "cost", "--cost", "loop", "--file", file]


def _beside_peers(adjprod: Path) -> None:
    ours = {file: _ordering(adjprod, file) for file in [*FILES, "million"]}
    peers: dict[str, Command] = {
        "sort": ["sort", "-n", "cents"],
        "numpy": [sys.executable, HERE / "peers/numpy_order.py", "cents"],
    }
    took, peak = measure(ours | peers, dict.fromkeys(ours, RUNS) | dict.fromkeys(peers, PEER_RUNS))
    base = took["cents"]
    print(f"10^7 two-decimal values   {base:.3f} s, {peak['cents'] / COUNT:.1f} bytes a value")
    labels = {"sort": "LC_ALL=C sort -n", "numpy": "NumPy"} | FILES
    for name in ("sort", "numpy", "doubles", "table"):
        print(f"  {labels[name]:23} {took[name]:.3f} s, {took[name] / base:.2f} times as long")
    print(f"  {'10^6 values':23} {took['million']:.3f} s, so 10^7 take {base / took['million']:.1f} times as long")


def _beside_released(adjprod: Path) -> None:
    print(f"{'10^7 rows':30} {'adjprod':>17} {'released':>17}   time  memory")
    for file, label in FILES.items():
        if subprocess.check_output(_ordering(adjprod, file)) != subprocess.check_output(_ordering(released(), file)):
            sys.exit(f"The order of the {label} differs from the released one.")
        for verb, command in (("cost", _reading), ("max", _ordering)):
            took, peak = measure({"ours": command(adjprod, file), "released": command(released(), file)}, RUNS)
            figures = " ".join(f"{took[name]:7.3f} s {peak[name] / 1e6:4.0f} MB" for name in took)
            ratios = f"{took['ours'] / took['released']:6.2f} {peak['ours'] / peak['released']:7.2f}"
            print(f"{verb:4} {label:25} {figures} {ratios}", flush=True)
