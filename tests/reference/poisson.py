"""The Poisson family's parameters from the tensor-product form of its elements, without deal.II."""

from functools import reduce
from typing import Any, Callable, NamedTuple

import numpy as np
import scipy.linalg as la
import scipy.sparse as sp
from matrices import Array
from numpy.polynomial import Polynomial, legendre
from scipy.sparse.linalg import LinearOperator, eigsh

ROUND_OFF = 1e-12


class Axis(NamedTuple):
    """The discretisation in one dimension."""

    stiffness: Array
    mass: Array
    nodes: Array
    load_of_one: Array
    load_of_x4: Array


def discretise_axis(degree: int, refinements: int) -> Axis:
    """Lagrange elements on Gauss-Lobatto nodes, under Gauss quadrature of degree + 1 points."""
    lobatto = np.r_[-1, np.sort(legendre.Legendre.basis(degree).deriv().roots()), 1]
    shapes = [Polynomial.fromroots(np.delete(lobatto, i)) for i in range(degree + 1)]
    shapes = [shape / shape(node) for shape, node in zip(shapes, lobatto)]
    points, weights = legendre.leggauss(degree + 1)
    value = np.array([shape(points) for shape in shapes])
    slope = np.array([shape.deriv()(points) for shape in shapes])
    cells = 2**refinements
    half_width, n = 1 / cells, cells * degree + 1
    axis = Axis(np.zeros((n, n)), np.zeros((n, n)), np.zeros(n), np.zeros(n), np.zeros(n))
    for cell in range(cells):
        at = slice(cell * degree, (cell + 1) * degree + 1)
        centre = -1 + (2 * cell + 1) * half_width
        axis.stiffness[at, at] += (slope * weights) @ slope.T / half_width
        axis.mass[at, at] += (value * weights) @ value.T * half_width
        axis.nodes[at] = centre + half_width * lobatto
        axis.load_of_one[at] += value @ weights * half_width
        axis.load_of_x4[at] += value @ (weights * (centre + half_width * points) ** 4) * half_width
    return axis


def along_axes(matrices: list[Array], u: Array) -> Array:
    """The Kronecker product of the matrices, applied to values on a grid."""
    for axis, matrix in enumerate(matrices):
        u = np.moveaxis(np.tensordot(matrix, u, (1, axis)), 0, axis)
    return u


def sum_over_axes(product: Callable[[list[Any]], Any], own: Any, other: Any, dim: int) -> Any:
    """The sum of the products that have `own` on one axis and `other` on the rest."""
    return sum(product([own if j == i else other for j in range(dim)]) for i in range(dim))


def outer(vectors: list[Array]) -> Array:
    return reduce(np.multiply.outer, vectors)


def laplacian(stiffness: Array, mass: Array, u: Array) -> Any:
    return sum_over_axes(lambda matrices: along_axes(matrices, u), stiffness, mass, u.ndim)


def largest_eigenvalue(apply: Callable[[Array], Any], shape: tuple[int, ...]) -> float:
    def flat(vector: Array) -> Any:
        return apply(vector.reshape(shape)).ravel()

    n = int(np.prod(shape))
    if n <= 400:
        return float(la.eigvalsh(np.array([flat(unit) for unit in np.eye(n)]))[-1])
    start = np.random.default_rng(0).normal(size=n)
    values, _ = eigsh(LinearOperator((n, n), flat), 1, which="LA", tol=1e-12, ncv=80, v0=start)
    return float(values[0])


def parameters(problem: str, dim: int, degree: int, refinements: int) -> dict[str, Any]:
    """The columns of instances.csv. x_norm is empty if b is zero."""
    stiffness, mass, nodes, load_of_one, load_of_x4 = discretise_axis(degree, refinements)
    diagonal = sum_over_axes(outer, np.diag(stiffness), np.diag(mass), dim)
    inside, on_boundary = (slice(1, -1),) * dim, np.ones(diagonal.shape, bool)
    on_boundary[inside] = False
    if problem == "constant":
        load, x = outer([load_of_one] * dim), np.zeros(diagonal.shape)
    else:
        load = 4 * sum_over_axes(outer, load_of_x4, load_of_one, dim)
        x = sum_over_axes(outer, nodes**2, np.ones_like(nodes), dim) * on_boundary
    b = np.where(on_boundary, diagonal * x, load - laplacian(stiffness, mass, x))

    # A boundary row has only its diagonal entry, which is therefore an eigenvalue.
    low, high, sparsity = diagonal[on_boundary].min(), diagonal[on_boundary].max(), 1
    if len(nodes) > 2:
        k, m = stiffness[1:-1, 1:-1], mass[1:-1, 1:-1]
        values, vectors = la.eigh(k, m)
        spectrum = reduce(np.add.outer, [values] * dim)

        def solve(v: Array) -> Array:
            return along_axes([vectors] * dim, along_axes([vectors.T] * dim, v) / spectrum)

        x[inside] = solve(b[inside])
        low = min(low, 1 / largest_eigenvalue(solve, spectrum.shape))
        high = max(high, largest_eigenvalue(lambda u: laplacian(k, m, u), spectrum.shape))
        few = slice(0, 4 * degree)  # the pattern repeats from cell to cell
        corner = sum_over_axes(lambda factors: reduce(sp.kron, factors),
                               sp.csr_matrix(k[few, few]), sp.csr_matrix(m[few, few]), dim)
        sparsity = int((abs(corner) > ROUND_OFF * diagonal.max()).sum(axis=1).max())
    b_norm = la.norm(b.ravel())
    return {"n": diagonal.size, "sparsity": sparsity, "kappa": high / low,
            "max_norm": diagonal.max() / high,
            "x_norm": high * la.norm(x.ravel()) / b_norm if b_norm else ""}
