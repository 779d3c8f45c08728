"""Reading the number at the start of a quantity."""

import re
from math import inf, isinf

from heatcore.units._text import UnitError, quote

_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+(?:\.\d+)?) ?/ ?(\d+(?:\.\d+)?)", re.ASCII)
# A space continues a number only before a group of three digits, or the last few decimals.
_DIGITS = re.compile(
    r"[.,]?\d(?:[.,]?\d| \d{3}(?!\d)|(?<=[., ]\d{3}) \d\d?(?![\d^]| ?/))*(?:\.(?![\d.]))?", re.ASCII
)
_POWER_OF_TEN = r"10 ?\^ ?(?:[({]([-+]?\d+)[)}]|([-+]? ?\d+))(?![.,]?\d)"
_EXPONENT = re.compile(
    # Pasting 10⁻⁵ from a PDF gives 10-5.
    rf" ?[eE]([-+]?\d+)| ?[*xX] ?(?:{_POWER_OF_TEN}|10([-+]\d+))",
    re.ASCII,
)


def split_number(text: str) -> tuple[float, str]:
    """Return the number that starts a normalised text, and the rest. Only ∞ gives infinity."""
    sign = -1.0 if text.startswith("-") else 1.0
    body = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if match := re.match(r"(?i)∞|inf(?:inity|inite)?\b", body):
        return sign * inf, body[match.end() :].strip()
    if match := _FRACTION.match(body):
        value, end = _fraction(match), match.end()
    elif match := re.match(_POWER_OF_TEN, body, re.ASCII):
        value, end = _scaled("1", match), match.end()
    elif match := _DIGITS.match(body):
        exponent = _EXPONENT.match(body, match.end())
        value, end = _scaled(_decimal(match[0]), exponent), (exponent or match).end()
    else:
        raise UnitError(f"needs a number, not {quote(text)}")
    rest = body[end:].strip()
    if re.match(r"(?!1 ?/)[-+*/^.,:xXeE ]{0,3}[0-9]|[,^]", rest):
        raise UnitError(f"cannot read the number in {quote(text)}")
    return sign * value, rest


def _fraction(match: re.Match[str]) -> float:
    whole, top, bottom = (float(part or 0) for part in match.groups())
    if bottom == 0:
        raise UnitError(f"{quote(match[0])} divides by zero")
    if match[1] and top >= bottom:
        raise UnitError(f"cannot read the number in {quote(match[0])}")
    return whole + top / bottom


def _scaled(decimal: str, exponent: re.Match[str] | None) -> float:
    power = next(filter(None, exponent.groups())).replace(" ", "") if exponent else "0"
    value = float(f"{decimal}e{power}")
    if isinf(value):
        raise UnitError("is too large to work with")
    if value == 0 and decimal.strip("0."):
        raise UnitError("is too small to work with")
    return value


def _decimal(digits: str) -> str:
    """Return the digits with a decimal point and no grouping, whichever way they were written."""
    if "," not in digits and " " not in digits and digits.count(".") < 2:
        return digits
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        small = digits.replace(",", ".").rstrip("0").rstrip(".")
        raise UnitError(
            f"{quote(digits)} could be {digits.replace(',', '')} or {small}: write one of those"
        )
    match = re.fullmatch(
        r"(?P<whole>\d*|[1-9]\d{0,2}(?P<group>[ ,.])\d{3}(?:(?P=group)\d{3})*)"
        r"(?:(?P<point>[.,])(?P<decimals>\d*|(?:\d{3} )+\d{1,3}))?",
        digits,
    )
    if match is None or (match["point"] and match["point"] == match["group"]):
        raise UnitError(f"cannot read the number in {quote(digits)}")
    whole = match["whole"].replace(match["group"] or " ", "")
    return f"{whole}.{(match['decimals'] or '').replace(' ', '')}"
