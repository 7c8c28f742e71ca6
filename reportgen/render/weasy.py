"""The PDF from the HTML templates and the project's own CSS, laid out by WeasyPrint."""

import io
from contextlib import redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from reportgen.base.errors import ReportError, Source
from reportgen.base.fonts import (
    DEFAULT_FAMILY,
    has_family,
    installed_fonts,
    project_fonts,
    require_family,
    shipped_faces,
    shipped_fonts,
)
from reportgen.base.glyphs import lacking_in, with_stand_ins
from reportgen.document import tree as d
from reportgen.notation.boxes import to_boxes
from reportgen.notation.tree import Math
from reportgen.render import html
from reportgen.render.chapters import chapters
from reportgen.render.templates import Job

# Not a real folder: it gives `url(fonts/x.ttf)` in the project's CSS an address that the fetcher knows.
_BASE = "file:///project/"
_INSTALL = (
    "on Debian or Ubuntu, `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; "
    "on macOS, `brew install pango`; "
    "on Windows, install MSYS2 and run `pacman -S mingw-w64-ucrt-x86_64-pango` in it; "
    "or leave out `--engine weasyprint`"
)


@dataclass(frozen=True)
class Face:
    address: str
    family: str
    weight: int
    italic: bool


class Printer(html.Printer):
    def math(self, node: Math | None, display: bool = False) -> str:
        return to_boxes(node, self._numbers, display) if node else ""

    def footnote(self, note: d.Footnote) -> str:
        return f'<span class="footnote" style="float:footnote">{self.text(note.content)}</span>'


def render_pdf(job: Job) -> bytes:
    weasyprint = _load()
    ours = sorted([*shipped_fonts().glob(f"{DEFAULT_FAMILY}*.ttf"), shipped_fonts() / "DejaVuSansMono.ttf"])
    own = project_fonts(job.files)
    fonts = {f"shipped/{path.name}": path.read_bytes() for path in ours} | own
    faces = [_face(name, content) for name, content in fonts.items()]
    font, chosen = job.document.settings.font, list[Path]()
    if font and not has_family(font, (face.family for face in faces)):
        import typst

        require_family(
            font, [*typst.Fonts(include_embedded_fonts=False).families(), *(f.family for f in faces)]
        )
        chosen = list(installed_fonts(font))

    def render() -> str:
        return job.render(
            "html/print.html", out=Printer(job), faces=faces, chapters=chapters(job.document.body)
        )

    page = render()
    first: list[Path | bytes] = [*chosen, shipped_faces()[0], *own.values()]
    # Loading a face is slow, so the spare ones wait for a character that needs them.
    if lacking_in(page, first):
        spare = {f"shipped/{path.name}": path.read_bytes() for path in shipped_faces()[1:]}
        fonts |= spare
        faces += [_face(name, content) for name, content in spare.items()]
        lacking = job.note_lacking(lacking_in(page, [*first, *shipped_faces()]))
        page = with_stand_ins(render(), lacking)
    refused: list[str] = []
    fetcher = _fetcher(weasyprint, fonts, refused)
    variant = "pdf/a-2b" if job.document.settings.pdf_a else None
    pdf: bytes = weasyprint.HTML(string=page, base_url=_BASE, url_fetcher=fetcher).write_pdf(
        pdf_variant=variant
    )
    if refused:
        raise ReportError(
            f"`{refused[0][:200]}` is not loaded: only the project's `fonts/` and `data:` addresses are",
            Source("templates/html") if job.overrides("html") else None,
            "copy a font into `fonts/`, or embed an image as a `data:` address",
        )
    return pdf


def _load() -> Any:
    try:
        # It prints advice of its own before it raises.
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise ReportError(
            "`--engine weasyprint` needs the Pango library, which is not installed", fix=_INSTALL
        ) from None
    return weasyprint


def _face(name: str, content: bytes) -> Face:
    from fontTools.ttLib import TTFont

    try:
        font = TTFont(io.BytesIO(content), fontNumber=0, lazy=True)
        family, metrics = font["name"].getBestFamilyName(), font["OS/2"]
        return Face(quote(name), family or "", metrics.usWeightClass, bool(metrics.fsSelection & 1))
    except Exception:  # a damaged font can raise anything
        raise ReportError("this is not a font", Source(name), "use a .ttf or .otf file") from None


def _fetcher(weasyprint: Any, fonts: dict[str, bytes], refused: list[str]) -> Any:
    """Serves `data:` addresses and `fonts` from memory, and notes in `refused` whatever else is asked for."""

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("data:"):
                return super().fetch(url, headers)
            name = unquote(url.removeprefix(_BASE))
            if name not in fonts:
                refused.append(name)
                raise ValueError(name)
            return weasyprint.urls.URLFetcherResponse(url, fonts[name])

    return Fetcher(allowed_protocols=["data"])
