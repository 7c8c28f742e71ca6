"""The check that says most about a member, and how it is named away from its working."""

import re
from collections.abc import Sequence

from reportgen.calc.step import Step
from reportgen.calc.working.formulas import CheckWorking


def lowered(text: str) -> str:
    """For the middle of a sentence. `SRPMK` and `Story2` keep their capitals."""
    return text if re.match(r".(?:[A-Z]|\S*\d)", text) else text[:1].lower() + text[1:]


def with_part(label: str, part: str) -> str:
    """`Least steel, sagging`, but not `Shear strength, shear`."""
    return f"{label}, {lowered(part)}" if label and part.casefold() not in label.casefold() else label or part


def is_of_strength(check: Step) -> bool:
    """Whether it compares forces, moments or stresses."""
    working = check.working
    return isinstance(working, CheckWorking) and working.comparisons[0].sides[0].unit.dimension[1] != 0


def has_demands(checks: Sequence[Step]) -> bool:
    return any(check.is_marked("covers") for check in checks)


def governing(checks: Sequence[Step]) -> Step | None:
    """The worst failure, or else the highest utilisation.

    Where some checks are of demands, only those and the checks of strength count, since a procedure
    often meets a rule on sizes exactly.
    """
    is_checked = has_demands(checks)

    def urgency(check: Step) -> tuple[bool, bool, bool, bool, float]:
        is_seen = not (check.passed and check.hidden and check.procedure)
        counts = not is_checked or check.is_marked("covers") or is_of_strength(check)
        return (
            not check.passed,
            not check.is_incomplete,
            is_seen,
            counts,
            check.value if check.is_number else 0,
        )

    return max(checks, key=urgency, default=None)
