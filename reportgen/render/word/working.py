"""A step. Text beside a formula makes Word set it small, so a label, a number or a clause needs a cell."""

from reportgen.document import tree as d
from reportgen.document.settings import Settings
from reportgen.notation import layout, omml
from reportgen.render.word import markup as x
from reportgen.render.word.markup import Setting, twips
from reportgen.render.word.styles import FAILED
from reportgen.render.word.text import Text

_LINES_ON_ONE_PAGE = 14
# LibreOffice sets every equation at 12 pt, and cuts off what its cell cannot hold.
# An em of our estimates takes this many points there.
_LIBREOFFICE_EM = 11.6


def working(block: d.Working, text: Text, document: d.Document, indent: float) -> str:
    settings = document.settings
    clause = block.clause if settings.clause_width else ""
    number_width = (0.55 * len(block.number) + 1.2) * settings.font_size if block.number else 0
    room = settings.text_width - indent - number_width
    clause_width = settings.clause_width if clause else 0
    beside = block.beside and _width(block) * _LIBREOFFICE_EM <= room - settings.label_width - clause_width
    is_boxed = bool(block.number or clause or beside)
    left = 0.0 if is_boxed else indent
    mark = "" if block.number else text.bookmark(block.anchor)
    label = "" if beside else _label(block, text, mark, left, clause)
    inset = left + (0 if beside else d.WORKING_INDENT * settings.font_size)
    lines = _equations(block, document, inset, "" if label else mark)
    if not is_boxed:
        return label + "".join(lines)
    if beside:
        widths = [
            settings.label_width,
            room - settings.label_width - clause_width,
            number_width,
            clause_width,
        ]
        rows = _beside(block, text, settings, lines, widths)
    else:
        widths = [room - clause_width, number_width, clause_width]
        rows = _below(block, text, label, lines, widths)
    return x.table("Working", [*filter(None, widths)], rows, indent) + x.gap(1)


def _width(block: d.Working) -> float:
    """In ems."""
    verdict = 0.6 * len(block.verdict.text) + 2 if block.verdict else 0
    return verdict + max(
        max(layout.width(line.left) for line in group) + max(layout.width(line.right) for line in group)
        for group in block.groups
    )


def _label(block: d.Working, text: Text, mark: str, left: float, clause_beside: str) -> str:
    content: list[d.Inline] = [d.Text(block.label)]
    if block.clause and not clause_beside:
        content += [d.Text(" " * bool(block.label)), d.Styled("small", [d.Text(f"({block.clause})")])]
    if not (block.label or block.clause):
        return ""
    return x.paragraph("Label", mark + text.runs(content), ind={"left": twips(left)})


def _equations(block: d.Working, document: d.Document, left: float, mark: str) -> list[str]:
    whole, lines = sum(map(len, block.groups)) < _LINES_ON_ONE_PAGE, list[str]()
    for group in block.groups:
        last = group is block.groups[-1]
        math = omml.lines_to_omml(
            group, document.conventions.numbers, _verdict(block.verdict) if last else ""
        )
        content = math if lines else mark + math
        lines.append(x.paragraph("Equation", content, keepNext=whole and not last, ind={"left": twips(left)}))
    return lines


def _verdict(verdict: d.Verdict | None) -> str:
    if not verdict:
        return ""
    return omml.words(
        f"\u2003({verdict.text})", "" if verdict.passed else "<w:b/>" + x.element("color", FAILED)
    )


def _number(block: d.Working, text: Text, width: float, is_last: bool) -> list[str]:
    """The cell of a step that has a number."""
    if not block.number:
        return []
    number = x.run("(") + text.number("equation", block) + x.run(")") if is_last else ""
    content = x.paragraph("Equation" if is_last else "Gap", number, keepNext=not is_last, jc="right")
    return [x.cell(content, width)]


def _beside(
    block: d.Working, text: Text, settings: Settings, lines: list[str], widths: list[float]
) -> list[str]:
    label_width, width, number_width, clause_width = widths
    level = "center" if block.label_drop is None else "top"
    drop: Setting = {"before": twips(1 + (block.label_drop or 0) * settings.font_size)}

    def aside(style: str, words: str, width: float, is_first: bool) -> list[str]:
        content = x.paragraph(style, x.run(words), spacing=drop) if is_first else x.paragraph("Gap")
        merge = "" if len(lines) == 1 else "restart" if is_first else "continue"
        return [x.cell(content, width, merge=merge, place=level)] if width else []

    rows = []
    for index, line in enumerate(lines):
        cells = [*aside("SideLabel", block.label, label_width, not index), x.cell(line, width, place=level)]
        cells += _number(block, text, number_width, index == len(lines) - 1)
        rows.append(x.row([*cells, *aside("Clause", block.clause, clause_width, not index)]))
    return rows


def _below(block: d.Working, text: Text, label: str, lines: list[str], widths: list[float]) -> list[str]:
    """The label and its clause have a row. Equations with no number take the whole width below."""
    width, number_width, clause_width = widths

    def margin(content: str) -> list[str]:
        return [x.cell(content, clause_width, place="bottom")] if clause_width else []

    rows = []
    if label:
        clause = x.paragraph("Clause", x.run(block.clause), keepNext=True)
        rows.append(
            x.row([x.cell(label, width), *_number(block, text, number_width, False), *margin(clause)])
        )
    for index, line in enumerate(lines):
        if block.number:
            number = _number(block, text, number_width, index == len(lines) - 1)
            rows.append(x.row([x.cell(line, width), *number, *margin(x.paragraph("Gap"))]))
        else:
            rows.append(x.row([x.cell(line, width + clause_width, 2 if clause_width else 1)]))
    return rows
