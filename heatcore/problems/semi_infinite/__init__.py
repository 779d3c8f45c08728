"""Semi-infinite solids."""
