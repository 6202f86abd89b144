"""The history-state system of du/dt = M u on a periodic grid."""

import numpy as np
import scipy.sparse as sp
from hard_systems import Matrix, kron_sum
from matrices import Array

EQUATIONS = ("heat", "advection", "schrodinger")
# The weight of the new state in a step.
SCHEMES = {"euler": 0, "crank-nicolson": 0.5, "implicit": 1}


def system(equation: str, scheme: str, dim: int, points: int, steps: int) -> tuple[Matrix, Array]:
    """A and b, at the Courant number 1."""
    shift = sp.csr_matrix(np.roll(np.eye(points), 1, axis=0))
    first_difference = shift - sp.identity(points)
    second_difference = shift + shift.T - 2 * sp.identity(points)
    along_axis = {"heat": second_difference, "advection": first_difference,
                  "schrodinger": 1j * second_difference}[equation]
    m = kron_sum([along_axis] * dim)
    step, theta, identity = m / abs(m).sum(1).max(), SCHEMES[scheme], sp.identity(points**dim)
    a = (sp.block_diag([identity] + [identity - theta * step] * steps)
         - sp.kron(sp.eye(steps + 1, k=-1), identity + (1 - theta) * step))
    grid = np.indices([points] * dim).reshape(dim, -1) / points
    initial_state = np.exp(-50 * ((grid - 0.5) ** 2).sum(0))
    return a, np.r_[initial_state, np.zeros(steps * points**dim)]
