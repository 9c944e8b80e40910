"""The caller's values, as the cells that the command reads."""
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from typing import Any

from ._numbers import MISSING, loaded, to_text

ORDER_POLICIES = ("raise", "omit")
SERIES_POLICIES = ("raise", "omit", "keep")


@dataclass(frozen=True)
class Series:
    """`cells[k]` is the text of `items[indices[k]]`. `name` is what messages call the series."""

    name: str
    items: Sequence[Any]
    indices: Sequence[int]
    cells: Sequence[str]

    @property
    def has_values(self) -> bool:
        return any(cell != MISSING for cell in self.cells)


def read(x: object, nan_policy: str, policies: Sequence[str] = ORDER_POLICIES) -> Series:
    items = items_of(x, "x")
    series = select("x", items, range(len(items)), nan_policy, policies)
    if not series.has_values:
        raise ValueError("x has only missing values." if items else "x has no values.")
    return series


def select(name: str, items: Sequence[Any], indices: Sequence[int], nan_policy: str, policies: Sequence[str]) -> Series:
    """The series of the items at these indices, under the policy for missing values."""
    if nan_policy not in policies:
        raise ValueError(f"nan_policy cannot be {nan_policy!r} here. Choose one of {', '.join(policies)}.")
    cells = _cells(name, items, indices)
    if nan_policy == "keep" or MISSING not in cells:
        return Series(name, items, indices, cells)
    if nan_policy == "raise":
        keep = 'nan_policy="keep" to keep its place, or ' if "keep" in policies else ""
        first = _place(name, indices[cells.index(MISSING)])
        raise ValueError(f'{first} is missing. Pass {keep}nan_policy="omit" to drop missing values.')
    present = [index for index, cell in zip(indices, cells) if cell != MISSING]
    return Series(name, items, present, [cell for cell in cells if cell != MISSING])


def items_of(x: Any, name: str) -> list[Any]:
    """The elements in order, each with the precision that its container gave it."""
    if is_pandas(x, "DataFrame"):
        raise ValueError(f"{name} is a DataFrame. Pass one of its columns.")
    if is_pandas(x, "Series") or is_pandas(x, "Index"):
        return _pandas_items(x.array)
    if hasattr(x, "__array__") and loaded("numpy"):
        return _pandas_items(x) if hasattr(x, "isna") else _array_items(loaded("numpy").asanyarray(x), name)
    if isinstance(x, (str, bytes, bytearray, Set, Mapping)) or not isinstance(x, Iterable):
        raise ValueError(f"{name} is of type {type(x).__name__}. Pass values in an order, such as a list or an array.")
    return list(x)


def is_pandas(x: object, class_name: str) -> bool:
    pandas = loaded("pandas")
    return pandas is not None and isinstance(x, getattr(pandas, class_name))


def _place(name: str, index: int) -> str:
    return f"The value at position {index} of {name}"


def _cells(name: str, items: Sequence[Any], indices: Sequence[int]) -> list[str]:
    cells: list[str] = []
    try:
        for index in indices:
            cells.append(to_text(items[index]))
    except ValueError as problem:
        raise ValueError(f"{_place(name, indices[len(cells)])} {problem}") from None
    return cells


def _pandas_items(array: Any) -> list[Any]:
    stored = getattr(array.dtype, "numpy_dtype", None)
    if stored is not None and stored.kind == "f":
        return _array_items(array.to_numpy(dtype=stored, na_value=float("nan")), "x")
    return list(array.astype(object))


def _array_items(array: Any, name: str) -> list[Any]:
    if array.ndim != 1:
        raise ValueError(f"{name} has the shape {array.shape}. Pass one dimension, such as one column.")
    # tolist is quick, but would widen a float32 and turn a date into an integer.
    if array.dtype.kind in "biuU" or array.dtype == "float64":
        return list(array.tolist())
    return list(array)
