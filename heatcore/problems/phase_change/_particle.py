"""What the two particles melting in a plasma share."""

from heatcore._errors import InputError
from heatcore.conduction.lumped import Body, PhaseChange, Surroundings
from heatcore.sheet import PI, SIGMA, Expr, Givens, Quantity, Sheet, ln

NEGLIGIBLE_RADIATION = 0.05


def require_melting(s: Sheet, g: Givens) -> None:
    s.require(
        g.T_i.value <= g.T_melt.value,
        "T_i",
        "must not be above the melting point, {T_melt}: the particle would be molten already. "
        "The lumped calculator handles freezing",
    )
    s.require(
        g.T_inf.value > g.T_melt.value,
        "T_inf",
        "must be above the melting point, {T_melt}, or nothing ever melts",
    )


def time_constants_to_melting(g: Givens) -> Expr:
    return ln((g.T_inf - g.T_i) / (g.T_inf - g.T_melt))


def check_radiation(s: Sheet, g: Givens, q_convection: Expr) -> Quantity:
    """Set the largest radiative flux, in or out, against the smallest convective one."""
    # Very hot surroundings radiate most to the particle while it is still cold.
    loss, gain = g.T_melt**4 - g.T_sur**4, g.T_sur**4 - g.T_i**4
    flux = g.emissivity * SIGMA * max(loss, gain, key=float)
    q = s.step("q_radiation", "Largest radiative flux", r"q''_\mathrm{rad}", flux, "heat_flux")
    share = s.step(
        "radiation_share",
        "Radiation over convection, at most",
        r"\phi",
        q / q_convection,
        "fraction",
        unit="%",
    )
    s.check(
        "radiation_negligible",
        "Is radiation negligible?",
        share,
        "<",
        NEGLIGIBLE_RADIATION,
        passed="Even this worst case is small beside convection.",
        failed="The times leave radiation out, so they are only rough.",
    )
    return share


def compare_with_radiation(s: Sheet, g: Givens, capacity: Expr, latent: Expr, t: Quantity) -> None:
    """Set `t`, the time to heat and melt, beside the same with radiation, if it still melts."""
    plasma = Surroundings(
        h=g.h.value, T_inf=g.T_inf.value, emissivity=g.emissivity.value, T_sur=g.T_sur.value
    )
    body = Body(capacity=capacity.value, area=(PI * g.D**2).value, surroundings=plasma)
    try:
        melt = PhaseChange(
            body=body, T_i=g.T_i.value, T_melt=g.T_melt.value, latent_heat=latent.value
        )
    except InputError:
        melt = None
    if melt is None or melt.heat_rate < 0:
        s.flag("melts_with_radiation", False)
        s.warn("With radiation counted, the particle settles short of melting.")
        return
    s.flag("melts_with_radiation", True)
    exact = s.value("t_radiating", t._label, "t", melt.t_end, "time")
    s.compare("with_radiation", exact, {"Convection alone": t}, "With radiation")
