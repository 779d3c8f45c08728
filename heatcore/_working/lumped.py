"""The test that comes before every lumped solution."""

from heatcore.conduction.lumped import BIOT_LIMIT
from heatcore.sheet import Quantity, Sheet


def check_lumped(
    s: Sheet,
    Bi: Quantity,
    key: str = "lumped",
    title: str = "Is the body at one temperature?",
    *,
    answers_rest_on_it: bool = True,
) -> bool:
    outcome = (
        "the lumped answers are only rough."
        if answers_rest_on_it
        else "it cannot be treated as a lump."
    )
    return s.check(
        key,
        title,
        Bi,
        "<",
        BIOT_LIMIT,
        passed="Heat crosses the inside far more easily than the surface, so a lump will do.",
        failed=f"The inside lags well behind the surface, so {outcome}",
        warn=answers_rest_on_it,
    )
