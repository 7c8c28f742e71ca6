"""What a member opens with."""

from reportgen.base.units import LENGTH
from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.calc.working.formulas import CheckWorking
from reportgen.document import tables
from reportgen.document import tree as d
from reportgen.document.members.governing import governing, lowered, with_part
from reportgen.document.placed import printable
from reportgen.notation.fractions import slashed
from reportgen.notation.symbols import symbol
from reportgen.procedures.calling.gaps import Reason
from reportgen.procedures.result import Column, Entry, Result, Tabulation

_MOST_NAMED = 8


def answer(result: Result, words: Wording, standard: str) -> list[d.Block]:
    """Its line of a schedule and its governing check. Its clauses leave the `standard` unnamed."""
    lines = result.summary
    rows = _described(lines[0], result.member, words) if len(lines) == 1 else {}
    if (check := governing(result.checks)) is not None and isinstance(check.working, CheckWorking):
        name = named(check, result.call.case)
        rows[words("governing_check")] = (
            [*name, d.Text(": "), *in_one_line(check)] if name else in_one_line(check)
        )
        if ratio := tables.utilisation(check):
            rows[words("utilisation")] = [d.Text(f"{ratio} ("), tables.value_of(check), d.Text(")")]
    others = [
        each
        for each in result.checks
        if not (each.passed or each is check or isinstance(each.working, Reason))
    ]
    if names := [*dict.fromkeys(name_of(each, result.call.case) for each in others)]:
        more = [words("and_more", count=len(names) - _MOST_NAMED)] if len(names) > _MOST_NAMED else []
        rows[words("also_unmet")] = [d.Text(printable("; ".join([*names[:_MOST_NAMED], *more])))]
    if standard:
        rows[words("clauses_of")] = [d.Text(printable(standard))]
    cells = [[d.Cell([d.Text(printable(title))]), d.Cell(content)] for title, content in rows.items()]
    found: list[d.Block] = [tables.tabulated(Tabulation.of(lines))] if len(lines) > 1 else []
    return [*found, d.Table([], cells, ["left", "left"], role="summary")] if cells else found


def name_of(check: Step, member: str) -> str:
    """Its label, and the part of the `member` that it is of."""
    return with_part(check.label, check.case.removeprefix(member).removeprefix(", ")) or check.name


def named(check: Step, member: str) -> tables.Content:
    return [d.Text(printable(name_of(check, member)))] if check.label or check.case != member else []


def in_one_line(check: Step) -> tables.Content:
    assert isinstance(check.working, CheckWorking)
    line = check.working.in_one_line(check) or check.working.summary(check)
    return [d.Value(check, [d.InlineMath(slashed(line))])]


def _described(line: dict[Column, Entry], member: str, words: Wording) -> dict[str, tables.Content]:
    """Sizes share a row, and so do the columns of one group."""
    rows: dict[str, tables.Content] = {}
    for column, entry in line.items():
        if not isinstance(entry, Step) or entry.passed is not None:
            continue
        is_size = member and entry.is_number and entry.is_marked("given") and entry.unit.dimension == LENGTH
        sizes = words(key if (key := f"size_of_{member}") in words else "sizes")
        title = column.group or column.title or (sizes if is_size else entry.label) or words("value")
        content = rows.setdefault(title, [])
        if content:
            content.append(d.Text("; "))
        if column.group and column.title:
            content.append(d.Text(printable(f"{lowered(column.title)}\u00a0")))
        if column.symbol and entry.is_number:
            content += [d.InlineMath(symbol(column.symbol)), d.Text("\u00a0=\u00a0")]
        content.append(tables.value_of(entry))
    return rows
