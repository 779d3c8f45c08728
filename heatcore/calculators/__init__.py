"""Private: the general calculators, one module each, reached through `heatcore.solve`."""
