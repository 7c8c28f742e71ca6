"""The named styles that give a Word file its look, and its document-wide options."""

from reportgen.document import tree as d
from reportgen.document.settings import CM, Settings
from reportgen.render.word import markup as x
from reportgen.render.word.markup import Properties, Setting, half_points, twips
from reportgen.render.word.numbering import heading_list

FAILED = "B00020"
_LANGUAGES = {"id": "id-ID", "en": "en-GB"}


def _face(name: str) -> Setting:
    return dict.fromkeys(("ascii", "hAnsi", "eastAsia", "cs"), name)


def _space(before: float = 0, after: float = 0, lines: float = 1) -> Setting:
    return {"before": twips(before), "after": twips(after), "line": round(240 * lines), "lineRule": "auto"}


def _style(key: str, name: str, layout: Properties, **look: Setting) -> str:
    """A style with one of Word's own names takes that style's role, in any language of Word."""
    normal = key == "Normal"
    default = ' w:default="1"' if normal else ""
    return (
        f'<w:style w:type="paragraph"{default} w:styleId="{key}">{x.element("name", name)}'
        + x.element("basedOn", None if normal else "Normal")
        + x.element("next", "BodyText" if key.startswith("Heading") else None)
        + f"<w:qFormat/>{x.paragraph_properties(layout)}{x.run_properties(look)}</w:style>"
    )


def _heading(level: int, settings: Settings) -> str:
    size, lines = settings.font_size, settings.line_spacing
    layout: Properties = {
        "keepNext": True,
        "keepLines": True,
        "numPr": heading_list(level),
        "spacing": _space(size * (0.8 if level <= 3 else 0.3), 0.2 * size, lines),
        "outlineLvl": level - 1,
    }
    chapter = level == 1 and not settings.is_consultant
    if chapter:
        layout |= {"jc": "center", "spacing": _space(0, 1.5 * size, lines)}
    larger = {1: 3, 2: 1}.get(level, 0) if settings.is_consultant else 2 * chapter
    bold = level <= 3 or settings.is_consultant
    return _style(
        f"Heading{level}", f"heading {level}", layout, b=bold, caps=chapter, sz=half_points(size + larger)
    )


def _entry(key: str, name: str, level: int, hang: float, settings: Settings) -> str:
    """A line of a list of contents, whose number is `hang` ems wide."""
    size = settings.font_size
    left = twips((1.3 * max(level - 1, 0) + hang) * size)
    layout: Properties = {
        "tabs": x.element("tab", {"val": "right", "leader": "dot", "pos": twips(settings.text_width)}),
        "spacing": _space(size * (0.8 if level == 1 else 0.35)),
        "ind": {"left": left, "hanging": twips(hang * size)},
    }
    return _style(key, name, layout, b=level == 1, caps=level == 1 and not settings.is_consultant)


def _table(key: str, name: str, ruled: bool, across: float, down: float) -> str:
    sides = {"top": down, "left": across, "bottom": down, "right": across}
    rules = x.element("tblBorders", x.borders([*sides, "insideH", "insideV"]) if ruled else None)
    padding = "".join(x.element(side, {"w": twips(size), "type": "dxa"}) for side, size in sides.items())
    return (
        f'<w:style w:type="table" w:styleId="{key}">{x.element("name", name)}'
        f"<w:tblPr>{rules}<w:tblCellMar>{padding}</w:tblCellMar></w:tblPr></w:style>"
    )


def cell_style(size: float) -> str:
    """Each size of table text has a style, which formulas and empty cells follow too."""
    return f"TableText{half_points(size)}"


def styles(document: d.Document) -> str:
    settings = document.settings
    cells = {half_points(b.font_size) / 2 for b in document.blocks() if isinstance(b, d.Table)}
    size, lines = settings.font_size, settings.line_spacing
    prose = _space(0, 0 if settings.indent else size / 2, lines)
    leading = (1.15 * lines - 1) * size
    defaults = x.run_properties(
        {
            "rFonts": _face(settings.font or "Times New Roman"),
            "sz": half_points(size),
            "lang": _LANGUAGES[settings.language],
        }
    )
    first_line: Setting = {"firstLine": twips(settings.indent)}
    hanging: Setting = {"left": twips(CM), "hanging": twips(CM)}
    hang = twips(d.WORKING_INDENT * size)
    legend: Properties = {
        "spacing": _space(0, 8, 1.1),
        "ind": {"left": hang, "hanging": hang},
        "contextualSpacing": True,
    }
    caption: Properties = {"keepLines": True, "spacing": _space(6, 6), "jc": settings.captions.align}
    return "".join(
        [
            f"<w:docDefaults><w:rPrDefault>{defaults}</w:rPrDefault><w:pPrDefault/></w:docDefaults>",
            _style("Normal", "Normal", {"widowControl": True, "spacing": _space()}),
            _style("BodyText", "Body Text", {"spacing": prose, "ind": first_line, "jc": "both"}),
            _style("BodyFlush", "Body Flush", {"spacing": prose, "jc": "both"}),
            _style("ListParagraph", "List Paragraph", {"spacing": _space(0, 0, lines), "jc": "both"}),
            _style("Quote", "Quote", {"pBdr": x.borders(["left"], 1.25, "777777", 8), "spacing": prose}),
            _style("Lead", "Lead", {"keepNext": True, "spacing": _space(size / 2, 2)}, b=True),
            _style("Note", "Note", {"spacing": _space(6, 6), "jc": "both"}, sz=half_points(size - 2)),
            _style("Legend", "Legend", legend, sz=half_points(size - 1.5)),
            _style("FootnoteText", "footnote text", {}, sz=half_points(size - 2)),
            '<w:style w:type="character" w:styleId="FootnoteReference"><w:name w:val="footnote reference"/>'
            f"{x.run_properties({'vertAlign': 'superscript'})}</w:style>",
            _style("Bibliography", "Bibliography", {"spacing": _space(0, 0.8 * size), "ind": hanging}),
            _style(
                "SourceCode",
                "Source Code",
                {"spacing": _space(6, 6)},
                rFonts=_face("Courier New"),
                sz=int(1.7 * size),
            ),
            *(_heading(level, settings) for level in range(1, 7)),
            _style(
                "Label",
                "Step Label",
                {"keepNext": True, "keepLines": True, "spacing": _space(2 + leading / 3, 0)},
            ),
            _style("SideLabel", "Side Label", {"spacing": _space(1, 1), "ind": {"right": 100}}),
            # Cambria Math is wider than the faces for which the lines were broken.
            _style("Equation", "Equation", {"spacing": _space(1, 1 + leading / 4)}, sz=int(1.92 * size)),
            _style(
                "Clause",
                "Clause",
                {"spacing": _space(1, 1), "ind": {"left": twips(d.CELL_PADDING * size)}},
                sz=half_points(d.SMALL_TEXT * size),
            ),
            _style("Caption", "caption", caption, sz=half_points(size - 1)),
            _style("Figure", "Figure", {"spacing": _space(6, 3), "jc": settings.captions.align}),
            *(_style(cell_style(s), f"Table Text {s:g} pt", {}, sz=half_points(s)) for s in sorted(cells)),
            _style("Cover", "Cover", {"jc": "center"}),
            _style("Gap", "Gap", {}, sz=2),
            _style("Header", "header", {}),
            _style("Footer", "footer", {}),
            _style("TitleBlock", "Title Block", {}, sz=17),
            _entry("TOC1", "toc 1", 1, 1.9 if settings.is_consultant else 4.4, settings),
            _entry("TOC2", "toc 2", 2, 2.6, settings),
            _entry("TOC3", "toc 3", 3, 3.3, settings),
            _entry("TableofFigures", "table of figures", 0, 0, settings),
            _table("TableGrid", "Table Grid", True, d.CELL_PADDING * (size - 2.5), 0.2 * size),
            _table("Aligned", "Aligned List", False, d.CELL_PADDING * size, max(leading / 2 - 1.5, 0.5)),
            _table("Given", "Given Values", False, d.CELL_PADDING * size, 0.06 * size * lines),
            _table("Working", "Working", False, 0, 0),
            _table("TitleGrid", "Title Grid", True, 4, 1.5),
        ]
    )


def options(has_listing: bool, has_notes: bool) -> str:
    """Only Word knows its own page breaks, so it is asked to fill in the pages of the contents."""
    mode: Setting = {
        "name": "compatibilityMode",
        "uri": "http://schemas.microsoft.com/office/word",
        "val": 15,
    }
    return (
        x.element("updateFields", has_listing)
        + x.element("footnotePr", '<w:footnote w:id="-1"/><w:footnote w:id="0"/>' if has_notes else None)
        + x.element("compat", "<w:doNotExpandShiftReturn/>" + x.element("compatSetting", mode))
        + '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:lMargin m:val="0"/>'
        '<m:rMargin m:val="0"/><m:defJc m:val="left"/></m:mathPr>'
    )
