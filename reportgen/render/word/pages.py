"""Sections and what stands on each page: paper, page numbers, cover, title block and watermark."""

from reportgen.document import tree as d
from reportgen.document.settings import CM
from reportgen.notation.omml import xml_text
from reportgen.render.chapters import chapters, opens_chapter
from reportgen.render.word import markup as x
from reportgen.render.word.blocks import Blocks
from reportgen.render.word.markup import Setting, twips
from reportgen.render.word.package import Package

_LOGO_HEIGHT = 34
# The shape that Word's own watermarks use, under the name by which its Watermark menu finds them.
_WATERMARK = (
    '<w:r><w:pict><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" '
    'path="m@7,l@8,m@5,21600l@6,21600e"><v:formulas><v:f eqn="sum #0 0 10800"/><v:f eqn="prod #0 2 1"/>'
    '<v:f eqn="sum 21600 0 @1"/><v:f eqn="sum 0 0 @2"/><v:f eqn="sum 21600 0 @3"/><v:f eqn="if @0 @3 0"/>'
    '<v:f eqn="if @0 21600 @1"/><v:f eqn="if @0 0 @2"/><v:f eqn="if @0 @4 21600"/></v:formulas>'
    '<v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>'
    '<v:shape id="PowerPlusWaterMarkObject{number}" type="#_x0000_t136" o:allowincell="f" '
    'style="position:absolute;margin-left:0;margin-top:0;width:400pt;height:{height}pt;rotation:315;'
    "z-index:-251657216;mso-position-horizontal:center;mso-position-horizontal-relative:margin;"
    'mso-position-vertical:center;mso-position-vertical-relative:margin" fillcolor="silver" stroked="f">'
    '<v:fill opacity=".4"/><v:textpath style="font-family:&quot;Times New Roman&quot;;font-size:1pt" '
    'string="{word}"/></v:shape></w:pict></w:r>'
)


class Pages:
    def __init__(self, document: d.Document, package: Package, blocks: Blocks) -> None:
        self._document, self._package, self._blocks = document, package, blocks
        self._settings, self._words = document.settings, document.conventions.words
        self._parts: dict[tuple[str, str], str] = {}

    def body(self) -> str:
        document, settings = self._document, self._settings
        sections = [(self._cover(), self._layout("none", cover=True))] if document.cover else []
        if settings.is_consultant:
            parts = (self._blocks.section(document.front), self._blocks.marked_body())
            sections += [(content, self._layout("title-block")) for content in parts if content]
        else:
            position = settings.page_numbers
            if document.front:
                layout = self._layout(
                    position if position == "none" else "bottom-center", {"fmt": "lowerRoman"}
                )
                sections.append((self._blocks.section(document.front), layout))
            # A chapter's first page differs from the rest only if the chapter is a section.
            for index, blocks in enumerate(chapters(document.body)):
                opens = position == "top-right" and opens_chapter(blocks)
                layout = self._layout(position, None if index else {"start": settings.first_page}, opens)
                sections.append((self._blocks.section(blocks), layout))
        *earlier, (content, layout) = sections
        closed = "".join(blocks + x.gap(1, sectPr=setup) for blocks, setup in earlier)
        return closed + (content or x.paragraph("BodyText")) + x.element("sectPr", layout)

    def _layout(self, position: str, count: Setting = None, opens: bool = False, cover: bool = False) -> str:
        settings, margins = self._settings, self._settings.margins
        positions = {"default": position} | ({"first": "bottom-center"} if opens else {})
        references = "".join(
            f'<w:{kind}Reference w:type="{pages}" r:id="{self._part(kind, place)}"/>'
            for pages, place in positions.items()
            for kind in ("header", "footer")
        )
        top, bottom = (4 * CM, 3 * CM) if cover else (margins.top, margins.bottom)
        header = (
            top - self._document.title_height - 8
            if position == "title-block"
            else 0.65 * top - settings.font_size
        )
        sides = {"top": top, "right": margins.right, "bottom": bottom, "left": margins.left}
        sides |= {"header": max(header, 6), "footer": max(0.7 * bottom - settings.font_size, 6), "gutter": 0}
        width, height = settings.page_size
        return (
            references
            + x.element("type", "nextPage")
            + x.element("pgSz", {"w": twips(width), "h": twips(height)})
            + x.element("pgMar", {side: twips(size) for side, size in sides.items()})
            + x.element("pgNumType", count)
            + x.element("titlePg", opens)
        )

    def _part(self, kind: str, position: str) -> str:
        """The header or footer of pages that are numbered at `position`."""
        side, _, align = position.partition("-")
        if (kind, position) not in self._parts:
            runs = x.field("PAGE", "1") if side == ("top" if kind == "header" else "bottom") else ""
            runs += self._watermark() if kind == "header" else ""
            if kind == "header" and position == "title-block":
                part = self._package.add(
                    kind,
                    self._title_block() + x.paragraph("Gap", runs, spacing={"before": 120}),
                    self._document.logo,
                )
            else:
                content = x.paragraph(kind.capitalize(), runs, jc="right" if align == "right" else "center")
                part = self._package.add(kind, content)
            self._parts[kind, position] = part
        return self._parts[kind, position]

    def _watermark(self) -> str:
        word = self._words("draft")
        if not (self._settings.draft and word):
            return ""
        height = min(200, 480 // len(word))
        return _WATERMARK.format(number=self._package.next_id(), height=height, word=xml_text(word))

    def _cover(self) -> str:
        lines = []
        for line in self._document.cover:
            if line.picture:
                width = line.size * line.picture.width / line.picture.height
                content = self._package.picture(line.picture, width)
            else:
                content = x.run(line.text, b=line.bold, sz=x.half_points(line.size))
            lines.append(x.paragraph("Cover", content, spacing={"before": twips(line.gap)}))
        return "".join(lines)

    def _title_block(self) -> str:
        document = self._document
        widths = [self._settings.text_width * share / sum(d.TITLE_COLUMNS) for share in d.TITLE_COLUMNS]
        fields = {key: (label, x.run(value)) for key, (label, value) in document.title_block.items()}
        folio = x.field("PAGE", "1") + x.run(f" {self._words('page_of')} ") + x.field("NUMPAGES", "1")
        fields["page"] = (self._words("page"), folio)
        company = x.paragraph("TitleBlock", x.run(document.company, b=True), jc="center")
        if logo := document.logo:
            width = min(widths[0] - 10, _LOGO_HEIGHT * logo.width / logo.height)
            company = x.paragraph("TitleBlock", self._package.picture(logo, width), jc="center") + company
        rows: list[str] = []
        for spans in d.TITLE_ROWS:
            merge = "continue" if rows else "restart"
            cells, start = [x.cell(x.paragraph("Gap") if rows else company, widths[0], merge=merge)], 1
            for key, span in spans.items():
                label, value = fields[key]
                content = x.paragraph("TitleBlock", x.run(label, sz=13, color="464646") + x.BREAK + value)
                cells.append(x.cell(content, sum(widths[start : start + span]), span, place="top"))
                start += span
            rows.append(x.row(cells))
        return x.table("TitleGrid", widths, rows)
