import tomllib
from pathlib import Path

PROBLEMS = tomllib.loads((Path(__file__).parents[1] / "data" / "problems.toml").read_text("utf-8"))
