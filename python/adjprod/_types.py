"""The types of the arguments."""
from collections.abc import Iterable
from datetime import timedelta
from typing import Literal, SupportsFloat, TypeAlias, get_args

Number: TypeAlias = SupportsFloat
Values: TypeAlias = Iterable[Number | None]
Time: TypeAlias = float | str | timedelta
Size: TypeAlias = int | str

Adjustment = Literal["holm", "bh", "none"]
Alternative = Literal["two-sided", "positive", "negative"]
CostName = Literal["voucher", "pairwise", "loop", "autocorrelation"]
Method = Literal["auto", "exact", "monte-carlo", "normal", "beta"]
Statistic = Literal["autocorrelation", "von-neumann", "bartels", "wald-wolfowitz", "runs"]
NanPolicy = Literal["raise", "omit"]
SeriesNanPolicy = Literal["raise", "omit", "keep"]

# The words that each argument takes. Only messages use this: the command is the judge of what it accepts.
CHOICES: dict[str, tuple[str, ...]] = {
    "adjust": get_args(Adjustment),
    "alternative": get_args(Alternative),
    "cost": get_args(CostName),
    "family": ("naturals", "odd"),
    "method": get_args(Method),
    "statistic": get_args(Statistic),
}
