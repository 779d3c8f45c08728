"""Lumps packed in a bed, each meeting gas that those upstream have already cooled."""

import math

_TERMS_BEYOND_THE_PEAK = 25


def stored_fraction(NTU: float, time_constants: float) -> float:
    """Return Q/Q0 for a lump behind `NTU` = hA/(ṁ c_p) of bed, at t/τ = `time_constants`.

    This is Schumann's (1929) bed: the gas stores no heat and none is conducted along the bed. Its
    transform, exp(−NTU s/(s + 1))/(s (s + 1)), expands into the responses of 1, 2, 3… lumps in a
    row, with Poisson weights. It suits an NTU of up to a few hundred.

    Examples:
        >>> round(stored_fraction(0, 1), 4), round(stored_fraction(1, 1), 4)
        (0.6321, 0.3457)
    """
    weight, term = math.exp(-NTU), math.exp(-time_constants)
    response, total = -math.expm1(-time_constants), 0.0
    for n in range(1, int(2 * NTU) + _TERMS_BEYOND_THE_PEAK):
        total += weight * response
        weight *= NTU / n
        term *= time_constants / n
        response = max(response - term, 0.0)
    return total
