"""The parts of the freezing calculator."""
