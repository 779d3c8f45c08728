"""What a sweep returns."""

from collections.abc import Mapping

from heatcore.units import KINDS, number_plain, to_unit


class Sweep:
    """Every result at each value of one input. The lists all have one entry a value.

    Attributes:
        name: The input that was swept.
        values: Its values, in SI.
        results: Each result's values in SI, with None where there is none.
        refusals: Why each value was refused, or None where it was worked.
        warnings: The warnings at each value.
    """

    def __init__(self, name: str, values: list[float], kind: str) -> None:
        self.name = name
        self.values = values
        self.results: dict[str, list[float | None]] = {}
        self.refusals: list[str | None] = [None] * len(values)
        self.warnings: list[list[str]] = [[] for _ in values]
        self._kinds = {name: kind}

    def __repr__(self) -> str:
        return f"<Sweep of {self.name}, {len(self.values)} values: {', '.join(self.results)}>"

    def csv(self) -> str:
        """The table as CSV in SI, with units in its headings and a last column of notes."""
        return self._csv({name: KINDS[kind].si for name, kind in self._kinds.items()})

    def _csv(self, units: Mapping[str, str]) -> str:
        """The columns are those that `units` names."""
        columns = [
            [
                f"{name} ({unit})" if unit else name,
                *(
                    "" if value is None else number_plain(to_unit(value, unit, self._kinds[name]))
                    for value in (self.values if name == self.name else self.results[name])
                ),
            ]
            for name, unit in units.items()
        ]
        notes = [r or " ".join(w) for r, w in zip(self.refusals, self.warnings, strict=True)]
        rows = zip(*columns, ["note", *notes], strict=True)
        return "".join(",".join(map(_cell, row)) + "\n" for row in rows)


def _cell(text: str) -> str:
    """Quoted here because every reader's browser would have to download the `csv` module."""
    text = " ".join(text.split())
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
