"""The value of an unknown at which a block's lines balance."""

import re

from reportgen.base.errors import LimitError, ReportError
from reportgen.calc.step import Step
from reportgen.calc.symbolic.roots import bracketed
from reportgen.library.registry import helper
from reportgen.procedures.files.lines import NAME
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame
from reportgen.procedures.running.run import Chosen, run_block
from reportgen.procedures.running.trials import Trials


def zero_of(trial: Frame, trials: Trials, residual: str, ends: tuple[float, float]) -> float | None:
    """By replays. The residual is one of the library's, a formula of plain names, which `trial` takes."""
    names = re.findall(NAME, Filler(trial).name(residual))

    def at(value: float) -> float:
        return float(Filler(trials.giving(trial, value, names)).evaluated(residual))

    try:
        return bracketed(at, *ends)
    except ReportError as error:
        if isinstance(error, LimitError) or not trials.can_replay:
            raise
    # Only the lines themselves can say which of them has no value.
    trials.run_in_full()
    return bracketed(at, *ends)


@helper
def root(frame: Frame, block: str, residual: str, low: str, high: str) -> Chosen | None:
    """The value between `low` and `high` at which `block` makes `residual` zero, if there is one."""
    assert frame.line
    filler, trial = Filler(frame), frame.trial()
    name, first, last = filler.name(frame.line.fields[0]), filler.evaluated(low), filler.evaluated(high)
    ends = float(first), last.to(first.unit.name) if first.unit.name else float(last)
    uses: list[Step] = []

    def in_full(value: float) -> float:
        # Each attempt starts anew, since the block may redefine a name from above it.
        attempt = trial.trial()
        attempt.assume(name, value, first.unit.name)
        run_block(attempt, block)
        balance = Filler(attempt)
        found = float(balance.evaluated(residual))
        uses[:] = balance.uses
        return found

    # A project's own block and residual may hold anything, so every line of them is run.
    if any(file.is_own for file in frame.call.procedure.files):
        value = bracketed(in_full, *ends)
    else:
        trials = Trials(frame, block, {name: (ends[0], first.unit.name)})
        value = zero_of(trial, trials, residual, ends)
        names = re.findall(NAME, filler.name(residual))
        uses += [*trials.uses(frame), *(frame[n] for n in names if n in frame and not trials.makes(n))]
    return None if value is None else Chosen(value, trial.depends_on(uses), first.unit)
