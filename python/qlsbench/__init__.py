"""What quantum linear solvers cost on a linear system, in oracle queries and Toffoli gates.

Examples:
    >>> import qlsbench
    >>> round(qlsbench.measure([[2, 1], [1, 2]], [1, 0]).kappa, 6)
    3.0
"""

from ._assessment import Assessment, assess
from ._circuit import Circuit, circuit
from ._core import version as __version__
from ._costs import cost, estimate, polynomial, report, scaling, solvers, verify
from ._datasets import Dataset, datasets, open_dataset, write_dataset
from ._messages import Error
from ._solver import Solver
from ._systems import Measurement, measure, read_system

__all__ = [
    "Assessment", "Circuit", "Dataset", "Error", "Measurement", "Solver", "__version__", "assess",
    "circuit", "cost", "datasets", "estimate", "measure", "open_dataset", "polynomial",
    "read_system", "report", "scaling", "solvers", "verify", "write_dataset",
]
