"""Prints qualtran.csv: Qualtran's Toffolis for each kind of part. Needs qualtran 0.7."""

import csv
import sys
from typing import Any, Iterator

import numpy as np
from qualtran import QUInt
from qualtran.bloqs.arithmetic import Add
from qualtran.bloqs.data_loading.qroam_clean import QROAMClean, QROAMCleanAdjoint
from qualtran.bloqs.data_loading.qrom import QROM
from qualtran.bloqs.rotations.phase_gradient import AddIntoPhaseGrad
from qualtran.resource_counting import QECGatesCost, get_cost_value


def toffolis(bloq: Any) -> int:
    """Counts an AND or a controlled swap as one Toffoli, and four T gates as one."""
    counts = get_cost_value(bloq, QECGatesCost()).total_t_and_ccz_count(ts_per_rotation=0)
    return int(counts["n_ccz"]) + int(counts["n_t"]) // 4


def rows() -> Iterator[tuple[str, int, int, int, int]]:
    for length, width, log_copies in (16, 12, 1), (256, 20, 2), (1024, 16, 3), (4096, 24, 4):
        words = np.random.default_rng(length).choice(2**width, length, replace=False)
        yield "tree", length, width, 1, toffolis(QROM.build_from_data(words))
        shape = {"target_bitsizes": (width,), "log_block_sizes": (log_copies,)}
        load = QROAMClean.build_from_data(words, **shape)
        yield "copies", length, width, 2**log_copies, toffolis(load)
        erase = QROAMCleanAdjoint.build_from_data(words, **shape)
        yield "measurement", length, width, 2**log_copies, toffolis(erase)
    for width in 4, 10, 20, 31:
        yield "adder", 1, width, 1, toffolis(Add(QUInt(width)))
        yield "rotation", 1, width, 1, toffolis(AddIntoPhaseGrad(width, width))


if __name__ == "__main__":
    table = csv.writer(sys.stdout, lineterminator="\n")
    table.writerow(["part", "length", "width", "copies", "toffolis"])
    table.writerows(rows())
