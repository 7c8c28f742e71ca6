"""The small table of routine checks that closes a member, and the steps below it."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable

from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.calc.working.formulas import in_numbers
from reportgen.document import tables
from reportgen.document import tree as d
from reportgen.document.members.answer import in_one_line
from reportgen.document.members.selection import formula_of
from reportgen.document.placed import printable
from reportgen.notation import tree as m
from reportgen.notation.fractions import slashed
from reportgen.procedures.result import Entry

_STANDARD = re.compile(r"([A-Z]{2,} \d[\d:.-]*) \S")


def routine_table(checks: list[tuple[Step, str]], words: Wording) -> d.Table:
    """Of checks with their labels. The standard that most of them cite heads the clauses."""
    standard = most_cited(check for check, _ in checks)
    rows: list[list[Entry | tables.Content]] = [
        [label, in_one_line(check), without_standard(check.clause, standard), check]
        for check, label in checks
    ]
    titles = (
        words("check"),
        words("compared"),
        standard.replace(" ", "\u00a0") or words("clause"),
        words("verdict"),
    )
    kept = [0, 1, 2, 3] if any(check.clause for check, _ in checks) else [0, 1, 3]
    table = tables.titled_table([titles[i] for i in kept], [[row[i] for i in kept] for row in rows])
    table.role = "summary"
    return table


def legend(steps: list[tuple[Step, str]]) -> list[d.Block]:
    """Lesser steps, one to a line, below the table that uses them. A formula is given in symbols once."""
    content: tables.Content = []
    seen: set[Hashable] = set()
    for step, label in steps:
        left, sides = (formula_of(step) in seen and in_numbers(step)) or step.equations()[-1]
        seen.add(formula_of(step))
        pieces = [m.row(*filter(None, [left]), sides[0]), *sides[1:]]
        math = [part for piece in pieces for part in (d.Text(" "), d.InlineMath(slashed(piece)))]
        content += [d.Text(printable(f"{label}: " * bool(label))), d.Value(step, [*math[1:]]), d.Break()]
    return [d.Paragraph(content[:-1], "legend", is_lead=True)] if content else []


def most_cited(steps: Iterable[Step]) -> str:
    """The standard, such as `SNI 2847:2019`, with which most of their clauses start."""
    names = Counter(found[1] for step in steps if (found := _STANDARD.match(step.clause)))
    return names.most_common(1)[0][0] if names else ""


def without_standard(clause: str, standard: str) -> str:
    return clause.removeprefix(f"{standard} ") if standard else clause
