"""Each kind of block as Word paragraphs."""

from dataclasses import dataclass, replace

from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.render.word import markup as x
from reportgen.render.word.markup import Properties, Setting, twips
from reportgen.render.word.numbering import Lists
from reportgen.render.word.package import Package
from reportgen.render.word.tables import table
from reportgen.render.word.text import BODY, Text
from reportgen.render.word.working import working

_ROLES = {
    "body": "BodyText",
    "plain": "BodyFlush",
    "title": "Lead",
    "note": "Note",
    "source": "Bibliography",
}


@dataclass(frozen=True)
class _Place:
    """Word has no nested blocks, so each paragraph carries the indent and style of what it stands in."""

    indent: float = 0
    depth: int = 0
    style: str = ""

    @property
    def margin(self) -> Setting:
        return {"left": twips(self.indent)} if self.indent else None


class Blocks:
    def __init__(self, document: d.Document, package: Package, text: Text, lists: Lists) -> None:
        self._document, self._package, self._text, self._lists = document, package, text, lists
        self._settings, self._numbers = document.settings, document.conventions.numbers

    def section(self, blocks: list[d.Block]) -> str:
        """Blocks that start on a new page."""
        parts, fresh, wanted = [], True, False
        for block in blocks:
            if isinstance(block, d.Divider) and block.new_page:
                wanted = True
                continue
            if isinstance(block, d.Heading):
                parts.append(self._heading(block, (wanted or block.new_page) and not fresh))
            else:
                parts.append(x.gap(1, pageBreakBefore=True) * (wanted and not fresh))
                parts.append(self._block(block, _Place()))
            fresh = wanted = False
        return "".join(parts)

    def marked_body(self) -> str:
        """A consultant's contents list only what this bookmark holds."""
        return self._text.bookmark(BODY, self.section(self._document.body) or x.paragraph("BodyText"))

    def _all(self, blocks: list[d.Block], place: _Place) -> str:
        return "".join(self._block(block, place) for block in blocks)

    def _block(self, block: d.Block, place: _Place) -> str:
        match block:
            case d.Heading():
                return self._heading(block, block.new_page)
            case d.Paragraph(role="legend"):
                lines = map(self._text.cell, block.lines)
                return "".join(x.paragraph("Legend", line, ind=place.margin) for line in lines)
            case d.Paragraph(content, role, keep):
                style = place.style if place.style and role in ("body", "plain") else _ROLES[role]
                return x.paragraph(style, self._text.runs(content), keepNext=keep, ind=place.margin)
            case d.ListBlock():
                return self._list(block, place)
            case d.Quote(blocks):
                indent = place.indent + d.QUOTE_INDENT * self._settings.font_size
                return self._all(blocks, replace(place, indent=indent, style="Quote"))
            case d.Code(code):
                return x.paragraph("SourceCode", x.BREAK.join(map(x.run, code.split("\n"))), ind=place.margin)
            case d.Divider(new_page):
                return x.gap(6, pageBreakBefore=new_page, pBdr=None if new_page else x.borders(["bottom"]))
            case d.Working():
                return working(block, self._text, self._document, place.indent)
            case d.Table():
                return table(block, self._text, self._settings, place.indent)
            case d.Figure():
                return self._figure(block, place)
            case d.Listing():
                return self._listing(block)

    def _heading(self, block: d.Heading, new_page: bool) -> str:
        below_number = block.level == 1 and block.numbered and not self._settings.is_consultant
        return x.paragraph(
            f"Heading{block.level}",
            x.BREAK * below_number + self._text.bookmark(block.anchor, self._text.runs(block.content)),
            pageBreakBefore=new_page,
            numPr=self._lists.heading(block),
            ind=None if block.numbered else {"left": 0, "firstLine": 0},
        )

    def _list(self, block: d.ListBlock, place: _Place) -> str:
        hang = d.LIST_INDENT * self._settings.font_size
        inner = _Place(place.indent + hang, place.depth + 1, "ListParagraph")
        marker: Properties = {
            "numPr": self._lists.items(block, place.depth),
            "ind": {"left": twips(inner.indent), "hanging": twips(hang)},
        }
        parts = []
        for item in block.items:
            if item and isinstance(first := item[0], d.Paragraph):
                content, keep, rest = self._text.runs(first.content), first.keep_with_next, item[1:]
            else:
                content, keep, rest = "", bool(item), item
            parts += [x.paragraph(inner.style, content, keepNext=keep, **marker), self._all(rest, inner)]
        return "".join(parts)

    def _figure(self, block: d.Figure, place: _Place) -> str:
        above = self._settings.captions.figure == "above"
        caption = self._text.caption(block, above)
        drawing = self._package.picture(block.picture, block.width, plain(block.caption, self._numbers))
        picture = x.paragraph("Figure", drawing, keepNext=bool(caption) and not above, ind=place.margin)
        return caption + picture if above else picture + caption

    def _listing(self, block: d.Listing) -> str:
        if block.kind == "contents":
            scope = rf" \b {self._text.name(BODY)}" if self._settings.is_consultant else ""
            code = rf'TOC \o "1-3" \h \z{scope}'
        else:
            code = rf'TOC \h \z \c "{self._text.sequence(block.kind.removesuffix("s"))}"'
        # Inside this field LibreOffice would leave the page numbers blank; outside it, it fills them in.
        start, end = x.field_ends(code, word_only=True)
        lines = []
        for index, entry in enumerate(block.entries):
            if isinstance(entry, d.Heading):
                style, content = f"TOC{entry.level}", entry.content
                after = x.run(" ") if entry.word else x.TAB
                name = x.run(f"{entry.word} {entry.number}".strip()) + after if entry.number else ""
            else:
                style, content = "TableofFigures", entry.caption
                name = x.run(f"{self._document.caption_name(entry)} ")
            runs = name + self._text.runs(_unlinked(content)) + x.TAB + self._text.page_of(entry.anchor)
            line = self._text.link(entry.anchor, runs)
            lines.append(x.paragraph(style, line if index else start + line))
        return "".join(lines) + x.paragraph("Gap", end) if lines else ""


def _unlinked(content: list[d.Inline]) -> list[d.Inline]:
    """An entry of the contents is a link itself."""
    return [d.Link("", inline.content) if isinstance(inline, d.Link) else inline for inline in content]
