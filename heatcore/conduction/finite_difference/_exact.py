"""The exact solution of a model, against which a march can be judged."""

import cmath
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from heatcore.conduction import series
from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._face import Face
from heatcore.conduction.finite_difference._model import Model
from heatcore.numerics.bessel import scaled_i
from heatcore.numerics.laplace import invert

Exact = Callable[[Sequence[float], Sequence[float], float], list[list[float]]]
"""From xs, ys (m) and t (s) to the temperatures `T[j][i]`, K. In one dimension ys is `[0]`."""

# Later than this, the transform is a small difference of large terms and round-off tells.
_LONGEST_FO = 1e6


def exact_solution(model: Model, t: float) -> Exact | None:
    """The exact solution up to time t, if there is a simple one. The start must be uniform.

    That covers any faces and generation where heat flows in one direction (but not in a hollow
    cylinder), and a rectangle that exchanges heat with one temperature only, as a product.

    Examples:
        >>> from heatcore.conduction.finite_difference import Grid
        >>> slab = Model(Grid.wall(1, 3, left=Face.heated(1000)), k=1, alpha=1e-6, T_i=300)
        >>> round(exact_solution(slab, 100)([0], [0], 100)[0][0], 3)
        311.284
    """
    T_i, x, y = model.T_i, model.grid.x, model.grid.y
    if not isinstance(T_i, float) or (x.power == 1 and x.start):
        return None
    if any(model.alpha * t > _LONGEST_FO * (a.end - a.start) ** 2 for a in model.grid.axes):
        return None

    def along(axis: Axis, places: Sequence[float], time: float) -> list[float]:
        return [T_i + rise for rise in _rises(model, axis, T_i, places, time)]

    if y is None or _is_insulated(y):
        return lambda xs, ys, time: [along(x, xs, time)] * len(ys)
    if _is_insulated(x):
        return lambda xs, ys, time: [[T] * len(xs) for T in along(y, ys, time)]
    faces = [*x.faces, *y.faces]
    fluids = {face.T_inf for face in faces if face.h}
    if model.generation or len(fluids) != 1 or any(face.flux for face in faces):
        return None
    T_inf = fluids.pop()

    def theta(axis: Axis, places: Sequence[float], time: float) -> list[float]:
        first, last = (replace(face, T_inf=0.0) for face in axis.faces)
        rises = _rises(model, replace(axis, faces=(first, last)), 1.0, places, time)
        return [1 + rise for rise in rises]

    def product(xs: Sequence[float], ys: Sequence[float], time: float) -> list[list[float]]:
        across = theta(x, xs, time)
        return [[T_inf + (T_i - T_inf) * a * b for a in across] for b in theta(y, ys, time)]

    return product


def _is_insulated(axis: Axis) -> bool:
    return all(face.kind == "insulated" for face in axis.faces)


def _rises(model: Model, axis: Axis, T_i: float, places: Sequence[float], t: float) -> list[float]:
    """T - T_i along one direction, by Laplace transform, in lengths of the body's own size."""
    if t == 0:
        return [0.0] * len(places)
    size = axis.end - axis.start
    Fo, first = model.alpha * t / size**2, axis.start / size
    generated = model.generation * size**2 / model.k
    solid = axis.power > 0 and not axis.start
    if solid and not generated and not (outer := axis.faces[1]).flux:
        shape, Bi = ("cylinder", "sphere")[axis.power - 1], outer.h * size / model.k
        thetas = (series.theta(shape, Bi, Fo, min(r / size, 1)) for r in places)
        return [(outer.T_inf - T_i) * (1 - theta) for theta in thetas]

    def condition(face: Face, outward: int, q: complex) -> tuple[complex, complex, complex]:
        """The row (a, b, c) of a A + b B = c, for the amplitudes A and B of the two waves."""
        waves = _waves(axis.power, first, first + (outward > 0), q)
        gap = face.T_inf - T_i - generated / q**2
        if face.kind == "fixed":
            return waves[0][0], waves[1][0], gap
        Bi = face.h * size / model.k
        a, b = (Bi * value + outward * slope for value, slope in waves)
        return a, b, Bi * gap + face.flux * size / model.k

    @cache
    def amplitudes(q: complex) -> tuple[complex, complex]:
        a, b, c = condition(axis.faces[1], 1, q)
        if solid:
            return c / a, 0
        d, e, f = condition(axis.faces[0], -1, q)
        return (c * e - b * f) / (a * e - b * d), (a * f - c * d) / (a * e - b * d)

    def rise(place: float) -> float:
        def transfer(q: complex) -> complex:
            (A, B), waves = amplitudes(q), _waves(axis.power, first, place / size, q)
            return A * waves[0][0] + B * waves[1][0]

        return float(invert(transfer, Fo)) + generated * Fo

    return list(map(rise, places))


def _waves(power: int, first: float, z: float, q: complex) -> list[tuple[complex, complex]]:
    """The value and slope at z of the solutions that die away from the last and the first face."""
    inwards = cmath.exp(-q * (first + 1 - z))
    if power and not first:
        value, slope = _bounded_wave(power, q * z)
        return [(value * inwards, q * slope * inwards), (0, 0)]
    outwards = cmath.exp(-q * (z - first))
    if not power:
        return [(inwards, q * inwards), (outwards, -q * outwards)]
    return [(inwards / z, (q - 1 / z) * inwards / z), (outwards / z, -(q + 1 / z) * outwards / z)]


def _bounded_wave(power: int, w: complex) -> tuple[complex, complex]:
    """I0(w) or sinh(w)/w, and its derivative, each times exp(-w)."""
    if power == 1:
        return scaled_i(0, w), scaled_i(1, w)
    if abs(w) < 0.05:
        w2, scale = w * w, cmath.exp(-w)
        value = 1 + w2 / 6 * (1 + w2 / 20 * (1 + w2 / 42))
        return value * scale, w / 3 * (1 + w2 / 10 * (1 + w2 / 28 * (1 + w2 / 54))) * scale
    echo = cmath.exp(-2 * w)
    value = (1 - echo) / (2 * w)
    return value, ((1 + echo) / 2 - value) / w
