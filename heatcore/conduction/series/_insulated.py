"""A body that is taken out of the fluid and insulated, so that its profile evens out."""

import math
from collections.abc import Sequence

from heatcore.conduction.series._checks import check_arguments
from heatcore.conduction.series._exact import mean_theta, theta
from heatcore.conduction.series._formulas import decay, term_count
from heatcore.conduction.series._terms import checked_body, leading_terms, mode_at

# Sums stop at the terms that this Fo needs.
_EARLIEST = 1e-4


def insulated_history(
    shape: str, Bi: float, Fo: float, since: Sequence[float], position: float = 0.0
) -> list[float]:
    """θ at each Fourier number `since` the body was insulated, which happened at `Fo`.

    The profile at `Fo` is expanded in the modes of the insulated body, whose eigenvalues λm are
    those of Bi = 0. The result is within 1e-9 where `Fo` and `since` are each 0 or at least 1e-4,
    and only approximate between. The other arguments are those of `theta`.

    Examples:
        >>> [round(value, 4) for value in insulated_history("sphere", 1, 0.5, [0, 0.05, 10], 1)]
        [0.236, 0.2769, 0.287]
    """
    body = checked_body(shape, Bi, Fo, position)
    for later in since:
        check_arguments(Fo=later)
    if Bi == 0 or Fo == 0:
        return [1.0] * len(since)
    soonest = min((later for later in since if later), default=math.inf)
    cooling = leading_terms(shape, Bi, term_count(max(Fo, _EARLIEST)))
    fluxes = [(term.zeta**2, term.flux * decay(body, term, Fo)) for term in cooling]
    amplitudes = []
    for term in leading_terms(shape, 0.0, term_count(max(soonest, _EARLIEST)))[1:]:
        rate = term.zeta**2
        # Two eigenvalues meet only where Bi is so small that their term is nothing.
        overlap = sum(flux / (other - rate) for other, flux in fluxes if other != rate)
        amplitudes.append((rate, 2 * overlap * mode_at(body, term, position) / term.surface_mode))
    mean = mean_theta(shape, Bi, Fo)
    return [
        min(1.0, max(0.0, mean + sum(size * math.exp(-rate * later) for rate, size in amplitudes)))
        if later
        else theta(shape, Bi, Fo, position)
        for later in since
    ]
