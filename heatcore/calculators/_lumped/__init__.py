"""The parts of the lumped calculator."""
