"""The parts of the semi-infinite calculator."""
