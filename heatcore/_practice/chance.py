"""Numbers from a seed. Links depend on every bit of this, so it must never change."""

_MASK = 2**64 - 1


def share(*words: object) -> float:
    """A number from 0 up to 1 that depends on the words alone: FNV-1a, then SplitMix64's mixer."""
    state = 0xCBF29CE484222325
    for byte in "/".join(map(str, words)).encode():
        state = (state ^ byte) * 0x100000001B3 & _MASK
    state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 & _MASK
    state = (state ^ state >> 27) * 0x94D049BB133111EB & _MASK
    return ((state ^ state >> 31) >> 32) / 2**32


def rounded(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")


def written(number: float, unit: str) -> str:
    return f"{number:.10g} {unit}".strip()
