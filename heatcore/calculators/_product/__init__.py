"""The parts of the product calculator."""
