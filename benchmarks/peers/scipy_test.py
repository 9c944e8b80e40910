"""SciPy's permutation test of the lag-1 autocorrelation. Prints the seconds in the call alone, and the p-value."""
import sys
import time

import numpy as np
import numpy.typing as npt
from scipy.stats import permutation_test

VALUES_PER_BATCH = 200_000

values = np.loadtxt(sys.argv[1])
centred = values - values.mean()
squares = centred @ centred


def autocorrelation(x: npt.NDArray[np.float64], axis: int) -> npt.NDArray[np.float64]:
    correlations: npt.NDArray[np.float64] = np.einsum("...i,...i->...", x[..., 1:], x[..., :-1]) / squares
    return correlations


start = time.perf_counter()
result = permutation_test(
    (centred,),
    autocorrelation,
    permutation_type="pairings",
    vectorized=True,
    n_resamples=float(sys.argv[2]),
    batch=max(1, VALUES_PER_BATCH // len(values)),
    random_state=np.random.default_rng(1),
)
print(time.perf_counter() - start, result.pvalue)
