"""Forced convection correlations, as plain functions of SI floats."""
