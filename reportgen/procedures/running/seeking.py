"""One value of an input: found among the arguments, and tested."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT
from reportgen.calc.step import Step
from reportgen.data import Table
from reportgen.data.forces import Governing
from reportgen.procedures.calling import values
from reportgen.procedures.calling.arguments import NOWHERE, Arguments, Found
from reportgen.procedures.calling.audit import names_row
from reportgen.procedures.calling.call import Call, Reading
from reportgen.procedures.calling.exports import ExportedRow
from reportgen.procedures.calling.near_misses import Likeness, likeness
from reportgen.procedures.files.inputs import Input, listed
from reportgen.procedures.running.exported import exported
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame


def try_default(frame: Frame, wanted: Input) -> None:
    """A mistake in a default is one of its line, even in a call that does not need it."""
    if (
        wanted.default not in (other.name for other in frame.call.procedure.inputs)
        and wanted.default not in frame
    ):
        step = frame.call.glance(wanted.default.strip('"'))
        assert step is not None
        tested(frame, wanted, replace(step, name=wanted.name, source=wanted.line.source), "", {})


def sought(call: Call, wanted: Input, arguments: Arguments) -> Found | None:
    shared = call.procedure.shared_keys

    def accepts(key: str, value: Any) -> bool:
        if key != wanted.key and call.is_ignored(key):
            return False
        if key != wanted.key and key in shared:
            return values.fits(value, wanted, call)
        return (
            wanted.kind != "choice" or values.fits(value, wanted, call) or not _is_anothers(call, key, value)
        )

    found = arguments.find((*wanted.keys, *wanted.stand_ins), wanted, accepts)
    if found and found[0].rank > _rank_of_rivals(call, wanted):
        return None
    stand_ins = {arguments.written(found[0].rank, key) for key in wanted.stand_ins} if found else set()
    for other in found[1:]:
        if other.key not in stand_ins and values.differ(call, wanted, found[0].value, other.value):
            fix = "keep one of the two"
            call.doubt("twice", other.key, arguments.source_of(other), fix, other=found[0].key)
    return found[0] if found else None


def _is_anothers(call: Call, key: str, value: Any) -> bool:
    """Whether the same key is a choice of another procedure, and this value one of its words."""
    others = (p for p in call.setting.procedures() if p is not call.procedure)
    choices = (
        wanted for p in others for wanted in p.inputs if wanted.kind == "choice" and key in wanted.keys
    )
    return key not in call.arguments.named and any(values.fits(value, wanted, call) for wanted in choices)


def _rank_of_rivals(call: Call, wanted: Input) -> int:
    rivals = listed(wanted.line.options.get("unless", ""))
    if not rivals:
        return NOWHERE
    keys = [key for other in call.procedure.inputs if other.name in rivals for key in other.keys]
    return min((found.rank for _, found in call.arguments.candidates(keys, True)), default=NOWHERE)


def _inherited(call: Call, wanted: Input) -> Step | None:
    """A choice that an earlier result was made with."""
    for result in (result for result in call.earlier if result.call):
        for reading in result.call.readings.values():
            is_same = reading.wanted.key == wanted.key and "default" not in reading.parts
            if is_same and values.fits(reading.step, wanted, call):
                step: Step = reading.step
                return step
    return None


def read_value(frame: Frame, wanted: Input, arguments: Arguments, step_name: str) -> Reading | None:
    call, parts, clause = frame.call, {}, ""
    found = sought(call, wanted, arguments)
    if (raw := exported(frame, wanted, arguments, found)) is not None:
        clause = call.whereabouts(raw) if isinstance(raw, Governing) else ""
        parts["exported"], found = '"yes"', Found(raw, 0, wanted.key)
    elif found is not None:
        raw = found.value
        if arguments.is_own(found):
            parts["own"] = '"yes"'
        clause = call.whereabouts(raw) if isinstance(raw, Governing) else ""
    elif wanted.kind == "choice" and (inherited := _inherited(call, wanted)) is not None:
        raw = inherited
    elif wanted.default in frame:
        other = call.readings.get(id(frame[wanted.default]))
        raw = other.raw if other and wanted.kind == "number" else frame[wanted.default]
        parts["default"] = '"yes"'
    elif wanted.default:
        raw, parts["default"], clause = wanted.default.strip('"'), '"yes"', call.words("default")
    elif wanted.is_required:
        raise missing(frame, wanted, arguments, wanted.line.label)
    else:
        return None
    step = tested(frame, wanted, call.as_step(step_name, raw), found.key if found else "", parts)
    return Reading(wanted, step, raw, clause, parts)


def missing(frame: Frame, wanted: Input, arguments: Arguments, label: str) -> ReportError:
    call = frame.call
    spare = [
        found.key
        for found in arguments.leftovers()
        if not (call.procedure.inputs_named(found.key) or names_row(arguments, found))
        and (
            values.fits(found.value, wanted, call)
            or any(likeness(found.key, key) >= Likeness.SOME for key in wanted.keys)
        )
    ]
    error = arguments.missing(wanted.keys, Filler(frame).prose(label), _example(call, wanted), spare)
    if "export" in wanted.line.options and (hint := wanted.line.options.get("hint")):
        error.problems = [replace(problem, fix=f"{hint}; or {problem.fix}") for problem in error.problems]
    return error


def _example(call: Call, wanted: Input) -> str:
    if wanted.member:
        return f"the mark of a {wanted.member}"
    if wanted.kind == "choice":
        return next(iter(values.choices_of(wanted, call).values()))
    return wanted.like if wanted.kind == "text" else f"... {wanted.unit}".strip()


def tested(frame: Frame, wanted: Input, step: Step, key: str, parts: dict[str, str]) -> Step:
    """`key` is how the author spelt the input; a default has none, and is not doubted."""
    call = frame.call
    if wanted.kind == "choice":
        return _as_text(step, values.chosen(step, wanted, call))
    is_mark = step.shown.strip()[:1].isalpha() or (not step.is_number and call.library.parts_of(step.shown))
    if wanted.like and (wanted.kind == "text" or is_mark):
        return _as_text(step, values.marked(step, wanted, call)["text"][1:-1])
    if wanted.kind == "text":
        return _as_text(step, step.as_text or f"{step.shown} {step.unit.name}".strip())
    units = [call.conventions.units.parse(name) for name in wanted.units]
    step, unit = values.measured(
        step, wanted, [frame[wanted.unit_of].unit] if wanted.unit_of in frame else units
    )
    parts["form"] = f'"{unit.name}"'
    if key and wanted.range and not values.is_plausible(step, wanted.range, unit):
        values.doubt_range(
            call,
            key,
            step,
            wanted.range,
            unit,
            "" if "export" in wanted.line.options else wanted.line.options.get("hint", ""),
        )
    return step


def _as_text(step: Step, text: str) -> Step:
    found = step.copy()
    found.value, found.unit, found.typed, found.as_text, found.original = text, NO_UNIT, "", "", step.recorded
    return found


def flat(sources: Any) -> Iterator[Any]:
    """Each row or result, however they are nested in tables and lists."""
    for source in sources:
        if isinstance(source, Table | list | tuple) and not isinstance(source, ExportedRow):
            yield from flat(source)
        else:
            yield source
