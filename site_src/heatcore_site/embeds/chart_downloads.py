"""`{{ chart-downloads }}`: the PDF of all nine charts, and a table of every chart's files."""

from heatcore_site.charts import ALL_NINE, CHARTS, chart_folder, download_links
from heatcore_site.errors import BuildError
from heatcore_site.site import Page


def render(arguments: list[str], page: Page) -> str:
    if arguments:
        raise BuildError("chart-downloads takes no arguments")
    folder = chart_folder()
    nine = page.publish(f"charts/{ALL_NINE}", folder / ALL_NINE)
    rows = (f"| {chart.title} | {download_links(page, folder, chart)} |" for chart in CHARTS)
    return "\n".join(
        [
            f'<a href="{nine}" download><strong>All nine charts as one PDF</strong></a>',
            "",
            "| Chart | Files |",
            "|---|---|",
            *rows,
        ]
    )
