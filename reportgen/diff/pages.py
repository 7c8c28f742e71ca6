"""A digest as an HTML file or a PDF, with old and new working side by side."""

from html import escape
from typing import Any

import jinja2

from reportgen.base.resources import shipped
from reportgen.diff.changes import Change
from reportgen.diff.digest import Digest
from reportgen.diff.phrases import Phrase, Span
from reportgen.diff.working import side_by_side
from reportgen.notation import tree as m
from reportgen.notation.layout import width
from reportgen.notation.mathml import to_mathml
from reportgen.notation.typst import string, to_typst
from reportgen.render.templates import jinja_options
from reportgen.render.web_fonts import with_fonts

# The width of one side, in ems.
_ROOM = 24
# How many steps get their working; the rest keep their sentence or row.
_HTML_WORKINGS, _PDF_WORKINGS = 1500, 120
_HTML_TAGS = {"strong": "strong", "removed": "del", "added": "ins"}


class _Workings:
    """Hands out workings until `left` is spent. Sections ask in order of importance."""

    def __init__(self, digest: Digest, left: int) -> None:
        self._conventions, self._left = digest.conventions, left
        self.is_cut = False

    def of(self, change: Change | None) -> tuple[list[m.Line], list[m.Line]] | None:
        if change is None:
            return None
        self._left -= 1
        self.is_cut = self._left < 0
        return None if self.is_cut else side_by_side(change, self._conventions, _ROOM)


def _fill(name: str, digest: Digest, output: str, **context: Any) -> str:
    loader = jinja2.FileSystemLoader(shipped("templates") / "diff")
    environment = jinja2.Environment(loader=loader, **jinja_options(output))
    return environment.get_template(name).render(digest=digest, words=digest.conventions.words, **context)


def _typeset(span: Span) -> m.Math | None:
    """Math cannot wrap inside a sentence or a cell, so a long formula stays text there."""
    return span.math if span.math and width(span.math) < 16 else None


def to_html(digest: Digest) -> bytes:
    numbers = digest.conventions.numbers

    def piece(span: Span) -> str:
        if math := _typeset(span):
            return to_mathml(math, numbers)
        if span.style in ("plain", "arrow"):
            return " → " if span.style == "arrow" else escape(span.text)
        tag = _HTML_TAGS.get(span.style, "span")
        return f'<{tag} class="{span.style}">{escape(span.text)}</{tag}>'

    def show(phrase: Phrase) -> str:
        return "".join(map(piece, phrase))

    def math(node: m.Math | None) -> str:
        return to_mathml(node, numbers, display=True) if node else ""

    workings = _Workings(digest, _HTML_WORKINGS)
    page = _fill("diff.html", digest, "html", show=show, math=math, escape=escape, workings=workings)
    return (with_fonts(page) if "<math" in page else page).encode()


def to_pdf(digest: Digest) -> bytes:
    from reportgen.render.typst import compile_pdf

    numbers = digest.conventions.numbers

    def piece(span: Span) -> str:
        if math := _typeset(span):
            return f"${to_typst(math, numbers)}$"
        if span.style in ("plain", "arrow"):
            return f"#{string(' → ' if span.style == 'arrow' else span.text)};"
        return f"#{span.style}({string(span.text)});"

    def show(phrase: Phrase) -> str:
        return f"[{''.join(map(piece, phrase))}]"

    def lines(side: list[m.Line]) -> str:
        rows = (
            (to_typst(line.left, numbers) if line.left else '""') + " & " + to_typst(line.right, numbers)
            for line in side
        )
        return "$ " + " \\\n".join(rows) + " $" if side else "[]"

    workings = _Workings(digest, _PDF_WORKINGS)
    source = _fill("diff.typ", digest, "typst", show=show, lines=lines, string=string, workings=workings)
    return compile_pdf(source)
