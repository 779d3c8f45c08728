"""The parts of the tube calculator."""
