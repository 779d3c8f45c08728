"""Bodies at one temperature throughout, which holds while Bi is below about 0.1.

Describe the `Surroundings` and the `Body` in them, then ask for a temperature or a time:

Examples:
    >>> air = Surroundings(h=20, T_inf=325, emissivity=0.8)
    >>> ball = Body(capacity=7800 * 600 * 0.002, area=1, surroundings=air)
    >>> round(ball.time_to(400, T_i=1150))
    553
"""

from heatcore.conduction._limits import BIOT_LIMIT
from heatcore.conduction._surroundings import Surroundings, radiation_coefficient
from heatcore.conduction.lumped._body import Body
from heatcore.conduction.lumped._phase_change import PhaseChange, PhaseState

__all__ = [
    "BIOT_LIMIT",
    "Body",
    "PhaseChange",
    "PhaseState",
    "Surroundings",
    "radiation_coefficient",
]
