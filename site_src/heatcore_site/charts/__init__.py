"""The Heisler and Gröber charts and that of the semi-infinite solid, drawn once and cached."""

import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from heatcore_site.cache import cached, digest
from heatcore_site.charts._catalogue import ALL_NINE, CHARTS, Chart
from heatcore_site.errors import BuildError
from heatcore_site.site import PACKAGE, Page

__all__ = ["ALL_NINE", "CHARTS", "Chart", "chart_folder", "download_links"]

_PHYSICS = (
    "arrays/series.py",
    "conduction/series/*.py",
    "conduction/semi_infinite/_dimensionless.py",
    "numerics/*.py",
)


def chart_folder() -> Path:
    """Each chart's downloads, its drawing for a page (`.html`) and its panels' scales (`.json`)."""
    physics = [file for pattern in _PHYSICS for file in PACKAGE.glob(pattern)]
    key = digest(Path(__file__).parent.glob("*.py"), physics, version("matplotlib"))
    return cached("charts", key, _draw)


def download_links(page: Page, folder: Path, chart: Chart) -> str:
    """Publishes a chart's three files and returns links to them, as HTML."""

    def link(kind: str) -> str:
        name = f"{chart.name}.{kind.lower()}"
        address = page.publish(f"charts/{name}", folder / name)
        return f'<a href="{address}" download aria-label="{kind}: {chart.title}">{kind}</a>'

    return f"{link('PDF')}, {link('SVG')} or {link('CSV')}"


def _draw(folder: Path) -> None:
    # Under `mkdocs serve` this process may hold older code than the key was made from.
    done = subprocess.run([sys.executable, "-m", __name__, folder], capture_output=True, text=True)
    if done.returncode:
        raise BuildError(f"the charts could not be drawn:\n{done.stderr}")
