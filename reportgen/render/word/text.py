"""Runs of text, and the bookmarks and fields that keep numbers and references live."""

import re

from reportgen.document import tree as d
from reportgen.notation.omml import to_omml
from reportgen.render.word import markup as x
from reportgen.render.word.flat_math import flat_runs, is_flat
from reportgen.render.word.markup import Properties, Setting
from reportgen.render.word.package import Package, safe_address
from reportgen.render.word.styles import FAILED

# The anchor of all that follows the front matter. No block has it, as it holds a space.
BODY = "the body"
_LOOKS: dict[str, Properties] = {
    "emphasis": {"i": True},
    "strong": {"b": True},
    "code": {"rFonts": {"ascii": "Courier New", "hAnsi": "Courier New"}},
    "failed": {"b": True, "color": FAILED},
    "superscript": {"vertAlign": "superscript"},
}


class Text:
    def __init__(self, document: d.Document, package: Package) -> None:
        self._document, self._package = document, package
        self._notes: list[str] = []
        self._is_in_note = False
        self._targets = {b.anchor: b for b in document.blocks() if isinstance(b, d.Target) and b.anchor}
        # Word hides bookmarks that are named like its own.
        self._names = {
            anchor: f"_Ref{9 * 10**8 + index}" for index, anchor in enumerate([*self._targets, BODY])
        }

    def runs(self, content: list[d.Inline], **look: Setting) -> str:
        return "".join(self._inline(inline, look) for inline in content)

    def cell(self, content: list[d.Inline], **look: Setting) -> str:
        parts = []
        for inline in content:
            if isinstance(inline, d.Value):
                parts.append(self.cell(inline.content, **look))
            elif isinstance(inline, d.InlineMath) and is_flat(inline.math):
                parts.append(flat_runs(inline.math, self._document.conventions.numbers, look))
            else:
                # Word displays and centres a formula that has no text beside it.
                alone = isinstance(inline, d.InlineMath) and len(content) == 1
                parts.append(self._inline(inline, look) + x.run("\u200b") * alone)
        return "".join(parts)

    def _inline(self, inline: d.Inline, look: Properties) -> str:
        match inline:
            case d.Text(text) | d.Verdict(True, text):
                return x.run(text, **look)
            case d.Verdict(_, text):
                return x.run(text, **look | _LOOKS["failed"])
            case d.Value(_, content) | d.Link("", content):
                return self.runs(content, **look)
            case d.InlineMath(math):
                return to_omml(math, self._document.conventions.numbers)
            case d.Styled("small", content):
                size = x.half_points(d.SMALL_TEXT * self._document.settings.font_size)
                return self.runs(content, **look | {"sz": size})
            case d.Footnote(content):
                return self._footnote(content)
            case d.Styled(style, content):
                return self.runs(content, **look | _LOOKS[style])
            case d.Reference():
                word = inline.word and f"{inline.word}\u00a0"
                return x.run(word, **look) + self._reference(inline, look)
            case d.Link(target, content) if target.startswith("#"):
                return self.link(target[1:], self.runs(content, **look))
            case d.Link(target, content) if self._is_in_note:
                # The notes are a part of their own, which has no relationships.
                start, end = x.field_ends(f'HYPERLINK "{safe_address(target)}"')
                return start + self.runs(content, **look) + end
            case d.Link(target, content):
                address = self._package.link(target)
                return f'<w:hyperlink r:id="{address}">{self.runs(content, **look)}</w:hyperlink>'
        return x.BREAK

    def _footnote(self, content: list[d.Inline]) -> str:
        raised = x.run_properties({"rStyle": "FootnoteReference"})
        self._is_in_note = True
        text = f"<w:r>{raised}<w:footnoteRef/></w:r>{x.run(' ')}{self.runs(content)}"
        self._is_in_note = False
        number = len(self._notes) + 1
        self._notes.append(f'<w:footnote w:id="{number}">{x.paragraph("FootnoteText", text)}</w:footnote>')
        return f"<w:r>{raised}{x.element('footnoteReference', {'id': number})}</w:r>"

    def footnotes(self) -> str:
        """The part that holds the notes so far, with the rules that Word wants above them."""
        rules = (
            f'<w:footnote w:type="{kind}" w:id="{number}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>'
            for number, kind in ((-1, "separator"), (0, "continuationSeparator"))
        )
        return "".join([*rules, *self._notes]) if self._notes else ""

    def _reference(self, reference: d.Reference, look: Properties) -> str:
        target = self._targets[reference.anchor]
        if not target.number:
            return self.link(target.anchor, x.run(reference.number, **look))
        # A heading's number belongs to its paragraph: `\n` reads it, and `\t` leaves out BAB.
        heading = isinstance(target, d.Heading)
        switches = (r"\n \t " if target.word else r"\n ") if isinstance(target, d.Heading) else ""
        code = rf"REF {self._names[target.anchor]} {switches}\h \* MERGEFORMAT"
        return x.field(code, reference.number, heading, **look)

    def link(self, anchor: str, runs: str) -> str:
        return f'<w:hyperlink w:anchor="{self._names[anchor]}">{runs}</w:hyperlink>' if anchor else runs

    def name(self, anchor: str) -> str:
        return self._names[anchor]

    def page_of(self, anchor: str) -> str:
        return x.field(rf"PAGEREF {self._names[anchor]} \h", "–")

    def bookmark(self, anchor: str, runs: str = "") -> str:
        if not anchor:
            return runs
        number = self._package.next_id()
        start = x.element("bookmarkStart", {"id": number, "name": self._names[anchor]})
        return start + runs + x.element("bookmarkEnd", {"id": number})

    def sequence(self, kind: str) -> str:
        """The name under which Word counts each `table`, `figure` or `equation`."""
        return re.sub(r"[\W\d]", "", self._document.conventions.words(kind)) or kind

    def number(self, kind: str, block: d.Target, **look: Setting) -> str:
        """The block's number, counted by Word and marked for references."""
        chapter, _, count = block.number.rpartition(".")
        # LibreOffice ignores the switch that restarts at each chapter, so the first says that it is.
        code = rf"SEQ {self.sequence(kind)} \* ARABIC" + (r" \r 1" if count == "1" else "")
        return self.bookmark(block.anchor, x.run(f"{chapter}.", **look) + x.field(code, count, False, **look))

    def caption(self, block: d.Table | d.Figure, above: bool) -> str:
        words, kind = self._document.conventions.words, "table" if isinstance(block, d.Table) else "figure"
        if not block.number:
            return ""
        if isinstance(block, d.Table) and block.continues:
            content = x.run(words("continued", name=self._document.caption_name(block)), b=True)
        else:
            name = x.run(f"{words(kind)} ", b=True) + self.number(kind, block, b=True)
            content = name + x.run(" ") + self.runs(block.caption)
        return x.paragraph("Caption", content, keepNext=above)
