"""Steps that a member has worked already: with the same numbers, or with the same formula."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import TypeGuard

from reportgen.calc.step import Step
from reportgen.calc.working.formulas import FormulaWorking
from reportgen.document.members.selection import formula_of, operands_of, symbol_of
from reportgen.procedures.result import Item


@dataclass(frozen=True, slots=True)
class Recalled:
    """Steps that were worked above with the same numbers, each with the step that stands there."""

    pairs: list[tuple[Step, Step]]


@dataclass(frozen=True, slots=True)
class Repeated:
    """A step whose formula was worked above with other numbers."""

    step: Step


def likeness(step: Step) -> Hashable:
    """Equal for steps that print the same."""
    numbers = tuple((symbol_of(used), used.shown, used.unit.name) for used in (step, *operands_of(step)))
    return step.label, formula_of(step), step.clause, numbers


def without_repeats(items: list[Item]) -> Iterator[Item | Recalled | Repeated]:
    above = _Worked()
    run: list[tuple[Step, Step]] = []
    for item in items:
        shown: Item | Repeated = item
        earlier = None
        if _is_formula(item):
            earlier = above.twin_of(item)
            shown = Repeated(item) if _line_of(item) in above.lines else item
        if isinstance(item, Step):
            above.add(item, is_worked=earlier is None)
            if earlier is not None:
                run.append((item, earlier))
                continue
        if run:
            yield Recalled(run)
            run = []
        yield shown
    if run:
        yield Recalled(run)


class _Worked:
    """What the reader has met so far."""

    def __init__(self) -> None:
        self.lines: set[Hashable] = set()
        self._by_look: dict[Hashable, Step] = {}
        self._latest: dict[str, str] = {}

    def add(self, step: Step, is_worked: bool) -> None:
        self._latest[symbol_of(step)] = step.shown
        if is_worked and _is_formula(step):
            self.lines.add(_line_of(step))
            self._by_look |= {likeness(step): step, _arithmetic_of(step): step}

    def twin_of(self, step: Step) -> Step | None:
        """One with another symbol is named beside the step, so that symbol must still have its value."""
        twin = self._by_look.get(likeness(step)) or self._by_look.get(_arithmetic_of(step))
        if twin is None or not step.is_number:
            return None
        is_clear = symbol_of(twin) == symbol_of(step) or self._latest[symbol_of(twin)] == twin.shown
        return twin if is_clear else None


def _is_formula(item: Item) -> TypeGuard[Step]:
    return isinstance(item, Step) and isinstance(item.working, FormulaWorking) and item.number is None


def _line_of(step: Step) -> Hashable:
    """Equal for the steps of one line of a procedure, such as those of each pile, if none has more terms."""
    return formula_of(step) if step.marks is None else (id(step.marks), len(operands_of(step)))


def _arithmetic_of(step: Step) -> Hashable:
    """Equal where one line meets the same numbers under other symbols, as on two sides of a square."""
    numbers = tuple((used.shown, used.unit.name) for used in (step, *operands_of(step)))
    return step.label, _line_of(step), step.clause, numbers
