"""A sum of Pauli strings, whose block encoding as a linear combination has alpha = sum |c|."""

from functools import reduce
from typing import Any

import numpy as np
import scipy.sparse as sp

import qlsbench

PAULI: dict[str, Any] = {
    "I": [[1, 0], [0, 1]],
    "X": [[0, 1], [1, 0]],
    "Y": [[0, -1j], [1j, 0]],
    "Z": [[1, 0], [0, -1]],
}
terms = {"IIII": 3.0, "ZZII": 0.5, "IZZI": 0.5, "IIZZ": 0.5, "XIII": -0.4, "IYYI": 0.3, "IIIX": 0.4}

strings = {word: reduce(sp.kron, [PAULI[letter] for letter in word]) for word in terms}
H = sum(c * strings[word] for word, c in terms.items())
b = np.eye(1, 16)
norm = qlsbench.measure(H, b).norm
assert norm
alpha = sum(map(abs, terms.values())) / norm  # qlsbench takes it for a matrix of norm 1
costs = qlsbench.estimate(H, b, solvers="qsvt-optimal,shortcut-guess", encoding=["sparse", alpha])
print(costs[["encoding", "alpha", "qsvt-optimal", "shortcut-guess"]])
