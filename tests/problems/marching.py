"""What the tests of lumps share: an energy balance marched in time by SciPy."""

import math
from types import SimpleNamespace

import pytest
from scipy.integrate import solve_ivp

import heatcore


def solve(id, **givens):
    sheet = heatcore.solve(id, **givens)
    return sheet, SimpleNamespace(**sheet.inputs)


def close(expected):
    return pytest.approx(expected, rel=1e-6, abs=0)


def slip(sheet, key):
    return sheet._blocks[key].value()


def ball(D):
    """Volume and area."""
    return 4 / 3 * math.pi * (D / 2) ** 3, 4 * math.pi * (D / 2) ** 2


def march(rate, start, target):
    """The time for y to go from `start` to `target`, where dy/dt = rate(y)."""

    def arrived(_, y):
        return y[0] - target

    arrived.terminal = True
    long_enough = 10 * (target - start) / rate(target)
    run = solve_ivp(
        lambda _, y: [rate(y[0])], (0, long_enough), [start], events=arrived, rtol=1e-10, atol=1e-20
    )
    return run.t_events[0][0]
