"""Datasets by name, their rows, and the user's own solver."""

import multiprocessing
import os
import pickle

import numpy as np
import pandas as pd
import pytest
import scipy.io

import qlsbench
from product import BIN, SOURCE
from systems import assert_parameters, chain, parameters

CORE = pd.read_csv(SOURCE / "datasets/core/instances.csv")
FOUR = ["kappa", "sparsity", "max_norm", "x_norm"]


@pytest.fixture(autouse=True)
def generators_on_path(monkeypatch):
    monkeypatch.setenv("PATH", f"{BIN}:{os.environ['PATH']}")


def square(kappa, alpha, x_norm, epsilon):
    return 900 * alpha * kappa**2 / x_norm * np.log(1 / epsilon)


def test_every_listed_name_opens():
    listed = qlsbench.datasets()
    assert set(listed.name) == {"core", "random-sample", "simplex", "simplex-runs", "poisson",
                                "evolution", "interior-point"}
    assert [len(qlsbench.open_dataset(name)) for name in listed.name] == listed.systems.tolist()


def test_a_filter_follows_its_dataset_into_every_call():
    wanted = CORE.query("n <= 16 and kappa <= 20 and source != 'random'")
    small = qlsbench.open_dataset("core").where("n<=16").where("kappa<=20, source!=random")
    assert small.table.id.tolist() == wanted.id.tolist()
    assert qlsbench.estimate([small, "poisson"]).id.tolist()[: len(wanted) + 1] == [
        *wanted.id, "constant-dim1-degree1-refinements0"]
    assert qlsbench.estimate("core", where="n<=16").id.tolist() == CORE.id[CORE.n <= 16].tolist()
    for (name, matrix, b), expected in zip(pickle.loads(pickle.dumps(small)), wanted.id,
                                           strict=True):
        stored = SOURCE / "datasets/core/instances" / expected
        assert name == expected and (matrix != scipy.io.mmread(stored / "A.mtx")).nnz == 0
        np.testing.assert_array_equal(b, scipy.io.mmread(stored / "b.mtx").ravel())


def test_the_standard_form_keeps_kappa_and_x_norm():
    core = qlsbench.open_dataset("core", where="n<=40")
    assert not core.table.hermitian.all()
    for row in core.table.itertuples():
        matrix, b = core.system(row.id, standard_form=True)
        size = row.n * (1 if row.hermitian else 2)
        assert matrix.shape[0] == 2 ** int(np.ceil(np.log2(size)))
        assert (matrix != matrix.conj().T).nnz == 0
        found = parameters(matrix, b)
        np.testing.assert_allclose(
            [found["norm"], np.linalg.norm(b), found["kappa"], found["x_norm"]],
            [1, 1, row.kappa, row.x_norm], rtol=1e-5)


def kappa_of(name):
    return parameters(*qlsbench.open_dataset("random-sample").system(name))["kappa"]


def test_rows_are_rebuilt_in_any_order_and_after_a_fork():
    sample = qlsbench.open_dataset("random-sample", where="n<=8")
    rows = sample.table.sample(12, random_state=1)
    for row in rows.to_dict("records"):
        found = parameters(*sample.system(row["id"]))
        assert_parameters(row, {name: found[name] for name in FOUR})
    with multiprocessing.get_context("fork").Pool(2) as pool:
        np.testing.assert_allclose(pool.map(kappa_of, rows.id[:4]), rows.kappa[:4])
    np.testing.assert_allclose(kappa_of(rows.id.iloc[0]), rows.kappa.iloc[0])


def test_a_missing_generator_is_named(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(qlsbench.Error, match="needs the generator qlsbench-evolution.*apart"):
        next(iter(qlsbench.open_dataset("evolution")))


def test_a_family_names_itself():
    systems = [("one", np.diag([1, 100]), [1, 1])]
    qlsbench.write_dataset("set", systems, family="lattice", scale="rows")
    assert qlsbench.open_dataset("set").family == "lattice"
    with pytest.warns(UserWarning, match="With the rows scaled"):
        qlsbench.estimate("set")
    with pytest.raises(qlsbench.Error, match="taken"):
        qlsbench.write_dataset("other", systems, family="poisson")


@pytest.mark.filterwarnings("ignore:ε κ")
def test_a_users_solver_is_ranked_and_called_once():
    calls = []
    mine = qlsbench.Solver("mine", lambda **arrays: calls.append(1) or square(**arrays))
    found = qlsbench.estimate("core", solvers=["shortcut", mine], encoding="sparse",
                              epsilon=[1e-3, 1e-9])
    rows = CORE.loc[CORE.index.repeat(2)]
    expected = square(rows.kappa, np.maximum(rows.sparsity * rows.max_norm, 1), rows.x_norm,
                      np.tile([1e-3, 1e-9], len(CORE)))
    np.testing.assert_allclose(found.mine, expected, rtol=1e-6)
    assert found.best.tolist() == found[["shortcut", "mine"]].idxmin(axis=1).tolist()
    assert len(calls) == 1

    b = np.arange(5.0)
    [row] = qlsbench.estimate(chain(5), b, solvers=mine, details=True).itertuples()
    known = parameters(chain(5), b)
    assert row.queries == pytest.approx(square(known["kappa"], 3, known["x_norm"], 1e-8))
    assert row.comparable and np.isnan(row.runs)


def test_a_report_has_the_users_solver(tmp_path):
    small = qlsbench.open_dataset("core", where="n<=8")
    cheap = qlsbench.Solver("mine", lambda **_: 1)
    page = qlsbench.report(small, "out", solvers=["qsvt", cheap])
    assert "mine" in page.read_text()
    ranking = pd.read_csv(tmp_path / "out/ranking.csv").query("among == 'all'")
    assert dict(zip(ranking.solver, ranking.wins)) == {"qsvt": 0, "mine": (CORE.n <= 8).sum()}


@pytest.mark.parametrize("name, function, cause", [
    ("qsvt", square, "is taken"),
    ("kappa", square, "is taken"),
    ("mine", lambda kappa, **_: -kappa, "returned -2.0 at kappa=2,"),
    ("mine", lambda kappa, **_: kappa * np.nan, "returned nan"),
    ("mine", lambda **_: [1, 2, 3], "one real count for each"),
    ("mine", lambda **_: None, "must hold numbers"),
])
def test_a_bad_solver_is_an_error_with_its_cause(name, function, cause):
    with pytest.raises(qlsbench.Error, match=cause):
        qlsbench.cost([2, 3], 1, 1, 1, solvers=qlsbench.Solver(name, function))


def test_a_solvers_exception_is_passed_on():
    with pytest.raises(ZeroDivisionError):
        qlsbench.estimate("core", solvers=qlsbench.Solver("mine", lambda **_: 1 / 0))
