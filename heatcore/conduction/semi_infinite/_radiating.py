"""A face that absorbs a fixed flux and radiates to surroundings at the first temperature."""

import math
from functools import cache
from operator import mul

from heatcore import _checks as checks
from heatcore.conduction.semi_infinite._dimensionless import diffusion_length
from heatcore.constants import SIGMA
from heatcore.numerics.error_functions import SQRT_PI

_STEPS = 48
_NEWTON_STEPS = 50


def radiating_face_history(
    t: float, *, flux: float, emissivity: float, k: float, alpha: float, T_i: float
) -> list[tuple[float, float]]:
    """Return pairs of time and face temperature, from 0 to `t`.

    Duhamel's integral, T_s − T_i = (√α/k) ∫ q(τ) dτ/√(π(t − τ)), is marched with the net flux
    q = flux − εσ(T_s⁴ − T_i⁴) linear over each step. The last rise is within about 0.1 %.

    Examples:
        >>> wall = dict(flux=1e4, emissivity=1, k=1.4, alpha=6.917e-7, T_i=298.15)
        >>> round(radiating_face_history(1800, **wall)[-1][1])
        510
    """
    checks.non_negative(flux=flux)
    checks.between(0, 1, emissivity=emissivity)
    checks.positive(k=k)
    checks.absolute_temperature(T_i=T_i)
    scale, emit = diffusion_length(t, alpha) / (k * SQRT_PI), emissivity * SIGMA
    gain = flux + emit * T_i**4
    balance = (gain / emit) ** 0.25 if emit else math.inf
    history, net = [(0.0, T_i)], [flux]
    for step, weights in enumerate(_weights(), 1):
        own = scale * weights[-1]
        without_loss = T_i + scale * sum(map(mul, weights, net)) + own * gain
        T = min(without_loss, balance)
        for _ in range(_NEWTON_STEPS):
            change = (T + own * emit * T**4 - without_loss) / (1 + 4 * own * emit * T**3)
            T -= change
            if abs(change) < 1e-9 * T:
                break
        net.append(gain - emit * T**4)
        history.append((t * (step / _STEPS) ** 2, T))
    return history


@cache
def _weights() -> list[list[float]]:
    """For each time, what the flux at each time so far counts for. Steps grow, as T_s ∝ √t."""
    times = [(step / _STEPS) ** 2 for step in range(_STEPS + 1)]
    rows = []
    for step in range(1, _STEPS + 1):
        row = [0.0] * (step + 1)
        for j in range(step):
            a, b = math.sqrt(times[step] - times[j]), math.sqrt(times[step] - times[j + 1])
            common = 2 / 3 * (a - b) / (a + b)
            row[j] += common * (a + 2 * b)
            row[j + 1] += common * (2 * a + b)
        rows.append(row)
    return rows
