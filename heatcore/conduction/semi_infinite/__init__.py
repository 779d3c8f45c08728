"""A solid with one plane face, so deep that its far side plays no part.

`x` is the depth below the face (m) and `t` the time since the change there (s). `k` is in W/(m·K),
`alpha` in m²/s, `h` in W/(m²·K) and temperatures in K. Flux (W/m²) and energy (J/m²) are positive
into the solid. Properties are constant. A real body behaves so while it is thicker than
`penetration_depth`. The solutions are the classical ones collected by Carslaw and Jaeger.
"""

from heatcore.conduction.semi_infinite._conductivity import (
    convection_conductivities,
    most_responsive_conductivity,
)
from heatcore.conduction.semi_infinite._contact import contact_temperature, effusivity
from heatcore.conduction.semi_infinite._convection import (
    convection_depth,
    convection_energy,
    convection_flux,
    convection_temperature,
    convection_time,
)
from heatcore.conduction.semi_infinite._dimensionless import (
    beta,
    energy_ratio,
    eta,
    penetration_depth,
    response,
    theta,
)
from heatcore.conduction.semi_infinite._fixed import (
    fixed_depth,
    fixed_energy,
    fixed_flux,
    fixed_temperature,
    fixed_time,
)
from heatcore.conduction.semi_infinite._heated import (
    flux_depth,
    flux_temperature,
    flux_time,
    pulse_peak_time,
    pulse_temperature,
)
from heatcore.conduction.semi_infinite._periodic import (
    damping_depth,
    periodic_amplitude,
    periodic_energy,
    periodic_flux,
    periodic_lag,
    periodic_temperature,
)
from heatcore.conduction.semi_infinite._radiating import radiating_face_history

__all__ = [
    "beta",
    "contact_temperature",
    "convection_conductivities",
    "convection_depth",
    "convection_energy",
    "convection_flux",
    "convection_temperature",
    "convection_time",
    "damping_depth",
    "effusivity",
    "energy_ratio",
    "eta",
    "fixed_depth",
    "fixed_energy",
    "fixed_flux",
    "fixed_temperature",
    "fixed_time",
    "flux_depth",
    "flux_temperature",
    "flux_time",
    "most_responsive_conductivity",
    "penetration_depth",
    "periodic_amplitude",
    "periodic_energy",
    "periodic_flux",
    "periodic_lag",
    "periodic_temperature",
    "pulse_peak_time",
    "pulse_temperature",
    "radiating_face_history",
    "response",
    "theta",
]
