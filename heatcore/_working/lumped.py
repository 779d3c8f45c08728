"""What lumped solutions share: the test that comes first, and the series that checks them."""

from heatcore.conduction import series
from heatcore.conduction._limits import BIOT_LIMIT
from heatcore.sheet import Expr, Givens, Quantity, Sheet, ln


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


def time_constants_to_target(g: Givens) -> Expr:
    """t/τ for a lump that goes from `T_i` to `T_f` in a fluid at `T_inf`."""
    return ln((g.T_i - g.T_inf) / (g.T_f - g.T_inf))


def series_time(g: Givens, shape: str, size: Expr, h: Expr) -> Expr:
    """The exact time for the centre to reach `T_f`; `size` is the radius or half-thickness."""
    theta = (g.T_f - g.T_inf) / (g.T_i - g.T_inf)
    Fo = series.fourier_at(shape, (h * size / g.k).value, theta.value)
    return Fo * size**2 * g.rho * g.c / g.k
