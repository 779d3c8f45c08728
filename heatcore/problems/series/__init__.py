"""Walls, cylinders and spheres."""
