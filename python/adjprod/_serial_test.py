"""The test of whether a series is in random order."""
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Protocol, overload

from . import _many, _series
from ._command import Json, Request
from ._numbers import to_optional_fraction
from ._types import Adjustment, Alternative, Method, Number, SeriesNanPolicy, Size, Statistic, Time, Values


@dataclass(frozen=True)
class SerialTestResult:
    """Unpacks as `statistic, pvalue`, as SciPy's results do.

    `mean` and `variance` are the statistic's over all orders. A p-value below 1e-308 is 0 as a float: read
    `log10_pvalue` then. `exact_pvalue` comes with the exact method; `samples` and `interval`, the p-value's own 95%
    interval, come with Monte Carlo.
    """

    statistic: float
    pvalue: float
    method: str
    alternative: str
    n: int
    z: float = field(repr=False)
    mean: float = field(repr=False)
    variance: float = field(repr=False)
    log10_pvalue: float = field(repr=False)
    exact_statistic: Fraction | None = field(repr=False)
    exact_pvalue: Fraction | None = field(repr=False)
    samples: int | None = field(repr=False)
    interval: tuple[float, float] | None = field(repr=False)

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.pvalue))

    def __getitem__(self, index: int) -> float:
        return (self.statistic, self.pvalue)[index]


class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...


@overload
def serial_test(
    x: Values,
    *,
    statistic: Statistic = ...,
    lag: int = ...,
    alternative: Alternative = ...,
    method: Method = ...,
    ranks: bool = ...,
    studentize: bool = ...,
    threshold: Number | None = ...,
    samples: int | None = ...,
    seed: int | None = ...,
    decimals: int | None = ...,
    threads: int | None = ...,
    max_time: Time | None = ...,
    max_memory: Size | None = ...,
    nan_policy: SeriesNanPolicy = ...,
) -> SerialTestResult: ...


@overload
def serial_test(x: _Frame | Mapping[Any, Values], **options: Any) -> Any: ...


@overload
def serial_test(x: Values, *, by: Iterable[Hashable], **options: Any) -> Any: ...


def serial_test(  # type: ignore[misc]  # It names the options that two overloads leave open.
    x: Any,
    *,
    statistic: Statistic = "autocorrelation",
    lag: int = 1,
    alternative: Alternative = "two-sided",
    method: Method = "auto",
    ranks: bool = False,
    studentize: bool = False,
    threshold: Number | None = None,
    samples: int | None = None,
    seed: int | None = None,
    decimals: int | None = None,
    threads: int | None = None,
    max_time: Time | None = None,
    max_memory: Size | None = None,
    nan_policy: SeriesNanPolicy = "raise",
    by: Any = None,
    adjust: Adjustment = "holm",
) -> Any:
    """Is x in random order? Compares its order with every other order of the same values.

    x            a series; or a DataFrame or a dict, to test each numeric column
    statistic    what to measure; `lag` is how far apart the values are, and `threshold` is where runs split
    alternative  "positive" looks for neighbours that are alike, "negative" for alternation
    method       "auto" is exact where that is quick; `samples` and `seed` are for Monte Carlo
    ranks        use midranks in place of the values
    studentize   test for "uncorrelated" in place of "in random order"
    decimals     round the values first, so that floating-point noise breaks no tie
    max_time     seconds, a timedelta or text such as "5m"; `max_memory` is bytes or text such as "8GB"
    nan_policy   "omit" drops missing values; "keep" leaves each a hole, and drops the pairs that touch it
    by           test each group: a label for each value, or the name of a column, or a list of names
    adjust       how the p-values of many series are adjusted for their number

    One series gives a SerialTestResult. Many give a DataFrame with a row for each, or, when x is not from pandas,
    a dict of SeriesResult.
    """
    options: dict[str, object] = dict(
        statistic=statistic, lag=lag, alternative=alternative, method=method, ranks=ranks,
        studentize=studentize, threshold=threshold, samples=samples, seed=seed, decimals=decimals,
        threads=threads, max_time=max_time, max_memory=max_memory,
    )
    if by is not None or _many.is_table(x):
        return _many.test_each(x, by, nan_policy, {**options, "adjust": adjust})
    series = _series.read(x, nan_policy, _series.SERIES_POLICIES)
    return _result(Request(["test"], options, [series]).run())


def _result(answer: Json) -> SerialTestResult:
    interval = answer.get("interval")
    return SerialTestResult(
        statistic=float(answer["value"]),
        pvalue=float(answer["pValue"]),
        method=answer["method"],
        alternative=answer["alternative"],
        n=answer["n"],
        z=float(answer["z"]),
        mean=float(answer["mean"]),
        variance=float(answer["variance"]),
        log10_pvalue=float(answer["log10PValue"]),
        exact_statistic=to_optional_fraction(answer.get("exactValue")),
        exact_pvalue=to_optional_fraction(answer.get("exactPValue")),
        samples=answer.get("samples"),
        interval=(float(interval[0]), float(interval[1])) if interval else None,
    )
