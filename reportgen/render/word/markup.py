"""Paragraphs, runs, fields and tables as WordprocessingML.

Word refuses a file whose properties are out of the schema's order, so that order is kept here alone.
"""

from collections.abc import Iterable, Sequence

from reportgen.notation.omml import xml_text

_PARAGRAPH_ORDER = (
    "pStyle", "keepNext", "keepLines", "pageBreakBefore", "widowControl", "numPr", "pBdr", "tabs", "spacing",
    "ind", "contextualSpacing", "jc", "outlineLvl", "sectPr",
)  # fmt: skip
_RUN_ORDER = ("rStyle", "rFonts", "b", "i", "caps", "color", "sz", "vertAlign", "lang")
# True is a bare element, a dict its attributes, markup its children, and anything else its value.
Setting = bool | int | str | dict[str, int | str] | None
Properties = dict[str, Setting]
TAB = "<w:r><w:tab/></w:r>"
BREAK = "<w:r><w:br/></w:r>"


def twips(points: float) -> int:
    return round(points * 20)


def half_points(points: float) -> int:
    return round(points * 2)


def element(name: str, setting: Setting) -> str:
    if setting is None or isinstance(setting, bool):
        return f"<w:{name}/>" if setting else ""
    if isinstance(setting, str) and setting.startswith("<"):
        return f"<w:{name}>{setting}</w:{name}>"
    attributes = setting if isinstance(setting, dict) else {"val": setting}
    written = "".join(f' w:{key}="{xml_text(str(value))}"' for key, value in attributes.items())
    return f"<w:{name}{written}/>"


def _ordered(name: str, properties: Properties, order: Sequence[str]) -> str:
    inner = "".join(element(key, properties[key]) for key in sorted(properties, key=order.index))
    return element(name, inner or None)


def paragraph_properties(properties: Properties) -> str:
    return _ordered("pPr", properties, _PARAGRAPH_ORDER)


def run_properties(properties: Properties) -> str:
    return _ordered("rPr", properties, _RUN_ORDER) if properties else ""


def paragraph(style: str, content: str = "", /, **properties: Setting) -> str:
    return f"<w:p>{paragraph_properties({'pStyle': style, **properties})}{content}</w:p>"


def run(text: str, **properties: Setting) -> str:
    if not text:
        return ""
    return f'<w:r>{run_properties(properties)}<w:t xml:space="preserve">{xml_text(text)}</w:t></w:r>'


def field_ends(code: str, word_only: bool = False, **properties: Setting) -> tuple[str, str]:
    """The runs before and after a field's result.

    `word_only` hides them from LibreOffice, which then keeps the result of a field that it gets wrong.
    """
    look = run_properties(properties)
    begin, separate, end = (
        f'<w:r>{look}<w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end")
    )
    instruction = f'<w:instrText xml:space="preserve"> {xml_text(code)} </w:instrText>'
    start = f"{begin}<w:r>{look}{instruction}</w:r>{separate}"
    if not word_only:
        return start, end
    hidden = (
        '<mc:AlternateContent><mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
    )
    return hidden.format(start), hidden.format(end)


def field(code: str, result: str, word_only: bool = False, **properties: Setting) -> str:
    start, end = field_ends(code, word_only, **properties)
    return start + run(result, **properties) + end


def borders(sides: Iterable[str], points: float = 0.5, color: str = "000000", space: int = 0) -> str:
    line: Setting = {"val": "single", "sz": round(points * 8), "space": space, "color": color}
    return "".join(element(side, line) for side in sides)


def cell(
    content: str, width: float, columns: int = 1, merge: str = "", rule: str = "", place: str = "center"
) -> str:
    """`merge` is `restart` or `continue` for a cell that spans rows, and `rule` its own borders."""
    properties = (
        element("tcW", {"w": twips(width), "type": "dxa"})
        + element("gridSpan", columns if columns > 1 else None)
        + element("vMerge", merge or None)
        + element("tcBorders", rule or None)
        + element("vAlign", place)
    )
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content}</w:tc>"


def row(cells: Iterable[str], header: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{element('tblHeader', header)}</w:trPr>{''.join(cells)}</w:tr>"


def table(
    style: str, widths: Sequence[float], rows: Iterable[str], indent: float = 0, centred: bool = False
) -> str:
    properties = (
        element("tblStyle", style)
        + element("tblW", {"w": sum(map(twips, widths)), "type": "dxa"})
        + (element("jc", "center") if centred else element("tblInd", {"w": twips(indent), "type": "dxa"}))
        + element("tblLayout", {"type": "fixed"})
    )
    columns = "".join(element("gridCol", {"w": twips(width)}) for width in widths)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"


def gap(points: float, **properties: Setting) -> str:
    """An empty paragraph of this height. Word joins two tables that have none between them."""
    return paragraph("Gap", spacing={"line": twips(points), "lineRule": "exact"}, **properties)
