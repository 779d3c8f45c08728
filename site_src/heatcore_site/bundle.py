"""The site's scripts, styles and fonts, bundled by esbuild under content-hashed names."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from heatcore_site.cache import cached, digest
from heatcore_site.node import WEB, esbuild

ASSETS = "assets/heatcore"
SOURCES = WEB / "src"
_FOR_BROWSERS = [
    "--format=esm",
    "--minify",
    "--target=chrome111,firefox121,safari16.4",
    "--entry-names=[name]-[hash]",
]
# Every supported browser reads WOFF2, so KaTeX's two older formats are left out.
_FONTS = [
    "--loader:.woff2=file",
    "--loader:.woff=empty",
    "--loader:.ttf=empty",
    "--asset-names=fonts/[name]-[hash]",
]


@dataclass(frozen=True)
class Bundle:
    folder: Path

    @property
    def version(self) -> str:
        return self.folder.name

    @property
    def prerenderer(self) -> Path:
        return self.folder / "prerender.mjs"

    @property
    def service_worker(self) -> Path:
        return self.folder / "service.js"

    @cached_property
    def opening(self) -> str:
        """The script that is written into the top of a page."""
        return (self.folder / "opening.js").read_text("utf-8").strip()

    @cached_property
    def files(self) -> dict[str, Path]:
        """Each file to serve, by its path in the site."""
        public = self.folder / "public"
        served = (file for file in sorted(public.rglob("*")) if file.is_file())
        return {f"{ASSETS}/{file.relative_to(public).as_posix()}": file for file in served}

    @property
    def on_every_page(self) -> list[str]:
        """The styles, the main script and what it imports at once, as paths in the site."""
        return [self.path("styles", ".css"), *self.main_scripts]

    @cached_property
    def main_scripts(self) -> list[str]:
        return self._with_imports("main")

    @cached_property
    def painter_scripts(self) -> list[str]:
        """What a page needs besides the main scripts, to show an answer."""
        return [path for path in self._with_imports("painter") if path not in self.main_scripts]

    def _with_imports(self, stem: str) -> list[str]:
        script = self.files[self.path(stem)].read_text("utf-8")
        chunks = re.findall(r'(?:from|import)"\./([^"]+)"', script)
        return [self.path(stem), *(f"{ASSETS}/{chunk}" for chunk in chunks)]

    def path(self, stem: str, suffix: str = ".js") -> str:
        """The path in the site of the file that was named `stem` before it was hashed."""
        pattern = re.compile(rf"/{stem}-\w+{re.escape(suffix)}$")
        return next(path for path in self.files if pattern.search(path))


def build_bundle() -> Bundle:
    sources = [file for file in SOURCES.rglob("*") if file.is_file()]
    key = digest(sources, WEB / "package-lock.json", Path(__file__))
    return Bundle(cached("bundle", key, _build))


def _build(folder: Path) -> None:
    public = f"--outdir={folder / 'public'}"
    _esbuild("main.ts", *_FOR_BROWSERS, "--splitting", public)
    _esbuild("runtime/worker.ts", *_FOR_BROWSERS, public)
    _esbuild("styles=styles/index.css", *_FOR_BROWSERS, *_FONTS, public)
    _esbuild(
        "offline/service/service.ts",
        "opening.ts",
        "--entry-names=[name]",
        "--minify",
        f"--outdir={folder}",
    )
    _esbuild(
        "build/prerender.ts",
        "--platform=node",
        "--format=esm",
        "--external:canvas",
        f"--outfile={folder / 'prerender.mjs'}",
    )
    for styles in (folder / "public").glob("*.css"):
        text = styles.read_text("utf-8")
        styles.write_text(re.sub(r',url\((?:"")?\) ?format\("\w+"\)', "", text), "utf-8")


def _esbuild(*arguments: str) -> None:
    esbuild("--bundle", *arguments, folder=SOURCES)
