"""Counting all orders: beside plain enumeration, and beside the released kernel."""
import subprocess
import sys
from pathlib import Path

from timing import HERE, Command, measure, released

LARGEST = 20
LARGEST_ENUMERATED = 14
RUNS = 3


def run(adjprod: Path) -> None:
    _beside_enumeration(adjprod)
    print()
    _beside_released(adjprod)


def _counting(adjprod: Path, n: int, cost: str) -> Command:
    return [adjprod, "distribution", f"1..{n}", "--cost", cost, "--format", "csv"]


def _require_last_output(command: Command) -> None:
    if Path("out").read_bytes() != subprocess.check_output(command):
        sys.exit(f"The counts differ from those of {' '.join(map(str, command))}.")


def _beside_enumeration(adjprod: Path) -> None:
    project = HERE / "AdjacentProducts.Benchmarks"
    subprocess.run(["dotnet", "publish", project, "-o", "enumerate", "-v", "quiet"], check=True)
    print(" n   adjprod     memory   enumeration")
    for n in range(10, LARGEST + 1):
        commands: dict[str, Command] = {"ours": _counting(adjprod, n, "pairwise")}
        if n <= LARGEST_ENUMERATED:
            commands["plain"] = ["enumerate/AdjacentProducts.Benchmarks", "enumerate", str(n)]
        took, peak = measure(commands, 1 if n == LARGEST_ENUMERATED else RUNS)
        line = f"{n}  {took['ours']:7.3f} s  {peak['ours'] / 1e6:5.0f} MB"
        if "plain" in commands:
            _require_last_output(commands["ours"])
            line += f"  {took['plain']:8.3f} s, {took['plain'] / took['ours']:,.0f} times as long"
        print(line, flush=True)


def _beside_released(adjprod: Path) -> None:
    print(f"{f'1..{LARGEST}':16} {'adjprod':>18} {'released':>18}")
    # The autocorrelation of 1..n is that of any untied ranks.
    for cost in ("pairwise", "loop", "autocorrelation", "voucher"):
        commands = {"ours": _counting(adjprod, LARGEST, cost), "released": _counting(released(), LARGEST, cost)}
        took, peak = measure(commands, RUNS)
        _require_last_output(commands["ours"])
        figures = " ".join(f"{took[name]:8.2f} s {peak[name] / 1e6:4.0f} MB" for name in commands)
        print(f"{cost:16} {figures}   {took['released'] / took['ours']:.2f} times as fast", flush=True)
