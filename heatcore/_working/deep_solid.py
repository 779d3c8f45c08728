"""Steps shared by the problems and calculators of the semi-infinite solid."""

from heatcore.numerics.error_functions import erfcinv
from heatcore.sheet import Expr, Quantity, Sheet, erfc, erfcx, exp, sqrt

# The value of x/√(αt) at which 1 % of a step has been felt, to the figures that books give.
_REACH = round(2 * erfcinv(0.01), 2)
# Beyond this, erfc has left the printed tables and exp soon leaves a pocket calculator.
_END_OF_TABLES = 3.0


def penetration(alpha: Quantity, t: Quantity) -> Expr:
    return _REACH * sqrt(alpha * t)


def needs_scaling(eta: Quantity, beta: Quantity) -> bool:
    return eta.value + beta.value > _END_OF_TABLES


def film_term(eta: Quantity, beta: Quantity) -> Expr:
    """What convection takes from erfc η: as books print it, or scaled where that would overflow."""
    if needs_scaling(eta, beta):
        return exp(-(eta**2)) * erfcx(eta + beta)
    return exp(2 * eta * beta + beta**2) * erfc(eta + beta)


def check_thickness(
    s: Sheet, key: str, title: str, reach: Quantity, thickness: Quantity, otherwise: str
) -> bool:
    return s.check(
        key,
        title,
        reach,
        "<",
        thickness,
        passed="The far side has hardly felt the change, so it might as well not be there.",
        failed=f"The change has reached the far side, so it is not semi-infinite. {otherwise}",
    )
