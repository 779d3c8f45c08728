"""Conduction in more than one direction."""
