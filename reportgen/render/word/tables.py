"""Ruled tables and aligned lists as Word tables."""

from reportgen.document import tree as d
from reportgen.document.settings import Settings
from reportgen.render.word import markup as x
from reportgen.render.word.styles import cell_style
from reportgen.render.word.text import Text


def table(block: d.Table, text: Text, settings: Settings, indent: float) -> str:
    above = settings.captions.table == "above" or block.continues
    caption = text.caption(block, above)
    count, heads = len(block.header) + len(block.rows), len(block.header)
    mark = "" if caption else text.bookmark(block.anchor)
    rows, style = [], cell_style(block.font_size)
    spanning: dict[int, d.Cell] = {}
    for index, line in enumerate([*d.grid(block.header), *d.grid(block.rows)]):
        head, last = index < heads, index == count - 1
        total = block.total and last
        # Word keeps rows on one page when their paragraphs keep with the next.
        is_followed = block.keep_with_next or bool(caption and not above)
        keep = is_followed if last else block.is_short or index <= heads or index == count - 2
        keep |= not head and block.leads_on(index - heads)
        cells = []
        for start, cell in sorted([*line, *spanning.items()], key=lambda placed: placed[0]):
            covered = start in spanning
            bold = head or (total and block.ruled)
            content = "" if covered else text.cell(cell.content, b=bold)
            align = "center" if head else block.aligns[start]
            cells.append(
                x.cell(
                    x.paragraph(style, mark + content, keepNext=keep, jc=align),
                    sum(block.widths[start : start + cell.columns]),
                    cell.columns,
                    "continue" if covered else "restart" if cell.rows > 1 else "",
                    x.borders(["top"], 1) if total and (start or block.ruled) else "",
                    "center" if block.ruled or block.role else "bottom",
                )
            )
            mark = ""
        rows.append(x.row(cells, head))
        spanning = {start: cell for start, cell in line if cell.rows > 1}
    if block.ruled:
        grid = x.table("TableGrid", block.widths, rows, indent, settings.captions.align == "center")
        before = caption if caption and above else x.gap(2 if block.role else 4, keepNext=True)
        gap = x.gap(settings.font_size if caption else 4, keepNext=block.keep_with_next)
        return before + grid + (caption if caption and not above else gap)
    indent += block.indent * settings.font_size
    grid = x.table("Given" if block.role else "Aligned", block.widths, rows, indent)
    return (caption + grid if above else grid + caption) + x.gap(4)
