"""multiprocessing forks while a measurement runs on another thread."""

import multiprocessing
import threading
import time

import numpy as np
import pytest
import scipy.sparse as sp

import qlsbench
from systems import chain


def kappa_of_a_cube():
    """Indefinite, so that MUMPS factors it."""
    line = chain(18) - 0.4 * sp.identity(18)
    return qlsbench.measure(sp.kronsum(sp.kronsum(line, line), line), np.ones(18**3)).kappa


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_child_can_measure_whenever_it_was_forked():
    line = 1.6 - 2 * np.cos(np.arange(1, 19) * np.pi / 19)
    sigma = abs(np.add.outer(np.add.outer(line, line), line))
    done = threading.Event()

    def keep_measuring():
        while not done.is_set():
            kappa_of_a_cube()

    thread = threading.Thread(target=keep_measuring)
    thread.start()
    try:
        for _ in range(5):
            time.sleep(0.05)
            with multiprocessing.get_context("fork").Pool(1) as pool:
                kappa = pool.apply_async(kappa_of_a_cube).get(timeout=60)
            assert kappa == pytest.approx(sigma.max() / sigma.min(), rel=1e-5)
    finally:
        done.set()
        thread.join()
