"""Small MkDocs projects that use the plugin."""

import subprocess
import sys

CONFIG = """\
site_name: Small
theme: { name: material, font: false, features: [navigation.instant] }
validation: { anchors: warn }
plugins: [search, { heatcore: { problems: problems } }]
markdown_extensions:
  - markdown_include.include: { base_path: docs, throwException: true }
"""

# It never ends for a side of 13 m.
SQUARE = """\
from heatcore.sheet import Number, problem


@problem(title="A square", inputs=[Number("L", 2)])
def solve(s, g):
    while g.L.value == 13:
        pass
    s.answer(s.step("A", "Area", "A", {faces} * g.L**2, "area"))
"""
SQUARE_PAGE = (
    "# Square\n\n{{ problem square }}\n\nIts side is {{ L }}.\n\n{{ working }}\n{{ answers }}\n"
)


def write(folder, pages, faces=1):
    files = {"mkdocs.yml": CONFIG, "problems/square.py": SQUARE.format(faces=faces)}
    for name, text in (files | {f"docs/{name}": text for name, text in pages.items()}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return folder


def mkdocs(*arguments):
    return [sys.executable, "-m", "mkdocs", *arguments]


def build(folder):
    return subprocess.run(mkdocs("build", "--strict"), cwd=folder, capture_output=True, text=True)


def built_square(folder, faces=1):
    """A site whose home page and `other/` each give `faces` times the area of a square."""
    pages = {"index.md": SQUARE_PAGE + "\n[Onward](other.md)", "other.md": SQUARE_PAGE}
    done = build(write(folder, pages, faces))
    assert done.returncode == 0, done.stderr
    return folder / "site"
