"""The parts of the layers calculator."""
