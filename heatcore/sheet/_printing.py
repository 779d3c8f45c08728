"""Writing a formula as TeX, in symbols or with numbers put in."""

from collections.abc import Callable
from functools import lru_cache

from heatcore.sheet._expr import Expr, Quantity
from heatcore.units import number_tex

# How tightly a piece holds together; a looser piece inside a tighter one is bracketed.
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_Piece = tuple[str, int]
Numbers = Callable[[Quantity], str | None]

_NAMES = {
    "erf": r"\operatorname{erf}",
    "erfc": r"\operatorname{erfc}",
    "erfcx": r"\operatorname{erfcx}",
    "erfinv": r"\operatorname{erf}^{-1}",
    "erfcinv": r"\operatorname{erfc}^{-1}",
    "J0": "J_0",
    "J1": "J_1",
}


def to_tex(expr: Expr, numbers: Numbers | None = None) -> str:
    """`numbers` gives each quantity's number as TeX, or None to keep its symbol."""
    return _piece(expr, numbers, inline=False)[0]


def _piece(expr: Expr, numbers: Numbers | None, inline: bool) -> _Piece:
    if isinstance(expr, Quantity):
        number = numbers(expr) if numbers else None
        return _symbol(expr.symbol) if number is None else _number(number)
    op = expr._op
    if op == "number":
        return _constant(expr.value, inline)
    if op == "pi":
        return r"\pi", _ATOM
    if op == "^":
        base, exponent = _piece(expr._args[0], numbers, inline), expr._args[1]
        held = _hold(base, _ATOM)
        held = f"{{{held}}}" if base[1] == _ATOM and ("^" in held or "'" in held) else held
        return f"{held}^{{{_piece(exponent, numbers, True)[0]}}}", _POWER
    # A fraction inside a fraction would be too small to read, so it is written with a slash.
    args = [_piece(arg, numbers, inline or op == "/") for arg in expr._args]
    if op in ("+", "-"):
        signed = args[1][0].startswith("-")
        right = _hold(args[1], _PRODUCT) if op == "-" or signed else args[1][0]
        return f"{args[0][0]} {op} {right}", _SUM
    if op == "neg":
        return "-" + _hold(args[0], _PRODUCT), _SUM
    if op == "*":
        return _product(expr, args, spelled_out=numbers is not None)
    if op == "/":
        if inline:
            return f"{_hold(args[0], _PRODUCT)}/{_hold(args[1], _POWER)}", _PRODUCT
        return rf"\frac{{{args[0][0]}}}{{{args[1][0]}}}", _FRACTION
    inside = r",\ ".join(tex for tex, _ in args)
    if op == "sqrt":
        return rf"\sqrt{{{inside}}}", _POWER
    if op == "abs":
        return rf"\left|{inside}\right|", _ATOM
    return _NAMES.get(op, "\\" + op) + _bracket(inside), _ATOM if op in ("J0", "J1") else _POWER


def _product(expr: Expr, args: list[_Piece], spelled_out: bool) -> _Piece:
    first = expr._args[0]
    while first._op == "*":
        first = first._args[0]
    # -a b needs no brackets round its sign.
    left = args[0][0] if first._op == "neg" else _hold(args[0], _PRODUCT)
    if expr._args[0]._op == "/" and args[0][1] == _PRODUCT:
        left = _bracket(left)  # a/b c could be read as a/(b c).
    right = _hold(args[1], _PRODUCT)
    reads_as_mixed_number = left[-1].isdigit() and right.startswith(r"\frac")
    times = spelled_out or right.lstrip("{")[0].isdigit() or reads_as_mixed_number
    tex = left + (r" \times " if times else r"\,") + right
    return tex, _SUM if left.startswith("-") else _PRODUCT


def _hold(piece: _Piece, needed: int) -> str:
    return piece[0] if piece[1] >= needed else _bracket(piece[0])


def _bracket(tex: str) -> str:
    # Plain brackets let a long line break; tall contents need ones that grow.
    return rf"\left({tex}\right)" if r"\frac" in tex or r"\sqrt" in tex else f"({tex})"


def _number(tex: str) -> _Piece:
    return tex, _SUM if tex.startswith("-") else _PRODUCT if "^" in tex else _ATOM


@lru_cache(maxsize=512)
def _symbol(tex: str) -> _Piece:
    """A symbol may itself be a product or a ratio, such as `\\rho c` or `Q/Q_0`."""
    depth, outer = 0, ""
    for character in tex:
        depth += (character in "{(") - (character in "})")
        outer += character if depth == 0 else ""
    if any(sign in outer for sign in "/+-"):
        return tex, _SUM
    return tex, _PRODUCT if " " in outer.replace(r"\Delta ", "").replace(r"\dot ", "") else _ATOM


@lru_cache(maxsize=512)
def _constant(value: float, inline: bool) -> _Piece:
    """A number written in the formula; 1/3 stays a third."""
    if value % 1 and (round(value, 6) != value or (inline and (4 * value) % 1 == 0)):
        for below in range(2, 17):
            above = abs(value) * below
            if abs(above - round(above)) < 1e-12 and round(above):
                ratio = f"{above:.0f}/{below}" if inline else rf"\frac{{{above:.0f}}}{{{below}}}"
                if value < 0:
                    return "-" + ratio, _SUM
                return ratio, _PRODUCT if inline else _FRACTION
    return _number(number_tex(value, 12))
