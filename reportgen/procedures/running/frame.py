"""The names that a procedure's lines know, in the whole member, in one part of it, or on trial."""

import re
from collections.abc import Iterable
from typing import Any

from reportgen.base.errors import Source
from reportgen.base.units import NO_UNIT
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.running.quick import try_quickly
from reportgen.calc.running.tape import Tape
from reportgen.calc.step import Step, distinct
from reportgen.calc.syntax.blocks import Line as CalcLine
from reportgen.procedures.calling.arguments import Arguments
from reportgen.procedures.calling.call import Call
from reportgen.procedures.files.lines import Line
from reportgen.procedures.result import Item, Result

# The name that stands in for each of a block's names, as text.
Bindings = tuple[tuple[str, str], ...]
_TEXT = re.compile(r'x = +"([^"]*)"')


class Scratch(Step):
    """The value of a `let`, or one that a helper tries. It is never recorded; what it came from is."""

    __slots__ = ()


def recorded(steps: Iterable[Step]) -> tuple[Step, ...]:
    found: list[Step] = []
    for step in steps:
        first = step if step.original is None else step.original
        if type(first) is Scratch:
            found += first.uses
        else:
            found.append(first)
    return distinct(found)


class Frame:
    def __init__(self, call: Call, calculation: Calculation, result: Result, case: str) -> None:
        self.call, self.calculation, self.result, self.case = call, calculation, result, case
        self.is_trial = calculation.is_trial
        # Parts, and results that were given, by their names in the file.
        self.members: dict[str, Result] = {}
        self.bindings: Bindings = ()
        # What led to the lines that are running: the operands of each `when`, and the innermost `if`.
        self.reasons: tuple[Step, ...] = ()
        self.decision: Step | None = None
        self.depth = 0
        # The line that called the helper which is running.
        self.line: Line | None = None
        # The name and the cells of the row of a given table that is being read.
        self.row: tuple[str, Arguments] | None = None
        # Where a trial notes its lines, so that they can be replayed.
        self.tape: Tape | None = None
        # The lines marked `once` that this part has printed.
        self.printed: set[Line] = set()
        # Whether this trial ranks a row that may not be recorded, and so must say what it leaves unchecked.
        self.is_screening = False
        # Whether to give up at the first check that is not met.
        self.is_impatient = False
        self._parts: dict[str, tuple[Frame, dict[str, Step | None]]] = {}
        self._made: list[Step] = []

    def __getitem__(self, name: str) -> Step:
        step = self.calculation.named.get(name)
        return self.calculation[name] if step is None else step

    def __contains__(self, name: str) -> bool:
        return name in self.calculation.named

    def get(self, path: str) -> Any:
        """What a name, or a path such as `sagging.d`, stands for; None if it has no value."""
        if "." not in path:
            named = self.calculation.named
            return named[path] if path in named else self.members.get(path)
        root, *keys = path.split(".")
        found: Any = self.members.get(root)
        for key in keys:
            found = found.named.get(key) if isinstance(found, Result) else None
        return found

    def part_named(self, name: str) -> dict[str, Any]:
        """The values of a part; none if it was not worked."""
        return self.members[name].named if name in self.members else {}

    def mm(self, name: str) -> float:
        return self[name].to("mm")

    def source_of(self, line: Line) -> Source | None:
        """A step of the library stands at the call, where its reader can change something."""
        return line.source if line.is_own else self.call.place

    def _like(self, result: Result) -> "Frame":
        other = object.__new__(Frame)
        other.__dict__.update(self.__dict__)
        other.calculation, other.result = self.calculation.trial(), result
        other.members, other._parts, other.tape = dict(self.members), {}, None
        other.printed, other.is_trial = set(), True
        if self.tape:
            self.tape.spoil()
        other._made = self._made if self.is_trial else []
        return other

    def trial(self) -> "Frame":
        """A copy to try things on; nothing on it is recorded."""
        return self._like(Result())

    def apart(self) -> "Frame":
        """A trial on which the choice that is being tried does not depend."""
        other = self.trial()
        other._made = []
        return other

    def part(self, handle: str, name: str, title: str, shown: bool) -> "Frame":
        """It knows this frame's names and keeps its own. A second `part` of a name goes on with it."""
        if handle in self._parts:
            part, inherited = self._parts[handle]
            own = {
                key: step for key, step in part.calculation.named.items() if inherited.get(key) is not step
            }
            part.calculation.named = {**self.calculation.named, **own}
            part.members |= self.members
            part.bindings, part.reasons, part.decision = self.bindings, self.reasons, self.decision
        else:
            part = self._like(Result(name, title, shown, detail=self.result.detail))
            part.is_trial = part.calculation.is_trial = self.is_trial
            part.calculation.scope = f"{self.calculation.scope}/{name}"
            part.case = f"{self.case}, {title[:1].lower()}{title[1:]}" if title else self.case
            self.members[handle] = self.result.named[name] = part.result
            self.add(part.result)
        self._parts[handle] = part, dict(self.calculation.named)
        return part

    def because_of(self, steps: Iterable[Step]) -> None:
        """The lines from here on depend on these too."""
        self.reasons = recorded((*self.reasons, *steps))

    def add(self, item: Item) -> None:
        self.result.items.append(item)

    def keep(self, step: Step, uses: Iterable[Step] = ()) -> None:
        """Make a step that has been worked a part of the result."""
        if self.is_trial:
            step.uses += (*uses, *self.reasons)
            self._made.append(step)
        else:
            step.uses = recorded((*step.uses, *uses, *self.reasons))
            if (decision := self.decision) is not None:
                step.uses = (*[used for used in step.uses if used is not decision], decision)
            step.case, step.procedure = self.case, self.call.procedure.name
        self.result.items.append(step)
        if step.kind != "check" and not step.is_decision:
            self.result.named[step.name] = step

    def depends_on(self, also: Iterable[Step] = ()) -> list[Step]:
        """The recorded steps that a trial has used, with those that are behind `also`."""
        own = set(map(id, self._made))
        used = (used.recorded for uses in (also, *(step.uses for step in self._made)) for used in uses)
        outer = {id(step): step for step in used if id(step) not in own}
        return [step for step in recorded(outer.values()) if id(step) not in own]

    def assume(self, name: str, value: float | str, unit: str = "", uses: Iterable[Step] = ()) -> Step:
        """Give a name a value that is not recorded."""
        conventions = self.call.conventions
        step = Scratch("input", name, value, conventions.units.parse(unit) if unit else NO_UNIT, conventions)
        step.uses = recorded(uses)
        self.calculation.named[name] = step
        return step

    def worked(self, line: str) -> Step:
        """A line's step, which is neither recorded nor named."""
        calculation = self.calculation
        if '"' in line and (text := _TEXT.fullmatch(line)):
            return Step("choice", "", text[1], NO_UNIT, self.call.conventions)
        quick = try_quickly(line, calculation.named, calculation.ledger)
        if quick is not None:
            return quick
        if self.tape:
            self.tape.steer(self.tape.operands(line).values())
        aside = calculation.trial()
        aside.authored = False
        return aside.test(CalcLine(line, lent=self.members))
