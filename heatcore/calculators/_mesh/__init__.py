"""The parts of the finite-difference calculator."""
