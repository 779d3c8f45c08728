"""Numbers rounded for display, as text, TeX and plain ASCII."""

from math import isfinite

from heatcore.units._text import TO_SUPERSCRIPT

# Halves round away from zero, as they do by hand, although 773.15 is a shade less in binary.
_NUDGE = 1 + 2.0**-50
_MOST_NUDGED_DIGITS = 12


def _scientific(value: float, digits: int) -> str:
    if digits <= _MOST_NUDGED_DIGITS and -1e308 < value < 1e308:
        value *= _NUDGE
    return f"{value:.{digits - 1}e}"


def round_to(value: float, digits: int) -> float:
    """Return the number that the formatters print with this many significant digits.

    Examples:
        >>> round_to(25355, 4), round_to(773.15, 4)
        (25360.0, 773.2)
    """
    return float(_scientific(value, digits)) + 0.0


def _layout(value: float, digits: int, lowest: int, highest: int, gap: str) -> tuple[str, int]:
    """Return the unsigned digits and their power of ten, which is 0 from lowest to highest."""
    mantissa, _, power = _scientific(abs(value), digits).partition("e")
    exponent = int(power)
    if exponent == 0 or not lowest <= exponent <= highest:
        return (mantissa.rstrip("0").rstrip(".") if digits > 1 else mantissa), exponent
    figures = mantissa.replace(".", "").rstrip("0")
    if exponent < 0:
        return f"0.{'0' * (-exponent - 1)}{figures}", 0
    whole, decimals = figures[: exponent + 1].ljust(exponent + 1, "0"), figures[exponent + 1 :]
    if exponent >= 4:
        whole = f"{whole[:-3]}{gap}{whole[-3:]}"
    return (f"{whole}.{decimals}" if decimals else whole), 0


def number_text(value: float, digits: int = 4) -> str:
    """Return the number as it is printed in prose.

    Examples:
        >>> number_text(1122.3), number_text(-9.71e-5).split()
        ('1122', ['−9.71', '×', '10⁻⁵'])
    """
    sign = "−" if value < 0 else ""
    if not isfinite(value):
        return sign + ("∞" if value == value else "undefined")
    figures, exponent = _layout(value, digits, -3, 5, "\u202f")
    if exponent:
        return f"{sign}{figures}\u00a0×\u00a010{str(exponent).translate(TO_SUPERSCRIPT)}"
    return sign + figures


def number_tex(value: float, digits: int = 4) -> str:
    r"""Return the number in TeX.

    Examples:
        >>> print(number_tex(25355), number_tex(9.71e-5))
        25\,360 9.71 \times 10^{-5}
    """
    sign = "-" if value < 0 else ""
    if not isfinite(value):
        return sign + (r"\infty" if value == value else r"\text{undefined}")
    figures, exponent = _layout(value, digits, -3, 5, r"\,")
    return rf"{sign}{figures} \times 10^{{{exponent}}}" if exponent else sign + figures


def number_plain(value: float, digits: int = 10) -> str:
    """Return the number in ASCII, for a box or a link.

    Examples:
        >>> number_plain(9.71e-5), number_plain(1.5e6)
        ('9.71e-5', '1500000')
    """
    if not isfinite(value):
        return str(value)
    sign = "-" if value < 0 else ""
    figures, exponent = _layout(value, digits, -4, 8, "")
    return f"{sign}{figures}e{exponent}" if exponent else sign + figures
