"""A slab whose conductivity is quadratic in temperature, and what its profile says about k."""

from heatcore.conduction.steady import Polynomial, VariableLayer
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, problem, spaced

_K = "conductivity"


def _conductivity(name: str, default: float, where: str, mark: str) -> Number:
    label = f"Conductivity at {where}"
    return Number(name, default, label, f"k_{mark}", _K, assumed=True, group="Properties")


@problem(
    title="Reading k(T) from a temperature profile",
    topic="steady",
    methods=["kirchhoff"],
    summary="What a curved steady profile says about conductivity, and the flux when k varies.",
    inputs=[
        Number("L", "1 m"),
        Number("T_cold", "25 °C", "Cold face", "T_c", "temperature"),
        Number("T_hot", "100 °C", "Hot face", "T_h", "temperature"),
        _conductivity("k_cold", 1, "the cold face", "c"),
        _conductivity("k_mid", 2, "the mean temperature", "m"),
        _conductivity("k_hot", 4, "the hot face", "h"),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    # k against θ, which runs from 0 at the cold face to 1 at the hot.
    k = Polynomial.through([(0, g.k_cold.value), (0.5, g.k_mid.value), (1, g.k_hot.value)])
    turns = k.turning_points(0, 1)
    s.require(
        all(k(theta) > 0 for theta in turns),
        "k_mid",
        "is so low that the parabola through the three conductivities dips below zero",
    )
    _describe(s, g, turns)
    b = s.step("b", "Linear coefficient", "b", 4 * g.k_mid - 3 * g.k_cold - g.k_hot, _K)
    c = s.step("c", "Quadratic coefficient", "c", 2 * (g.k_cold - 2 * g.k_mid + g.k_hot), _K)
    simpson = (g.k_cold + 4 * g.k_mid + g.k_hot) / 6
    k_mean = s.step("k_mean", "Mean conductivity", r"\bar k", simpson, _K)
    span = g.T_hot - g.T_cold
    flux = s.step("flux", "Size of the heat flux", "q''", k_mean * abs(span) / g.L, "heat_flux")
    theta = s.root(
        "theta",
        "Mid-plane temperature, scaled",
        r"\theta",
        VariableLayer(k=k, thickness=1, T_inner=0, T_outer=1).temperature(0.5),
        of=lambda z: (g.k_cold * z + b * z**2 / 2 + c * z**3 / 3, k_mean / 2),
    )
    label = "Temperature of the mid-plane"
    T_mid = s.step("T_mid", label, r"T_\mathrm{mid}", g.T_cold + theta * span, "temperature")
    s.answer(flux, T_mid)
    s.result(k_mean)

    per_k = abs(span) / g.L
    ends = (g.k_cold + g.k_hot) / 2
    s.compare("fluxes", flux, {"$k_m$": g.k_mid * per_k, "$(k_c + k_h)/2$": ends * per_k})
    s.slip(
        "k_at_mean",
        "Taking k at the mean temperature",
        flux,
        lambda: g.k_mid * per_k,
        "The value at the mean is the mean of the values only if $k$ is linear in $T$.",
    )
    s.slip(
        "straight",
        "Putting the mean temperature at the mid-plane",
        T_mid,
        lambda: g.T_cold + span / 2,
        r"$\bar k$ gives the right flux, but it does not make the profile straight.",
    )
    _figure(s, g, k, T_mid)


def _describe(s: Sheet, g: Givens, turns: list[float]) -> None:
    cold, mid, hot = g.k_cold.value, g.k_mid.value, g.k_hot.value
    span = g.T_hot.value - g.T_cold.value
    slope = 0 if turns else (hot - cold) * span
    s.flag("swapped", span < 0)
    s.flag("rising", slope > 0)
    s.flag("falling", slope < 0)
    s.flag("peaked", bool(span and turns) and 2 * mid > cold + hot)
    s.flag("dipped", bool(span and turns) and 2 * mid < cold + hot)
    s.flag("straight", not span or cold == mid == hot)


def _figure(s: Sheet, g: Givens, k: Polynomial, T_mid: Quantity) -> None:
    L, T_cold, T_hot = g.L.value, g.T_cold.value, g.T_hot.value

    def draw(plot: Plot) -> None:
        thetas = spaced(0, 1, 41)
        # The depth at which a temperature lies needs no root: it is a share of the integral of k.
        depths = [L * theta * k.mean(0, theta) / k.mean(0, 1) for theta in thetas]
        plot.line("This slab", depths, [T_cold + theta * (T_hot - T_cold) for theta in thetas])
        plot.line("Constant $k$", [0, L], [T_cold, T_hot])
        plot.point("{T_mid}", L / 2, T_mid)

    caption = "The profile for the conductivities given."
    s.figure("profile", caption, Axis("$x$", "length"), Axis("Temperature", "temperature"), draw)
