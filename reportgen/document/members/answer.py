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
from reportgen.procedures.verdicts import lacks_demands

_MOST_NAMED = 8
_EQUALS = d.Text("\u00a0=\u00a0")


def answer(result: Result, words: Wording, standard: str) -> list[d.Table]:
    """Its lines of a schedule and its governing check. Its clauses leave the `standard` unnamed."""
    lines = result.summary
    rows = _described(lines[0], result.member, words) if len(lines) == 1 else {}
    rows |= _stated(result)
    rows |= _checked(result, words)
    if standard:
        rows[words("clauses_of")] = [d.Text(printable(standard))]
    found = [tables.tabulated(Tabulation.of(lines))] if len(lines) > 1 else []
    if rows:
        cells = [[d.Cell([d.Text(printable(title))]), d.Cell(content)] for title, content in rows.items()]
        found.append(d.Table([], cells, ["left", "left"], role="summary"))
    return found


def _stated(result: Result) -> dict[str, tables.Content]:
    """The steps that are marked `answer`, and that its schedule lacks."""
    entries = (entry for line in result.summary for entry in line.values())
    scheduled = {id(entry.recorded) for entry in entries if isinstance(entry, Step)}
    rows: dict[str, tables.Content] = {}
    for step in result.steps():
        if step.is_marked("answer") and id(step.recorded) not in scheduled:
            named: tables.Content = [d.InlineMath(step.symbol_math()), _EQUALS] if step.is_number else []
            rows[name_of(step, result.call.case)] = [*named, tables.value_of(step)]
    return rows


def _checked(result: Result, words: Wording) -> dict[str, tables.Content]:
    """A member that was given no demand has no utilisation, and nothing in its answer may read as OK."""
    check, member = governing(result.checks), result.call.case
    if check is None or (check.passed and lacks_demands(result)):
        return {}
    rows: dict[str, tables.Content] = {}
    if isinstance(check.working, CheckWorking):
        name = named(check, member)
        rows[words("governing_check")] = [*name, *([d.Text(": ")] if name else []), *in_one_line(check)]
        if ratio := tables.utilisation(check):
            rows[words("utilisation")] = [d.Text(f"{ratio} ("), tables.value_of(check), d.Text(")")]
    others = [
        each
        for each in result.checks
        if not (each.passed or each is check or isinstance(each.working, Reason))
    ]
    if names := [*dict.fromkeys(name_of(each, member) for each in others)]:
        more = [words("and_more", count=len(names) - _MOST_NAMED)] if len(names) > _MOST_NAMED else []
        rows[words("also_unmet")] = [d.Text(printable("; ".join([*names[:_MOST_NAMED], *more])))]
    return rows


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
    values = {column: each for column, each in line.items() if isinstance(each, Step) and each.passed is None}
    sizes = [each for each in values.values() if member and _is_size(each)]
    of_sizes = words(key if (key := f"size_of_{member}") in words else "sizes")
    rows: dict[str, tables.Content] = {}
    for column, entry in values.items():
        is_shared = len(sizes) > 1 and _is_size(entry)
        title = column.group or column.title or (of_sizes if is_shared else entry.label) or words("value")
        content = rows.setdefault(title, [])
        if content:
            content.append(d.Text("; "))
        if column.group and column.title:
            content.append(d.Text(printable(f"{lowered(column.title)}\u00a0")))
        if column.symbol and entry.is_number:
            content += [d.InlineMath(symbol(column.symbol)), _EQUALS]
        content.append(tables.value_of(entry))
    return rows


def _is_size(step: Step) -> bool:
    return step.is_number and step.is_marked("given") and step.unit.dimension == LENGTH
