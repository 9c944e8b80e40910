"""Tests of one series, and correlograms, against enumeration and published values."""
import math
from fractions import Fraction
from itertools import groupby, permutations
from xml.etree import ElementTree

import pandas as pd
import pytest

import adjprod

FLOWS = [12, 14, 13, 17, 19, 18, 22, 21, 17, 16, 13, 15]


def autocorrelation(values, lag):
    present = [value for value in values if value is not None]
    mean = Fraction(sum(present), len(present))
    pairs = [(a, b) for a, b in zip(values, values[lag:]) if None not in (a, b)]
    return sum((a - mean) * (b - mean) for a, b in pairs) / sum((value - mean) ** 2 for value in present)


@pytest.mark.parametrize("lag", [1, 2])
def test_an_exact_pvalue_is_the_share_of_all_orders(lag):
    values = [1, 2, 4, 8, 7, 2]
    observed = autocorrelation(values, lag)
    share = Fraction(sum(autocorrelation(order, lag) >= observed for order in permutations(values)), 720)
    result = adjprod.serial_test(values, lag=lag, alternative="positive")
    assert (result.method, result.exact_statistic, result.exact_pvalue) == ("exact", observed, share)
    assert tuple(result) == (result.statistic, result[1]) == pytest.approx((observed, share))


def test_bartels_series_has_its_published_ratio():
    ranks = [4, 7, 16, 14, 12, 3, 9, 13, 15, 10, 6, 5, 8, 2, 1, 11, 18, 17]
    assert adjprod.serial_test(ranks, statistic="bartels").statistic == pytest.approx(473 / 484.5)


def test_runs_are_counted_about_a_threshold_and_a_notice_warns_at_the_callers_line():
    with pytest.warns(adjprod.AdjprodWarning) as notices:
        result = adjprod.serial_test(FLOWS, statistic="runs", threshold=17)
    assert result.statistic == len(list(groupby(value > 17 for value in FLOWS if value != 17)))
    assert notices[0].filename == __file__


def test_the_studentized_statistic_is_the_sum_of_products_over_its_own_scale():
    centred = [value - sum(FLOWS) / len(FLOWS) for value in FLOWS]
    products = [a * b for a, b in zip(centred, centred[1:])]
    assert adjprod.serial_test(FLOWS, studentize=True).statistic == pytest.approx(sum(products) / math.hypot(*products))


def test_monte_carlo_follows_its_seed():
    first, again, other = (
        adjprod.serial_test([3, 1, 4, 1, 5, 9, 2, 6], method="monte-carlo", samples=5000, seed=seed)
        for seed in (0, 0, 1)
    )
    assert first == again != other
    assert first.samples == 5000
    assert first.interval[0] < first.pvalue < first.interval[1]


def test_missing_values_raise_are_dropped_or_keep_their_places():
    holed = [*FLOWS[:4], None, *FLOWS[4:]]
    with pytest.raises(ValueError, match='position 4 of x is missing. Pass nan_policy="keep"'):
        adjprod.serial_test(holed)
    assert adjprod.serial_test(holed, nan_policy="omit") == adjprod.serial_test(FLOWS)
    assert adjprod.serial_test(holed, nan_policy="keep").exact_statistic == autocorrelation(holed, 1)


def test_noise_that_breaks_a_tie_is_noticed_and_can_be_rounded():
    noisy = [0.3, 0.1 + 0.2, 0.5, 0.1, 0.4]
    with pytest.warns(adjprod.AdjprodWarning, match="decimals"):
        adjprod.serial_test(noisy, ranks=True)
    assert adjprod.serial_test(noisy, ranks=True, decimals=9) == adjprod.serial_test([3, 3, 5, 1, 4], ranks=True)


def test_a_correlogram_has_each_lag_and_a_plot():
    result = adjprod.correlogram([1, 2, 3, 4, 5], max_lag=2)
    assert [lag.value for lag in result.lags] == pytest.approx([0.4, -0.1])
    assert result.ljung_box.statistic == pytest.approx(1.5166667)
    assert list(pd.DataFrame(result.lags)["pairs"]) == [4, 3]
    assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")


def test_a_correlogram_keeps_holes():
    holed = [None, *FLOWS[:4], None, *FLOWS[4:]]
    result = adjprod.correlogram(holed, max_lag=3, level=0.9, samples=2000, nan_policy="keep")
    assert [lag.value for lag in result.lags] == pytest.approx([autocorrelation(holed, lag) for lag in (1, 2, 3)])
    assert all(lag.joint_band[0] <= lag.band[0] < lag.band[1] <= lag.joint_band[1] for lag in result.lags)
