"""Whole fields at once, with NumPy and SciPy. Not available in the browser."""
