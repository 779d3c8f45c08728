"""Melting and freezing."""
