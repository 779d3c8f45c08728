"""Flow inside a smooth round tube, with properties at the mean of the inlet and outlet.

Re = u_mean D/nu, Nu = h D/k and Gz = Re Pr D/L. `nusselt` finds the regime and picks a
correlation; each can also be called by name.
"""

from heatcore.convection.tube._balance import (
    Means,
    length,
    length_under_flux,
    means,
    outlet_temperature,
    outlet_temperature_under_flux,
)
from heatcore.convection.tube._choice import nusselt
from heatcore.convection.tube._flow import (
    RE_LAMINAR,
    RE_TURBULENT,
    EntryLengths,
    entry_lengths,
    friction_factor,
)
from heatcore.convection.tube._laminar import (
    baehr_stephan,
    flux_entry,
    hausen,
    laminar_developed,
    sieder_tate,
)
from heatcore.convection.tube._turbulent import dittus_boelter, gnielinski, liquid_metal

__all__ = [
    "RE_LAMINAR",
    "RE_TURBULENT",
    "EntryLengths",
    "Means",
    "baehr_stephan",
    "dittus_boelter",
    "entry_lengths",
    "flux_entry",
    "friction_factor",
    "gnielinski",
    "hausen",
    "laminar_developed",
    "length",
    "length_under_flux",
    "liquid_metal",
    "means",
    "nusselt",
    "outlet_temperature",
    "outlet_temperature_under_flux",
    "sieder_tate",
]
