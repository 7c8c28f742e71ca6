"""The lines of one trial, kept as bare functions so that a search can replay them with other values.

Only the lines that depend on the varied names are replayed. A tape is spoilt if such a value has chosen
which lines ran, since another value might choose others, unless it was given every branch to choose from.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, MutableMapping, Sequence
from contextlib import contextmanager
from operator import itemgetter
from typing import NamedTuple

from reportgen.base.errors import ReportError
from reportgen.base.units import Unit
from reportgen.calc.evaluation.evaluate import relate
from reportgen.calc.evaluation.plain import Condition, Fork, Formula, NotPlain
from reportgen.calc.ledger import Ledger
from reportgen.calc.running.quick import plain_line
from reportgen.calc.step import Step
from reportgen.calc.syntax.lexer import NAME
from reportgen.calc.syntax.nodes import Compare

# A replay works on one list of numbers, in which each step and each constant has a place.
Values = list[float]
Test = Callable[[Values], bool]
_Work = Callable[[Values], float]
# What to work, and the place of its result.
Lines = list[tuple[int, _Work]]


class Case(NamedTuple):
    """One branch of an `if`. That of the `else` has no test."""

    test: Test | None
    lines: Lines
    made: Mapping[str, Step]


class Tape:
    def __init__(
        self, named: MutableMapping[str, Step | None], varied: Sequence[Step], ledger: Ledger
    ) -> None:
        self._named, self._ledger = named, ledger
        # The steps are kept so that their `id` is not used again.
        self._steps = list(varied)
        self._places = {id(step): place for place, step in enumerate(varied)}
        self._values: Values = [step.value for step in varied]
        self._lines: Lines = []
        self.is_spoilt = False

    def __len__(self) -> int:
        return len(self._steps)

    def spoil(self) -> None:
        self.is_spoilt = True

    def varies(self, steps: Iterable[Step]) -> bool:
        return any(id(step.recorded) in self._places for step in steps)

    def steer(self, steps: Iterable[Step]) -> None:
        """These have decided which lines run, or what they say."""
        self.is_spoilt |= self.varies(steps)

    def operands(self, text: str) -> dict[str, Step]:
        """What a line's names stand for before it is worked, since it may define one of them anew."""
        line = plain_line(text, self._ledger)
        # Any other line may use a name only through a step that it makes on its way.
        names = line.operands.names if line else re.findall(NAME, text)
        return {name: step for name in names if name and (step := self._named.get(name)) is not None}

    def note(self, text: str, given: Mapping[str, Step], step: Step) -> None:
        if not self.varies((*given.values(), *step.uses)):
            return
        line = plain_line(text, self._ledger)
        try:
            if line is None or isinstance(line.body, Condition):
                raise NotPlain
            work, unit = self._compiled(line.body, given, line.unit)
            if unit is not step.unit:
                raise NotPlain
        except (ReportError, NotPlain):
            self.spoil()
            self._place(step)
        else:
            self._lines.append((self._place(step), work))

    def _place(self, step: Step) -> int:
        self._steps.append(step)
        place = self._places[id(step)] = self._constant(step.value)
        return place

    def _constant(self, value: float) -> int:
        self._values.append(value)
        return len(self._values) - 1

    def _compiled(
        self, body: Formula, given: Mapping[str, Step], target: Unit | None, beside: bool = False
    ) -> tuple[_Work, Unit]:
        if isinstance(body, Fork):
            holds = self._condition(body.condition, given)
            then, unit = self._compiled(body.then, given, target, beside)
            otherwise, other_unit = self._compiled(body.otherwise, given, target, beside)
            # Later lines are planned for one unit, and may round in it.
            if other_unit is not unit:
                raise NotPlain
            return lambda values: then(values) if holds(values) else otherwise(values), unit
        steps = body.operands.steps(given)
        planned = body.planned(steps, target, beside)
        function, slots = planned.function, []
        for index, factor in planned.slots:
            place = self._places.get(id(steps[index].recorded))
            slots.append(
                (self._constant(steps[index].value * factor), 1.0) if place is None else (place, factor)
            )
        if len(slots) < 2 or any(factor != 1 for _, factor in slots):
            return lambda values: function(*[values[at] * factor for at, factor in slots]), planned.unit
        picked = itemgetter(*(place for place, _ in slots))
        return lambda values: function(*picked(values)), planned.unit

    def _condition(self, condition: Condition, given: Mapping[str, Step]) -> Test:
        if not isinstance(condition.node, Compare) or len(condition.sides) != 2:
            raise NotPlain
        left, unit = self._compiled(condition.sides[0], given, None)
        right, other_unit = self._compiled(condition.sides[1], given, None)
        if other_unit is not unit:
            right = self._compiled(condition.sides[1], given, unit, beside=True)[0]
        relation = condition.node.relations[0]
        return lambda values: relate(relation, left(values), right(values))

    def test(self, comparison: str) -> Test:
        """The test of a branch. It raises `NotPlain` if that cannot be replayed."""
        line = plain_line(text := f"check {comparison}", self._ledger)
        if line is None or not isinstance(line.body, Condition):
            raise NotPlain
        return self._condition(line.body, self.operands(text))

    @contextmanager
    def branch(self) -> Iterator[Lines]:
        """Keeps the lines that are noted meanwhile apart, for `choose`."""
        outer, self._lines = self._lines, []
        try:
            yield self._lines
        finally:
            self._lines = outer

    def choose(self, cases: Sequence[Case]) -> list[Step]:
        """A replay takes the first case that holds. Gives a step for each name, whichever case makes it."""
        taken = next(case for case in cases if case.test is None or case.test(self._values))
        units = {name: step.unit for name, step in taken.made.items() if step.is_number}
        if any({name: step.unit for name, step in case.made.items()} != units for case in cases):
            raise NotPlain
        merged = [step.copy() for step in taken.made.values()]
        for name, place in zip(taken.made, map(self._place, merged), strict=True):
            for case in cases:
                own = self._places.get(id(step := case.made[name]))
                case.lines.append((place, itemgetter(self._constant(step.value) if own is None else own)))

        def work(values: Values) -> float:
            for test, lines, _ in cases:
                if test is None or test(values):
                    for place, line in lines:
                        values[place] = line(values)
                    break
            return 0

        self._lines.append((self._constant(0), work))
        return merged

    def replay(self, varied: Sequence[float]) -> Values:
        """The value of every step that depends on the varied ones, which are in their own units."""
        values = self._values.copy()
        values[: len(varied)] = varied
        for place, line in self._lines:
            values[place] = line(values)
        return values

    def value(self, step: Step, values: Values) -> float:
        """That of one of the trial's steps in a replay."""
        place = self._places.get(id(step.recorded))
        return float(step.value if place is None else values[place])
