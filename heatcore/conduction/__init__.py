"""Conduction, as plain functions of SI floats."""
