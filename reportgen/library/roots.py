"""The value of an unknown at which a block's lines balance."""

import re

from reportgen.base.errors import LimitError, ReportError
from reportgen.calc.symbolic.roots import bracketed
from reportgen.library.registry import helper
from reportgen.procedures.files.lines import NAME
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame
from reportgen.procedures.running.run import Chosen
from reportgen.procedures.running.trials import Trials


def zero_of(trial: Frame, trials: Trials, residual: str, ends: tuple[float, float]) -> float | None:
    """`trial` takes the values that the residual needs."""
    if trials.can_replay and re.search(r"[{$]| for ", residual):
        trials.run_in_full()
    names = re.findall(NAME, Filler(trial).name(residual)) if trials.can_replay else []

    def at(value: float) -> float:
        trials.put(trial, value, names)
        return float(Filler(trial).evaluated(residual))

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
    first, last = filler.evaluated(low), filler.evaluated(high)
    ends = float(first), last.to(first.unit.name) if first.unit.name else float(last)
    trials = Trials(frame, block, {filler.name(frame.line.fields[0]): (ends[0], first.unit.name)})
    if (value := zero_of(trial, trials, residual, ends)) is None:
        return None
    balance = Filler(trial)
    balance.evaluated(residual)
    return Chosen(value, trial.depends_on([*trials.uses(frame), *balance.uses]), first.unit)
