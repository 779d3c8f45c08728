import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from heatcore import InputError
from heatcore.arrays import series as arrays
from heatcore.conduction import series as floats
from tests.conduction.series import oracle

pytestmark = [pytest.mark.parametrize("shape", oracle.SHAPES), pytest.mark.filterwarnings("error")]

BI = np.array([*oracle.ABSURD, 0.3, 8, 200])[:, None]
FO = np.array([*oracle.ABSURD, 1e-10, 1e-3, 0.0099, 0.2, 30])
POSITION = np.array([0, 0.2, 0.9, 1 - 1e-5, 1])[:, None, None]


def one_by_one(name, shape, *arguments):
    each = np.broadcast(*arguments)
    values = [getattr(floats, name)(shape, *map(float, point)) for point in each]
    return np.reshape(values, each.shape)


def test_matches_laplace_inversion(shape):
    points = [(1e-6, 1e3, 0), (1e5, 1e-10, 1 - 1e-5), (math.inf, 0.009, 0.3), (100, 0.2, 0)]
    expected = [oracle.theta(shape, *point) for point in points]
    assert_allclose(arrays.theta(shape, *np.transpose(points)), expected, rtol=0, atol=1e-12)


@pytest.mark.parametrize("name", ["theta", "one_term_theta"])
def test_temperatures_broadcast(shape, name):
    found = getattr(arrays, name)(shape, BI, FO, POSITION)
    assert_allclose(found, one_by_one(name, shape, BI, FO, POSITION), rtol=0, atol=1e-12)


@pytest.mark.parametrize(
    ("name", "atol"),
    [("energy_fraction", 1e-305), ("mean_theta", 1e-305), ("one_term_energy_fraction", 1e-14)],
)
def test_energies_broadcast(shape, name, atol):
    found = getattr(arrays, name)(shape, BI, FO)
    assert_allclose(found, one_by_one(name, shape, BI, FO), rtol=1e-10, atol=atol)


@pytest.mark.parametrize("name", ["eigenvalues", "coefficients"])
def test_terms_lie_along_the_last_axis(shape, name):
    expected = [[getattr(floats, name)(shape, Bi, 6)] for Bi in BI.ravel().tolist()]
    assert_allclose(getattr(arrays, name)(shape, BI, 6), expected, rtol=1e-13, atol=1e-300)


@pytest.mark.parametrize("Fo", [0, 1e-3, 1])
def test_scalars_and_empty_arrays(shape, Fo):
    for name in ("theta", "energy_fraction", "mean_theta", "one_term_theta"):
        found = getattr(arrays, name)(shape, 2, Fo)
        assert found.shape == ()
        assert float(found) == pytest.approx(getattr(floats, name)(shape, 2, Fo))
        assert getattr(arrays, name)(shape, [], Fo).shape == (0,)
    assert float(arrays.mode(shape, Fo)) == pytest.approx(floats.mode(shape, Fo))


def test_one_bad_element_is_refused(shape):
    with pytest.raises(InputError, match="Bi: must be a number"):
        arrays.theta(shape, [1, math.nan], 1)
    with pytest.raises(InputError, match="Fo: must be 0 or more, not -2"):
        arrays.energy_fraction(shape, 1, [1, -2])
    with pytest.raises(InputError, match="position: must be between 0 and 1, not 2"):
        arrays.theta(shape, 1, 1, [0, 2])
    with pytest.raises(InputError, match="z: must be finite"):
        arrays.mode(shape, [0, math.inf])
