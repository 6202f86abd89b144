"""Every solver's query count in 50-digit arithmetic, with the symbols of docs/solvers.md."""

from math import comb
from typing import Any, Callable, NamedTuple

import mpmath as mp
from mpmath import asin, ceil, e, exp, floor, log, mpf, pi, sin, sqrt

mp.mp.dps = 50
Real = Any  # mpmath's numbers have no type annotations
# Sums of more terms than this are replaced by a closed form.
MOST_TERMS = 3000


class Problem(NamedTuple):
    kappa: Real
    d: Real
    max_norm: Real
    x_norm: Real
    eps: Real


class Cost(NamedTuple):
    queries_per_run: Real
    success_probability: Real
    probability_bound: Real
    runs: Real
    queries: Real


class Gates(NamedTuple):
    calls: Real
    preparations: Real
    toffolis: Real


def log2(x: Real) -> Real:
    return log(x) / log(2)


def simulation_queries(t: Real, eps: Real) -> Real:
    """Lemma 1, with t already multiplied by d * max_norm."""
    digits = log(1 / eps)
    return 48 * (ceil(e * t) if t >= digits / e else ceil(4 * digits / log(e + digits / t)))


def expected_runs(p: Real, p0: Real, opening_runs: int = 0) -> Real:
    """Lemma 2. With one opening run in each round, it counts every run of Algorithm 1."""
    if p >= 1:
        return mpf(1)
    theta = asin(sqrt(p))
    cap = floor(sqrt(1 / p0) + mpf(10) ** -40)
    total, all_failed, k = mpf(0), mpf(1), 0
    while True:
        k += 1
        m = min(mpf(6**k // 5**k), cap)
        success = mpf(1) / 2 - sin(4 * (m + 1) * theta) / (4 * (m + 1) * sin(2 * theta))
        if m == cap:  # the rest of the series is geometric
            return total + all_failed * (m + opening_runs) / success
        total += all_failed * (m + opening_runs)
        all_failed *= 1 - success


def amplified(queries_per_run: Real, p: Real, p0: Real) -> Cost:
    runs = expected_runs(p, p0)
    return Cost(queries_per_run, p, p0, runs, queries_per_run * runs)


def repeated(calls: Real, p: Real) -> Cost:
    """A run of that many calls to the block encoding, repeated until it succeeds."""
    return Cost(4 * calls, p, p, 1 / p, 4 * calls / p)


def hhl(problem: Problem) -> Cost:
    kappa, d, max_norm, x_norm, eps = problem
    c_f = 2**7 + 22 * pi**2 + (64 + 14 * pi**2) ** 2 / pi**2
    t = sqrt(c_f) * kappa / eps
    queries = 2 * simulation_queries(d * max_norm * t, eps)
    return amplified(queries, x_norm**2 / (4 * kappa**2), 1 / (4 * kappa**2))


def fourier_alpha(kappa: Real, eps: Real) -> Real:
    digits = log(1 + 8 * kappa / eps)
    dz = 2 * pi / (kappa + 1) / sqrt(digits)
    terms = int(floor((kappa + 1) / pi * digits))
    if terms <= MOST_TERMS:
        total = mp.fsum(i * dz * exp(-((i * dz) ** 2) / 2) for i in range(1, terms + 1))
    else:  # Euler-Maclaurin; the odd derivatives are Hermite polynomials times the Gaussian
        z = terms * dz
        gaussian = exp(-z * z / 2)
        total = ((1 - gaussian) / dz + z * gaussian / 2 + dz / 12 * ((1 - z * z) * gaussian - 1)
                 - dz**3 / 720 * (3 - (z**4 - 6 * z * z + 3) * gaussian))
    return 4 * sqrt(pi) * kappa / (kappa + 1) * total


def fourier(problem: Problem) -> Cost:
    kappa, d, max_norm, x_norm, eps = problem
    alpha = fourier_alpha(kappa, eps)
    t = 2 * sqrt(2) * kappa * log(1 + 8 * kappa / eps)
    return amplified(simulation_queries(d * max_norm * t, eps), x_norm**2 / alpha**2, 1 / alpha**2)


def truncation(k: Real, eps: Real) -> tuple[Real, Real]:
    """s and j0 of the Chebyshev series for 1/x."""
    s = ceil(k * k * log2(k / eps))
    return s, ceil(sqrt(s * log2(4 * s / eps)))


def chebyshev_alpha(kappa: Real, d: Real, eps: Real) -> Real:
    s, j0 = map(int, truncation(d * kappa, eps))
    if s <= MOST_TERMS:
        total = sum(min(i, j0 + 1) * comb(2 * s, s + i) for i in range(1, s + 1))
        return mpf(4) / d * total / mpf(4) ** s
    # Without the truncation, the sum is half a binomial's mean absolute deviation. That adds less
    # than s * (eps / 4s)^1.44.
    with mp.workdps(120):
        return mpf(2) * s / d * exp(mp.loggamma(2 * s + 1) - 2 * mp.loggamma(s + 1) - s * log(4))


def chebyshev(problem: Problem) -> Cost:
    kappa, d, _, x_norm, eps = problem
    alpha = chebyshev_alpha(kappa, d, eps)
    return amplified(8 * truncation(d * kappa, eps)[1], x_norm**2 / alpha**2, 1 / alpha**2)


def qsvt(problem: Problem) -> Cost:
    kappa, d, _, x_norm, eps = problem
    k_eff, eps_poly = d * kappa, eps / (4 * kappa)
    j0 = truncation(k_eff, eps_poly)[1]
    eps_rect = min(eps_poly, k_eff / (2 * j0))
    k = sqrt(2) * k_eff * sqrt(log(8 / (pi * eps_rect**2)))
    eps_exp = sqrt(pi) * eps_rect / (16 * k)
    n_exp = ceil(sqrt(2 * log(4 / eps_exp) * ceil(max(2 * k * k * e**2, log(2 / eps_exp)))))
    n_inverse = 2 * truncation(k_eff, d / (2 * kappa) * eps_poly)[1] + 1
    p0 = ((1 - eps / 2) / (2 * kappa)) ** 2
    return amplified(4 * (2 * n_exp + 1 + n_inverse), x_norm**2 / (4 * kappa**2), p0)


def qsvt_printed(problem: Problem) -> Cost:
    whole = qsvt(problem)
    return whole._replace(runs=mpf(1), queries=whole.queries_per_run)


def optimal_polynomial(k_eff: Real, eps: Real) -> tuple[Real, Real]:
    """n, and the maximum of (1 - T_n(y(x)) / T_n(y(0))) / x."""
    if k_eff == 1:
        return mpf(1), mpf(1)
    a = 1 / k_eff
    rate = log((1 + a) / (1 - a))
    n = ceil(mp.acosh(2 / eps) / rate)

    def value(x: Real) -> Real:
        y = (1 + a * a - 2 * x * x) / (1 - a * a)
        return (1 - mp.cosh(n * mp.acosh(y)).real / mp.cosh(n * rate)) / x

    # A ternary search, as the maximum comes before T_n's first minimum.
    low, high = a / 1000, sqrt((1 + a * a - (1 - a * a) * mp.cos(pi / n)) / 2)
    for _ in range(70):
        left, right = low + (high - low) / 3, high - (high - low) / 3
        low, high = (left, high) if value(left) < value(right) else (low, right)
    return n, value(low)


def qsvt_optimal(problem: Problem) -> Cost:
    kappa, d, _, x_norm, eps = problem
    n, peak = optimal_polynomial(d * kappa, eps)
    p = min(mpf(1), (d * x_norm / peak) ** 2)
    return amplified(4 * (2 * n - 1), p, (d * (1 - eps / 2) / peak) ** 2)


def adiabatic(problem: Problem) -> Cost:
    kappa, d, _, _, eps = problem
    k = max(kappa, sqrt(12))
    log_k = log(2 * k + 3)
    path = (mpf(133) / 125 + 4 / (25 * mp.cbrt(k))) * pi * log_k + 1
    calls = (1741 * d * e / 500 * sqrt(k * k + 1) * path
             + mpf(351) / 50 * log_k**2 * (log(451 * log_k**2 / eps) + 1) + d * k * log(32 / eps))
    return repeated(calls, mpf("0.39") - mpf("0.204") * eps)


def shortcut(problem: Problem) -> Cost:
    kappa, d, _, _, eps = problem
    k = max(d * kappa, mpf(3))
    calls = (56 * k + mpf("1.05") * k * log(sqrt(1 - eps**2) / eps) + mpf("2.78") * log(k) ** 3
             + mpf("3.17"))
    return repeated(calls, mpf(1))


def filter_order(k_eff: Real, eta: Real) -> Real:
    """The least l for which T_l leaves at most eta of every singular value from 1 / k_eff on."""
    return mpf(1) if k_eff == 1 else ceil(mp.acosh(1 / eta) / log((k_eff + 1) / (k_eff - 1)))


def shortcut_known(problem: Problem) -> Cost:
    kappa, d, _, _, eps = problem
    eta = eps / sqrt(2)
    return repeated(2 * filter_order(d * kappa, eta), ((1 - eta) / (1 + eta)) ** 2)


def shortcut_guess(problem: Problem) -> Cost:
    kappa, d, _, x_norm, eps = problem
    mu = mpf(1) / 4
    ratio = mu / sqrt(3 + 2 * log((kappa**2 + 1) / 2))
    eta = ratio / (1 + ratio)
    eta_projection = eps * sqrt(1 - mu**2) / (mu * sqrt(1 - eps**2))
    # The guesses below the norm of x, and those above it.
    both_sides = sum(mp.tanh(gap) + mp.sech(gap) ** 2 / 2
                     for gap in (log(x_norm), log(kappa / x_norm)))
    success = both_sides / (log(kappa) + 1) * ((1 - eta) / (1 + eta)) ** 2
    calls = 2 * filter_order(d * kappa, eta) / success + 2 * filter_order(d * kappa, eta_projection)
    return repeated(calls, mpf(15) / 16)


SOLVERS: dict[str, Callable[[Problem], Cost]] = {
    "hhl": hhl,
    "fourier": fourier,
    "chebyshev": chebyshev,
    "qsvt": qsvt,
    "qsvt-printed": qsvt_printed,
    "qsvt-optimal": qsvt_optimal,
    "adiabatic": adiabatic,
    "shortcut": shortcut,
    "shortcut-guess": shortcut_guess,
    "shortcut-known": shortcut_known,
}


def cost(solver: str, problem: Problem, alpha: float | None = None) -> Cost:
    """With `alpha`, on a block encoding of A / alpha instead of the paper's."""
    if alpha is not None:
        problem = problem._replace(d=alpha, max_norm=1)
    return SOLVERS[solver](Problem(*map(mpf, problem)))


def gates(solver: str, kappa: float, x_norm: float, epsilon: float, alpha: float,
          call_toffolis: int, preparation_toffolis: int, reflected_qubits: int) -> Gates:
    """A solver's totals, from the Toffolis of one call and of one preparation of b.

    `reflected_qubits` are the system and ancilla qubits, about which each step reflects.
    """
    count = cost(solver, Problem(kappa, 1, 1, x_norm, mpf("0.8") * epsilon), alpha)
    p = count.success_probability
    calls_per_run = count.queries_per_run / (6 if solver in ("hhl", "fourier") else 4)
    amplifies = solver in ("hhl", "fourier", "chebyshev", "qsvt", "qsvt-optimal")
    runs = expected_runs(p, count.probability_bound, opening_runs=1) if amplifies else count.runs
    calls = calls_per_run * runs
    preparations = runs if amplifies or solver == "qsvt-printed" else 2 * calls
    step = reflected_qubits + ceil(log2(10 * pi * calls_per_run / (epsilon * sqrt(p))))
    toffolis = calls * (call_toffolis + step) + preparations * preparation_toffolis
    return Gates(calls, preparations, toffolis)
