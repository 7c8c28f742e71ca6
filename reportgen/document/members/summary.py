"""The summary of a report's checks: one row for each member."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.document import tables, verdicts
from reportgen.document import tree as d
from reportgen.document.members.answer import named
from reportgen.document.members.governing import governing
from reportgen.document.placed import printable
from reportgen.procedures.result import Entry, Result
from reportgen.procedures.verdicts import is_plain, lacks_demands, says_anything


@dataclass
class _Member:
    """The calls that share a mark, or the author's own checks of one case or section."""

    name: str
    results: list[Result]
    checks: list[Step]

    @property
    def standing(self) -> int:
        """0 if it fails, 1 if it is incomplete, 2 if something was not checked, else 3."""
        unmet = [check for check in self.checks if not check.passed]
        if unmet:
            return int(all(check.is_incomplete for check in unmet))
        return 3 if all(map(is_plain, self.results)) else 2


def printed_at(blocks: list[d.Block]) -> dict[int, str]:
    """By `id(step)`, the anchor of the block that prints each check; its working is preferred."""
    places: dict[int, str] = {}
    for block in d.walk(blocks):
        if isinstance(block, d.Working) and block.step is not None and block.verdict:
            places[id(block.step)] = block.anchor
        for inline in (inline for run in d.runs(block) for inline in run):
            if isinstance(inline, d.Value) and inline.step.passed is not None:
                places.setdefault(id(inline.step), getattr(block, "anchor", ""))
    return places


def _members(results: Sequence[Result], checks: Sequence[Step]) -> list[_Member]:
    """Failures first, and otherwise in the order of the report."""
    found: dict[tuple[str, str], _Member] = {}
    kinds: dict[str, str] = {}
    for result in filter(says_anything, results):
        name = result.call.case
        # A beam and a column may both be called 1, while a beam's deflection belongs to the beam.
        kind = result.member or kinds.get(name, "")
        if not kinds.get(name) and (name, "") in found:
            found[name, kind] = found.pop((name, ""))
        kinds[name] = kind
        member = found.setdefault((name, kind), _Member(name, [], []))
        member.results.append(result)
        member.checks += result.checks
    of_procedures = {id(check) for result in results for check in result.checks}
    for check in checks:
        if id(check) not in of_procedures:
            name = check.case.partition(", ")[0]
            found.setdefault((name, kinds.get(name, "")), _Member(name, [], [])).checks.append(check)
    position = {id(check): index for index, check in enumerate(checks)}

    def order(member: _Member) -> tuple[int, int]:
        return member.standing, position.get(id(member.checks[0]), 0) if member.checks else len(checks)

    return sorted(found.values(), key=order)


def member_rows(
    results: Sequence[Result], checks: Sequence[Step], places: dict[int, str], words: Wording
) -> list[list[Entry | tables.Content]]:
    rows: list[list[Entry | tables.Content]] = []
    for member in _members(results, checks):
        check = governing(member.checks)
        reserved = [each for each in member.results if not is_plain(each)] if member.standing == 2 else []
        marks = [
            part for each in reserved for part in (d.Text("; "), verdicts.mark(each, words, briefly=True))
        ]
        if check is None or (check.passed and any(map(lacks_demands, reserved))):
            rows.append([member.name, None, None, None, marks[1:]])
            continue
        name = _name(check, member.name)
        if (unmet := sum(not each.passed for each in member.checks)) > 1:
            name = [*name, d.Text(f" ({words('and_more', count=unmet - 1)})")]
        anchor = places.get(id(check)) or next(
            filter(None, (places.get(id(each)) for each in member.checks)), ""
        )
        ratio: tables.Content = [d.Text(tables.utilisation(check) or tables.NOTHING)]
        linked: tables.Content = [d.Link(f"#{anchor}", name)] if anchor else name
        rows.append([member.name, linked, tables.compared(check), ratio, marks[1:] or check])
    return rows


def _name(check: Step, member: str) -> tables.Content:
    if check.label:
        return named(check, member)
    part = check.case.removeprefix(member)
    return [*tables.condition_of(check), *([d.Text(printable(part))] if part else [])]


def member_table(rows: list[list[Entry | tables.Content]], words: Wording) -> d.Table:
    titles = ("case", "governing_check", "compared", "utilisation", "verdict")
    table = tables.titled_table(map(words, titles), rows)
    table.aligns[-2:], table.role = ["right", "center"], "summary"
    return table
