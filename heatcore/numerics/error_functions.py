"""Relatives of the error function that `math` lacks."""

import math

SQRT_PI = math.sqrt(math.pi)


def erfcx(x: float) -> float:
    """Return exp(x²) erfc(x), which stays finite where its two factors do not.

    Examples:
        >>> round(erfcx(100), 9)
        0.005641614
    """
    if x > 12:
        return 1 / (SQRT_PI * (x + _integral_ratio(x)))
    if x < -26.6:
        return math.inf
    # The square of `head` is exact, so exp does not magnify a rounding of x².
    head = x + 2.0**32 - 2.0**32
    return math.exp(head * head) * math.exp((x - head) * (x + head)) * math.erfc(x)


def ierfc(x: float) -> float:
    """Return the integral of erfc from x to infinity, exp(−x²)/√π − x erfc(x).

    Examples:
        >>> round(ierfc(1), 6)
        0.050255
    """
    if x > 2:
        return math.erfc(x) * _integral_ratio(x)
    return math.exp(-x * x) / SQRT_PI - x * math.erfc(x)


def ierfcx(x: float) -> float:
    """Return exp(x²) ierfc(x), which is −1/2 of the slope of erfcx."""
    if x > 2:
        return erfcx(x) * _integral_ratio(x)
    return 1 / SQRT_PI - x * erfcx(x)


def erfinv(y: float) -> float:
    """Return the x for which erf(x) = y, for y from −1 to 1.

    Examples:
        >>> round(erfinv(0.5), 6)
        0.476936
    """
    if not -1 <= y <= 1:
        raise ValueError(f"erfinv is defined from -1 to 1, not at {y}")
    if abs(y) > 0.5:
        return math.copysign(erfcinv(1 - abs(y)), y)
    x = SQRT_PI / 2 * y * (1 + math.pi / 12 * y * y)
    for _ in range(3):
        x -= (math.erf(x) - y) * SQRT_PI / 2 * math.exp(x * x)
    return x


def erfcinv(y: float) -> float:
    """Return the x for which erfc(x) = y, for y from 0 to 2.

    Examples:
        >>> round(erfcinv(1e-100), 6)
        15.065575
    """
    if not 0 <= y <= 2:
        raise ValueError(f"erfcinv is defined from 0 to 2, not at {y}")
    if y == 0:
        return math.inf
    if y > 1.5:
        return -erfcinv(2 - y)
    if y >= 0.5:
        return erfinv(1 - y)
    # Newton's method on ln erfc, which is concave and does not underflow.
    log_y = math.log(y)
    x = math.sqrt(-log_y)
    for _ in range(6):
        scaled = erfcx(x)
        x += (math.log(scaled) - x * x - log_y) * scaled * SQRT_PI / 2
    return x


def _integral_ratio(x: float) -> float:
    """Return ierfc(x)/erfc(x) for x above 2, by its continued fraction."""
    ratio = 0.0
    for n in range(12 + int(240 / (x * x)), 1, -1):
        ratio = 0.5 / (x + n * ratio)
    return ratio
