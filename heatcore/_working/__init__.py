"""Runs of steps that several problems and calculators write in the same way."""
