"""The paper's Lemmas 1 to 6 in plain Python: the baseline for `qlsbench estimate`.

    plain_lemmas.py instances.csv > costs.csv

Sums are taken term by term, but for two that would never end: Chebyshev's α has its closed
form, and the geometric tail of Lemma 2 is closed.
"""

import csv
import sys
from math import asin, ceil, e, exp, floor, lgamma, log, log2, pi, sin, sqrt

EPSILON = 1e-8


def simulation(d: int, max_norm: float, t: float) -> float:
    scaled, digits = d * max_norm * t, log(1 / EPSILON)
    if scaled >= digits / e:
        return 48.0 * ceil(e * scaled)
    return 48.0 * ceil(4 * digits / log(e + digits / scaled))


def n_qaa(p: float, p0: float) -> float:
    theta, cap = asin(sqrt(p)), floor(sqrt(1 / p0) * (1 + 1e-15))
    total, all_failed, k = 0.0, 1.0, 1
    while True:
        m = min(floor(1.2**k), cap)
        success = 0.5 - sin(4 * (m + 1) * theta) / (4 * (m + 1) * sin(2 * theta))
        if m == cap:
            return total + m * all_failed / success
        total += m * all_failed
        all_failed *= 1 - success
        k += 1


def hhl(kappa: float, d: int, max_norm: float, x_norm: float) -> float:
    c_f = 2**7 + 22 * pi**2 + (64 + 14 * pi**2) ** 2 / pi**2
    runs = n_qaa((x_norm / (2 * kappa)) ** 2, 1 / (2 * kappa) ** 2)
    return 2 * runs * simulation(d, max_norm, sqrt(c_f) * kappa / EPSILON)


def fourier(kappa: float, d: int, max_norm: float, x_norm: float) -> float:
    digits = log(1 + 8 * kappa / EPSILON)
    step = 2 * pi / (kappa + 1) / sqrt(digits)
    terms = floor((kappa + 1) / pi * digits)
    total = sum(i * step * exp(-((i * step) ** 2) / 2) for i in range(1, terms + 1))
    alpha = 4 * sqrt(pi) * kappa / (kappa + 1) * total
    runs = n_qaa((x_norm / alpha) ** 2, 1 / alpha**2)
    return runs * simulation(d, max_norm, 2 * sqrt(2) * kappa * digits)


def power(y: float, accuracy: float) -> int:
    return ceil(y**2 * log2(y / accuracy))


def j0(y: float, accuracy: float) -> int:
    s = power(y, accuracy)
    return ceil(sqrt(s * log2(4 * s / accuracy)))


def chebyshev(kappa: float, d: int, max_norm: float, x_norm: float) -> float:
    s = power(d * kappa, EPSILON)
    if s < 10_000:
        central = exp(lgamma(2 * s + 1) - 2 * lgamma(s + 1) - s * log(4))
    else:
        central = (1 - 1 / (8 * s)) / sqrt(pi * s)
    alpha = 2 * s / d * central
    return 8 * j0(d * kappa, EPSILON) * n_qaa((x_norm / alpha) ** 2, 1 / alpha**2)


def qsvt(kappa: float, d: int, max_norm: float, x_norm: float) -> float:
    y, tight = d * kappa, EPSILON / (4 * kappa)
    accuracy = min(tight, y / (2 * j0(y, tight)))
    k = sqrt(2) * y * sqrt(log(8 / (pi * accuracy**2)))
    inner = sqrt(pi) * accuracy / (16 * k)
    n_exp = ceil(sqrt(2 * log(4 / inner) * ceil(max(2 * k**2 * e**2, log(2 / inner)))))
    degree = (2 * n_exp + 1) + (2 * j0(y, tight * d / (2 * kappa)) + 1)
    return 4 * degree * n_qaa((x_norm / (2 * kappa)) ** 2, ((1 - EPSILON / 2) / (2 * kappa)) ** 2)


def main() -> None:
    solvers = {solver.__name__: solver for solver in (hhl, fourier, chebyshev, qsvt)}
    shown = ["id", "status", "kappa", "sparsity", "max_norm", "x_norm"]
    out = csv.writer(sys.stdout)
    out.writerow([*shown, "epsilon", *solvers, "best"])
    with open(sys.argv[1], newline="") as table:
        for row in csv.DictReader(table):
            kappa, max_norm, x_norm = (float(row[name]) for name in ("kappa", "max_norm", "x_norm"))
            d = int(row["sparsity"])
            costs = {name: cost(kappa, d, max_norm, x_norm) for name, cost in solvers.items()}
            best = min(costs, key=costs.__getitem__)
            out.writerow([*(row[name] for name in shown), EPSILON, *costs.values(), best])


if __name__ == "__main__":
    main()
