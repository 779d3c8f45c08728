"""The shape of a unit: which words stand above and below the line, and to what power."""

import re
from typing import NamedTuple

from heatcore.units._text import UnitError, normalise, quote

_MOST_WORDS = 8
_POWERS_BEFORE = {"sq": 2, "square": 2, "cu": 3, "cubic": 3, "√": 0.5, "sqrt": 0.5}
_POWERS_AFTER = {"squared": 2, "cubed": 3}
_DEGREE = re.compile(r"(?:°|deg(?:ree)?s?)[ ._]{0,2}(?=[cfkr])|\b([cf])°", re.IGNORECASE)
_TOKEN = re.compile(
    r"""(?P<word>[A-Za-zµ°]+|[%"'√])
    | [ ]?\^[ ]?(?P<raised>[-+]?(?:[13]/2|\d?\.5|\d))(?!\d)
    | (?<=[A-Za-z)\]])(?P<attached>[- ]?1/2|-?(?:0\.5|[1-9]))(?!\d)
    | (?P<open>[(\[]) | (?P<close>[)\]]) | (?P<slash>/)
    | (?<![^(\[])1(?=[ ]?/) | [ *.] | -(?=[ A-Za-zµ°(])""",
    re.VERBOSE | re.ASCII,
)


class Word(NamedTuple):
    """A run of letters, which may be several units: in ``J/kgm2`` the 2 belongs to m alone."""

    letters: str
    power: float
    last_power: float = 1


def read_words(unit: str) -> list[Word]:
    """Split a unit into words. As in textbooks, all that follows a slash is below the line."""
    words: list[Word] = []
    brackets: list[tuple[int, float, float]] = []
    closed_from: int | None = None
    outer = side = pending = 1.0
    previous = ""
    for role, text in _tokens(unit):
        if role == "word":
            words.append(Word(text, outer * side * pending))
            pending, closed_from = 1, None
        elif role == "before":
            pending = _power(text)
        elif role == "slash" and previous != "slash":
            side = -1
        elif role == "open":
            brackets.append((len(words), outer, side))
            outer, side, pending = outer * side * pending, 1, 1
        elif role == "close" and brackets and previous not in ("open", "slash"):
            closed_from, outer, side = brackets.pop()
        elif role == "power" and previous in ("word", "close"):
            power = _power(text)
            if closed_from is None:
                words[-1] = words[-1]._replace(last_power=power)
            else:
                words[closed_from:] = [
                    word._replace(power=word.power * power) for word in words[closed_from:]
                ]
        else:
            raise _unreadable(unit)
        previous = role
    finished = previous in ("word", "power", "close") and not brackets
    if not finished or not 0 < len(words) <= _MOST_WORDS:
        raise _unreadable(unit)
    if not all(0 < abs(word.power * word.last_power) < 10 for word in words):
        raise _unreadable(unit)
    return words


def _tokens(unit: str) -> list[tuple[str, str]]:
    text = _DEGREE.sub(r"°\1", normalise(unit))
    text = re.sub(r"(?i)°(?=cel|cen|fah|kel|ran)", " ", text)
    text = re.sub(r"(?i)per cent\b", "%", text).replace("lb_", "lb")
    text = re.sub(r"(?i)\b(sq|cu)(?=(?:ft|in|[cm]?m)\b)", r"\1 ", text)
    text = text.replace(" x ", " ").replace("mm Hg", "mmHg")
    # Text copied from a PDF has a space before each power: W/m 2 K.
    text = re.sub(r"(?<=[A-Za-z]) (?=-[1-4]|[2-4])", "", text)
    # A power may be bracketed, as in m^(-2) and m^{2}.
    text = re.sub(r"\^ ?[({]([-+./0-9]{1,4})[)}]", r"^\1", text)
    tokens: list[tuple[str, str]] = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise _unreadable(unit)
        position = match.end()
        if match.lastgroup:
            tokens.append(_classify(match.lastgroup, match[match.lastgroup]))
    return tokens


def _classify(group: str, text: str) -> tuple[str, str]:
    lower = text.lower()
    if group in ("raised", "attached") or lower in _POWERS_AFTER:
        return "power", lower
    if lower in _POWERS_BEFORE:
        return "before", lower
    return ("slash" if lower == "per" else group), text


def _power(text: str) -> float:
    named = _POWERS_BEFORE.get(text) or _POWERS_AFTER.get(text)
    top, _, bottom = text.partition("/")
    return named or float(top) / float(bottom or 1)


def _unreadable(unit: str) -> UnitError:
    return UnitError(f"cannot read the unit {quote(unit)}")
