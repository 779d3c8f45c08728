"""Exact transient conduction in a plane wall, a long cylinder and a sphere.

The body starts at Ti throughout and meets a fluid at T∞. Everything is dimensionless:
θ = (T - T∞)/(Ti - T∞), Bi = h L/k and Fo = α t/L², where L is the wall's half-thickness or the
radius. The solution is the classical one by separation of variables (Fourier, 1822).

Temperatures and energies are within 1e-10 for every Bi from 0 to infinity and every Fo, and within
1e-9 of their own size late on. An argument outside its range raises `heatcore.InputError`.
"""

from heatcore.conduction.series._exact import energy_fraction, mean_theta, surface_flux, theta
from heatcore.conduction.series._insulated import insulated_history
from heatcore.conduction.series._inverse import biot_at, fourier_at, fourier_at_energy
from heatcore.conduction.series._shortcuts import (
    lumped_theta,
    one_term_energy_fraction,
    one_term_limit,
    one_term_theta,
)
from heatcore.conduction.series._terms import coefficients, eigenvalues, mode

__all__ = [
    "biot_at",
    "coefficients",
    "eigenvalues",
    "energy_fraction",
    "fourier_at",
    "fourier_at_energy",
    "insulated_history",
    "lumped_theta",
    "mean_theta",
    "mode",
    "one_term_energy_fraction",
    "one_term_limit",
    "one_term_theta",
    "surface_flux",
    "theta",
]
