"""Run a procedure's lines in turn."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple, TypeVar

from reportgen.base import limits
from reportgen.base.errors import LimitError, Problems, ReportError
from reportgen.base.units import Unit
from reportgen.base.wording import Wording
from reportgen.calc.running.flow import Flow
from reportgen.calc.step import Step
from reportgen.calc.syntax.blocks import Line as CalcLine
from reportgen.calc.syntax.blocks import Opener
from reportgen.figures.scene import Picture
from reportgen.procedures.files.lines import Line, split_outside
from reportgen.procedures.result import Illustration, Remark, Title
from reportgen.procedures.running import steps, tables
from reportgen.procedures.running.advice import advised
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame, recorded
from reportgen.procedures.running.reading import read
from reportgen.procedures.running.seeking import missing
from reportgen.procedures.running.steps import Stop, Unmet
from reportgen.procedures.running.taping import taped
from reportgen.procedures.running.worst import Turn, show_worst, turn_of

_T = TypeVar("_T")


class Chosen(NamedTuple):
    """What a helper has found, and the steps that decided it."""

    value: float | str
    uses: Sequence[Step]
    unit: Unit | None = None


def run(frame: Frame, lines: Sequence[Line]) -> None:
    # The inputs of consecutive lines that are missing or wrong are reported together.
    problems: Problems | None = None
    for line in lines:
        if problems and line.word != "given":
            problems.raise_errors()
        try:
            _ACTIONS[line.word](frame, line)
        except ReportError as error:
            if line.word != "given" or isinstance(error, LimitError):
                raise (advised(error, frame) if line.is_own else error).at(frame.source_of(line)) from None
            problems = problems or Problems()
            for problem in error.at(frame.source_of(line)).problems:
                problems.add(problem)
    if problems:
        problems.raise_errors()


def run_block(frame: Frame, name: str) -> bool:
    """For a helper: run a block of the file, and say whether it ran to its end."""
    try:
        _enter(frame, name)
    except Stop:
        return False
    return True


def passes(trial: Frame, *blocks: str) -> bool:
    """For a helper: whether every check of these blocks holds. The first that does not ends the trial."""
    trial.is_impatient = True
    try:
        for name in blocks:
            _enter(trial, name)
    except Unmet:
        return False
    finally:
        trial.is_impatient = False
    return True


def _charge_for_flow(frame: Frame) -> None:
    """The library's loops and blocks pay by their lines. A project's own may have none that do."""
    if frame.call.procedure.file.is_own:
        frame.call.ledger.charge(1)


def _enter(frame: Frame, name: str) -> None:
    _charge_for_flow(frame)
    if frame.depth >= limits.TEMPLATE_DEPTH:
        raise LimitError(
            f"the block `{name}` uses itself, or is nested too deep", fix="repeat lines with `for`"
        )
    frame.depth += 1
    try:
        run(frame, frame.call.procedure.block(name))
    finally:
        frame.depth -= 1


def _bound(frame: Frame, names: dict[str, str], action: Callable[[], _T]) -> _T:
    before = frame.bindings
    frame.bindings = tuple((dict(before) | names).items())
    try:
        return action()
    finally:
        frame.bindings = before


def _do(frame: Frame, line: Line) -> None:
    block, written = line.fields
    if not written:
        return _enter(frame, block)
    names = {name: Filler(frame).name(other) for name, other in _pairs(written)}
    return _bound(frame, names, lambda: _enter(frame, block))


@lru_cache(maxsize=1024)
def _pairs(written: str) -> list[tuple[str, str]]:
    pairs = [pair.partition("=") for pair in split_outside(written, ",")]
    if not all(name.strip().isidentifier() and other.strip() for name, _, other in pairs):
        raise ReportError("this `with` cannot be read", fix="write it like `with d = d_x, n = 2`")
    return [(name.strip(), other.strip()) for name, _, other in pairs]


def _for(frame: Frame, line: Line) -> None:
    over = line.fields[1]
    filler, reasons = Filler(frame), frame.reasons
    listed = over.removesuffix(" reversed")
    every = filler.indices(listed)
    indices = list(every if listed == over else reversed(every))
    frame.because_of(filler.uses)
    try:
        if len(indices) > int(line.options.get("keep", len(indices))):
            indices = _worst_rows(frame, line, indices)
        turns = [_turn(frame, line, i) for i in indices]
    finally:
        frame.reasons = reasons
    if line.label and "worst" in line.options and indices and not frame.is_trial:
        show_worst(frame, line, max(turns, key=lambda turn: turn.rank), len(indices), len(every))


def _turn(frame: Frame, line: Line, i: int) -> Turn:
    index, over = line.fields
    _charge_for_flow(frame)
    if rows := frame.call.lists.get(Filler(frame).name(over.removesuffix(" reversed"))):
        frame.assume("row", rows[i - 1])

    def body() -> Turn:
        run(frame, line.body)
        return turn_of(frame, line, frame.call.title_of(rows[i - 1]) if rows else str(i))

    return _bound(frame, {index: str(i)}, body)


def _worst_rows(frame: Frame, line: Line, indices: list[int]) -> list[int]:
    """Every row is tried, so that only those which matter need be recorded."""
    ranks = {}
    for i in indices:
        trial = frame.trial()
        trial.is_screening = not frame.is_trial
        ranks[i] = _turn(trial, line, i).rank
    kept = set(sorted(indices, key=ranks.__getitem__, reverse=True)[: int(line.options["keep"])])
    return [i for i in indices if i in kept]


def _part(frame: Frame, line: Line) -> None:
    """A part without a name only marks where a `stop` leads."""
    if handle := line.fields[0]:
        filler = Filler(frame)
        handle = filler.name(handle)
        name = Filler(frame, for_id=True).prose(line.options["id"]) if "id" in line.options else handle
        title = "" if frame.is_trial else filler.prose(line.label)
        frame = frame.part(handle, name, title, not line.shown.get("hidden"))
        frame.result.is_aside |= "aside" in line.options
        if line.shown.get("hidden") and "{row}" in line.options.get("id", "") and not frame.is_trial:
            frame.result.spare_title = frame.call.words("for_row", name=Filler(frame).prose("{row}"))
    with suppress(Stop):
        run(frame, line.body)
    for step in frame.result.steps() if "minor" in line.options else ():
        step.minor = True


def _branch(frame: Frame, line: Line) -> None:
    if frame.tape and taped(frame, frame.tape, line):
        return
    before, filler = (frame.reasons, frame.decision), Filler(frame)
    branches = (line, *line.others)
    if line.word == "when" or frame.is_trial:
        taken = _first_that_holds(branches, filler)
    else:
        taken = _decide(frame, branches, filler)
    if filler.uses:
        frame.because_of(filler.uses)
    if line.is_own and not frame.is_trial:
        for skipped in (each for branch in branches if branch is not taken for each in branch.body):
            names = [] if skipped.word else CalcLine(skipped.text).defines
            frame.calculation.left_out |= dict.fromkeys(names, skipped.source)
    try:
        if taken:
            run(frame, taken.body)
    finally:
        frame.reasons, frame.decision = before


def _first_that_holds(branches: Sequence[Line], filler: Filler) -> Line | None:
    for branch in branches:
        if branch.word == "else" or filler.holds(branch.text):
            return branch
    return None


def _decide(frame: Frame, branches: Sequence[Line], filler: Filler) -> Line | None:
    """Take a branch as a chapter's `if` does, with its decision as a step. That an input is given is none."""
    flow, taken, opens = Flow(frame.calculation), None, "if"
    frame.calculation.authored = branches[0].is_own
    for branch in branches:
        try:
            groups = branch.word == "else" or (Filler(frame) if taken else filler).condition(branch.text)
            if groups is True and opens == "if":
                return branch
            if groups:
                text = "" if groups is True else " or ".join(" and ".join(group) for group in groups)
                word: Opener = "else" if groups is True else "if" if opens == "if" else "else if"
                options = steps.shown(frame, branch)
                flow.take(CalcLine(f"check {text}", frame.source_of(branch), options, frame.members, word))
                taken, opens = taken or (branch if flow.done else None), "else if"
        except ReportError as error:
            # A condition below the one that held may need values that this case does not have.
            if not taken or isinstance(error, LimitError):
                raise error.at(frame.source_of(branch)) from None
    flow.end_branches()
    for _, decision in flow.done:
        frame.keep(decision, filler.uses)
        frame.decision, filler.uses = decision, []
    return taken


def _let(frame: Frame, line: Line) -> None:
    filler = Filler(frame)
    if (statement := filler.statement(f"x = {line.fields[1]}")) is not None:
        step = frame.worked(statement)
        if frame.tape:
            frame.tape.steer(step.uses)
        frame.assume(
            filler.name(line.fields[0]),
            step.value,
            step.unit.name,
            [*step.uses, *filler.uses, *frame.reasons],
        )


def _call(frame: Frame, line: Line) -> None:
    name, helper, written = line.fields
    frame.line, frame_line = line, frame.line
    if frame.tape:
        frame.tape.spoil()
    try:
        found = frame.call.library.helpers[helper](frame, *(split_outside(written, ";") if written else ()))
        if line.is_own and callable(found):
            found = found()  # a drawing that cannot be made is a mistake of this line
    except (ArithmeticError, LookupError, TypeError, ValueError, AttributeError) as error:
        if not line.is_own:
            raise
        fix = "give it the names and blocks that the library's own file does"
        raise ReportError(f"the helper `{helper}` cannot work with these values ({error})", fix=fix) from None
    finally:
        frame.line = frame_line
    filler = Filler(frame)
    if isinstance(found, Picture) or callable(found):
        frame.result.named[filler.name(name)] = figure = Illustration(found, filler.prose(line.label))
        if "shown" in line.options:
            frame.add(figure)
    elif isinstance(found, Chosen) and found.unit is None:
        steps.choose(frame, line, filler.name(name), str(found.value), recorded(found.uses))
    elif isinstance(found, Chosen) and found.unit:
        step = Step(
            "solve", filler.name(name), found.value, found.unit, frame.call.conventions, frame.source_of(line)
        )
        step.apply(steps.shown(frame, line))
        steps.finish(frame, line, frame.calculation.keep(step), filler, found.uses)


def _refuse(frame: Frame, line: Line) -> None:
    filler = Filler(frame)
    culprit = frame.get(filler.name(line.fields[0]))
    source = culprit.source if isinstance(culprit, Step) else None
    raise ReportError(
        filler.prose(line.fields[1]), source or frame.call.place, filler.prose(line.options.get("fix", ""))
    )


def _say(frame: Frame, line: Line) -> None:
    if frame.is_trial and not (frame.is_screening and line.word == "unchecked"):
        return
    text = Filler(frame).prose(line.text)
    if line.word == "unchecked":
        frame.call.leave_unchecked(text)
    elif line.word == "covers":
        frame.call.cover(text)
    else:
        frame.add(Title(text) if line.word == "heading" else Remark(text, caveat=line.word == "limit"))


def _incomplete(frame: Frame, line: Line) -> None:
    if not frame.is_trial or frame.is_screening:
        prose = Filler(frame).prose
        key = re.sub(r"\(.*|@", "", line.text)
        frame.call.give_up(
            key, prose(line.text), prose(line.text, Wording("en")), prose(line.options.get("fix", ""))
        )


def _given(frame: Frame, line: Line) -> None:
    if line not in frame.call.procedure.by_line:
        raise ReportError("this input stands in a block that no `do` or `call` names")
    read(frame, frame.call.procedure.by_line[line])


def _need(frame: Frame, line: Line) -> None:
    """An input that is optional, but not here."""
    name, call = Filler(frame).name(line.text), frame.call
    if name not in frame:
        if (wanted := next((each for each in call.procedure.inputs if each.name == name), None)) is None:
            raise ReportError(f"`{name}` is not an input", fix="declare it with `given`")
        raise missing(frame, wanted, call.arguments, line.label or wanted.line.label)


def each_of(frame: Frame, name: str) -> Iterator[Step]:
    """For a helper: the items of a list that was given."""
    return (frame[f"{name}_{i}"] for i in Filler(frame).indices(name))


_ACTIONS: dict[str, Callable[[Frame, Line], object]] = {
    "": steps.work,
    "is": steps.alias,
    "check": steps.check,
    "require": steps.check,
    "given": _given,
    "need": _need,
    "let": _let,
    "if": _branch,
    "when": _branch,
    "for": _for,
    "part": _part,
    "do": _do,
    "call": _call,
    "row": tables.add_row,
    "table": tables.make_table,
    "refuse": _refuse,
    "incomplete": _incomplete,
    **dict.fromkeys(("note", "heading", "limit", "unchecked", "covers"), _say),
}
