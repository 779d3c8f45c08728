"""Draws every chart into a folder: `python -m heatcore_site.charts FOLDER`."""

import sys
from pathlib import Path

from matplotlib import style
from matplotlib.backends.backend_pdf import PdfPages

from heatcore_site.charts import _export as export
from heatcore_site.charts._catalogue import ALL_NINE, CHARTS
from heatcore_site.charts._drawing import STYLE, draw
from heatcore_site.charts._layouts import layout


def draw_all(folder: Path) -> None:
    undated = {"CreationDate": None}
    book = {"Title": "Heisler and Gröber charts", **undated}
    with style.context(["default", STYLE]), PdfPages(folder / ALL_NINE, metadata=book) as nine:
        for chart in CHARTS:
            plan = layout(chart)
            figure = draw(chart, plan)
            figure.savefig(folder / f"{chart.name}.pdf", metadata={"Title": chart.title, **undated})
            if chart.shape != "semi-infinite":
                nine.savefig(figure)
            sheet = export.svg(chart, figure)
            texts = {
                "svg": sheet,
                "html": export.svg_for_page(chart, sheet),
                "json": export.scales(plan),
                "csv": export.csv(plan),
            }
            for suffix, text in texts.items():
                (folder / f"{chart.name}.{suffix}").write_text(text, "utf-8")


if __name__ == "__main__":
    draw_all(Path(sys.argv[1]))
