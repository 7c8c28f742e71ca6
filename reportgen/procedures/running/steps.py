"""The lines that make a step: a formula, a check, a text, and another name for a step."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT
from reportgen.calc.step import Options, Step
from reportgen.calc.syntax.blocks import Line as CalcLine
from reportgen.procedures.calling.call import Reading
from reportgen.procedures.calling.gaps import Reason
from reportgen.procedures.calling.rules import cite
from reportgen.procedures.files.inputs import listed
from reportgen.procedures.files.lines import Line, split_outside
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame, Scratch

_TEXT = re.compile(r'([^\s=(]+)\s*=\s*"([^"]*)"')


class Stop(Exception):
    """A check that ends its part has failed."""


class Unmet(Exception):
    """A check has failed on a trial that needs all to hold."""


def work(frame: Frame, line: Line, text: str = "", **fields: object) -> Step | None:
    """The step of a line. A helper may have its own `text` worked with the line's label and clause."""
    filler, text = Filler(frame), text or line.text
    if '"' in text and (found := _TEXT.fullmatch(text)):
        value = filler.prose(found[2]) if "@" in found[2] else filler.name(f'"{found[2]}"')[1:-1]
        return choose(frame, line, filler.name(found[1]), value, filler=filler)
    if (statement := filler.statement(text)) is None:
        return None
    calculation = frame.calculation
    owners = _owners(statement)
    lent = frame.members if owners and any(name in frame.members for name in owners) else {}
    if frame.is_trial:
        before = frame.tape and frame.tape.operands(statement)
        step = calculation.execute(statement, lent=lent, source=frame.source_of(line))
        if frame.tape:
            frame.tape.note(statement, before or {}, step)
        for factor in filler.factors:
            if (own := frame.call.overrides.get(factor)) and own[1] is not None:
                filler.uses.append(own[1])
        frame.keep(step, filler.uses)
        return step
    calculation.authored = line.is_own
    source, options = frame.source_of(line), shown(frame, line, **fields)
    if not lent and (quick := calculation.quickly(statement, options, source)) is not None:
        steps = [calculation.keep(quick)]
    else:
        steps = calculation.run(CalcLine(statement, source, options, lent))
    for step in steps:
        if Scratch in map(type, step.uses):
            scratch = next(used for used in step.uses if type(used) is Scratch)
            fix = f"write `{{{scratch.name}}}` to put its number in, or work it without `let`"
            raise ReportError(f"`{scratch.name}` is not recorded, so no formula may show it", fix=fix)
        if step.kind == "input" or filler.is_lookup:
            step.kind = "lookup"
        finish(frame, line, step, filler)
    return steps[-1]


@lru_cache(maxsize=16384)
def _owners(statement: str) -> list[str]:
    """The `sagging` of each `sagging.d`."""
    return re.findall(r"([\w']+)\.[^\W\d]", statement)


def shown(frame: Frame, line: Line, **fields: object) -> Options:
    """How the line's step is to be printed."""
    filler, options = Filler(frame), line.shown.copy()
    if line.label:
        options["label"] = filler.prose(line.label, None, **fields)
    if "symbol" in options:
        options["symbol"] = filler.symbol(options["symbol"])
    return options


def finish(frame: Frame, line: Line, step: Step, filler: Filler, uses: Iterable[Step] = ()) -> None:
    call, options = frame.call, line.options
    clause = Filler(frame).prose(options["clause"]) if "clause" in options else ""
    if clause.startswith("of ") and isinstance(cited := frame.get(filler.name(clause[3:])), Step):
        clause = cited.clause
    if clause or filler.factors:
        cite(call, step, line, clause, filler.factors, filler.overruled)
    step.minor, step.marks = "minor" in options, options
    if filler.factors and step.minor and step.working is None:
        step.marks = options | {"given": "", "factor": ""}
    if "once" in options:
        step.hidden, step.minor = line in frame.printed, True
        frame.printed.add(line)
    # An author's own limit is always stated.
    if filler.factors and step.kind == "check" and step.clause == call.words("authors_choice"):
        step.hidden = False
    frame.keep(step, [*filler.uses, *uses])
    if "also" in options:
        frame.result.named |= dict.fromkeys(listed(options["also"]), step)
    if "id" in options:
        step.name = Filler(frame).name(f'"{options["id"]}"')[1:-1]


def choose(
    frame: Frame, line: Line, name: str, text: str, uses: Iterable[Step] = (), filler: Filler | None = None
) -> Step:
    step = Step("choice", name, text, NO_UNIT, frame.call.conventions, frame.source_of(line))
    step.apply(shown(frame, line))
    finish(frame, line, frame.calculation.keep(step), filler or Filler(frame), uses)
    return step


def check(frame: Frame, line: Line) -> None:
    if (step := work(frame, line, f"check {line.text}")) is None:
        return
    step.is_incomplete = line.word == "require"
    if "says" in line.options and not frame.is_trial:
        step.working = Reason(Filler(frame).prose(line.options["says"]), is_gap=False)
    if "covers" in line.options and not frame.is_trial:
        frame.call.cover(Filler(frame).prose(line.options["covers"]))
    if not step.passed and frame.is_impatient:
        raise Unmet
    if not step.passed and "stop" in line.options:
        raise Stop


def alias(frame: Frame, line: Line) -> None:
    """`x is y`. With a label, it is printed among the given values."""
    filler = Filler(frame)
    name, path = map(filler.name, line.fields)
    step = _largest(frame, path) if path.startswith("max(") else frame.get(path.removesuffix("?"))
    if step is None and "?" in path:
        return
    if not isinstance(step, Step):
        if "." not in path:
            frame[path]
        raise ReportError(f"`{path}` has no value", fix=f"write `{path}?` if it may be absent")
    reading = frame.call.readings.get(id(step))
    if step.kind == "symbolic":
        frame.calculation.named[name] = step
    elif line.label and not frame.is_trial:
        show(frame, line, name, step, reading)
    else:
        symbol = shown(frame, line).get("symbol", "") if line.shown and not frame.is_trial else ""
        frame.result.named[name] = renamed = frame.calculation.rename(name, step, symbol=symbol)
        if reading:
            frame.call.readings[id(renamed)] = replace(reading, step=renamed)


def _largest(frame: Frame, written: str) -> Step | None:
    """Of `max(a; b?)`: the step itself. What follows depends on the others too, since any may overtake it."""
    found = [frame.get(path.removesuffix("?")) for path in split_outside(written[4:-1], ";")]
    steps = [step for step in found if isinstance(step, Step)]
    frame.because_of(steps)
    if frame.tape:
        frame.tape.steer(steps)
    return max(steps, default=None)


def show(frame: Frame, line: Line, name: str, step: Step, reading: Reading | None) -> Step:
    """Give a step a name, and list it among the given values."""
    call = frame.call
    renamed = printed = frame.calculation.rename(name, step, **shown(frame, line))
    renamed.minor, first = "minor" in line.options, step.recorded
    renamed.marks = line.options | reading.wanted.line.options | {"given": ""} if reading else line.options
    if "demand" in line.options:
        renamed.marks = {**renamed.marks, "given": ""}
    first.label = first.label or renamed.label
    if first.kind == "input" and first.name == name:
        first.symbol = first.symbol or renamed.symbol
    if reading:
        call.readings[id(renamed)] = replace(reading, step=renamed)
        renamed.clause = reading.clause
        if (
            reading.wanted.kind == "choice"
            and (spoken := f"option_{step.shown.replace(' ', '_')}") in call.words
        ):
            printed = replace(renamed, value=call.words(spoken))
    if not renamed.hidden:
        frame.result.named[name] = printed
        frame.add(printed)
        if reading and reading.wanted.is_single:
            frame.result.named.setdefault(reading.wanted.key, printed)
    return renamed
