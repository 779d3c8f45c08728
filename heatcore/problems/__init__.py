"""Private: the worked problems, one module each, reached through `heatcore.solve`."""
