"""Neumann's exact solution beside the pseudo-steady one, and the freezing calculator's figures."""

import math

from heatcore.calculators._freezing.case import Case
from heatcore.conduction.freezing import Neumann, PseudoSteady
from heatcore.sheet import (
    PI,
    Axis,
    Expr,
    Givens,
    Plot,
    Quantity,
    Sheet,
    erf,
    erfcx,
    exp,
    spaced,
    sqrt,
)


def neumann_steps(s: Sheet, g: Givens, case: Case, shape: str, size: Quantity) -> Neumann | None:
    """Return the solution if it is that of the reader's own shape and surface."""
    # Temperatures are measured from the surface's, which serves melting too.
    drop, superheat = case.delta_T.value, case.superheat
    exact = Neumann(
        k=g.k.value,
        rho=g.rho.value,
        c=case.c.value,
        h_sf=g.h_sf.value,
        T_s=0.0,
        T_melt=drop,
        T_i=None if superheat is None else drop + superheat.value,
        k_liquid=g.k_core.value,
        c_liquid=g.c_core.value,
    )
    applies = g.h.value == math.inf and (
        shape == "semi-infinite" or (shape == "wall" and superheat is None)
    )
    s.heading("neumann", "Neumann's exact solution")
    s.note(
        "neumann_scope",
        r"It keeps the sensible heat, but exists only for a deep body with a plane surface held at "
        r"$T_\infty$. "
        + (
            "That is the case here."
            if applies and shape != "wall"
            else "A slab behaves as one until the front reaches the end."
            if applies
            else "That is not the case here, so take it only as a guide to the method's error."
        ),
    )
    root = _root_step(s, g, case, exact)
    depth = s.step(
        "depth_neumann",
        f"Depth {case.done} in a deep body, by Neumann",
        r"\delta_N",
        2 * root * sqrt(case.alpha * g.t),
        "length",
        why=r"The front stays at $\eta = \lambda$.",
    )
    simple = sqrt(2 * g.k * case.delta_T * g.t / (g.rho * case.latent))
    s.compare("depths", depth, {"Pseudo-steady, same case": simple}, "Neumann")
    s.result(root, depth)
    if applies and shape != "wall":
        s.answer(depth)
    if shape == "wall":
        time = s.step(
            "t_total_neumann",
            f"Time to {case.verb} to depth $L$, by Neumann",
            "t_N",
            size**2 / (4 * root**2 * case.alpha),
            "time",
            why="Solve the same relation for the time.",
        )
        simple_time = case.model(g, shape, size.value).total_time
        s.compare("times", time, {"Pseudo-steady, same case": simple_time}, "Neumann")
        (s.answer if applies else s.result)(time)
    return exact if applies else None


def _root_step(s: Sheet, g: Givens, case: Case, exact: Neumann) -> Quantity:
    names = ("neumann_root", "Neumann's constant", r"\lambda", exact.root)
    why = "Both sides of the front have error-function profiles; its energy balance fixes this."
    if case.superheat is None:
        return s.root(*names, of=lambda z: (z * exp(z**2) * erf(z), case.Ste / sqrt(PI)), why=why)
    Ste_core = s.step(
        "Ste_core",
        "Stefan number of the core",
        r"\mathrm{Ste}_c",
        g.c_core * abs(g.T_i - g.T_melt) / g.h_sf,
        why="Conduction in the core works against the front.",
    )
    nu = s.step(
        "nu",
        "Root of the ratio of diffusivities",
        r"\nu",
        sqrt(g.k * g.c_core / (g.k_core * case.c)),
        why="Both phases are taken to have one density.",
    )

    def balance(z: Quantity) -> tuple[Expr, Expr]:
        return case.Ste * exp(-(z**2)) / erf(z), Ste_core / (nu * erfcx(nu * z)) + z * sqrt(PI)

    scaled = r" Here $\operatorname{erfcx} z = e^{z^2}\operatorname{erfc} z$."
    return s.root(*names, of=balance, why=why + scaled)


def figures(
    s: Sheet, g: Givens, case: Case, model: PseudoSteady, depth: float, exact: Neumann | None
) -> None:
    size, t = model.size, g.t.value

    def growth(plot: Plot) -> None:
        depths = spaced(0, size, 41)
        plot.line("Pseudo-steady", [model.time_to(size - d) for d in depths], depths)
        if exact:
            plot.line("Neumann", map(exact.time_to, depths), depths)
        if depth < size:
            plot.point("{depth}", t, depth)

    def temperature(share: float) -> float:
        return g.T_inf.value - case.sign * case.delta_T.value * share

    def profile(plot: Plot) -> None:
        front = size - depth
        depths = [*spaced(0, depth, 25), size]
        thetas = [model.theta(size - d, front) for d in depths]
        plot.band(case.done, 0, depth)
        plot.line("Pseudo-steady", depths, map(temperature, thetas))
        if exact:
            depths = sorted([*spaced(0, size, 25), min(exact.thickness(t), size)])
            shares = [exact.temperature(d, t) / case.delta_T.value for d in depths]
            plot.line("Neumann", depths, map(temperature, shares))
        plot.level(r"$T_\infty$", g.T_inf)

    down = Axis(f"Depth {case.done}", "length")
    s.figure("growth", "The advance of the front.", Axis("Time", "time"), down, growth)
    if depth < size:
        x, y = Axis("Depth", "length"), Axis("Temperature", "temperature")
        s.figure("profile", "The profile after {t}.", x, y, profile)
