"""Orders between the extremes: choosing, budgets, listing, targets and gaps."""
import json
import random
import subprocess
import sys
from pathlib import Path

from timing import Command, measure, released, write

MILLION = 10**6


def run(adjprod: Path) -> None:
    rng = random.Random(1)
    write("tags", (f"{rng.uniform(-200, 1000):.2f}" for _ in range(MILLION)))
    write("rows.csv", ["row,value", *(f"{row},{rng.gauss(0, 1):.4f}" for row in range(10**5))])
    choosing(adjprod)
    listing(adjprod)
    targets(adjprod, rng)
    naturals(adjprod)
    report("Other searches", 3, {
        "min 1..100 --top 100": [adjprod, "min", "1..100", "--top", "100"],
        "gaps 1..100 --cost loop": [adjprod, "gaps", "1..100", "--cost", "loop"],
        "find 0.6 --cost autocorrelation, 100,000 rows": [
            adjprod, "find", "0.6", "--cost", "autocorrelation", "--file", "rows.csv", "--column", "value",
            "--format", "csv",
        ],
    })


def choosing(adjprod: Path) -> None:
    tags = ["--file", "tags", "--format", "json"]
    report("A million values of mixed sign", 3, {
        "min": [adjprod, "min", *tags],
        "min --choose 1e5": [adjprod, "min", "--choose", "1e5", *tags],
        "max --choose 1e5": [adjprod, "max", "--choose", "1e5", *tags],
        "min --choose 9e5": [adjprod, "min", "--choose", "9e5", *tags],
        "budget 1e10": [adjprod, "budget", "1e10", *tags],
    })


def listing(adjprod: Path) -> None:
    ring = ["max", "1..200", "--cost", "loop", "--all", "--format", "lines"]
    report("All 400 best rings of 1..200", 3, {"now": [adjprod, *ring], "released": [released(), *ring]})
    if Path("out").read_bytes() != subprocess.check_output([adjprod, *ring]):
        sys.exit("The optimal orders differ from the released ones.")
    report("Writing eight million values", 3, {
        "as one order": [adjprod, "max", "1..8000000", "--cost", "loop", "--format", "lines"],
        "as all 4,000 best rings of 1..2000": [
            adjprod, "max", "1..2000", "--cost", "loop", "--all", "--limit", "4000", "--format", "lines",
        ],
    })


def targets(adjprod: Path, rng: random.Random) -> None:
    integers = [str(rng.randrange(MILLION // 10, MILLION)) for _ in range(14)]
    doubles = [repr(rng.gauss(0, 1)) for _ in range(14)]

    def find_own_cost(values: list[str], cost: str) -> Command:
        given = subprocess.check_output([adjprod, "cost", *values, "--cost", cost, "--format", "json"])
        return [adjprod, "find", json.loads(given)["cost"], *sorted(values), "--cost", cost]

    report("Finding the cost of a random order of 14 values", 1, {
        "six digits": find_own_cost(integers, "voucher"),
        "full-precision doubles": find_own_cost(doubles, "voucher"),
        "six digits, pairwise cost": find_own_cost(integers, "pairwise"),
    })


def naturals(adjprod: Path) -> None:
    family = ["--family", "naturals"]
    report("The costs of every 1..n", 1, {
        "gaps": [adjprod, "gaps", *family],
        "gaps --up-to 1e8, released": [released(), "gaps", *family, "--up-to", "1e8"],
        "find 1e15": [adjprod, "find", "1e15", *family, "--format", "lines"],
        "find 1e21": [adjprod, "find", "1e21", *family, "--format", "lines"],
    })


def report(title: str, runs: int, commands: dict[str, Command]) -> None:
    """Prints each command's time and memory, and its time as a ratio to the first's."""
    took, peak = measure(commands, runs)
    first = next(iter(took.values()))
    print(title)
    for name, seconds in took.items():
        print(f"  {name:48}{seconds:8.3f} s {peak[name] / 1e6:6.0f} MB {seconds / first:9.2f} x", flush=True)
