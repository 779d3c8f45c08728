import math

import numpy as np
import pytest

from heatcore.conduction import series
from tests.conduction.series.oracle import ABSURD, SHAPES
from tests.conduction.series.volumes import Shells

SINCE = [0.002, 0.05, 3]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("Bi", "Fo"), [(0.05, 4), (1, 0.5), (30, 0.004), (math.inf, 0.1)])
def test_a_wrapped_body_evens_out_as_finite_volumes_do(shape, Bi, Fo):
    body = Shells(shape)
    wrapped = body.after(Bi, Fo)
    profiles = [body.after(0, later, wrapped) for later in SINCE]
    for position in (0, 0.6, 1):
        expected = [np.interp(position, body.centres, profile) for profile in profiles]
        found = series.insulated_history(shape, Bi, Fo, SINCE, position)
        assert found == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("Bi", ABSURD)
def test_any_biot_number_runs_from_the_profile_to_its_mean(Bi):
    first, last = series.insulated_history("cylinder", Bi, 0.3, [1e-4, math.inf], 0.5)
    assert first == pytest.approx(series.theta("cylinder", Bi, 0.3001, 0.5), abs=1e-9)
    assert last == series.mean_theta("cylinder", Bi, 0.3)
