"""The autocorrelation at every lag."""
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from . import _series
from ._command import Json, Request
from ._types import Number, SeriesNanPolicy, Size, Time, Values


@dataclass(frozen=True)
class Lag:
    """One lag. `pvalue` and `band` hold for it alone; `adjusted_pvalue` and `joint_band` for all lags together."""

    lag: int
    value: float
    pairs: int
    mean: float
    variance: float
    pvalue: float
    adjusted_pvalue: float
    band: tuple[float, float]
    joint_band: tuple[float, float]


class LjungBox(NamedTuple):
    """One test of all the lags."""

    statistic: float
    pvalue: float


@dataclass(frozen=True)
class Correlogram:
    """`lags` starts at lag 1, and `pandas.DataFrame(result.lags)` is its table. A notebook shows `svg`."""

    n: int
    method: str
    level: float
    ljung_box: LjungBox
    verdict: Literal["stands-out", "no-evidence", "cannot-tell"]
    conclusion: str
    lags: list[Lag] = field(repr=False)
    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


def correlogram(
    x: Values,
    *,
    max_lag: int | None = None,
    level: Number = 0.95,
    ranks: bool = False,
    studentize: bool = False,
    method: Literal["auto", "exact", "monte-carlo", "normal"] = "auto",
    samples: int | None = None,
    seed: int | None = None,
    decimals: int | None = None,
    threads: int | None = None,
    max_time: Time | None = None,
    max_memory: Size | None = None,
    nan_policy: SeriesNanPolicy = "raise",
) -> Correlogram:
    """The autocorrelations of x up to `max_lag`, with bands that a random order stays in with the chance `level`.

    The other arguments are those of `serial_test`.
    """
    options = dict(
        max_lag=max_lag, level=level, ranks=ranks, studentize=studentize, method=method, samples=samples,
        seed=seed, decimals=decimals, threads=threads, max_time=max_time, max_memory=max_memory,
    )
    series = _series.read(x, nan_policy, _series.SERIES_POLICIES)
    answer, svg = Request(["correlogram"], options, [series]).run_and_plot()
    return Correlogram(
        n=answer["n"],
        method=answer["method"],
        level=answer["level"],
        ljung_box=LjungBox(float(answer["ljungBox"]["value"]), float(answer["ljungBox"]["pValue"])),
        verdict=answer["verdict"],
        conclusion=answer["conclusion"],
        lags=[_lag(lag) for lag in answer["lags"]],
        svg=svg,
    )


def _lag(lag: Json) -> Lag:
    return Lag(
        lag=lag["lag"],
        value=float(lag["value"]),
        pairs=lag["pairs"],
        mean=float(lag["mean"]),
        variance=float(lag["variance"]),
        pvalue=float(lag["pValue"]),
        adjusted_pvalue=float(lag["adjustedPValue"]),
        band=(float(lag["band"][0]), float(lag["band"][1])),
        joint_band=(float(lag["jointBand"][0]), float(lag["jointBand"][1])),
    )
