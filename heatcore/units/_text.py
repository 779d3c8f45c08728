"""Reducing typed and pasted text to a few plain characters, and quoting it in a refusal."""

import re
import unicodedata

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
TO_SUPERSCRIPT = str.maketrans("0123456789-+", _RAISED)
FROM_SUPERSCRIPT = str.maketrans(_RAISED, "0123456789-+")

_LOOKALIKES = {
    "-": "−‐‑‒–—",
    "°": "º˚∘",
    "*": "·⋅∙•×✕∗・",
    "/": "⁄∕÷",
    '"': "″“”",
    "'": "′‘’",
    "µ": "μ",
    # Zero-width characters and direction marks, which come along with pasted text.
    "": "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff",
}
_TO_PLAIN = {ord(char): plain for plain, chars in _LOOKALIKES.items() for char in chars}
_LONGEST_QUOTE = 40


class UnitError(ValueError):
    """A quantity cannot be read. The text is the cause, worded to follow the input's name."""


def normalise(text: str) -> str:
    """Return the text with one spelling of each sign, powers after ``^``, and single spaces."""
    if not text.isascii():
        # Unicode's own folding would turn 10⁵ into 105, 1½ into 11/2 and º into o.
        text = re.sub(rf"\^?([{_RAISED}]+)", r"^\1", text)
        text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
        text = unicodedata.normalize("NFKC", text.translate(_TO_PLAIN)).translate(_TO_PLAIN)
    return " ".join(text.replace("**", "^").replace("''", '"').split())


def quote(text: str) -> str:
    """Return the text in quotation marks, cut short and fit to print on one line."""
    shown = "".join(char if char.isprintable() else "?" for char in " ".join(text.split()))
    if len(shown) > _LONGEST_QUOTE:
        shown = shown[:_LONGEST_QUOTE] + "…"
    return f"“{shown}”"
