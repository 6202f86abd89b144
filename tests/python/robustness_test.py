"""Bad input, the caller's arrays, threads and Ctrl-C."""

import concurrent.futures
import os
import signal
import threading

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
from scipy.sparse.linalg import aslinearoperator

import qlsbench
from systems import assert_parameters, chain, gradient, parameters

ONES = np.ones(3)


def tampered(form, **arrays):
    matrix = form(np.eye(3))
    for name, values in arrays.items():
        setattr(matrix, name, np.array(values))
    return matrix


@pytest.mark.parametrize(
    "matrix, b, cause",
    [
        (np.ones(3), ONES, "two dimensions"),
        (np.ones((3, 3, 3)), ONES, "two dimensions"),
        (np.ones((0, 0)), [], "not be empty"),
        (np.ones((3, 2)), ONES, "pseudo_inverse=True"),
        ([[1, 2], [3]], ONES, "not an array"),
        (np.eye(3), np.ones(4), "length 4"),
        (np.eye(3), np.ones((3, 1, 1)), "must be a vector"),
        (np.diag([1, np.nan, 1]), ONES, r"A\[1, 1\] is not finite"),
        (np.eye(3), [1, np.inf, 1], "b is not finite"),
        (sp.coo_array(([1e308, 1e308], ([0, 0], [0, 0])), shape=(3, 3)), ONES, "not finite"),
        (np.array([[1, "2"], [3, 4]], object), ONES, "must hold numbers, but it has '2'"),
        (pd.DataFrame([[1, None], [0, 1]], dtype="Int64"), [1, 1], "not finite"),
        (aslinearoperator(np.eye(3)), ONES, "LinearOperator.*give the matrix"),
        ([sp.identity(3), sp.identity(4)], ONES, "list of matrices; give one"),
        ([np.eye(3), np.eye(4)], ONES, "list of matrices; give one"),
        ([[[1]], [[2]]], ONES, "list of matrices; give one"),
        (np.eye(3), ["a", "b", "c"], "must hold numbers"),
        (None, ONES, "must hold numbers"),
        (np.ma.masked_equal(np.eye(3), 0), ONES, "masked"),
        (tampered(sp.csr_array, indices=[0, 7, 2]), ONES, "out of range"),
        (tampered(sp.csc_array, indices=[0, -1, 2]), ONES, "out of range"),
        (tampered(sp.csr_array, indices=[0, 2**32 + 1, 2]), ONES, "out of range"),
        (tampered(sp.csr_array, indptr=[0, 2, 1, 3]), ONES, "indptr"),
        (tampered(sp.csr_array, indptr=[0, 1, 2, 99]), ONES, "indptr"),
        (tampered(sp.csr_array, data=[1.0]), ONES, "differ in length"),
        (tampered(sp.coo_array, row=[0, 1, 3]), ONES, "out of range"),
        (tampered(sp.bsr_array, indices=[0, 7, 2]), ONES, "not a valid sparse matrix"),
        (sp.coo_array((2**40, 2**40)), ONES, "too large"),
        (sp.coo_array((2**30, 2**30)), ONES, "past the limit"),
        ("no-such-file.mtx", None, "no-such-file.mtx"),
        (np.eye(3), "b.mtx", "only if A is one"),
    ],
)
@pytest.mark.parametrize(
    "call", [qlsbench.measure, qlsbench.estimate, qlsbench.assess, qlsbench.verify]
)
def test_a_bad_system_is_an_error_with_its_cause(call, matrix, b, cause):
    with pytest.raises(qlsbench.Error, match=cause):
        call(matrix, b)


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: qlsbench.cost(0.5, 1, 1, 1), "kappa must be"),
        (lambda: qlsbench.cost(2, 1.5, 1, 1), "whole number"),
        (lambda: qlsbench.cost(2, np.nan, 1, 1), "whole number"),
        (lambda: qlsbench.cost([2, 3], [1, 2, 3], 1, 1), "broadcast"),
        (lambda: qlsbench.cost(2j, 1, 1, 1), "must be real"),
        (lambda: qlsbench.cost(2, 1, 1, 1, solvers="qsvd"), "did you mean 'qsvt'"),
        (lambda: qlsbench.cost(2, 1, 1, 1, encoding="weighted"), "needs sum_norm"),
        (lambda: qlsbench.cost(2, 1, 1, 1, epsilon=5), "epsilon must be"),
        (lambda: qlsbench.cost(2, 1, 1, 1, epsilon=[]), "epsilon needs a value"),
        (lambda: qlsbench.measure("no--id-3.mtx"), "no--id-3.mtx"),
        (lambda: qlsbench.measure(np.eye(3), ONES, drop="much"), "drop: 'much' is not a number"),
        (lambda: qlsbench.measure(np.eye(3), ONES, cutoff=1e-3), "needs pseudo_inverse=True"),
        (lambda: qlsbench.measure(np.eye(3), np.ones((3, 2))), "2 systems"),
        (lambda: qlsbench.estimate(pd.DataFrame({"kappa": [2]})), "no column sparsity"),
        (lambda: qlsbench.polynomial("hhl", 2, 1), "no single polynomial"),
        (lambda: qlsbench.polynomial("qsvt", 1e9, 1), "the limit is"),
        (lambda: qlsbench.open_dataset("."), "not a dataset"),
        (lambda: qlsbench.open_dataset("Core"), "did you mean 'core'"),
        (lambda: qlsbench.write_dataset("/dev/null/x", [("a", [[1]], [1])]), "cannot write"),
        (
            lambda: qlsbench.write_dataset("/dev/null/x", [("a", [[1]], [1], {"kappa": 1})]),
            "further column",
        ),
    ],
)
def test_a_bad_argument_is_an_error_with_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        call()
    assert caught.type is qlsbench.Error


def test_untidy_arrays_are_read_and_left_as_they_are():
    # Unsorted, repeated, with a stored zero, 64-bit, strided and read-only.
    matrix = sp.csr_array((3, 3))
    matrix.data = np.repeat([1.0, 2, 2, 0, 5, -1, 3], 2)[::2]
    matrix.indices = np.array([2, 0, 0, 0, 1, 2, 0], np.int64)
    matrix.indptr = np.array([0, 3, 5, 7], np.int64)
    b = np.arange(6.0)[::-2]
    arrays = [matrix.data, matrix.indices, matrix.indptr, b]
    before = [array.copy() for array in arrays]
    for array in arrays:
        array.flags.writeable = False
    plain = np.array([[4.0, 0, 1], [0, 5, 0], [3, 0, -1]])
    assert_parameters(vars(qlsbench.measure(matrix, b)), parameters(plain, b))
    assert_parameters(vars(qlsbench.measure(plain.T[::-1], b)), parameters(plain.T[::-1], b))
    qlsbench.assess(matrix, b, drop=0.1)
    for array, copy in zip([matrix.data, matrix.indices, matrix.indptr, b], before):
        np.testing.assert_array_equal(array, copy, strict=True)


def test_threads_give_the_same_bits_beside_numpys_blas():
    step = gradient(14, 3)
    indefinite = step.T @ step - 0.7 * sp.identity(14**3)
    b = np.cos(np.arange(14.0**3))
    square = np.random.default_rng(1).normal(size=(200, 200))

    def work(phase):
        assert np.allclose(square @ np.linalg.inv(square), np.eye(200))
        return qlsbench.measure(indefinite * phase, b)

    alone = [work(phase) for phase in (1, 1j)]
    modes = 2 - 2 * np.cos(np.pi * np.arange(14) / 14)
    sizes = abs(np.add.outer(np.add.outer(modes, modes), modes) - 0.7)
    assert alone[0].kappa == pytest.approx(sizes.max() / sizes.min(), rel=1e-6)
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, [1, 1j] * 4)) == alone * 4


def test_ctrl_c_stops_a_call_that_would_take_hours():
    # The timer runs only if the call has released the GIL.
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        qlsbench.verify(chain(40), np.ones(40), solvers="hhl", max_work=1e18)
    assert qlsbench.measure(np.eye(3), ONES).kappa == 1
