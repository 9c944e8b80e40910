"""Reads a file with pandas and takes statsmodels' acf with Ljung-Box: statsmodels_acf.py FILE LAGS.

Prints the seconds after the imports, the last lag's autocorrelation, and the Ljung-Box statistic.
"""
import sys
import time

import pandas as pd
from statsmodels.tsa.stattools import acf

start = time.perf_counter()
values = pd.read_csv(sys.argv[1], header=None, dtype=float)[0].to_numpy()
correlations, _, statistics, _ = acf(values, nlags=int(sys.argv[2]), alpha=0.05, qstat=True)
print(time.perf_counter() - start, correlations[-1], statistics[-1])
