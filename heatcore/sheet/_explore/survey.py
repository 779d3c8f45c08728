"""Where to look first, when all that is known of an input is what it measures."""

import contextlib
import math
from collections.abc import Iterable
from itertools import pairwise

from heatcore._errors import InputError
from heatcore.sheet._explore.trials import Setting
from heatcore.sheet._figures import spaced
from heatcore.sheet._givens import Givens
from heatcore.sheet._inputs import Number

_TYPICAL = {
    "conductivity": 10.0,
    "density": 2e3,
    "diffusivity": 1e-5,
    "fraction": 0.5,
    "generation": 1e5,
    "heat_flux": 1e4,
    "heat_transfer_coefficient": 100.0,
    "latent_heat": 1e5,
    "length": 0.02,
    "resistance_area": 1e-3,
    "specific_heat": 1e3,
    "temperature": 300.0,
    "time": 100.0,
    "viscosity": 1e-3,
    "volume": 1e-4,
    "volumetric_heat_capacity": 2e6,
}
# Powers of ten either side of the usual size, and kelvin beyond the other temperatures.
_NEAR = (0, 0.5, 1, 2)
_FAR = (0.25, 0.75, 1.25, 1.5, 1.75, 2.5, 3, 3.5, 4, 5, 6, 7, 9, 12)
_KELVIN_BEYOND = (3, 10, 30, 100, 300)
_TEMPERATURES = (1e-3, 1, 20, 80, 150, 200, 250, 300, 400, 600, 900, 1400, 2200, 4e3, 1e4, 1e5, 1e6)
_MOST_LANDMARKS = 8
_COMB_PER_DECADE = 24


class Survey:
    """The values to try, in waves, so that a costly model meets the likeliest first.

    Attributes:
        usual: The input's value if it were not sought, or else one typical of its kind.
        size: The magnitude on which the search is centred.
        landmarks: Other quantities of its kind, at which its valid range may well end.
    """

    def __init__(self, setting: Setting, spec: Number, near: float | None = None) -> None:
        self.spec = spec
        others = _others_of_its_kind(setting, spec, work=near is None)
        own = others.pop(spec.name, None)
        known = [value for value in (near, own, spec.default) if value is not None]
        sizes = [abs(value) for value in known if 0 < abs(value) < math.inf]
        self.size = sizes[0] if sizes else _TYPICAL.get(spec.kind, 1.0)
        self.usual = known[0] if known and math.isfinite(known[0]) else self.size
        marks = list(others.values())[:_MOST_LANDMARKS]
        if spec.kind == "length":
            marks += [mark / 2 for mark in marks]
        self.landmarks = self.allowed(marks)

    def allowed(self, values: Iterable[float]) -> list[float]:
        spec = self.spec
        return [
            float(value)
            for value in dict.fromkeys(values)
            if spec.at_least <= value <= spec.at_most
            and (value > 0 or spec.sign != "positive")
            and (math.isfinite(value) or (value > 0 and spec.infinite))
        ]

    def waves(self) -> list[list[float]]:
        spec, marks = self.spec, sorted(self.landmarks)
        between = [(a + b) / 2 for a, b in pairwise(marks)]
        ends = [spec.at_least, 0.0, spec.at_most]
        if spec.kind == "temperature":
            low, high = min([self.usual, *marks]), max([self.usual, *marks])
            near = [x for step in _KELVIN_BEYOND for x in (low - step, high + step)]
            far = sorted(_TEMPERATURES, key=lambda x: abs(math.log(x / self.size)))
            ends = [end for end in ends if end]
        else:
            near, far = self._powers(_NEAR), self._powers(_FAR)
        if math.isfinite(spec.at_most - spec.at_least):
            far = [*spaced(spec.at_least, spec.at_most, 11), *far]
        return [self.allowed([self.usual, *near]), self.allowed([*marks, *between, *far, *ends])]

    def comb(self, decades: int) -> list[float]:
        """Closely spaced values, for when the waves have found nothing."""
        reach = decades / 7 if self.spec.kind == "temperature" else decades
        return self.allowed(self._powers(spaced(0, reach, _COMB_PER_DECADE * decades + 1)))

    def _powers(self, decades: Iterable[float]) -> list[float]:
        signs = (1, -1) if self.spec.sign == "any" else (1,)
        return [s * self.size * 10 ** (way * d) for d in decades for way in (-1, 1) for s in signs]


def _others_of_its_kind(setting: Setting, spec: Number, work: bool) -> dict[str, float]:
    """The givens, and if `work` also what is worked from them, such as k from a material."""
    quantities = Givens(setting.definition.inputs, setting.given)._quantities
    if work and (spec.default is None or spec.name not in quantities):
        with contextlib.suppress(InputError):
            quantities = setting.run()._quantities
    return {
        name: quantity.value
        for name, quantity in quantities.items()
        if quantity.kind == spec.kind and (name == spec.name or spec.kind != "dimensionless")
    }
