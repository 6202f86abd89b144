"""Lemmas 1 to 6 of the paper in plain Python: the baseline of job_estimate.py.

usage: python3 lemmas.py PARAMETERS.csv COSTS.csv

The sums are taken term by term, as printed, until the terms stop mattering. The exception is
Lemma 5's alpha, whose double sum has up to 1e17 terms: it has its closed form.
"""

import csv
import sys
from math import asin, ceil, e, exp, floor, lgamma, log, log2, pi, sin, sqrt

EPSILON = 1e-8


def simulation(d: int, max_norm: float, t: float, epsilon: float) -> float:
    """Lemma 1."""
    t_tilde = d * max_norm * t
    if t_tilde >= log(1 / epsilon) / e:
        return 48 * ceil(e * t_tilde)
    return 48 * ceil(4 * log(1 / epsilon) / log(e + log(1 / epsilon) / t_tilde))


def n_qaa(p: float, p0: float) -> float:
    """Lemma 2."""
    theta = asin(sqrt(p))
    sin_2theta = sin(2 * theta)
    cap = sqrt(1 / p0) + 1e-9  # or round-off takes one from the root of a perfect square
    total, all_failed, c_to_k = 0.0, 1.0, 1.0
    while True:
        c_to_k *= 6 / 5
        m = floor(min(c_to_k, cap))
        term = m * all_failed
        total += term
        if term < 1e-12 * total:
            return total
        all_failed *= 1 / 2 + sin(4 * (m + 1) * theta) / (4 * (m + 1) * sin_2theta)


def hhl(kappa: float, d: int, max_norm: float, x_norm: float, epsilon: float) -> float:
    """Lemma 3."""
    c_f = 2**7 + 22 * pi**2 + (64 + 14 * pi**2) ** 2 / pi**2
    t = sqrt(c_f) * kappa / epsilon
    runs = n_qaa(x_norm**2 / (4 * kappa**2), 1 / (4 * kappa**2))
    return 2 * runs * simulation(d, max_norm, t, epsilon)


def fourier(kappa: float, d: int, max_norm: float, x_norm: float, epsilon: float) -> float:
    """Lemma 4."""
    logarithm = log(1 + 8 * kappa / epsilon)
    delta_z = 2 * pi / (kappa + 1) / sqrt(logarithm)
    total = 0.0
    for step in range(1, floor((kappa + 1) / pi * logarithm) + 1):
        z = step * delta_z
        total += z * exp(-z * z / 2)
    alpha = 4 * sqrt(pi) * kappa / (kappa + 1) * total
    t = 2 * sqrt(2) * kappa * logarithm
    return n_qaa(x_norm**2 / alpha**2, 1 / alpha**2) * simulation(d, max_norm, t, epsilon)


def s_and_j0(y: float, delta: float) -> tuple[int, int]:
    s = ceil(y**2 * log2(y / delta))
    return s, ceil(sqrt(s * log2(4 * s / delta)))


def chebyshev(kappa: float, d: int, max_norm: float, x_norm: float, epsilon: float) -> float:
    """Lemma 5."""
    s, j0 = s_and_j0(d * kappa, epsilon)
    if s < 10_000:
        central_binomial = exp(lgamma(2 * s + 1) - 2 * lgamma(s + 1) - s * log(4))
    else:
        central_binomial = exp(-1 / (8 * s)) / sqrt(pi * s)
    alpha = 2 * s / d * central_binomial
    return 8 * j0 * n_qaa(x_norm**2 / alpha**2, 1 / alpha**2)


def qsvt(kappa: float, d: int, max_norm: float, x_norm: float, epsilon: float) -> float:
    """Lemma 6, amplified."""
    epsilon_prime = epsilon / (4 * kappa)
    epsilon_rect = min(epsilon_prime, d * kappa / (2 * s_and_j0(d * kappa, epsilon_prime)[1]))
    k = sqrt(2) * d * kappa * sqrt(log(8 / (pi * epsilon_rect**2)))
    epsilon_exp = sqrt(pi) * epsilon_rect / (16 * k)
    larger = ceil(max(2 * k**2 * e**2, log(2 / epsilon_exp)))
    n_rect = 2 * ceil(sqrt(2 * log(4 / epsilon_exp) * larger)) + 1
    n_inverse = 2 * s_and_j0(d * kappa, d / (2 * kappa) * epsilon_prime)[1] + 1
    runs = n_qaa(x_norm**2 / (4 * kappa**2), ((1 - epsilon / 2) / (2 * kappa)) ** 2)
    return 4 * (n_rect + n_inverse) * runs


SOLVERS = {"hhl": hhl, "fourier": fourier, "chebyshev": chebyshev, "qsvt": qsvt}


def main(parameters: str, costs: str) -> None:
    with open(parameters, newline="") as source, open(costs, "w", newline="") as target:
        writer = csv.writer(target)
        writer.writerow(["id", *SOLVERS])
        for row in csv.DictReader(source):
            kappa, d = float(row["kappa"]), int(row["sparsity"])
            max_norm, x_norm = float(row["max_norm"]), float(row["x_norm"])
            queries = [solver(kappa, d, max_norm, x_norm, EPSILON) for solver in SOLVERS.values()]
            writer.writerow([row["id"], *queries])


if __name__ == "__main__":
    main(*sys.argv[1:])
