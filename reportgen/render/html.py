"""The document as one HTML file that loads nothing."""

import base64
import re
from html import escape

from reportgen.calc.step import Step
from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.figures.scene import Picture
from reportgen.notation.mathml import to_mathml
from reportgen.notation.tree import Math
from reportgen.render.templates import Job
from reportgen.render.trace import trace_data

_TAGS = {"emphasis": "em", "strong": "strong", "code": "code", "superscript": "sup"}
_MEDIA = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}


class Printer:
    """Turns the tree's leaves into HTML for the templates."""

    escape = staticmethod(escape)

    def __init__(self, job: Job) -> None:
        self._job, self._numbers = job, job.document.conventions.numbers

    def math(self, node: Math | None, display: bool = False) -> str:
        return to_mathml(node, self._numbers, display) if node else ""

    def text(self, content: list[d.Inline]) -> str:
        return "".join(map(self._inline, content))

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
                return f"<span{self.step(step)}>{self.text(content)}</span>"
            case d.InlineMath(math):
                return self.math(math)
            case d.Verdict(passed, text):
                return f'<span class="{"passed" if passed else "failed"}">{escape(text)}</span>'
            case d.Styled(style, content):
                return f"<{_TAGS[style]}>{self.text(content)}</{_TAGS[style]}>"
            case d.Reference(anchor=anchor):
                return f'<a href="#{anchor}">{escape(inline.wording)}</a>'
            case d.Link(target, content):
                return (
                    f'<a href="{escape(target)}">{self.text(content)}</a>' if target else self.text(content)
                )
        return "<br>"

    def address(self, picture: Picture) -> str:
        extension, content = self._job.gallery.file(picture)
        return f"data:{_MEDIA[extension]};base64,{base64.b64encode(content).decode()}"


def render_html(job: Job) -> bytes:
    headings = [block for block in job.document.blocks() if isinstance(block, d.Heading) and block.level <= 3]
    trace = trace_data(job.document, job.record)
    return job.render("html/report.html", out=Printer(job), headings=headings, trace=trace).encode()
