"""Exact tests of serial randomness, and provably best orders, for sums of adjacent products.

Each function runs the command adjprod, which comes with this package, and reads its answer.
"""
from importlib import metadata as _metadata

from ._command import AdjprodWarning
from ._correlogram import Correlogram, Lag, LjungBox, correlogram
from ._distribution import Distribution, Mark, Summary, distribution, summary
from ._many import SeriesResult
from ._orders import Arrangement, Budget, FindResult, budget, cost, find, maximize, minimize
from ._serial_test import SerialTestResult, serial_test

__all__ = [
    "AdjprodWarning", "Arrangement", "Budget", "Correlogram", "Distribution", "FindResult", "Lag", "LjungBox", "Mark",
    "SerialTestResult", "SeriesResult", "Summary",
    "budget", "correlogram", "cost", "distribution", "find", "maximize", "minimize", "serial_test", "summary",
]

try:
    __version__ = _metadata.version("adjprod")
except _metadata.PackageNotFoundError:
    __version__ = "0+source"
