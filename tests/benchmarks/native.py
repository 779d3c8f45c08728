"""The time for a temperature at a new Bi, beside pychemengg's.

Run it with `python -m tests.benchmarks.native`.
"""

import random
import statistics
import time
from collections.abc import Callable

from pychemengg.heattransfer import transient

from heatcore.conduction import series

FO = 0.2
RUNS = 41
_UNIT_SOLID = {"thermalconductivity": 1, "thermaldiffusivity": 1, "T_infinity": 0, "T_initial": 1}
_PEERS = {
    "wall": (transient.NonLumpedSlab, {"thickness": 2}, "xposition_tofindtemp"),
    "cylinder": (transient.NonLumpedCylinder, {"radius": 1}, "rposition_tofindtemp"),
    "sphere": (transient.NonLumpedSphere, {"radius": 1}, "rposition_tofindtemp"),
}


def _peer_theta(shape: str, Bi: float, Fo: float) -> float:
    """The centre temperature by pychemengg's documented steps, with its default ten terms."""
    kind, size, position = _PEERS[shape]
    body = kind(heattransfercoefficient=Bi, **size, **_UNIT_SOLID)
    body.calc_Bi()
    body.calc_Fo(time=Fo)
    body.calc_eigenvalues()
    return body.calc_temperature_of_solid_at_time_t(**{position: 0})


def _timed(theta: Callable[[str, float, float], float], shape: str, Bi: float):
    start = time.perf_counter()
    value = theta(shape, Bi, FO)
    return time.perf_counter() - start, value


def measure() -> dict[str, float]:
    """For each shape, pychemengg's median time over heatcore's, from runs taken in turn."""
    ratios = {}
    for shape in _PEERS:
        ours, theirs = [], []
        for _ in range(RUNS):
            # Unseeded, so that a second call cannot be answered from the cache of eigenvalues.
            # The range is one in which the peer finds its roots.
            Bi = 10 ** random.uniform(-1, 0.5)
            our_time, our_value = _timed(series.theta, shape, Bi)
            their_time, their_value = _timed(_peer_theta, shape, Bi)
            if abs(our_value - their_value) > 1e-6:
                raise RuntimeError(f"the two disagree for a {shape} at Bi = {Bi}")
            ours.append(our_time)
            theirs.append(their_time)
        ratios[shape] = statistics.median(theirs) / statistics.median(ours)
    return ratios


if __name__ == "__main__":
    for name, ratio in measure().items():
        print(f"{name}: {ratio:.1f} times as fast as pychemengg")
