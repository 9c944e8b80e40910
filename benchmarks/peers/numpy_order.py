"""The greatest loop with NumPy: load, sort, arrange, write."""
import sys

import numpy as np

values = np.sort(np.loadtxt(sys.argv[1]))
order = np.concatenate([values[::2], values[1::2][::-1]])
# This is about three times as fast as np.savetxt.
sys.stdout.write("\n".join(map(repr, order.tolist())) + "\n")
