"""Many series in one run: the columns of a table, the groups of a series, or both."""
import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from . import _series
from ._command import Json, Request, warn
from ._numbers import is_missing, is_number, loaded
from ._series import is_pandas, items_of


@dataclass(frozen=True)
class SeriesResult:
    """One of many series. One that could not be tested has an `error`, and NaN for its figures."""

    statistic: float = math.nan
    pvalue: float = math.nan
    adjusted_pvalue: float = math.nan
    method: str | None = None
    n: int = 0
    z: float = math.nan
    log10_pvalue: float = math.nan
    error: str | None = None


class _Column(NamedTuple):
    name: Hashable
    items: list[Any]
    may_be_numeric: bool = True


def is_table(x: object) -> bool:
    return is_pandas(x, "DataFrame") or isinstance(x, Mapping)


def test_each(x: Any, by: Any, nan_policy: str, options: Mapping[str, object]) -> Any:
    columns = _columns(x)
    key_names = _key_names(x, by, columns)
    if key_names:
        keys = [_key_column(x, name, columns) for name in key_names]
    else:
        keys = [] if by is None else [_labels(x, by)]
    tested = _numeric([column for column in columns if column.name not in key_names]) if is_table(x) else columns

    named = _split(tested, keys, nan_policy, is_table(x))
    results = _run([series for _, series in named], options)
    names = [name for name, _ in named]
    if _has_index(x):
        return _frame(names, results, [key.name for key in keys])
    return {name[0] if len(name) == 1 else name: result for name, result in zip(names, results)}


def _has_index(x: object) -> bool:
    return is_pandas(x, "DataFrame") or is_pandas(x, "Series")


def _columns(x: Any) -> list[_Column]:
    if isinstance(x, Mapping):
        return [_Column(name, items_of(values, f"x[{name!r}]")) for name, values in x.items()]
    if not is_pandas(x, "DataFrame"):
        return [_Column(None, items_of(x, "x"))]
    return [_Column(name, items_of(values, "x"), values.dtype.name != "category") for name, values in x.items()]


def _key_names(x: Any, by: Any, columns: Sequence[_Column]) -> list[Hashable]:
    """The names in `by`, or none when it holds the labels themselves."""
    if by is None:
        return []
    if not isinstance(by, list):
        is_name = isinstance(by, str) or not hasattr(by, "__iter__") or _is_column(by, columns)
        return [by] if is_name else []
    known = {column.name for column in columns if column.name is not None} | set(_level_names(x))
    are_known = all(isinstance(name, Hashable) and name in known for name in by)
    # Labels repeat, and names do not.
    return by if are_known and len(set(by)) == len(by) else []


def _is_column(by: Any, columns: Sequence[_Column]) -> bool:
    return isinstance(by, tuple) and any(column.name == by for column in columns)


def _level_names(x: Any) -> list[Hashable]:
    return [name for name in x.index.names if name is not None] if _has_index(x) else []


def _key_column(x: Any, name: Hashable, columns: Sequence[_Column]) -> _Column:
    matches = [column for column in columns if column.name == name]
    if len(matches) > 1:
        raise ValueError(f"by is {name!r}, and x has {len(matches)} columns of that name. Rename one.")
    if matches:
        return matches[0]
    if name in _level_names(x):
        return _Column(name, items_of(x.index.get_level_values(name), "by"))
    raise ValueError(f"by is {name!r}, and x has no column of that name. Name one, or give a label for each value.")


def _labels(x: Any, by: Any) -> _Column:
    if _has_index(x) and is_pandas(by, "Series") and not by.index.equals(x.index):
        raise ValueError("by and x have different indexes. Align them, or pass by.to_numpy() to match by position.")
    return _Column(getattr(by, "name", None), items_of(by, "by"))


def _numeric(columns: Sequence[_Column]) -> list[_Column]:
    numeric = [column for column in columns if _is_numeric(column)]
    if not numeric:
        raise ValueError("x has no numeric column to test.")
    others = [repr(column.name) for column in columns if not _is_numeric(column)]
    if others:
        warn(f"Left out what is not numeric: {', '.join(others)}.")
    return numeric


def _is_numeric(column: _Column) -> bool:
    """One number is enough, so that text among numbers is an error and not a reason to skip them."""
    present = (item for item in column.items if not is_missing(item))
    first = next(present, 0)
    return column.may_be_numeric and (is_number(first) or any(map(is_number, present)))


def _split(
    columns: Sequence[_Column], keys: Sequence[_Column], nan_policy: str, is_table: bool
) -> list[tuple[tuple[Hashable, ...], _series.Series]]:
    """Each series with its name: the labels of its group, then its column unless that goes without saying."""
    groups = _groups(keys, columns) if keys else {(): None}
    names_column = len(columns) > 1 or not keys
    named = []
    for labels, rows in groups.items():
        for column in columns:
            title = f"column {column.name!r}" if is_table else "x"
            if labels:
                title += f" (group {', '.join(map(repr, labels))})"
            indices = range(len(column.items)) if rows is None else rows
            series = _series.select(title, column.items, indices, nan_policy, _series.SERIES_POLICIES)
            named.append(((*labels, column.name) if names_column else labels, series))
    return named


def _groups(keys: Sequence[_Column], columns: Sequence[_Column]) -> Mapping[tuple[Hashable, ...], list[int] | None]:
    """The rows of each group, in order of first appearance. Rows with no label form the group None."""
    count = len(keys[0].items)
    for column in [*keys, *columns]:
        if len(column.items) != count:
            raise ValueError(f"by must name columns of x, or hold one label for each of its {len(column.items)} rows.")
    groups: dict[tuple[Hashable, ...], list[int]] = {}
    for row, labels in enumerate(zip(*(map(_label, key.items) for key in keys))):
        groups.setdefault(labels, []).append(row)
    return groups


def _label(value: Any) -> Hashable:
    if not isinstance(value, Hashable) and not is_missing(value):
        raise ValueError(f"by holds a {type(value).__name__}. Give labels such as names or numbers.")
    # NaT, like NaN, differs from itself.
    return None if is_missing(value) or value != value else value


def _run(all_series: Sequence[_series.Series], options: Mapping[str, object]) -> list[SeriesResult]:
    sent = [series for series in all_series if series.has_values]
    if not sent:
        raise ValueError("x has no values.")
    request = Request(["test"], options, sent, is_many=True)
    rows = iter(request.run()["series"])
    empty = SeriesResult(error="There are no values.")
    return [_result(next(rows), request) if series.has_values else empty for series in all_series]


def _result(row: Json, request: Request) -> SeriesResult:
    if "error" in row:
        return SeriesResult(error=request.in_python_terms(row["error"]))
    return SeriesResult(
        statistic=float(row["value"]),
        pvalue=float(row["pValue"]),
        adjusted_pvalue=float(row["adjustedPValue"]),
        method=row["method"],
        n=row["n"],
        z=float(row["z"]),
        log10_pvalue=float(row["log10PValue"]),
    )


def _frame(names: Sequence[tuple[Hashable, ...]], results: Sequence[SeriesResult], levels: list[Hashable]) -> Any:
    pandas = loaded("pandas")
    if len(names[0]) > len(levels):
        levels = [*levels, None]
    if len(levels) == 1:
        index = pandas.Index([name[0] for name in names], name=levels[0], tupleize_cols=False)
    else:
        index = pandas.MultiIndex.from_tuples(names, names=levels)
    return pandas.DataFrame([asdict(result) for result in results], index=index)
