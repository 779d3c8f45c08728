"""Worked problems as exercises: givens from a seed, a sheet without its answers, and marking."""
