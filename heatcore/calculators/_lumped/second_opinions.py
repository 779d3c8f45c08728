"""What the lumped answer is set beside, and the doubts that the givens raise."""

from dataclasses import replace

from heatcore._errors import InputError
from heatcore.calculators._lumped.course import Course
from heatcore.calculators._lumped.geometry import centre_to_surface
from heatcore.calculators._solid import warn_if_molten
from heatcore.conduction import series
from heatcore.conduction.lumped import Body, Surroundings, radiation_coefficient
from heatcore.properties import look_up
from heatcore.sheet import Givens, Sheet

_THIN_COAT = 0.1
_SPECIFIC_HEAT_DRIFT = 0.05
_SAME_ROW = 50  # K


def compare_methods(s: Sheet, g: Givens, first: Course) -> None:
    """For a first stage with no change of phase."""
    stage, body = first.stage, first.legs[0].body
    if body is None or len(first.legs) > 1 or not first.duration.value:
        return
    if stage.radiates:
        _beside_linear(s, g, first, body)
    elif stage.U.value and not stage.power:
        _beside_series(s, g, first, body)


def _beside_series(s: Sheet, g: Givens, first: Course, body: Body) -> None:
    lump, solid = first.stage.lump, centre_to_surface(g)
    if solid is None or lump.k is None or lump.V is None:
        return
    shape, L = solid
    Bi, span = body.U * L / lump.k.value, (g.T_i - g.T_inf).value
    scale = L**2 * body.capacity / (lump.V * lump.k).value
    if g.has("t"):
        T = g.T_inf.value + span * series.theta(shape, Bi, g.t.value / scale)
        exact, lumped = (
            s.value("exact", "How good is the lump?", "T", T, "temperature"),
            first.end.T,
        )
    else:
        t = scale * series.fourier_at(shape, Bi, (g.T_f - g.T_inf).value / span)
        exact, lumped = s.value("exact", "How good is the lump?", "t", t, "time"), first.duration
    s.compare("methods", exact, {"Lumped": lumped}, "Exact series, centre")


def _beside_linear(s: Sheet, g: Givens, first: Course, body: Body) -> None:
    around = body.surroundings
    middle = body.surface_temperature((g.T_i.value + first.end.T.value) / 2)
    h_r = radiation_coefficient(middle, around.T_sur, emissivity=around.emissivity)

    def shortcut(h_r: float) -> float | None:
        h = around.h + h_r
        if not h:
            return None
        T_inf = (around.h * around.T_inf + h_r * around.T_sur) / h
        linear = replace(body, surroundings=Surroundings(h=h, T_inf=T_inf))
        try:
            if g.has("t"):
                return linear.temperature(g.t.value, T_i=g.T_i.value)
            return linear.time_to(g.T_f.value, T_i=g.T_i.value)
        except InputError:
            return None

    shortcuts = {"No radiation": shortcut(0)} if around.h else {}
    shortcuts["Constant $h_r$, taken midway"] = shortcut(h_r)
    s.compare("methods", first.end.T if g.has("t") else first.duration, shortcuts, "Integrated")


def warn_of_doubts(s: Sheet, g: Givens, courses: list[Course]) -> None:
    lump = courses[0].stage.lump
    if g.gave("T_sur") and not (g.gave("h") or g.gave("T_inf")):
        s.warn("Convection is included, with $h$ = {h}. For radiation alone, set $h$ to 0.")
    if g.has("power") and g.choice("shape") in ("cylinder", "plate"):
        size = "length" if g.has("length") else "A"
        if not g.gave(size):
            s.warn(f"The power is spread over the default {g[size]._label.lower()}, {{{size}}}.")
    if g.has("coat_thickness") and g.has("D") and (g.coat_thickness / g.D).value > _THIN_COAT / 2:
        s.warn("The coat is not thin beside the radius, so treating it as plane is only rough.")
    reached = [g.T_i.value, *(course.end.T.value for course in courses)]
    if lump.melt is None:
        warn_if_molten(s, g, max(reached))
        _warn_of_drift(s, g, (min(reached) + max(reached)) / 2)
    elif "material" in s.inputs and not g.has("c_liquid") and max(reached) > lump.melt.T.value:
        s.warn("The liquid is given the specific heat of the solid. Give its own if you know it.")


def _warn_of_drift(s: Sheet, g: Givens, mean: float) -> None:
    """The table is read before the answer is known, and a heater can carry the body far from it."""
    if "material" not in s.inputs or g.has("T_properties") or g.has("c") or g.has("alpha"):
        return
    try:
        c = look_up(g.choice("material"), mean, need=["c"]).c
    except InputError:
        if abs(mean - s._quantities["T_properties"].value) > _SAME_ROW:
            s.warn("The body goes beyond the table of its properties, so the answers are rough.")
        return
    if abs(c / s._quantities["c"].value - 1) > _SPECIFIC_HEAT_DRIFT:
        s.value("T_mean_found", "", "", mean, "temperature")
        s.warn(
            "The table was read at {T_properties}, but the body’s mean turns out to be "
            "{T_mean_found}. For a better answer, make that the look-up temperature (T_properties)."
        )
