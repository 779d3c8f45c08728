"""Fine finite volumes, exact in time: a second opinion that can start from any profile."""

import numpy as np
from scipy.linalg import eigh_tridiagonal

from tests.conduction.series.oracle import DIMENSION

CELLS = 400


class Shells:
    """A body of unit depth, insulated at radius `first` and meeting a fluid at θ = 0 beyond.

    A negative `first` runs inwards, to a fluid inside a hollow body.
    """

    def __init__(self, shape, first=0.0):
        faces, power = np.linspace(first, first + 1, CELLS + 1), DIMENSION[shape]
        self.centres = (faces[1:] + faces[:-1]) / 2
        self._volumes = abs(np.diff(abs(faces) ** power)) / power
        self._areas = abs(faces) ** (power - 1)

    def _modes(self, Bi):
        links = self._areas * CELLS
        links[0], links[-1] = 0, self._areas[-1] / (0.5 / CELLS + 1 / Bi) if Bi else 0
        root = np.sqrt(self._volumes)
        diagonal = (links[1:] + links[:-1]) / self._volumes
        return *eigh_tridiagonal(diagonal, -links[1:-1] / (root[1:] * root[:-1])), root

    def after(self, Bi, Fo, start=1.0):
        rates, modes, root = self._modes(Bi)
        return modes @ (np.exp(-rates * Fo) * (modes.T @ (root * start))) / root

    def surface_integral(self, Bi):
        """The surface's θ integrated over all Fo, from a uniform start."""
        rates, modes, root = self._modes(Bi)
        return modes[-1] @ (modes.T @ root / rates) / root[-1] / (1 + 0.5 * Bi / CELLS)
