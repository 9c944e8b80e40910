"""Counting all orders."""
import subprocess
import sys
from pathlib import Path

from timing import HERE, measure


def run(adjprod: Path) -> None:
    subprocess.run(["dotnet", "publish", HERE / "AdjacentProducts.Benchmarks", "-o", "enumerate", "-v", "quiet"], check=True)
    print(" n   adjprod     memory   enumeration")
    for n in range(10, 21):
        commands = {"ours": [adjprod, "distribution", f"1..{n}", "--cost", "pairwise", "--format", "csv"]}
        if n <= 14:
            commands["plain"] = ["enumerate/AdjacentProducts.Benchmarks", str(n)]
        took, peak = measure(commands, 3 if n < 14 or 14 < n < 20 else 1)
        line = f"{n}  {took['ours']:7.3f} s  {peak['ours'] / 1e6:5.0f} MB"
        if "plain" in commands:
            if Path("out").read_bytes() != subprocess.check_output(commands["ours"]):
                sys.exit(f"The counts differ at n = {n}.")
            line += f"  {took['plain']:8.3f} s, {took['plain'] / took['ours']:,.0f} times as long"
        print(line, flush=True)
