"""Finite-difference node equations as TeX, in symbols or with their coefficients worked out."""

from collections.abc import Iterable, Mapping

from heatcore.conduction.finite_difference import NodeEquation, Term
from heatcore.sheet._plain import tex_to_text
from heatcore.units import number_tex

# About as many characters of maths as a phone shows on one line.
_LINE = 40
_NEW, _OLD = "p+1", "p"

Symbols = Mapping[str, str]
"""TeX for each of an equation's groups, and for each term's value under "<kind>_<side>"."""


def in_symbols(equation: NodeEquation, symbols: Symbols, numbered: bool) -> list[str]:
    """Lines of TeX. The node is called m (or m, n), unless it is `numbered`."""
    return _Writer(equation, symbols, numbered, worked=False).lines()


def in_numbers(equation: NodeEquation, symbols: Symbols, numbered: bool) -> list[str]:
    """The same with each coefficient as a number; temperatures stay symbols, to suit any scale."""
    return _Writer(equation, symbols, numbered, worked=True).lines()


class _Writer:
    def __init__(self, equation: NodeEquation, symbols: Symbols, own: bool, worked: bool) -> None:
        self.equation, self.symbols, self.own, self.worked = equation, symbols, own, worked

    def lines(self) -> list[str]:
        new = self.equation.implicitness
        left = [self._itself(new, _NEW), *("- " + tex for tex in self._neighbours(new, _NEW))]
        sources = [
            rf"{self._coefficient(term, 1)}\,{self.symbols[f'{term.kind}_{term.side}']}"
            for term in self.equation.terms
            if term.kind != "node"
        ]
        first, *rest = [*self._neighbours(1 - new, _OLD), *sources, self._itself(new - 1, _OLD)]
        signed = ["- " + tex[1:] if tex[0] == "-" else "+ " + tex for tex in rest]
        return _wrapped([*left, "= " + first, *signed])

    def _temperature(self, node: tuple[int, int], level: str) -> str:
        directions = "m" if "Fo" in self.equation.groups else "mn"
        indices = [
            str(at) if self.own else letter + (f"{at - here:+}" if at != here else "")
            for letter, at, here in zip(directions, node, self.equation.node, strict=False)
        ]
        return f"T_{{{','.join(indices)}}}^{{{level}}}"

    def _product(self, factor: float, groups: Iterable[str]) -> str:
        lead = {0.5: r"\tfrac{1}{2}", 1: ""}.get(factor, number_tex(factor))
        return r"\,".join(filter(None, [lead, *(self.symbols[group] for group in groups)]))

    def _coefficient(self, term: Term, share: float) -> str:
        if self.worked:
            return number_tex(share * term.coefficient)
        return self._product(share * term.factor, term.symbols)

    def _neighbours(self, share: float, level: str) -> list[str]:
        """Neighbours with the same coefficient share a bracket."""
        alike: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        for term in self.equation.terms:
            if term.node is not None and share:
                key = (self._coefficient(term, share), term.symbols)
                alike.setdefault(key, []).append(self._temperature(term.node, level))
        return [
            rf"{lead}\,{nodes[0]}" if len(nodes) == 1 else rf"{lead}\,({' + '.join(nodes)})"
            for (lead, _), nodes in alike.items()
        ]

    def _itself(self, share: float, level: str) -> str:
        """The node's own temperature, times 1 plus `share` of all that drains it."""
        T = self._temperature(self.equation.node, level)
        if not share:
            return T
        if self.worked:
            return rf"{number_tex(round(1 + share * self.equation.drain, 12))}\,{T}"
        factors: dict[tuple[str, ...], float] = {}
        for term in self.equation.exchanges:
            factors[term.symbols] = factors.get(term.symbols, 0) + abs(share) * term.factor
        parts = [self._product(round(factor, 12), groups) for groups, factor in factors.items()]
        sign = "+" if share > 0 else "-"
        # A line may break at a tab.
        return f"(1 {sign} " + f"\t{sign} ".join(parts) + rf")\,{T}"


def _wrapped(pieces: Iterable[str]) -> list[str]:
    lines = [""]
    for piece in pieces:
        for index, part in enumerate(piece.split("\t")):
            if lines[-1] and _width(lines[-1]) + _width(part if index else piece) > _LINE:
                lines.append(r"\quad{}")
            lines[-1] += " " + part
    return [line.strip() for line in lines]


def _width(tex: str) -> int:
    """A superscript stands over its subscript, and so takes no room of its own."""
    flat = tex.replace("^{p+1}", "").replace("^{p}", "").replace("_", "")
    return len(tex_to_text(flat))
