"""Forced convection."""
