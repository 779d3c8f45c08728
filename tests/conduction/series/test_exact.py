import itertools
import math
import subprocess
import sys

import pytest

from heatcore import InputError
from heatcore.conduction import series
from tests.conduction.series import oracle
from tests.conduction.series.oracle import ABSURD, DIMENSION, SHAPES

pytestmark = pytest.mark.parametrize("shape", SHAPES)


@pytest.mark.parametrize("Fo", [1e-10, 1e-5, 0.003, 0.0099, 0.01, 0.2, 1e3])
def test_matches_laplace_inversion(shape, Fo):
    positions = {0, 1, 1 - 9e-5} | {max(0.3, 1 - n * math.sqrt(Fo)) for n in (0.5, 6)}
    for Bi in (1e-6, 1, 40, 1e5, math.inf):
        for x in positions:
            expected = oracle.theta(shape, Bi, Fo, x)
            assert series.theta(shape, Bi, Fo, x) == pytest.approx(expected, abs=1e-12)
        energy = oracle.energy(shape, Bi, Fo)
        assert series.energy_fraction(shape, Bi, Fo) == pytest.approx(energy, rel=1e-10, abs=0)
        assert series.mean_theta(shape, Bi, Fo) == pytest.approx(1 - energy, abs=1e-12)
        flux = oracle.flux(shape, Bi, Fo)
        assert series.surface_flux(shape, Bi, Fo) == pytest.approx(flux, rel=1e-10, abs=1e-20)


@pytest.mark.parametrize("Bi", [3, 1e12, math.inf])
def test_keeps_relative_accuracy_late(shape, Bi):
    for x in (0, 1 - 2e-4, 1 - 9e-5, 1 - 1e-12):
        expected = oracle.theta(shape, Bi, 5, x, digits=45)
        assert series.theta(shape, Bi, 5, x) == pytest.approx(expected, rel=1e-10, abs=0)
    flux = oracle.flux(shape, Bi, 5, digits=45)
    assert series.surface_flux(shape, Bi, 5) == pytest.approx(flux, rel=1e-10, abs=0)
    assert series.theta(shape, Bi, 5, 1) == pytest.approx(flux / Bi, rel=1e-10, abs=0)


def test_absurd_arguments_stay_in_range(shape):
    for Bi, Fo in itertools.product(ABSURD, ABSURD):
        for x in (0, 1e-300, 0.5, 1 - 1e-16, 1):
            assert 0 <= series.theta(shape, Bi, Fo, x) <= 1
        total = series.energy_fraction(shape, Bi, Fo) + series.mean_theta(shape, Bi, Fo)
        assert total == pytest.approx(1, abs=1e-12)
        assert 0 <= series.surface_flux(shape, Bi, Fo) <= Bi * (1 + 1e-12) + 1e-322


def test_absurd_arguments_give_their_limits(shape):
    n = DIMENSION[shape]
    assert series.theta(shape, 0, math.inf, 1) == series.theta(shape, math.inf, 0, 1) == 1
    assert series.theta(shape, 1e-300, 1e300, 0.5) == pytest.approx(math.exp(-n), rel=1e-12)
    assert series.theta(shape, 1e300, 0.1, 0.5) == pytest.approx(
        series.theta(shape, math.inf, 0.1, 0.5)
    )
    assert series.theta(shape, 1e150, 1e-300, 1) == pytest.approx(math.e * math.erfc(1), rel=1e-11)
    assert series.energy_fraction(shape, 1e-300, 1e100) == pytest.approx(
        n * 1e-200, rel=1e-11, abs=0
    )
    assert series.energy_fraction(shape, 2, 1e-300) == pytest.approx(n * 2e-300, rel=1e-10, abs=0)
    assert series.surface_flux(shape, math.inf, 1e-300) == pytest.approx(1e150 / math.sqrt(math.pi))
    assert series.surface_flux(shape, 7, 0) == 7


@pytest.mark.parametrize(
    ("arguments", "name"),
    [
        ((-1, 1, 0), "Bi"),
        ((math.nan, 1, 0), "Bi"),
        ((1, -1e-9, 0), "Fo"),
        ((1, math.nan, 0), "Fo"),
        ((1, 1, 1.0000001), "position"),
        ((1, 1, -0.1), "position"),
    ],
)
def test_bad_input_is_named(shape, arguments, name):
    with pytest.raises(InputError, match=f"^{name}: must be"):
        series.theta(shape, *arguments)


def test_unknown_shape_is_refused(shape):
    with pytest.raises(InputError, match="wall, cylinder, sphere"):
        series.theta(shape + "s", 1, 1)


def test_centre_at_a_large_biot_number(shape):
    # A scan for eigenvalues misses the first one here; the wall's value is 0.779.
    expected = oracle.theta(shape, 100, 0.2, 0)
    assert series.theta(shape, 100, 0.2) == pytest.approx(expected, abs=1e-12)


def test_needs_no_numpy(shape):
    code = (
        "import sys; from heatcore.conduction.series import theta;"
        f"theta({shape!r}, 1, 1e-3, 1); sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
