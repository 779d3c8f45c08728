"""Two semi-infinite bodies brought into perfect contact."""

import math

from heatcore import _checks as checks


def effusivity(*, k: float, alpha: float) -> float:
    """Return e = √(kρc) = k/√α, in W·s^½/(m²·K).

    Examples:
        >>> round(effusivity(k=1, alpha=1e-6))
        1000
    """
    checks.positive(k=k, alpha=alpha)
    return k / math.sqrt(alpha)


def contact_temperature(*, e_A: float, T_A: float, e_B: float, T_B: float) -> float:
    """Return the interface's temperature, (e_A T_A + e_B T_B)/(e_A + e_B), from effusivities.

    It does not change with time, so each body follows `fixed_temperature`, `fixed_flux` and
    `fixed_energy` with this as T_s.

    Examples:
        >>> contact_temperature(e_A=1000, T_A=300, e_B=3000, T_B=400)
        375.0
    """
    checks.positive(e_A=e_A, e_B=e_B)
    checks.absolute_temperature(T_A=T_A, T_B=T_B)
    return T_A + (T_B - T_A) / (1 + e_A / e_B)
