"""SciPy's permutation test of the lag-1 autocorrelation, for each column: scipy_many.py FILE SAMPLES COLUMNS.

Prints the seconds in the loop alone, and the p-values.
"""
import sys
import time

import numpy as np
import numpy.typing as npt
from scipy.stats import permutation_test

table = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
samples, columns = int(sys.argv[2]), int(sys.argv[3])


def lagged_sum(x: npt.NDArray[np.float64], axis: int) -> npt.NDArray[np.float64]:
    """The autocorrelation of centred values, but for a factor that no order changes."""
    return np.asarray(np.einsum("...i,...i->...", x[..., 1:], x[..., :-1]))


random = np.random.default_rng(1)
start = time.perf_counter()
p_values = [
    permutation_test(
        (values - values.mean(),), lagged_sum, permutation_type="pairings", vectorized=True,
        n_resamples=samples, batch=2000, random_state=random,
    ).pvalue
    for values in table.T[:columns]
]
print(time.perf_counter() - start, *p_values)
