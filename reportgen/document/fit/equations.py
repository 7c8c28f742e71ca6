"""The lines of a step, and whether its label stands above them or beside them."""

import re
from collections.abc import Iterator
from itertools import groupby

from reportgen.calc.step import Equation
from reportgen.calc.working.equations import SystemWorking
from reportgen.document import tree as d
from reportgen.document.fit.text import broken, line_count, text_width
from reportgen.document.settings import Settings
from reportgen.notation import layout
from reportgen.notation import tree as m
from reportgen.notation.fractions import has_only_simple_fractions, slashed

# A page never breaks inside a group of lines, so a group must be well under a page.
_LINES_TOGETHER = 10
# In ems: with less room than this, equations are not set beside their labels.
_LEAST_BESIDE = 18
_GUTTER = 0.6
# In lines: what a shorter form must save to be taken.
_WORTH_SAVING = 0.3
# Math in the default face is narrower than its estimate, by more than this.
_NARROWER = 1.06
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=\S{1,3}$)")
Groups = list[list[m.Line]]


def fit_working(block: d.Working, document: d.Document, width: float, in_columns: bool) -> None:
    """`in_columns` says that the steps around it have their labels beside them."""
    settings = document.settings
    size = settings.font_size * document.stretch
    is_cited = bool(block.clause or block.number)
    room, label_room = (width - settings.clause_width * is_cited) / size, settings.label_width / size
    if settings.clause_width:
        block.clause = broken(block.clause, (settings.clause_width / size - 1) / d.SMALL_TEXT)
    block.groups = _groups(block, room - d.WORKING_INDENT, settings)
    if not (in_columns and label_room and room - label_room >= _LEAST_BESIDE):
        block.label = broken(block.label, room - 1)
        return
    block.label = broken(_BEFORE_UNIT.sub("\u00a0", block.label), label_room - _GUTTER)
    beside = _groups(block, (room - label_room) * (1 if settings.font else _NARROWER), settings)
    above = _height(block.groups) + line_count(block.label, room)
    label_height = 0.8 * line_count(block.label, label_room - _GUTTER)
    # A little more room is worth the calm of one column.
    if max(_height(beside), label_height) <= above + 1 and sum(map(len, beside)) <= _LINES_TOGETHER:
        block.groups, block.beside = beside, True


def _groups(block: d.Working, room: float, settings: Settings) -> Groups:
    """The step in full, or a form of it that takes less of the page."""
    room -= 0.55 * len(block.number) + 2 if block.number else 0
    room -= text_width(block.verdict.text) * 1.15 + 2 if block.verdict else 0
    whole = _set(block, block.equations, block.compact, room)
    wordings = [(block.equations, block.compact)]
    if block.abridged and sum(map(len, whole)) > 1:
        wordings.append(([block.abridged], None))
    if _takes_slashes(block, settings):
        wordings += [([e.changed(slashed) for e in each], line and slashed(line)) for each, line in wordings]
    best = whole
    for equations, line in wordings[1:]:
        form = _set(block, equations, line, room)
        best = form if _height(form) < _height(best) - _WORTH_SAVING else best
    return best


def _takes_slashes(block: d.Working, settings: Settings) -> bool:
    """An author's own fractions stay stacked, and in a thesis all but the simple ones do."""
    if block.step is None or not block.step.procedure or block.step.oneline is False:
        return False
    whole = m.row(*(side for equation in block.equations for side in equation.sides))
    return m.is_tall(whole) and (settings.is_consultant or has_only_simple_fractions(whole))


def _height(groups: Groups) -> float:
    return sum(1.7 if m.is_tall(line.right) else 1 for group in groups for line in group)


def _set(block: d.Working, equations: list[Equation], compact: m.Math | None, room: float) -> Groups:
    if compact and layout.width(compact) <= room:
        return [[m.Line(None, compact)]]
    # Lines that align share their left column, so each must leave room for the widest.
    together = block.step is None or block.step.kind in ("check", "solve")
    lead = max((layout.width(e.left) for e in equations), default=0) if together else 0
    one_line = block.step.oneline if block.step is not None else None
    groups = []
    for left, sides in equations:
        if lead > room / 2:
            groups.append(
                [m.Line(None, part) for part in layout.break_row(m.row(*filter(None, [left]), *sides), room)]
            )
        else:
            groups.append(layout.arrange(left, sides, room - max(0, lead - layout.width(left)), one_line))
    if together:
        # The words between a system's forms stand at the margin, and each form aligns by itself.
        apart = block.step is not None and isinstance(block.step.working, SystemWorking)
        runs = groupby(zip(equations, groups, strict=True), lambda pair: apart and pair[0].left is None)
        groups = [[line for _, group in run for line in group] for _, run in runs]
    return [part for group in groups for part in _in_parts(group)]


def _in_parts(group: list[m.Line]) -> Iterator[list[m.Line]]:
    """Later parts keep the width of the left column, and so the alignment."""
    lead = m.Space(round(0.9 * max(layout.width(line.left) for line in group), 2)) if group else None
    for start in range(0, len(group), _LINES_TOGETHER):
        first, *rest = group[start : start + _LINES_TOGETHER]
        yield [m.Line(first.left or lead, first.right) if start else first, *rest]
