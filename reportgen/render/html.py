"""The document as one HTML file that loads nothing."""

import base64
import re
from functools import lru_cache
from html import escape

from reportgen.base.glyphs import private_in, with_stand_ins
from reportgen.base.numbers import NumberStyle
from reportgen.base.signs import real_signs
from reportgen.calc.step import Step
from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.figures.scene import Picture
from reportgen.notation import layout
from reportgen.notation.mathml import to_mathml
from reportgen.notation.tree import NODES, Math
from reportgen.render.templates import Job
from reportgen.render.trace import trace_data
from reportgen.render.web_fonts import with_fonts

_TAGS = {"emphasis": "em", "strong": "strong", "code": "code", "superscript": "sup", "small": "small"}
# In ems: math up to this wide fits anywhere on a phone.
_PIECE = 11
_MEDIA = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}


@lru_cache(maxsize=NODES)
def _in_pieces(node: Math, numbers: NumberStyle, display: bool) -> str:
    """A phone may break the line between them. It shrinks a piece that says its width."""
    found = []
    for piece in layout.pieces(node, _PIECE):
        width = layout.width(piece)
        wide = f' class="wide" style="--width:{width:.0f}"' if width > _PIECE else ""
        found.append(to_mathml(piece, numbers, display, wide))
    return "<wbr>".join(found)


class Printer:
    """Turns the tree's leaves into HTML for the templates."""

    escape = staticmethod(escape)

    def __init__(self, job: Job) -> None:
        self._job, self._numbers = job, job.document.conventions.numbers
        self._notes: list[d.Footnote] = []

    def math(self, node: Math | None, display: bool = False) -> str:
        return _in_pieces(node, self._numbers, display) if node else ""

    def text(self, content: list[d.Inline]) -> str:
        """With the footnotes that it calls below it."""
        text = self._run(content)
        if not self._notes:
            return text
        notes, self._notes = self._notes, []
        for note in notes:
            said = f"<sup>{note.mark}</sup> {self._run(note.content)}"
            text += f'<small class="footnote" id="note-{note.mark}" style="display:block">{said}</small>'
        return text

    def footnote(self, note: d.Footnote) -> str:
        self._notes.append(note)
        return f'<sup><a href="#note-{note.mark}">{note.mark}</a></sup>'

    def _run(self, content: list[d.Inline]) -> str:
        return "".join(map(self._inline, content))

    def column_names(self, table: d.Table) -> str:
        """CSS variables that name each cell where a phone sets a row as a card."""
        names = [""] * len(table.aligns)
        for start, cell in (placed for line in d.grid(table.header) for placed in line):
            for column in range(start, start + cell.columns):
                names[column] = f"{names[column]} {plain(cell.content, self._numbers)}".strip()
        quoted = (re.sub(r"[\\'\n]", "′", name) for name in names)
        return escape("".join(f";--c{n}:'{name}'" for n, name in enumerate(quoted, 1)))

    def cells(self, table: d.Table, row: list[d.Cell]) -> str:
        spans = (f' colspan="{cell.columns}"' if cell.columns > 1 else "" for cell in row)
        cells = zip(row, table.aligns, spans, strict=False)
        return "".join(
            f'<td class="{align}"{span}>{self.text(cell.content)}</td>' for cell, align, span in cells
        )

    def css_name(self, name: str) -> str:
        return re.sub(r"[^\w .-]", "", name)

    def plain(self, content: list[d.Inline]) -> str:
        return escape(plain(content, self._numbers))

    def step(self, step: Step | None) -> str:
        """The attribute that ties an element to the record."""
        return f' data-step="{escape(step.recorded.id)}"' if step is not None and step.recorded.id else ""

    def _inline(self, inline: d.Inline) -> str:
        match inline:
            case d.Text(text):
                return escape(text, quote=False)
            case d.Value(step, content):
                return f"<span{self.step(step)}>{self._run(content)}</span>"
            case d.InlineMath(math):
                return self.math(math)
            case d.Verdict(passed, text):
                return f'<span class="{"passed" if passed else "failed"}">{escape(text)}</span>'
            case d.Styled(style, content):
                return f"<{_TAGS[style]}>{self._run(content)}</{_TAGS[style]}>"
            case d.Footnote():
                return self.footnote(inline)
            case d.Reference(anchor=anchor):
                return f'<a href="#{anchor}">{escape(inline.wording)}</a>'
            case d.Link(target, content):
                return (
                    f'<a href="{escape(target)}">{self._run(content)}</a>' if target else self._run(content)
                )
        return "<br>"

    def address(self, picture: Picture) -> str:
        extension, content = self._job.gallery.file(picture)
        return f"data:{_MEDIA[extension]};base64,{base64.b64encode(content).decode()}"


def render_html(job: Job, traced: bool = True) -> bytes:
    headings = [block for block in job.document.blocks() if isinstance(block, d.Heading) and block.level <= 3]
    trace = trace_data(job.document, job.composition.record if traced else job.composition.outline)
    # The ids of steps may hold a sign from Word's Symbol font too.
    page = real_signs(job.render("html/report.html", out=Printer(job), headings=headings, trace=trace))
    lacking = job.note_lacking(private_in(page.partition('id="record"')[0]))
    return with_fonts(with_stand_ins(page, lacking)).encode()
