"""The cost of an order, and orders of a chosen cost."""
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from . import _series
from ._command import Json, Request, warn
from ._numbers import argument_text, to_fraction, to_integer, to_optional_fraction
from ._types import CostName, NanPolicy, Number, Time, Values


@dataclass(frozen=True)
class Arrangement:
    """`order` holds the caller's own values. `indices` are their positions in x, from 0, as `iloc` takes them."""

    cost: Fraction
    order: list[Any]
    indices: list[int]


@dataclass(frozen=True)
class FindResult:
    """The end of a search, which is true only when an order was found.

    When the outcome is "undecided", `cost`, `order` and `indices` are those of the nearest order found.
    When it is "impossible" they are None, `reason` says why, and `nearest` holds the costs next to the target.
    """

    outcome: Literal["found", "impossible", "undecided"]
    cost: Fraction | None
    order: list[Any] | None
    indices: list[int] | None
    nearest: list[Fraction]
    reason: str | None

    def __bool__(self) -> bool:
        return self.outcome == "found"


@dataclass(frozen=True)
class Budget:
    """`order` is None past a million vouchers. `next_cost` is the least cost of one more, if a tag is left."""

    count: int
    cost: Fraction
    order: list[Fraction] | None
    next_cost: Fraction | None


def cost(
    x: Values,
    *,
    cost: CostName = "voucher",
    left: Number | None = None,
    right: Number | None = None,
    nan_policy: NanPolicy = "raise",
) -> Fraction:
    """The cost of x in the order given.

    The "pairwise" cost is the sum of the products of neighbours. "voucher" adds the first value, "loop" adds the
    product of the last and the first, and "autocorrelation" is that at lag 1. `left` and `right` replace the voucher
    cost's boundaries, 1 and 0.
    """
    answer = Request(["cost"], dict(cost=cost, left=left, right=right), [_series.read(x, nan_policy)]).run()
    return to_fraction(answer["cost"])


def minimize(
    x: Values,
    *,
    cost: CostName = "voucher",
    left: Number | None = None,
    right: Number | None = None,
    choose: int | None = None,
    nan_policy: NanPolicy = "raise",
) -> Arrangement:
    """An order of least `cost`. With `choose`, the best that many of the values, in their best order."""
    return _extreme("min", _series.read(x, nan_policy), cost=cost, left=left, right=right, choose=choose)


def maximize(
    x: Values,
    *,
    cost: CostName = "voucher",
    left: Number | None = None,
    right: Number | None = None,
    choose: int | None = None,
    nan_policy: NanPolicy = "raise",
) -> Arrangement:
    """An order of greatest `cost`. With `choose`, the best that many of the values, in their best order."""
    return _extreme("max", _series.read(x, nan_policy), cost=cost, left=left, right=right, choose=choose)


def find(
    target: Number,
    x: Values | None = None,
    *,
    family: str | None = None,
    n: int | None = None,
    cost: CostName = "voucher",
    left: Number | None = None,
    right: Number | None = None,
    tolerance: Number | None = None,
    seed: int | None = None,
    max_time: Time | None = None,
    nan_policy: NanPolicy = "raise",
) -> FindResult:
    """An order of x, or of the first `n` terms of a family, whose cost is within `tolerance` of the target.

    With family="naturals" and no `n`, an order of some 1..n.
    """
    series = values_or_family(x, family, nan_policy)
    options = dict(
        family=family, n=n, cost=cost, left=left, right=right, tolerance=tolerance, seed=seed, max_time=max_time,
    )
    answer, notices = Request(["find", argument_text("target", target)], options, series).run_quietly()
    nearest = [to_fraction(text) for text in answer.get("nearest", [])]
    if answer["outcome"] == "impossible":
        return FindResult("impossible", None, None, None, nearest, reason=" ".join(notices))
    for notice in notices:
        warn(notice)
    found = _arrangement(answer, series[0]) if series else _family_arrangement(answer)
    return FindResult(answer["outcome"], found.cost, found.order, found.indices, nearest, reason=None)


def budget(
    amount: Number,
    x: Values | None = None,
    *,
    family: str | None = None,
    n: int | None = None,
    nan_policy: NanPolicy = "raise",
) -> Budget:
    """The most vouchers that the amount buys, when each multiplies the price of the next.

    Their tags are x, or a family, or else 1, 2, 3, ...
    """
    if x is None and family is None:
        family = "naturals"
    series = values_or_family(x, family, nan_policy)
    answer = Request(["budget", argument_text("amount", amount)], dict(family=family, n=n), series).run()
    return Budget(
        count=to_integer(answer["count"]),
        cost=to_fraction(answer["cost"]),
        order=[to_fraction(text) for text in answer["order"]] if "order" in answer else None,
        next_cost=to_optional_fraction(answer.get("nextCost")),
    )


def values_or_family(x: Values | None, family: str | None, nan_policy: NanPolicy) -> list[_series.Series]:
    if (x is None) == (family is None):
        raise ValueError("Give either the values x or a family.")
    return [] if x is None else [_series.read(x, nan_policy)]


def _extreme(command: str, series: _series.Series, **options: object) -> Arrangement:
    return _arrangement(Request([command], options, [series]).run(), series)


def _arrangement(answer: Json, series: _series.Series) -> Arrangement:
    indices = [series.indices[position - 1] for position in answer["positions"]]
    return Arrangement(to_fraction(answer["cost"]), [series.items[index] for index in indices], indices)


def _family_arrangement(answer: Json) -> Arrangement:
    terms = [to_fraction(text) for text in answer["order"]]
    order = [term.numerator if term.denominator == 1 else term for term in terms]
    return Arrangement(to_fraction(answer["cost"]), order, [position - 1 for position in answer["positions"]])
