"""Running a sheet many times: solving it for an input, and sweeping an input over a range."""
