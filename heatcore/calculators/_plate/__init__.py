"""The parts of the flat-plate calculator."""
