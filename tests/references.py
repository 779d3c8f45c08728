"""The thirty problems' givens and reference results."""

import tomllib
from pathlib import Path

REFERENCES = tomllib.loads((Path(__file__).parent / "data" / "problems.toml").read_text("utf-8"))
