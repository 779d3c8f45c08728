import numpy as np
import pytest

from heatcore.numerics.tridiagonal import Factors, eigenvectors, largest_eigenvalue


@pytest.mark.parametrize("size", [1, 2, 3, 40])
def test_solve_agrees_with_a_dense_solver(size):
    left, right, excess, values = np.random.default_rng(size).uniform(0.1, 9, (4, size))
    left[0] = right[-1] = 0
    matrix = np.diag(left + right + excess) - np.diag(left[1:], -1) - np.diag(right[:-1], 1)
    solution = Factors(list(left), list(right), list(excess)).solve(list(values))
    assert solution == pytest.approx(np.linalg.solve(matrix, values), rel=1e-12)


def test_an_excess_far_below_round_off_still_counts():
    factors = Factors([0, 1e30, 1e30], [1e30, 1e30, 0], [1, 1, 1])
    assert factors.solve([1, 2, 6]) == pytest.approx([3, 3, 3], rel=1e-14)


@pytest.mark.parametrize(
    ("diagonal", "beside"),
    [
        ([3], []),
        ([1, 1], [-1]),
        ([1, 2, 2, 1], [1, 0, 1]),
        ([2] * 30, [-1] * 29),
        ([1e9, *[2] * 20, 1e9], [-1] * 21),
        ([abs(i) for i in range(-10, 11)], [1] * 20),  # Wilkinson's nearly equal pairs
    ],
)
def test_eigenvectors_and_the_largest_eigenvalue_agree_with_lapack(diagonal, beside):
    matrix = np.diag(diagonal) + np.diag(beside, 1) + np.diag(beside, -1)
    exact = np.linalg.eigvalsh(matrix)
    vectors = np.array(eigenvectors(diagonal, beside))
    rotated = vectors @ matrix @ vectors.T
    tolerance = 1e-14 * exact[-1]
    np.testing.assert_allclose(vectors @ vectors.T, np.eye(len(diagonal)), atol=1e-14)
    np.testing.assert_allclose(rotated, np.diag(np.diag(rotated)), atol=tolerance)
    np.testing.assert_allclose(np.sort(np.diag(rotated)), exact, atol=tolerance)
    assert largest_eigenvalue(diagonal, beside) == pytest.approx(exact[-1], rel=1e-14)
