"""The package against the reference values, closed forms and NumPy."""

import pickle
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse as sp

import qlsbench
from product import SOURCE
from systems import assert_parameters, chain, gradient, parameters, public_data, scaled

FOUR = ["kappa", "sparsity", "max_norm", "x_norm"]
PARTS = ["queries_per_run", "success_probability", "probability_bound", "runs", "queries"]
RANDOM = np.random.default_rng(1)
A = chain(12) + sp.diags(RANDOM.uniform(size=11), 1)
B = RANDOM.normal(size=12)


def reference(name):
    return pd.read_csv(SOURCE / "tests/reference" / name)


@pytest.mark.filterwarnings("ignore:ε κ", "ignore:Under the encoding")
def test_cost_is_the_reference():
    both = pd.concat([reference("costs.csv").assign(encoding="paper"), reference("encodings.csv")])
    for (solver, encoding, epsilon), rows in both.groupby(["solver", "encoding", "epsilon"]):
        found = qlsbench.cost(
            *(rows[name] for name in FOUR),
            sum_norm=rows.alpha,
            epsilon=epsilon,
            solvers=solver,
            encoding=encoding,
            details=True,
        )
        np.testing.assert_allclose(found[PARTS], rows[PARTS], rtol=1e-9)


def test_cost_broadcasts_and_estimate_takes_its_table():
    table = qlsbench.cost([[10], [50]], [2, 3, 4], 1, 1)
    assert table.kappa.tolist() == [10, 10, 10, 50, 50, 50]
    assert table.sparsity.tolist() == [2, 3, 4] * 2
    assert table.chebyshev[5] == pytest.approx(6.03e7, rel=1e-3)
    again = qlsbench.estimate(table[FOUR].rename(columns={"kappa": "cond"}))
    pd.testing.assert_frame_equal(again.iloc[:, 2:], table.iloc[:, 2:])


@pytest.mark.parametrize(
    "form",
    [
        sp.csr_matrix,
        sp.csc_array,
        sp.coo_array,
        sp.dia_matrix,
        sp.lil_array,
        sp.dok_matrix,
        lambda a: sp.bsr_array(a, blocksize=(2, 3)),
        lambda a: a.toarray().tolist(),
        lambda a: a.todense(),
        lambda a: pd.DataFrame(a.toarray()),
        lambda a: pd.DataFrame(a.toarray()).astype("Float64"),
        lambda a: [[Fraction(entry) for entry in row] for row in a.toarray()],
        lambda a: a.toarray().astype(">f8"),
        lambda a: a.toarray().astype(np.longdouble),
    ],
)
def test_measure_takes_every_form(form):
    assert_parameters(vars(qlsbench.measure(form(A), B)), parameters(A, B))


@pytest.mark.parametrize(
    "matrix, b",
    [
        (A * 1j, B),
        (A, B * 1j),
        (A.astype(np.float32), B.tolist()),
        (chain(12).astype(np.int8), B),
        (np.eye(12, dtype=bool), B),
    ],
)
def test_measure_takes_every_number_type(matrix, b):
    expected = parameters(matrix.astype(complex), np.asarray(b))
    assert_parameters(vars(qlsbench.measure(matrix, b)), expected)


def test_options_and_their_warnings():
    assert_parameters(vars(qlsbench.measure(A, B, scale="rows")), parameters(*scaled(A, B)))
    step, b = gradient(4, 2), RANDOM.normal(size=24)
    with pytest.warns(UserWarning, match="not in the range") as caught:
        found = qlsbench.measure(step, b, pseudo_inverse=True)
    assert caught[0].filename == __file__
    assert_parameters(vars(found), parameters(step, b, 1e-12))
    with pytest.warns(UserWarning, match="Neumann problem; try pseudo_inverse=True$"):
        assert qlsbench.measure(chain(12, 1), B).kappa is None
    with pytest.warns(UserWarning, match="b is all ones"):
        assert qlsbench.measure(A).rhs == "ones"


def test_files(tmp_path):
    sides = RANDOM.normal(size=(12, 2))
    sp.save_npz(tmp_path / "a.npz", A.tocsr())
    np.save(tmp_path / "b.npy", sides)
    matrix, b = qlsbench.read_system(tmp_path / "a.npz", str(tmp_path / "b.npy"))
    assert (matrix != A).nnz == 0
    np.testing.assert_array_equal(b, sides, strict=True)
    assert_parameters(vars(qlsbench.measure(tmp_path / "a.npz", B)), parameters(A, B))
    for given in ((A, sides), ([tmp_path / "a.npz"], tmp_path / "b.npy")):
        found = qlsbench.estimate(*given).x_norm
        np.testing.assert_allclose(found, [parameters(A, b)["x_norm"] for b in sides.T], rtol=1e-6)


@pytest.mark.filterwarnings("ignore")
def test_public_files():
    folder = public_data("user-files")
    for row in pd.read_csv(folder / "index.csv").query("status == 'ok'").to_dict("records"):
        system = qlsbench.read_system(
            folder / row["file"], None if pd.isna(row["rhs"]) else folder / row["rhs"]
        )
        assert_parameters(vars(qlsbench.measure(*system)), {name: row[name] for name in FOUR})


def test_assess_prints_and_shows(tmp_path):
    found = qlsbench.assess(A, B, epsilon=1e-4)
    expected = qlsbench.cost(
        *(parameters(A, B)[name] for name in FOUR), epsilon=1e-4, solvers="all", encoding="sparse"
    ).iloc[0]
    assert found.best["solver"] == expected.best
    assert found.best["queries"] == pytest.approx(expected[expected.best], rel=1e-5)
    assert str(found).startswith(f"The cheapest quantum solver, {expected.best},")
    assert found._repr_html_().startswith('<iframe sandbox srcdoc="&lt;!DOCTYPE html&gt;')
    found.save(tmp_path)
    assert expected.best in (tmp_path / "index.html").read_text()


def test_verify_and_solvers():
    checks = qlsbench.verify(A, B, epsilon=0.05).set_index("solver").status
    assert checks.index.tolist() == qlsbench.solvers().name.tolist()
    assert checks[checks != "pass"].index.tolist() == ["qsvt-printed", "adiabatic", "shortcut"]


@pytest.mark.parametrize("solver", ["chebyshev", "qsvt", "qsvt-optimal"])
@pytest.mark.parametrize("kappa, alpha, epsilon", [(1, 1, 0.1), (3.5, 1.7, 1e-3), (6, 2, 1e-8)])
@pytest.mark.filterwarnings("ignore:Under the encoding")
def test_a_polynomial_is_bounded_inverts_and_is_the_one_counted(solver, kappa, alpha, epsilon):
    p = qlsbench.polynomial(solver, kappa, alpha, epsilon)
    assert abs(p(np.linspace(-1, 1, 20001))).max() <= 1 + 1e-9
    assert not p.coef[::2].any()
    count = qlsbench.cost(
        kappa, 1, 1, 1, epsilon=epsilon, solvers=solver, encoding=alpha, details=True
    ).iloc[0]
    assert abs(p.degree() - count.queries_per_run / 4) <= 1
    x = np.linspace(1 / kappa, 1, 500)
    np.testing.assert_allclose(x * p(x / alpha), np.sqrt(count.success_probability), rtol=epsilon)


def test_a_dataset_goes_there_and_back(tmp_path):
    systems = [("first", A, B, {"eta": 0.1, "kind": "=1+1"}), ("second", A * 2j, B, {"eta": 3})]
    dataset = qlsbench.write_dataset(tmp_path / "set", iter(systems))
    assert dataset.table.eta.tolist() == [0.1, 3] and dataset.table.kind[0] == "=1+1"
    for row, (name, matrix, b, _) in zip(dataset.table.to_dict("records"), systems):
        assert_parameters(row, parameters(matrix, b))
        assert (dataset.system(name)[0] != matrix).nnz == 0
    assert qlsbench.estimate(dataset).id.tolist() == ["first", "second"]
    assert (
        qlsbench.estimate(dataset.table).qsvt.tolist() == qlsbench.estimate(dataset).qsvt.tolist()
    )
    assert qlsbench.assess(dataset, id="second").system.norm == pytest.approx(
        2 * parameters(A, B)["norm"]
    )

    with pytest.raises(qlsbench.Error, match="force=True"):
        qlsbench.write_dataset(tmp_path / "set", systems[:1])
    with pytest.raises(qlsbench.Error, match="bad: A"):
        qlsbench.write_dataset(tmp_path / "set", [systems[0], ("bad", [1], B)], force=True)
    assert len(qlsbench.open_dataset(tmp_path / "set").table) == 2
    assert len(qlsbench.write_dataset(tmp_path / "set", systems[:1], force=True).table) == 1


def test_a_dataset_of_release_1_0():
    folder = SOURCE / "tests/system/format_1/poisson"
    dataset = qlsbench.open_dataset(folder)
    stored = pd.read_csv(folder / "instances.csv")
    pd.testing.assert_frame_equal(
        dataset.table[stored.columns], stored, check_dtype=False, check_exact=True
    )
    assert dataset.table.sum_norm.isna().all()
    expected = scipy.io.mmread(folder / "instances" / stored.id[1] / "A.mtx")
    assert (dataset.system(stored.id[1])[0] != expected).nnz == 0


@pytest.mark.parametrize("index", [["id"], ["id", "epsilon"], ["epsilon", "kappa", "id"]])
@pytest.mark.parametrize("drop", [True, False])
def test_the_named_levels_of_an_index_are_columns(index, drop):
    table = pd.DataFrame({"id": range(3), "epsilon": [1e-3, 1e-4, 1e-5], "kappa": [2, 3, 4],
                          "sparsity": 2, "max_norm": 1, "x_norm": 1})
    found = qlsbench.estimate(table.set_index(index, drop=drop))
    assert found.id.tolist() == ["0", "1", "2"]
    assert found.epsilon.tolist() == [1e-3, 1e-4, 1e-5] and found.kappa.tolist() == [2, 3, 4]
    assert qlsbench.estimate(table.drop(columns="id").rename_axis("id")).id[0] == "0"


@pytest.mark.parametrize("method", ["to_matrix", "sparse_matrix"])
def test_an_operator_is_asked_for_its_sparse_form(method):
    def dense(*_, **__):
        raise MemoryError

    forms = {"to_matrix": lambda _, sparse=False: A if sparse else dense(),
             "sparse_matrix": lambda _: A}
    operator = type("Operator", (), {"__array__": dense, method: forms[method]})()
    assert_parameters(vars(qlsbench.measure(operator, B)), parameters(A, B))


def test_estimate_takes_what_measure_gives_and_any_collection():
    found = qlsbench.estimate(qlsbench.measure(A, B, pseudo_inverse=np.True_), epsilon={1e-3, 1e-6})
    assert found.epsilon.tolist() == [1e-6, 1e-3]
    np.testing.assert_allclose(found.kappa, parameters(A, B)["kappa"], rtol=1e-6)


def test_an_assessment_can_be_pickled(tmp_path):
    found = qlsbench.assess(A, B)
    copy = pickle.loads(pickle.dumps(found))
    assert (str(copy), copy.to_dict(), copy.best) == (str(found), found.to_dict(), found.best)
    assert copy.to_dict()["system"]["kappa"] == pytest.approx(parameters(A, B)["kappa"])
    copy.save(tmp_path)
    assert found.best["solver"] in (tmp_path / "index.html").read_text()
