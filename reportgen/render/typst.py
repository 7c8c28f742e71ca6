"""The default PDF: the document as Typst source, compiled by the embedded engine."""

import itertools
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, Source
from reportgen.base.fonts import (
    DEFAULT_FAMILY,
    family_of,
    has_family,
    installed_fonts,
    math_font,
    project_fonts,
    require_family,
    shipped_faces,
    shipped_fonts,
)
from reportgen.base.glyphs import lacking_in, stand_in
from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.figures.scene import Picture
from reportgen.notation.tree import Line, Math, Op, Row
from reportgen.notation.typst import REACHING_OUT, Variables, printer, string
from reportgen.render.templates import Job

_STYLES = {
    "emphasis": "emph",
    "strong": "strong",
    "superscript": "super(typographic: false)",
    "small": f"text(size: {d.SMALL_TEXT}em)",
}
_TEMPLATES = Source("templates/typst")


class Printer:
    """Turns the tree's leaves into Typst for the templates."""

    string = staticmethod(string)

    def __init__(self, job: Job, own_families: list[str], variables: Variables) -> None:
        self._job, self._numbers = job, job.document.conventions.numbers
        self._math = printer(self._numbers, variables.name_of)
        self._counter = itertools.count()
        self.own_families = own_families

    def text(self, content: list[d.Inline]) -> str:
        """A content block."""
        return f"[{''.join(map(self._inline, content))}]"

    def _inline(self, inline: d.Inline) -> str:
        match inline:
            case d.Text(text):
                return f"#{string(text)}"
            case d.Value(_, content):
                # Its math was cut where it may break.
                parts = ((self._inline(part), isinstance(part, d.InlineMath)) for part in content)
                return "".join(f"#box[{text}]" if is_math else text for text, is_math in parts)
            case d.Link("", content):
                return "".join(map(self._inline, content))
            case d.InlineMath(math):
                return f"${self._math(math)}$"
            case d.Verdict(passed, text):
                return f"#verdict({str(passed).lower()}, {string(text)})"
            case d.Styled("code", content):
                return f"#raw({string(plain(content, self._numbers))})"
            case d.Styled(style, content):
                return f"#{_STYLES[style]}{self.text(content)}"
            case d.Footnote(content):
                return f"#footnote{self.text(content)}"
            case d.Reference(anchor=anchor):
                return f"#link(<{anchor}>, {string(inline.wording)})"
            case d.Link(target, content):
                return (
                    f"#link({f'<{target[1:]}>' if target[0] == '#' else string(target)}){self.text(content)}"
                )
        return "#linebreak()"

    def lines(self, group: list[Line]) -> str:
        rows = (
            f"{self._math(line.left) if line.left else _before(line.right)} & {self._math(line.right)}"
            for line in group
        )
        return " \\\n    ".join(rows)

    def count(self) -> int:
        """A new number at each call, for labels."""
        return next(self._counter)

    def file(self, picture: Picture) -> str:
        return string(f"{picture.digest}.{self._job.gallery.file(picture)[0]}")


def _before(right: Math) -> str:
    """Typst spaces a relation only when something stands before it."""
    return '""' if isinstance(right, Row) and isinstance(right.items[0], Op) else ""


def ready_pdf(job: Job) -> Callable[[], bytes]:
    """Fills the templates. What is left is the engine's work, which needs nothing of Python's."""
    font = job.document.settings.font
    own = project_fonts(job.files)
    families = sorted({family for content in own.values() if (family := family_of(content))})
    variables = Variables()
    body = job.render("typst/report.typ", out=Printer(job, families, variables), font=font or DEFAULT_FAMILY)
    source = variables.definitions() + body
    chosen = installed_fonts(font) if font and not has_family(font, families) else ()
    faces: list[Path | bytes] = [*shipped_faces(), math_font(), *own.values()]
    lacking = job.note_lacking(lacking_in(source, itertools.chain(faces, chosen)))
    source = "".join(f"#show {string(sign)}: {string(stand_in(sign))}\n" for sign in lacking) + source
    files = {f"{p.digest}.{job.gallery.file(p)[0]}": job.gallery.file(p)[1] for p in job.document.pictures()}
    files |= own
    standards = ["a-2b"] if job.document.settings.pdf_a else []
    if not job.overrides("typst"):
        return partial(compile_pdf, source, files, font, standards=standards)
    if found := REACHING_OUT.search(source):
        raise ReportError(
            f"a Typst template may not use `{found[0]}`, which can load a package",
            _TEMPLATES,
            "write the definitions in the template itself",
        )
    return partial(compile_pdf, source, files, font, apart=True, standards=standards)


def compile_pdf(
    source: str,
    files: dict[str, bytes] | None = None,
    font: str = "",
    apart: bool = False,
    standards: Sequence[Any] = (),
) -> bytes:
    """The engine sees only `files`. `apart` runs it in a process that is stopped at the time limit."""
    import typst

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "fonts").mkdir()
        for path, content in {**(files or {}), "report.typ": source.encode()}.items():
            (folder / path).write_bytes(content)
        paths = [folder / "fonts", shipped_fonts(), math_font().parent]
        fonts = typst.Fonts(include_system_fonts=False, font_paths=paths)
        from_system = bool(font) and not has_family(font, fonts.families())
        if from_system:
            fonts = typst.Fonts(font_paths=paths)
            require_family(font, fonts.families())
        if apart:
            return _compile_apart(folder, paths, from_system, standards)
        try:
            pdf = typst.Compiler(folder / "report.typ", root=folder, font_paths=fonts).compile(
                timestamp=0, pdf_tags=False, pdf_standards=list(standards)
            )
        except typst.TypstError as error:
            raise ReportError(
                f"the PDF cannot be made: {error.message}",
                fix="check the images and the math near the last change",
            ) from None
    assert isinstance(pdf, bytes)
    return pdf


_CHILD = """
import sys, typst
try:
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (3 << 30, 3 << 30))
except (ImportError, ValueError, OSError):
    pass
try:
    compiler = typst.Compiler(
        "report.typ", root=".", font_paths=sys.argv[3:], ignore_system_fonts=sys.argv[1] == "False"
    )
    compiler.compile(output="report.pdf", timestamp=0, pdf_tags=False, pdf_standards=sys.argv[2].split())
except typst.TypstError as error:
    sys.exit(ascii(error.message)[1:-1])
"""


def _compile_apart(folder: Path, fonts: list[Path], from_system: bool, standards: Sequence[str]) -> bytes:
    command = [sys.executable, "-P", "-c", _CHILD, str(from_system), " ".join(standards), *map(str, fonts)]
    seconds = limits.ENGINE_SECONDS + (folder / "report.typ").stat().st_size / 100_000
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, timeout=seconds, check=False)
    except subprocess.TimeoutExpired:
        raise LimitError(
            f"Typst did not finish within {seconds:.0f} s", _TEMPLATES, "shorten the template's loops"
        ) from None
    if done.returncode:
        raise ReportError(
            f"Typst cannot compile the template: {done.stderr.decode(errors='replace').strip()[-300:]}",
            _TEMPLATES,
            "compare it with reportgen's own",
        )
    return (folder / "report.pdf").read_bytes()
