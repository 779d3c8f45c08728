"""All that a unit's letters could mean, so that the expected dimension can choose."""

from functools import lru_cache
from typing import NamedTuple

from heatcore.units._atoms import CASELESS, EXACT, NO_DIMENSION, TEMPERATURE, Atom, Dimension
from heatcore.units._grammar import Word, read_words
from heatcore.units._text import TO_SUPERSCRIPT, UnitError, quote

_MOST_RUN_TOGETHER = 4
_MOST_MEANINGS = 64
_WRONG_CASE_COST = 1.5
# Symbols that are also usual as two units run together: kg/ms, W/Km, Ns, Btu/lbF.
_ALSO_PRODUCTS = frozenset({"ms", "km", "nm", "ns", "lbf", "wh", "kwh", "cms", "kgs"})
# Only a unit on its own: in W/mK the m is always a metre.
_MILLIKELVIN = Atom("mK", 1e-3, TEMPERATURE)


class Meaning(NamedTuple):
    """A product of powers of atoms. The higher its cost, the more far-fetched it is."""

    cost: float
    terms: tuple[tuple[Atom, float], ...]

    @property
    def dimension(self) -> Dimension:
        total = NO_DIMENSION
        for atom, power in self.terms:
            total = tuple(a + b * power for a, b in zip(total, atom.dimension, strict=True))
        return total

    @property
    def factor(self) -> float:
        above = below = 1.0
        for atom, power in self.terms:
            if power > 0:
                above *= atom.factor**power
            else:
                below *= atom.factor**-power
        return above / below

    @property
    def pretty(self) -> str:
        above = [_raised(atom, power) for atom, power in self.terms if power > 0]
        below = [_raised(atom, -power) for atom, power in self.terms if power < 0]
        top, bottom = "·".join(above), "·".join(below)
        if not below:
            return top
        return f"{top or 1}/({bottom})" if len(below) > 1 else f"{top or 1}/{bottom}"


def _raised(atom: Atom, power: float) -> str:
    if power == 1:
        return atom.symbol
    if power % 1:
        return f"{atom.symbol}^{'½' if power == 0.5 else power}"
    return atom.symbol + str(int(power)).translate(TO_SUPERSCRIPT)


@lru_cache(maxsize=256)
def meanings(unit: str) -> tuple[Meaning, ...]:
    """Return what the unit could mean, likeliest first; there is at least one."""
    if not unit:
        return (Meaning(0, ()),)
    if unit in EXACT and unit.lower() not in _ALSO_PRODUCTS:
        return (Meaning(1, ((EXACT[unit], 1),)),)
    if unit == "mK":
        return (Meaning(1, ((_MILLIKELVIN, 1),)),)
    found = [Meaning(0, ())]
    for word in read_words(unit):
        options = _word_meanings(word)
        if not options:
            raise UnitError(f"does not know the unit {quote(word.letters)}")
        found = [Meaning(a.cost + b.cost, a.terms + b.terms) for a in found for b in options]
        found = sorted(found)[:_MOST_MEANINGS]
    # Beyond this the factor could overflow.
    found = [one for one in found if sum(abs(power) for _, power in one.terms) <= 24]
    if not found:
        raise UnitError(f"cannot read the unit {quote(unit)}")
    return tuple(found)


def _word_meanings(word: Word) -> list[Meaning]:
    options = []
    for cost, atoms in _splits(word.letters, (), ""):
        terms = [(atom, word.power) for atom in atoms]
        terms[-1] = (atoms[-1], word.power * word.last_power)
        # Below the line, ms is a metre-second and never a millisecond.
        if not any(atom.symbol == "ms" and power < 0 for atom, power in terms):
            options.append(Meaning(cost, tuple(terms)))
    return options


def _splits(
    letters: str, before: tuple[Atom, ...], last: str
) -> list[tuple[float, tuple[Atom, ...]]]:
    """Return each way to read the letters as atoms run together, following those before."""
    if not letters:
        return [(0, before)]
    if len(before) == _MOST_RUN_TOGETHER:
        return []
    found = []
    for end in range(1, len(letters) + 1):
        piece = letters[:end]
        joined = (last + piece).lower()
        # A prefix stays with its unit: mW is not a metre-watt.
        if last and joined in CASELESS and joined not in _ALSO_PRODUCTS:
            continue
        # A newton-metre is not a nanometre in the wrong case.
        if piece == "Nm":
            continue
        exact = EXACT.get(piece)
        for atom in [exact] if exact else CASELESS.get(piece.lower(), []):
            if all(atom.dimension != other.dimension for other in before):
                cost = 1 if exact else _WRONG_CASE_COST
                rest = _splits(letters[end:], (*before, atom), piece)
                found += [(cost + more, atoms) for more, atoms in rest]
    return found
