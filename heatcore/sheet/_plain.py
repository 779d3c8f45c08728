"""Turning the TeX and rich text of a sheet into plain text, for terminals and messages."""

import re
from functools import lru_cache

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "varepsilon": "ε", "epsilon": "ε",
    "zeta": "ζ", "eta": "η", "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν",
    "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "varphi": "φ",
    "psi": "ψ", "omega": "ω", "Delta": "Δ", "Theta": "Θ", "Phi": "Φ", "Sigma": "Σ", "Omega": "Ω",
}  # fmt: skip
_COMMANDS = _GREEK | {
    "infty": "∞", "times": "×", "cdot": "·", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥",
    "approx": "≈", "ll": "≪", "gg": "≫", "sum": "Σ", "int": "∫", "prod": "Π", "partial": "∂",
    "to": "→", "Rightarrow": "⇒", "circ": "°", "degree": "°", "pm": "±", "ldots": "…",
    "dots": "…", "quad": "  ", "qquad": "  ", "ne": "≠", "ell": "ℓ", ",": " ", ";": " ",
    " ": " ", "\\": "  ", "!": "", "left": "", "right": "", "displaystyle": "", "big": "",
    "Big": "", "limits": "",
}  # fmt: skip
_ACCENTS = {"bar": "\u0304", "overline": "\u0304", "dot": "\u0307", "hat": "\u0302"}
_FONTS = {"mathrm", "text", "operatorname", "mathit", "mathbf", "textrm", "mathord"}
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_TOKEN = re.compile(r"\\[A-Za-z]+ ?|\\.|.", re.DOTALL)
_LINK = re.compile(r"\[([^\]]+)\]\([^)\s]+\)")


@lru_cache(maxsize=1024)
def tex_to_text(tex: str) -> str:
    r"""
    Examples:
        >>> tex_to_text(r"\frac{\rho\,c}{h}\,\ln(T_\infty^{2})")
        '(ρ c)/h ln(T_∞²)'
    """
    tokens = _TOKEN.findall(re.sub(r"(?<=\d)\\,(?=\d{3})", "", tex))[::-1]
    return re.sub(" +", " ", _group(tokens)).strip()


def rich_to_text(text: str) -> str:
    parts = text.split("$")
    return "".join(
        tex_to_text(part) if index % 2 else _LINK.sub(r"\1", part)
        for index, part in enumerate(parts)
    )


def _group(tokens: list[str]) -> str:
    text = ""
    while tokens and tokens[-1] != "}":
        text += _next(tokens)
    del tokens[-1:]
    return text


def _next(tokens: list[str]) -> str:
    token = tokens.pop() if tokens else ""
    name = token[1:].strip() or token[1:]
    if token == "{":
        return _group(tokens)
    if token == "^":
        power = _next(tokens)
        if re.fullmatch(r"-?\d+|[*°]", power):
            return power.translate(_SUPERSCRIPTS)
        return "^" + _held(power)
    if not token.startswith("\\"):
        return {"&": "", "~": " "}.get(token, token)
    if name in ("frac", "tfrac", "dfrac"):
        return f"{_held(_next(tokens))}/{_held(_next(tokens))}"
    if name == "sqrt":
        return f"√({_next(tokens)})"
    if name in ("begin", "end"):
        _next(tokens)
        return ""
    if name in _FONTS or name in _ACCENTS:
        return _next(tokens) + _ACCENTS.get(name, "")
    keeps_space = token.endswith(" ") and name not in ("Delta", "partial", " ")
    return _COMMANDS.get(name, name) + " " * keeps_space


def _held(text: str) -> str:
    loose = re.search(r"[ +\-/×]", text.strip()) and not re.fullmatch(r"\([^()]*\)", text)
    return f"({text})" if loose else text
