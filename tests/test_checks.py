from functools import partial
from math import inf, nan

import pytest

from heatcore import _checks as checks
from heatcore._errors import InputError


@pytest.mark.parametrize(
    ("guard", "allowed"),
    [
        (checks.finite, (-3, 0, 2)),
        (checks.positive, (2,)),
        (checks.non_negative, (0, 2)),
        (checks.absolute_temperature, (0, 2)),
        (checks.positive_or_infinite, (2, inf)),
        (checks.non_negative_or_infinite, (0, 2, inf)),
        (partial(checks.between, -3, 0), (-3, 0)),
    ],
)
def test_each_guard_allows_its_own_range_only(guard, allowed):
    for value in allowed:
        guard(k=value)
    for value in {-inf, -3, 0, 2, inf, nan}.difference(allowed):
        with pytest.raises(InputError, match=r"^k: must be"):
            guard(h=allowed[0], k=value)


def test_the_message_gives_the_requirement_and_the_value():
    with pytest.raises(InputError, match="k: must be above 0, not -3"):
        checks.positive(k=-3)
    with pytest.raises(InputError, match="shape: must be one of wall, sphere, not 'cube'"):
        checks.one_of(("wall", "sphere"), shape="cube")
