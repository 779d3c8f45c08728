"""A pocket calculator that reads the TeX printed on a page. It shares no code with the printer."""

import math
import re

from scipy import special

FUNCTIONS = {
    r"\operatorname{erf}^{-1}": special.erfinv,
    r"\operatorname{erfc}^{-1}": special.erfcinv,
    r"\operatorname{erfcx}": special.erfcx,
    r"\operatorname{erfc}": special.erfc,
    r"\operatorname{erf}": special.erf,
    "J_0": special.j0,
    "J_1": special.j1,
    r"\exp": math.exp,
    r"\ln": math.log,
    r"\sin": math.sin,
    r"\cos": math.cos,
    r"\tanh": math.tanh,
    r"\tan": math.tan,
    r"\cot": lambda x: 1 / math.tan(x),
    r"\arctan": math.atan,
    r"\min": min,
    r"\max": max,
    r"\left|": abs,
}
_WORDS = [*FUNCTIONS, r"\right|", r"\frac", r"\sqrt", r"\times", r"\pi", r"\infty"]
_TOKEN = re.compile("|".join(map(re.escape, _WORDS)) + r"|\d+\.?\d*|\S")
_CLOSERS = {"(": ")", "{": "}"}


def work_out(tex):
    for plain, dressed in {"(": r"\left(", ")": r"\right)", "": "\\,", ",": ",\\ "}.items():
        tex = tex.replace(dressed, plain)
    tokens = _TOKEN.findall(tex)[::-1]
    value = _sum(tokens)
    assert not tokens, f"cannot read {tex}"
    return float(value)


def _take(tokens, *wanted):
    return tokens.pop() if tokens and tokens[-1] in wanted else None


def _sum(tokens):
    value = -_product(tokens) if _take(tokens, "-") else _product(tokens)
    while sign := _take(tokens, "+", "-"):
        value += _product(tokens) * (1 if sign == "+" else -1)
    return value


def _product(tokens):
    value = _power(tokens)
    while sign := _take(tokens, r"\times", "/"):
        value = value / _power(tokens) if sign == "/" else value * _power(tokens)
    return value


def _power(tokens):
    value = _atom(tokens)
    return value ** _atom(tokens) if _take(tokens, "^") else value


def _atom(tokens):
    token = tokens.pop()
    if token in _CLOSERS:
        value = _sum(tokens)
        assert _take(tokens, _CLOSERS[token])
        return value
    if token in FUNCTIONS:
        assert token == r"\left|" or _take(tokens, "(")
        arguments = [_sum(tokens)]
        while _take(tokens, ","):
            arguments.append(_sum(tokens))
        assert _take(tokens, ")", r"\right|")
        return float(FUNCTIONS[token](*arguments))
    if token == r"\frac":
        return _atom(tokens) / _atom(tokens)
    if token == r"\sqrt":
        return math.sqrt(_atom(tokens))
    return {r"\pi": math.pi, r"\infty": math.inf}.get(token) or float(token)
