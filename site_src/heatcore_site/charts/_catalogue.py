"""Which charts there are, and the words that go with each."""

from typing import NamedTuple

ALL_NINE = "heisler-grober-charts.pdf"
_BODIES = {"wall": "Plane wall", "cylinder": "Long cylinder", "sphere": "Sphere"}


class Chart(NamedTuple):
    """
    Attributes:
        description: What is plotted, for someone who cannot see it.
        note: How far it can be trusted.
    """

    shape: str
    kind: str
    heading: str
    description: str
    note: str

    @property
    def name(self) -> str:
        return f"{self.shape}-{self.kind}"

    @property
    def body(self) -> str:
        return _BODIES.get(self.shape, "Semi-infinite solid")

    @property
    def title(self) -> str:
        return f"{self.body}: {self.heading[0].lower()}{self.heading[1:]}"


_KINDS = {
    "centre": (
        "Centre temperature",
        "The logarithm of θ₀ falls with Fo, the faster the smaller is 1/Bi.",
        "Exact at every Fo. The left panel enlarges early times; in the right one the scale of Fo "
        "changes at each heavy line.",
    ),
    "position": (
        "Position correction",
        "θ/θ₀ rises towards 1 with 1/Bi, and is lowest at the surface.",
        "This is the settled profile. It is within 1 % at every position once Fo is above the "
        "curve in the lower panel.",
    ),
    "energy": (
        "Energy exchanged",
        "Q/Q₀ rises from 0 to 1 with Bi² Fo, further to the right the larger is Bi.",
        "Exact at every Fo, in the shaded part too.",
    ),
}
CHARTS = (
    *(Chart(shape, kind, *words) for shape in _BODIES for kind, words in _KINDS.items()),
    Chart(
        "semi-infinite",
        "convection",
        "Temperature under convection",
        "The logarithm of the temperature change falls with η, and is larger the larger is β.",
        "Exact at every time. The curve β = ∞ is for a surface held at the fluid’s temperature.",
    ),
)
