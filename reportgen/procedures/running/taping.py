"""An `if` that turns on a value which a search varies: the tape takes all of its branches."""

import re
from collections.abc import Sequence
from functools import lru_cache

from reportgen.base.errors import LimitError, ReportError
from reportgen.calc.evaluation.plain import NotPlain
from reportgen.calc.running.tape import Case, Tape
from reportgen.calc.step import Step
from reportgen.procedures.files.lines import Line
from reportgen.procedures.running import steps
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame

_MORE_THAN_ARITHMETIC = re.compile(r'["$]|\b(given|for)\b')


@lru_cache(maxsize=1024)
def _is_harmless(first: Line) -> bool:
    """Whether a branch may be worked although it is not taken. A factor would count as read, for one."""
    branches = (first, *first.others)
    lines = [line for branch in branches for line in branch.body]
    is_plain = not any(_MORE_THAN_ARITHMETIC.search(line.text) for line in (*branches, *lines))
    return is_plain and branches[-1].word == "else" and not any(line.word for line in lines)


def taped(frame: Frame, tape: Tape, first: Line) -> bool:
    """If not, nothing has changed, and the branch that holds is yet to be run."""
    if tape.is_spoilt or not _is_harmless(first):
        return False
    named = frame.calculation.named
    before = dict(named)
    try:
        if not tape.varies(tape.operands(f"check {Filler(frame).formula(first.text)}").values()):
            return False
        merged = tape.choose([_case(frame, tape, branch, before) for branch in (first, *first.others)])
    except LimitError:
        raise
    except (ReportError, NotPlain):
        tape.spoil()
        named.clear()
        named.update(before)
        return False
    for step in merged:
        frame.keep(frame.calculation.keep(step))
    return True


def _case(frame: Frame, tape: Tape, branch: Line, before: dict[str, Step | None]) -> Case:
    test = None if branch.word == "else" else tape.test(Filler(frame).formula(branch.text))
    with tape.branch() as lines:
        made: Sequence[Step | None] = [steps.work(frame, line) for line in branch.body]
    case = Case(test, lines, {step.name: step for step in made if step is not None})
    for name in case.made:
        del frame.calculation.named[name]
    frame.calculation.named.update({name: before[name] for name in case.made if name in before})
    return case
