"""The check that says most about a member, and how it is named away from its working."""

import re
from collections.abc import Sequence

from reportgen.calc.step import Step


def lowered(text: str) -> str:
    """For the middle of a sentence. `SRPMK`, `Story2` and `X` keep their capitals."""
    return text if re.match(r".(?:$|[A-Z]|\S*\d)", text) else text[:1].lower() + text[1:]


def with_part(label: str, part: str) -> str:
    """`Least steel, sagging`, but not `Shear strength, shear`."""
    return f"{label}, {lowered(part)}" if label and part.casefold() not in label.casefold() else label or part


def whose(check: Step) -> str:
    """Its case, and the row of each table from which it has read just one, as in a loop."""
    rows: dict[str, set[str]] = {}
    pending, seen = [check], {id(check)}
    while pending:
        step = pending.pop()
        table, _, row = step.scope.partition("/")
        if table.startswith("data.") and row:
            rows.setdefault(table, set()).add(row)
        pending += [used for used in step.uses if id(used) not in seen]
        seen.update(map(id, step.uses))
    lone = (row for keys in rows.values() if len(keys) == 1 for row in keys)
    named = (row for row in lone if not re.search(rf"(?<!\w){re.escape(row)}(?!\w)", check.case))
    return ", ".join(filter(None, [check.case, *dict.fromkeys(named)]))


def is_rule(check: Step) -> bool:
    """Whether it is of sizes or of a method's range. A procedure often meets such a rule exactly."""
    is_lesser = check.minor or check.is_marked("rule") or check.is_incomplete
    return is_lesser and not check.is_marked("covers")


def has_demands(checks: Sequence[Step]) -> bool:
    return any(check.is_marked("covers") for check in checks)


def governing(checks: Sequence[Step]) -> Step | None:
    """The worst failure, or else the highest utilisation. Beside checks of demands, rules do not count."""
    is_checked = has_demands(checks)

    def urgency(check: Step) -> tuple[bool, bool, bool, bool, float]:
        is_seen = not (check.passed and check.hidden and check.procedure)
        counts = not (is_checked and is_rule(check))
        return (
            not check.passed,
            not check.is_incomplete,
            is_seen,
            counts,
            check.value if check.is_number else 0,
        )

    return max(checks, key=urgency, default=None)
