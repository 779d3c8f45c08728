"""Pyodide and `heatcore`, built for the site to serve.

Each stage is cached by its own inputs, so a change to one problem rebuilds only the wheel.
"""

from heatcore_site.runtime._build import Runtime, build_runtime, verify_runtime

__all__ = ["Runtime", "build_runtime", "verify_runtime"]
