"""The volume and exposed area of each shape."""

from heatcore.sheet import PI, Expr, Givens, Quantity, Sheet

_ENDS_WORTH_A_WARNING = 0.05


def size_steps(s: Sheet, g: Givens) -> tuple[Quantity | None, Quantity]:
    """Returns V and A. A body known by its mass has no volume until its density is settled."""
    shape = g.choice("shape")
    if shape in ("volume", "mass"):
        amount = "V" if shape == "volume" else "m"
        for given, other in ((amount, "A"), ("A", amount)):
            if g.gave(given) and not g.gave(other):
                s.warn(f"You gave ${given}$, but ${other}$ is still at its default of {{{other}}}.")
        return g.V if shape == "volume" else None, g.A
    volume, area = _formulas(g, shape)
    V = s.step("volume", "Volume", "V", volume, "volume")
    if area is None:
        return V, g.A
    why = "Only the area that exchanges heat counts."
    if shape == "cylinder":
        why = "The ends are left out. The length then changes the energy, but not the cooling."
        if (g.D / (2 * g.length)).value > _ENDS_WORTH_A_WARNING and g.gave("length"):
            s.warn(
                "The ends are left out, though the cylinder is not long. Unless they are "
                "insulated, choose the shape short-cylinder."
            )
    return V, s.step("area", "Exposed area", "A_s", area, "area", why=why)


def centre_to_surface(g: Givens) -> tuple[str, float] | None:
    """The shape as the series solution names it, and its length, where there is one."""
    shape = g.choice("shape")
    if shape == "plate":
        return "wall", g.thickness.value / int(g.choice("faces"))
    return (shape, g.D.value / 2) if shape in ("sphere", "cylinder") else None


def _formulas(g: Givens, shape: str) -> tuple[Expr, Expr | None]:
    if shape == "sphere":
        return PI * g.D**3 / 6, PI * g.D**2
    if shape == "plate":
        return g.thickness * g.A, 2 * g.A if g.choice("faces") == "2" else None
    if shape == "cube":
        return g.side**3, 6 * g.side**2
    if shape == "box":
        faces = g.length * g.width + (g.length + g.width) * g.thickness
        return g.length * g.width * g.thickness, 2 * faces
    side = PI * g.D * g.length
    return PI * g.D**2 * g.length / 4, side if shape == "cylinder" else side + PI * g.D**2 / 2
