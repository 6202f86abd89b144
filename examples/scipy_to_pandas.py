"""Writes matrices with SciPy, imports them, and reads their costs with pandas."""

import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

Path("chains").mkdir(exist_ok=True)
for n in (10, 100, 1000):
    chain = scipy.sparse.diags([-1, 2, -1], [-1, 0, 1], shape=(n, n))
    scipy.io.mmwrite(f"chains/chain{n}.mtx", chain)
    scipy.io.mmwrite(f"chains/chain{n}_b.mtx", np.linspace(0, 1, n).reshape(n, 1))

subprocess.run(["qlsbench", "import", "chains", "-o", "chain-set"], check=True)
subprocess.run(["qlsbench", "estimate", "chain-set", "-o", "chain-costs.csv"], check=True)

costs = pd.read_csv("chain-costs.csv", float_precision="round_trip")
print(costs[["id", "kappa", "chebyshev", "qsvt", "best"]])
