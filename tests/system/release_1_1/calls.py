"""A program written against release 1.1, which uses every public name and keyword of the package.

Never change it: it stands for the programs that users have. It prints its results as JSON.
"""

import dataclasses
import json
import pathlib
import warnings

import numpy as np
import pandas as pd
import scipy.sparse as sp

import qlsbench as q

warnings.simplefilter("ignore")
A = sp.csr_array([[4000, -1000, 0], [-2, 5, 1e-9], [0, 0.5, -3]])
b = np.array([1, 2, -1])
TALL = np.array([[1, -1, 0], [0, 1, -1], [1, 0, -1], [2, -1.00001, -1]])
SCALED = {"drop": 1e-6, "scale": "rows"}
PSEUDO_INVERSE = {"pseudo_inverse": True, "cutoff": 1e-4}
TRIPLETS = {"symmetry": "symmetric", "input_format": "triplets"}
SOLVERS = ["qsvt", "shortcut-guess"]


def table(frame):
    assert isinstance(frame, pd.DataFrame)
    cells = frame.astype(object).where(frame.notna(), None)
    return {"columns": list(frame.columns), "rows": cells.to_dict("records")}


def measurement(found):
    assert isinstance(found, q.Measurement)
    return dataclasses.asdict(found)


def system(pair):
    matrix, rhs = pair
    assert isinstance(matrix, sp.csc_array) and isinstance(rhs, np.ndarray)
    return {"A": dict(enumerate(matrix.toarray().flat)), "b": dict(enumerate(rhs.flat)),
            "shapes": f"{matrix.shape} {rhs.shape}"}


def dataset(found):
    assert isinstance(found, q.Dataset) and isinstance(found.path, pathlib.Path)
    return {"path": str(found.path), "family": found.family, "table": table(found.table)}


def assessment(found):
    assert isinstance(found, q.Assessment) and "<" in found._repr_html_()
    assert found.best["solver"] in repr(found) and all(isinstance(n, str) for n in found.notes)
    return {"system": measurement(found.system), "epsilon": found.epsilon,
            "costs": table(found.costs[found.costs.solver == "qsvt"]), "best": found.best,
            "best_scaled": found.best_scaled, "classical": found.classical}


def is_refused(call, *arguments, **keywords):
    try:
        call(*arguments, **keywords)
    except q.Error as error:
        return isinstance(error, ValueError)
    return False


assert q.__version__.startswith("1.")
assert is_refused(q.measure, TALL) and is_refused(q.cost, 0.5, 1, 1, 1)
q.assess(A, b).save(folder="saved")
assert pathlib.Path("saved/index.html").is_file()
written = q.write_dataset("written", [("first", A, b)])
assert is_refused(q.write_dataset, "written", [("other", A, b)], scale="rows")
poisson = q.open_dataset(path="datasets/poisson")
polynomial = q.polynomial(solver="qsvt-optimal", kappa=2, alpha=1.5, epsilon=0.01)
assert isinstance(polynomial, np.polynomial.Chebyshev)

print(json.dumps({
    "measure": measurement(q.measure(A=A, b=b, **SCALED)),
    "measure a list": measurement(q.measure([[2, 1j], [-1j, 2]])),
    "measure a file": measurement(q.measure("inputs/lower.txt", **TRIPLETS)),
    "measure a tall matrix": measurement(q.measure(TALL, **PSEUDO_INVERSE)),
    "measure a singular matrix": measurement(q.measure([[1, 1], [1, 1]])),
    "read_system": system(q.read_system(path="inputs/lower.txt", rhs="inputs/loads.txt",
                                        **TRIPLETS)),
    "estimate": table(q.estimate(A=A, b=b, epsilon=[1e-2, 1e-4], solvers=SOLVERS,
                                 encoding=["sparse", 3], details=False, **SCALED)),
    "estimate in detail": table(q.estimate(TALL, details=True, **PSEUDO_INVERSE)),
    "estimate a file": table(q.estimate("inputs/lower.txt", "inputs/loads.txt", **TRIPLETS)),
    "estimate several": table(q.estimate([poisson, pathlib.Path("inputs/hermitian.mtx")])),
    "estimate a table": table(q.estimate(pd.read_csv("inputs/parameters.csv"), solvers="qsvt,hhl")),
    "cost": table(q.cost(kappa=[50, 100], sparsity=4, max_norm=0.5, x_norm=7, sum_norm=1.25,
                         epsilon=1e-3, solvers=SOLVERS, encoding="weighted", details=True)),
    "cost by default": table(q.cost(50, 4, 0.5, 7)),
    "verify": table(q.verify(A=A, b=b, epsilon=1e-2, solvers="qsvt-optimal", encoding="sparse",
                             max_work=1e9, **SCALED)),
    "verify a row": table(q.verify(written, id="first", solvers="qsvt-optimal", max_work=1)),
    "solvers": table(q.solvers().head(2)),
    "polynomial": {"degree": polynomial.degree(), "value": polynomial(0.5),
                   "degree by default": q.polynomial("chebyshev", 2, 1).degree()},
    "assess": assessment(q.assess(A=A, b=b, epsilon=1e-4, encoding=3, drop=1e-6)),
    "assess a row": assessment(q.assess(poisson, id="step4-dim1-degree1-refinements2")),
    "open_dataset": dataset(poisson),
    "a rebuilt system": system(poisson.system(id="step4-dim1-degree1-refinements2")),
    "a stored system": system(q.open_dataset("datasets/pseudo-inverse").system("tall.txt")),
    "write_dataset": dataset(q.write_dataset(
        path="written", systems=iter([("one", A, b, {"level": 1}), ("two", A.T, None)]),
        force=True, **SCALED)),
}))
