"""Private: the few numerical tools that the physics needs, in the standard library alone."""
