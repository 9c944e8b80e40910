"""A permutation correlogram in vectorised NumPy: numpy_lags.py FILE LAGS SAMPLES.

Prints the seconds in the computation alone, the adjusted p-value of lag 1, and the top of its band.
"""
import sys
import time

import numpy as np

BATCH = 100  # The quickest of 20 to 5,000: these orders stay in the cache for all lags.

values = np.loadtxt(sys.argv[1])
lags, samples = int(sys.argv[2]), int(sys.argv[3])

start = time.perf_counter()
centred = values - values.mean()
centred /= np.sqrt(centred @ centred)
observed = np.array([centred[lag:] @ centred[:-lag] for lag in range(1, lags + 1)])
random = np.random.default_rng(1)
orders = np.tile(centred, (BATCH, 1))
null = np.empty((lags, samples))
for first in range(0, samples, BATCH):
    random.permuted(orders, axis=1, out=orders)
    for lag in range(1, lags + 1):
        np.einsum("ij,ij->i", orders[:, lag:], orders[:, :-lag], out=null[lag - 1, first:first + BATCH])
mean, deviation = null.mean(axis=1), null.std(axis=1)
greatest = np.abs((null - mean[:, None]) / deviation[:, None]).max(axis=0)
adjusted = ((greatest >= np.abs((observed - mean) / deviation)[:, None]).sum(axis=1) + 1) / (samples + 1)
bands = np.quantile(null, [0.025, 0.975], axis=1)
print(time.perf_counter() - start, adjusted[0], bands[1, 0])
