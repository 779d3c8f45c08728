"""A body at one temperature, through one stage or several."""

from heatcore.calculators._lumped.course import Course, State, follow
from heatcore.calculators._lumped.inputs import lumped_inputs
from heatcore.calculators._lumped.lump import lump_steps
from heatcore.calculators._lumped.outcome import answer_steps
from heatcore.calculators._lumped.second_opinions import compare_methods, warn_of_doubts
from heatcore.calculators._lumped.stage import Stage
from heatcore.sheet import Givens, Sheet, problem

_ICE = {"rho": 920, "c": 2040, "k": 1.9, "h": 10, "T_melt": "0 °C", "h_sf": 334e3}
_THAW = _ICE | {"T_i": "-18 °C", "c_liquid": 4200}


@problem(
    title="Lumped body",
    methods=["lumped", "radiation", "phase-change"],
    summary="A body at one temperature, with radiation, heat input, a coat, melting and stages.",
    inputs=lumped_inputs(),
    cases=[
        {"T_f": "100 °C", "D": 0.3},
        {"shape": "cylinder", "emissivity": 0.8, "T_sur": 400, "generation": 1e5},
        {"shape": "short-cylinder", "length": 0.03, "h": 0, "power": 5},
        {"thickness": 0.01, "faces": 1, "R_film": 0.01, "flux": 2000, "T_f": 500},
        {"side": 0.02, "coating": "layer", "emissivity": 0.9, "power": 3, "T_f": 500},
        {"shape": "box", "h": 0, "emissivity": 0.9, "T_sur": "0 K", "T_f": 400},
        {"V": 1e-5, "A": 0.004, "k": 110, "alpha": 3.39e-5},
        {"m": 1.4, "A": 0.05, "c": 450},
        _THAW | {"until": "phase-change"},
        _THAW | {"T_f": "10 °C"},
        _THAW | {"t": "1 h", "T_inf_2": "-20 °C", "t_2": "3 h", "T_inf_3": 300, "T_f_3": 280},
        {"T_i": 300, "T_inf": 450, "T_f": 420, "t_2": 300, "T_inf_3": 300, "h_3": 10, "T_f_3": 310},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    lump, count = lump_steps(s, g), int(g.choice("stages"))
    courses: list[Course] = []
    for number in range(1, count + 1):
        s.heading(f"stage_{number}", f"Stage {number}" if count > 1 else "Its temperature")
        stage = Stage(s, g, lump, courses[-1].stage if courses else None)
        if courses:
            courses.append(follow(stage, courses[-1].end))
        else:
            start = _start(g, stage)
            courses.append(follow(stage, start))
            compare_methods(s, g, courses[0])
    answer_steps(s, g, start, courses)
    warn_of_doubts(s, g, courses)
    s.flag("heating", courses[0].stage.T_inf.value > g.T_i.value)
    s.flag("uneven", any(not s._flags.get(c.stage.key("lumped"), True) for c in courses))


def _start(g: Givens, stage: Stage) -> State:
    """A body that starts at its melting point is in the phase that it is about to leave."""
    melt = stage.lump.melt
    if melt is None:
        return State(g.T_i, 0.0)
    if abs(g.T_i.value - melt.T.value) > 1e-9:
        return State(g.T_i, float(g.T_i.value > melt.T.value))
    return State(melt.T, float(stage.body(stage.lump.capacity).net_heat(melt.T.value) < 0))
