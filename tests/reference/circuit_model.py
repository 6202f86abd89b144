"""The Toffolis of a block encoding of a sparse matrix, counted without building a gate.

A is a sum of slots, each a permutation times a diagonal. A call prepares the slots' weights, looks
up an angle and turns a flag qubit by it, looks up the permutation's offset and adds it, and undoes
the first step. `workspace` is the number of qubits that a look-up may use.
"""

import itertools
from typing import Iterable, Iterator, NamedTuple

import numpy as np
import scipy.sparse as sp
from hard_systems import Matrix
from matrices import Array


class Encoding(NamedTuple):
    alpha: float
    toffolis: int


class Entries(NamedTuple):
    """A's nonzeros, with rows and columns as basis states of that many qubits."""

    rows: Array
    columns: Array
    values: Array
    qubits: int


def address_bits(count: int) -> int:
    return (int(count) - 1).bit_length()


def diagram_sizes(words: Array) -> tuple[int, int]:
    """The nodes of a table's reduced decision diagram, and of the tree that unfolds it."""
    ids = np.unique(words, return_inverse=True)[1].astype(np.int64)
    tree_nodes: Array = np.zeros(ids.max() + 1)  # by id
    diagram_nodes = 0
    while len(ids) > 1:
        low, high, known = ids[0::2], ids[1::2], len(tree_nodes)
        differ = low != high
        pairs, which = np.unique(low[differ] * known + high[differ], return_inverse=True)
        tree_nodes = np.r_[tree_nodes, 1 + tree_nodes[pairs // known] + tree_nodes[pairs % known]]
        diagram_nodes += len(pairs)
        ids = low.copy()
        ids[differ] = known + which
    return diagram_nodes, int(tree_nodes[ids[0]])


def traversals(table: Array, workspace: int) -> tuple[list[int], int]:
    """The Toffolis of each decision diagram that fits, and of the cheapest diagram or tree."""
    padded = np.vstack([table] + [table[-1:]] * (2 ** address_bits(len(table)) - len(table)))
    sizes = [diagram_sizes(order.ravel()) for order in (padded, padded.T)]
    diagrams = [nodes for nodes, _ in sizes if nodes <= workspace]
    return diagrams, min(diagrams + [tree for _, tree in sizes])


def lookup(table: Array, width: int, workspace: int, erased_by: Array | None = None) -> int:
    """The Toffolis to load a word and erase it, at the same address or through another table."""
    table = np.atleast_2d(table)
    diagrams, load = traversals(table, workspace)
    unload = load
    if erased_by is not None:  # a diagram erases for free only while its address stays
        diagrams, unload = [], traversals(erased_by, workspace)[1]
    blocks = {2**i: -(-table.size // 2**i) for i in range(1, 20)}  # by the number of copies
    by_measurement: int = min(blocks[k] + k for k in blocks if k <= workspace)
    with_copies: list[int] = [blocks[k] + width * (k - 1) + by_measurement
                              for k in blocks if width * (k - 1) <= workspace]
    return min(diagrams + with_copies + [load + min(unload, by_measurement)])


def quantised(angles: Array, bits: int) -> Array:
    words: Array = np.round(angles / (2 * np.pi) * 2**bits).astype(np.int64) % 2**bits
    return words


def rotation(tables: list[Array], bits: int, workspace: int) -> int:
    """The Toffolis to look up one or two angles, turn by each, and erase them."""
    used_bits = [int(np.bitwise_or.reduce(table.ravel())) for table in tables]
    widths = [bits + 1 - (used & -used).bit_length() if used else 0 for used in used_bits]
    ids = [np.unique(table, return_inverse=True)[1].reshape(table.shape) for table in tables]
    words = ids[0] if len(ids) == 1 else ids[0] * 2**31 + ids[1]
    # A constant multiple of an eighth of a turn takes only Clifford gates.
    turning = sum(max(0, width - 2) for width, table in zip(widths, ids)
                  if width > 3 or table.any())
    return lookup(words, max(sum(widths), 1), workspace) + turning


def preparation(vector: Array, bits: int, workspace: int) -> tuple[int, Array]:
    """The Toffolis to prepare a nonnegative vector, and the amplitudes from its rounded angles."""
    x = np.pad(vector, (0, 2 ** address_bits(len(vector)) - len(vector)))
    toffolis, amplitudes = 0, np.ones(len(x))
    while len(x) > 1:
        angles, x = quantised(np.arctan2(x[1::2], x[0::2]), bits), np.hypot(x[0::2], x[1::2])
        # Where the amplitude is zero any angle will do, and the commonest compresses best.
        values, counts = np.unique(angles[x > 0], return_counts=True)
        angles[x == 0] = values[counts.argmax()]
        toffolis += rotation([angles], bits, workspace)
        turned = angles * 2 * np.pi / 2**bits
        factors = np.c_[np.cos(turned), np.sin(turned)].ravel()
        amplitudes *= np.repeat(factors, len(amplitudes) // len(factors))
    return toffolis, amplitudes[: len(vector)]


def layouts(a: Matrix) -> Iterator[tuple[Entries, bool]]:
    """The unknowns in order, then on each grid (True) whose strides are offsets of diagonals."""
    n, offsets = a.shape[0], np.unique(abs(a.row.astype(np.int64) - a.col))
    strides = [int(o) for o in offsets if 1 < o < n and n % o == 0] if len(offsets) <= 400 else []
    for count in range(4):
        for chosen in itertools.combinations(strides, count):
            axes = list(zip((1, *chosen), (*chosen, n)))
            if any(high % low for low, high in axes):
                continue
            basis, qubits = np.zeros(n, np.int64), 0
            for low, high in axes:
                basis |= (np.arange(n) % high // low) << qubits
                qubits += address_bits(high // low)
            if qubits <= address_bits(n) + 3:
                yield Entries(basis[a.row], basis[a.col], a.data, max(qubits, 1)), count > 0


def grouped(keys: Array) -> list[Array]:
    """The positions of each key."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)


def largest_first(groups: Iterable[Array], entries: Entries) -> list[Array]:
    return sorted(groups, key=lambda group: -abs(entries.values[group]).max())


def first_fit(groups: Iterable[Array], entries: Entries) -> list[Array]:
    """Puts each group of entries into the first slot that has its rows and columns free."""
    rows, columns = entries.rows.tolist(), entries.columns.tolist()
    # Sets of slots, as bits.
    in_row, in_column = [0] * (max(rows) + 1), [0] * (max(columns) + 1)
    slot_of = np.zeros(len(rows), int)
    for group in largest_first(groups, entries):
        taken = 0
        for entry in group:
            taken |= in_row[rows[entry]] | in_column[columns[entry]]
        first_free = ~taken & (taken + 1)
        for entry in group:
            in_row[rows[entry]] |= first_free
            in_column[columns[entry]] |= first_free
        slot_of[group] = first_free.bit_length() - 1
    return grouped(slot_of)


def permutation(rows: Array, columns: Array, size: int) -> Array:
    """A row for every column. Empty columns take the slot's commonest offset where they can."""
    row_of, is_free = np.full(size, -1), np.ones(size, bool)
    row_of[columns], is_free[rows] = rows, False
    empty = np.flatnonzero(row_of < 0)
    wanted = (empty + np.bincount((rows - columns) % size).argmax()) % size
    row_of[empty[is_free[wanted]]] = wanted[is_free[wanted]]
    is_free[wanted] = False
    row_of[row_of < 0] = np.flatnonzero(is_free)
    return row_of


def encodings(slots: list[Array], entries: Entries, bits: int, workspace: int) -> list[Encoding]:
    """One for each precision of the slots' weights."""
    size = 2**entries.qubits
    diagonals = np.zeros((len(slots), size), entries.values.dtype)
    offset_by_column, offset_by_row = np.zeros((2, len(slots), size), np.int64)
    for index, slot in enumerate(slots):
        diagonals[index, entries.columns[slot]] = entries.values[slot]
        row_of = permutation(entries.rows[slot], entries.columns[slot], size)
        offset_by_row[index, row_of] = offset_by_column[index] = (row_of - np.arange(size)) % size
    adding = entries.qubits - 1
    permuting = lookup(offset_by_column, entries.qubits, workspace, offset_by_row) + adding

    found, largest = [], abs(diagonals).max(1)
    # Coarse weights are cheap, and the entries' own rotation makes up the difference.
    for weight_bits in (3, 5, 7, 10, bits):
        weighting, amplitudes = preparation(np.sqrt(largest), weight_bits, workspace)
        if (amplitudes**2 <= 1e-20).any():
            continue
        alpha = (largest / amplitudes**2).max()
        kept = diagonals / (alpha * amplitudes[:, None] ** 2)
        if np.iscomplexobj(kept):
            angles = [np.arccos(np.clip(abs(kept), 0, 1)), np.angle(kept)]
        else:
            angles = [np.arccos(np.clip(kept, -1, 1))]
        turning = rotation([quantised(table, bits) for table in angles], bits, workspace)
        found.append(Encoding(alpha, int(2 * weighting + permuting + turning)))
    return found


def best_encoding(a: Matrix, bits: int, workspace: int = 4000) -> Encoding:
    """The one with the least alpha times Toffolis, for a square A that is not normalised."""
    a = sp.coo_matrix(sp.csr_matrix(a))
    a.eliminate_zeros()
    found = []
    for entries, on_grid in layouts(a):
        offsets = (entries.rows - entries.columns) % 2**entries.qubits
        diagonals = largest_first(grouped(offsets), entries)
        choices = [diagonals, first_fit(diagonals, entries)] if len(diagonals) <= 300 else []
        if not on_grid:
            choices.append(first_fit(np.arange(a.nnz)[:, None], entries))
        for slots in choices:
            found += encodings(slots, entries, bits, workspace)
    return min(found, key=lambda encoding: encoding.alpha * encoding.toffolis)
