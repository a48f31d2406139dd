"""Sums of powers of the height difference over a kernel, by FFT.

(h − p)ⁿ expands into powers of h, and each is correlated with the kernel. Voids and the
ground beyond the DEM have no power at all, not even the zeroth, so they add exactly nothing.
Cells change size across a window, so the kernel is made at a few nodes and interpolated.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from .. import chebyshev
from ..arrays import FloatArray, IntArray, Window
from ..elements.rules import CellRule, Lines
from ..parallel import in_threads
from ..terrain import neighbours
from ..terrain.ground import Ground
from .transforms import Correlator

#: The kernel is interpolated to this relative error, from at most this many nodes along an axis.
KERNEL_ERROR, MOST_NODES = 3e-6, 6


def kernel_node_counts(
    ground: Ground, window: Window, reach: tuple[int, int], error: float = KERNEL_ERROR
) -> tuple[int, int] | None:
    """How many nodes along each axis follow the kernel's change over the window, or None if that is too many."""
    count = MOST_NODES + 1
    offsets = np.array([[1, 0, 1], [0, 1, 1]])
    offsets = np.concatenate([offsets, *(sign * offsets * np.maximum(reach, 1)[:, None] for sign in (1, -1))], axis=1)
    x, y, width, _, depth = neighbours.cell_shapes(ground, _lattice(window, (count, count)), offsets)
    with np.errstate(divide="ignore", invalid="ignore"):
        weights = (width * depth / (x * x + y * y) ** 1.5).T.reshape(-1, count, count)
        series = np.abs(chebyshev.fitting_matrix(count) @ weights @ chebyshev.fitting_matrix(count).T)
        rows, columns = np.nonzero(~(series / series[:, :1, :1] <= error).all(axis=0))
    return None if max(rows.max(), columns.max()) >= MOST_NODES else (int(rows.max()) + 1, int(columns.max()) + 1)


def _lattice(window: Window, counts: tuple[int, int]) -> FloatArray:
    spans = (window.top, window.bottom - 1), (window.left, window.right - 1)
    axes = [(low + high + (high - low) * chebyshev.nodes(count)) / 2 for (low, high), count in zip(spans, counts)]
    return np.stack(np.meshgrid(*axes, indexing="ij")).reshape(2, -1)


class Frame:
    """One grid, fine or coarse, with its nodes `step` cells apart. Kernels reach `reach` nodes, and serve `window`."""

    def __init__(
        self, window: Window, counts: tuple[int, int], nodes: Window, step: int, reach: tuple[int, int], threads: int
    ) -> None:
        self.correlator, self.threads = Correlator(nodes.shape, reach, threads), threads
        self._shape = [2 * margin + 1 for margin in reach]
        #: The kernel's steps in cells, and the nodes that it is made at.
        self.offsets, self.lattice = step * neighbours.all_offsets(reach), _lattice(window, counts)
        self._shares = []
        for axis, count in enumerate(counts):
            low, high = window[axis], window[axis + 2] - 1
            places = (2 * step * np.arange(nodes[axis], nodes[axis + 2]) - low - high) / max(high - low, 1)
            self._shares.append((chebyshev.basis(places, count) @ chebyshev.fitting_matrix(count)).T)

    def kernel_spectra(self, weights: FloatArray) -> list[FloatArray]:
        """From weights by lattice node and offset."""
        return [self.correlator.kernel_spectrum(each.reshape(self._shape)) for each in weights]

    def interpolated(self, spectrum: FloatArray, kernels: Sequence[FloatArray] | FloatArray) -> FloatArray:
        """The correlation at each node, with the kernel that lies between those of the lattice."""
        down, across = self._shares
        total = np.zeros((down.shape[1], across.shape[1]))
        for number, kernel in enumerate(kernels):
            values = self.correlator.correlate(spectrum, kernel)
            if len(down) > 1:
                values *= down[number // len(across), :, None]
            if len(across) > 1:
                values *= across[number % len(across)]
            total += values
        return total


class Convolution:
    """Powers of the heights over exact cells. Each power's spectrum is computed once."""

    def __init__(self, ground: Ground, frame: Frame, power: Callable[[int], FloatArray]) -> None:
        """`power(n)` gives the nth power of the heights on the frame's nodes, grown by its reach."""
        self._ground, self._frame, self._power = ground, frame, power
        self.offsets, self.lattice = frame.offsets, frame.lattice
        self._spectra: dict[int, FloatArray] = {}
        self._lines: list[Lines] = []

    def use_cells(self, chosen: IntArray, shares: FloatArray, rule: CellRule) -> None:
        """Take the cells at these offsets, in order, with their shares as each lattice node sees them."""

        def work(part: slice) -> Lines:
            shapes = neighbours.cell_shapes(self._ground, self.lattice, self.offsets[:, chosen[part]])
            cells, squared, areas = rule.lines(shapes)
            return Lines(chosen[part][cells], squared, areas * shares[:, part][:, cells])

        self._lines = list(in_threads(work, neighbours.batches(len(chosen)), self._frame.threads))

    def power_sums(self, order: int, scale: float, left_out: np.ndarray | None = None) -> Iterator[FloatArray]:
        """For n from 0 to 2·`order`: Σ hⁿ ∬ (scale/l)^(2·order) dA/l, over the cells that are not `left_out`."""
        weights = self.weights(order, scale)
        if left_out is not None:
            weights[:, left_out] = 0
        return self.correlations(weights, range(2 * order + 1))

    def weights(self, order: int, scale: float) -> FloatArray:
        """∬ (scale/l)^(2·order) dA/l over the cells in use, by lattice node and offset."""
        weights = np.zeros((self.lattice.shape[1], self.offsets.shape[1]))
        for cells, squared, areas in self._lines:
            if len(cells):
                values, span = (
                    areas * (scale * scale / squared) ** order / np.sqrt(squared),
                    slice(cells.min(), cells.max() + 1),
                )
                weights[:, span] = [np.bincount(cells - span.start, each) for each in values]
        return weights

    def correlations(self, weights: FloatArray, exponents: range) -> Iterator[FloatArray]:
        """The sums of each of these powers times the weights, at the nodes."""
        kernels = self._frame.kernel_spectra(weights)
        return (self._frame.interpolated(self._spectrum(n), kernels) for n in exponents)

    def _spectrum(self, exponent: int) -> FloatArray:
        if exponent not in self._spectra:
            self._spectra[exponent] = self._frame.correlator.spectrum(self._power(exponent))
        return self._spectra[exponent]
