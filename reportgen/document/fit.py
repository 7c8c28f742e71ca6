"""Fit blocks to the line: break equations, size figures, and give tables their widths."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from reportgen.calc.working.equations import SystemWorking
from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.notation import layout
from reportgen.notation import tree as m

_SMALLEST_FONT = 7.5
# A page never breaks inside a group of lines, so a group must be well under a page.
_LINES_TOGETHER = 10
_NARROW, _WIDE = frozenset("iljft.,:;'|!()[]/ \u00a0\u202f²³⁴Ir-"), frozenset("mwMW%@—")


@lru_cache(maxsize=16384)
def _text_width(text: str) -> float:
    return sum(
        0.32 if c in _NARROW else 0.93 if c in _WIDE or c > "\u2e00" else 0.72 if c.isupper() else 0.52
        for c in text
    )


@lru_cache(maxsize=16384)
def _word_widths(text: str) -> tuple[float, float, float, float]:
    """Of the first, the widest and the last word, and of the whole."""
    widths = [_text_width(word) for word in re.split("[ \u200b]", text)]
    return widths[0], max(widths), widths[-1], _text_width(text)


def _extent(content: list[d.Inline], document: d.Document) -> tuple[float, float]:
    """In ems: the widest part that cannot break, and the width with no breaks but the author's."""
    word = line = longest_word = longest_line = 0.0
    for inline in content:
        if isinstance(inline, d.Break):
            word = line = 0
        elif isinstance(inline, d.InlineMath):
            size = layout.width(inline.math)
            word, line = word + size, line + size
        else:
            lone = inline.content[0] if isinstance(inline, d.Value) and len(inline.content) == 1 else inline
            text = lone.text if isinstance(lone, d.Text) else plain([inline], document.conventions.numbers)
            scale = 1.15 if isinstance(lone, d.Styled | d.Verdict) else 1
            first, widest, last, whole = _word_widths(text)
            longest_word = max(longest_word, word + scale * first, scale * widest)
            word, line = scale * last + (word if first == whole else 0), line + scale * whole
        longest_word, longest_line = max(longest_word, word), max(longest_line, line)
    return longest_word, longest_line


def _breakable(run: list[d.Inline], room: float) -> None:
    """Give a word or a formula that is wider than `room` ems places to break."""
    longest = max(4, int(room / 0.75))
    for index, inline in reversed(list(enumerate(run))):
        if isinstance(inline, d.Text) and len(inline.text) > longest:
            words = inline.text.split(" ")
            if any(_text_width(word) > room for word in words):
                run[index] = d.Text(
                    " ".join(
                        "\u200b".join(re.findall(rf".{{1,{min(longest, 10)}}}", w))
                        if _text_width(w) > room
                        else w
                        for w in words
                    )
                )
        elif isinstance(inline, d.InlineMath) and layout.width(inline.math) > room:
            run[index : index + 1] = [
                x for line in layout.break_row(inline.math, room) for x in (d.Break(), d.InlineMath(line))
            ][1:]
        elif isinstance(inline, d.Styled | d.Link | d.Value):
            _breakable(inline.content, room)


def fit(blocks: list[d.Block], document: d.Document, width: float) -> None:
    size = document.settings.font_size
    fitted: list[d.Block] = []
    for block in blocks:
        fitted += _table(block, document, width) if isinstance(block, d.Table) else [block]
        match block:
            case d.ListBlock(items):
                for item in items:
                    fit(item, document, max(width - d.LIST_INDENT * size, 10 * size))
            case d.Quote(inner):
                fit(inner, document, max(width - d.QUOTE_INDENT * size, 10 * size))
            case d.Working():
                _equations(block, (width - document.settings.clause_width) / size - d.WORKING_INDENT)
            case d.Figure(picture):
                wanted = min(width, picture.width if block.share is None else block.share * width)
                block.width = min(
                    wanted, 0.8 * document.settings.text_height * picture.width / picture.height
                )
                block.height = block.width * picture.height / picture.width
            case d.Paragraph(content) | d.Heading(_, content):
                _breakable(content, width / size - 4)
            case d.Code(text):
                columns = int(width / (0.85 * size * 0.61))
                block.text = "\n".join(
                    line[i : i + columns]
                    for line in text.split("\n")
                    for i in range(0, len(line) or 1, columns)
                )
    blocks[:] = fitted


def _equations(block: d.Working, room: float) -> None:
    room -= (0.55 * len(block.number) + 2 if block.number else 0) + (
        _text_width(block.verdict.text) * 1.15 + 2 if block.verdict else 0
    )
    # Lines that align share their left column, so each must leave room for the widest.
    together = block.step is None or block.step.kind in ("check", "solve")
    lead = max((layout.width(e.left) for e in block.equations), default=0) if together else 0
    one_line = block.step.oneline if block.step is not None else None
    groups = []
    for left, sides in block.equations:
        if lead > room / 2:
            groups.append(
                [m.Line(None, part) for part in layout.break_row(m.row(*filter(None, [left]), *sides), room)]
            )
        else:
            groups.append(layout.arrange(left, sides, room - max(0, lead - layout.width(left)), one_line))
    if together:
        # The words between a system's forms stand at the margin, and each form aligns by itself.
        apart = block.step is not None and isinstance(block.step.working, SystemWorking)
        runs = groupby(zip(block.equations, groups, strict=True), lambda pair: apart and pair[0].left is None)
        groups = [[line for _, group in run for line in group] for _, run in runs]
    block.groups = [part for group in groups for part in _in_parts(group)]


def _in_parts(group: list[m.Line]) -> Iterator[list[m.Line]]:
    """Later parts keep the width of the left column, and so the alignment."""
    lead = m.Space(round(0.9 * max(layout.width(line.left) for line in group), 2)) if group else None
    for start in range(0, len(group), _LINES_TOGETHER):
        first, *rest = group[start : start + _LINES_TOGETHER]
        yield [m.Line(first.left or lead, first.right) if start else first, *rest]


def _table(table: d.Table, document: d.Document, width: float) -> list[d.Block]:
    body_size = document.settings.font_size
    size = max(body_size - 1.5, _SMALLEST_FONT) if table.ruled else body_size
    width -= 0 if table.ruled else d.WORKING_INDENT * size
    for run in d.runs(table):
        _breakable(run, min(14.0, width / size / 2) if run is not table.caption else width / size)
    least, most = _column_widths(table, document)
    # Shrink a little to keep cells on one line, and further only if the table cannot fit otherwise.
    while size > _SMALLEST_FONT and (
        sum(least) * size > width or (table.ruled and size > body_size - 2.5 and sum(most) * size > width)
    ):
        size -= 0.5
    if sum(least) * size > width and len(least) > 2:
        return [part for half in _halves(table) for part in _table(half, document, width)]
    spare, wanted = width / size - sum(least), sum(most) - sum(least)
    share = max(0.0, min(1.0, spare / wanted)) if wanted else 0
    table.font_size = size
    table.widths = [
        round(size * (low + share * (high - low)), 1) for low, high in zip(least, most, strict=True)
    ]
    if table.ruled and table.caption and sum(table.widths) < 0.5 * width:
        table.widths = [round(w * 0.5 * width / sum(table.widths), 1) for w in table.widths]
    return [table]


def _column_widths(table: d.Table, document: d.Document) -> tuple[list[float], list[float]]:
    padding = 2 * d.CELL_PADDING + 0.15
    least, most = [padding] * len(table.aligns), [padding] * len(table.aligns)
    lines = [(line, True) for line in d.grid(table.header)] + [(line, False) for line in d.grid(table.rows)]
    cells = [(start, cell, head) for line, head in lines for start, cell in line]
    bold = table.rows[-1] if table.total and table.rows else []
    for start, cell, head in sorted(cells, key=lambda entry: entry[1].columns):
        word, line = _extent(cell.content, document)
        scale = 1.1 if head or cell in bold else 1
        spanned = range(start, start + cell.columns)
        for widths, needed in ((least, word), (most, min(line, max(word, 9)) if head else line)):
            lacking = max(0.0, needed * scale + padding - sum(widths[i] for i in spanned))
            for i in spanned:
                widths[i] += lacking / cell.columns
    most = [max(pair) for pair in zip(least, most, strict=True)]
    # A column of sentences is unreadable at the width of its longest word.
    return [
        max(low, min(high, 7.5)) if high > 12 else low for low, high in zip(least, most, strict=True)
    ], most


def _halves(table: d.Table) -> list[d.Table]:
    """A table too wide for the page, as two that each keep its first column."""
    count = len(table.aligns)
    middle = (count + 1) // 2
    halves = []
    for kept in (range(middle), (0, *range(middle, count))):

        def cut(rows: list[list[d.Cell]], kept: tuple[int, ...] = tuple(kept)) -> list[list[d.Cell]]:
            spans = (
                [(cell, sum(start <= k < start + cell.columns for k in kept)) for start, cell in line]
                for line in d.grid(rows)
            )
            return [[replace(cell, columns=span) for cell, span in line if span] for line in spans]

        header = cut(table.header)
        if len(header) == 2 and not header[1]:
            header = [[replace(cell, rows=1) for cell in header[0]]]
        halves.append(
            replace(table, header=header, rows=cut(table.rows), aligns=[table.aligns[k] for k in kept])
        )
    halves[1].continues, halves[1].anchor, halves[1].key = True, "", ""
    return halves
