"""Which items of a result are printed at each level of detail. All of them stay in the record."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace

from reportgen.calc.step import Step
from reportgen.calc.working.decisions import DecisionWorking
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking
from reportgen.document.members.governing import governing, has_demands
from reportgen.procedures.result import BuildUp, Detail, Item, Remark, Result, Tabulation, Title


@dataclass(slots=True, eq=False)
class Slot:
    item: Item
    # The parts that it stands in, from the outermost.
    parts: tuple[Result, ...]
    is_printed: bool


def operands_of(step: Step) -> list[Step]:
    """The named values whose numbers its working prints."""
    match step.working:
        case FormulaWorking(evaluation=evaluation, reasons=reasons):
            sides = [evaluation, *(side for reason in reasons for side in reason.sides)]
        case CheckWorking(comparisons=comparisons):
            sides = [side for comparison in comparisons for side in comparison.sides]
        case DecisionWorking(tried=tried):
            sides = [side for comparisons in tried for each in comparisons for side in each.sides]
        case working:
            return list(getattr(working, "known", {}).values())
    return [operand for side in sides for operand in side.operands if operand.name]


def steps_of(slots: list[Slot]) -> Iterator[tuple[Slot, Step]]:
    return ((slot, slot.item) for slot in slots if isinstance(slot.item, Step))


def symbol_of(step: Step) -> str:
    return step.symbol or step.name


def formula_of(step: Step) -> Hashable:
    """Equal for steps that work one formula, with whatever numbers."""
    if isinstance(step.working, FormulaWorking):
        return step.working.written, step.working.evaluation.expr
    return step.working.written if isinstance(step.working, CheckWorking) else id(step.working)


def as_value(step: Step) -> Step:
    """The step without its working. One that the text may refer to by its number keeps it."""
    if step.passed is not None or step.number is not None or step.kind == "symbolic":
        return step
    return replace(step, kind="lookup", working=None, original=step.recorded)


def selected(result: Result, detail: Detail) -> list[Slot]:
    """Every item with its parts opened. What is hidden is printed after all if a printed line uses it."""
    slots = list(_Selection(result, detail).slots(result, (), True))
    if detail != "results":
        _work_each_column(slots)
    return _with_operands(slots, result, as_values=detail == "results")


class _Selection:
    def __init__(self, result: Result, detail: Detail) -> None:
        self._detail = detail
        self._is_checked = has_demands(result.checks)
        self._governing = governing(result.checks) if result.coverage else None
        # Whether its opening and its checks state its results already.
        self._has_answer = self._is_checked and bool(result.summary)

    def slots(self, result: Result, parts: tuple[Result, ...], in_view: bool) -> Iterator[Slot]:
        detail = self._detail
        for item in result.items:
            if isinstance(item, Result):
                is_wanted = not (item.is_aside and self._is_checked) or detail == "full"
                yield from self.slots(
                    item, (*parts, item), detail == "all" or (in_view and item.shown and is_wanted)
                )
            elif isinstance(item, Step):
                is_named = item is self._governing and not item.hidden
                is_printed = item.passed is False or is_named or (in_view and self._wants(item))
                yield Slot(as_value(item) if detail == "results" else item, parts, is_printed)
            else:
                yield Slot(item, parts, in_view and not (detail == "results" and self._is_working(item)))

    def _wants(self, step: Step) -> bool:
        if self._detail == "all" or (step.number is not None and not step.hidden):
            return True
        if self._detail == "full":
            return not step.hidden or step.is_marked("once")
        if step.hidden or step.is_marked("aside"):
            return False
        if self._detail == "standard" or step.passed is not None:
            return True
        if step.clause == step.conventions.words("authors_choice"):
            return True
        if step.minor or (step.is_decision and not step.label):
            return False
        return step.is_marked("given") or not self._has_answer

    def _is_working(self, item: Item) -> bool:
        """A table with no caption and a heading are parts of the working, as a caveat is not."""
        is_lead = isinstance(item, Title) or (isinstance(item, Remark) and not item.caveat)
        return self._has_answer and (is_lead or (isinstance(item, Tabulation) and not item.caption))


def _work_each_column(slots: list[Slot]) -> None:
    """A table's formula that is worked nowhere is worked for one row, if its numbers are on the page."""
    printed = [slot for slot in slots if slot.is_printed]
    numbers = {(step.shown, step.unit.name) for slot in printed for step in _steps_in(slot.item)}
    lines = {id(step.marks) for _, step in steps_of(printed)}
    tables = (slot for slot in printed if isinstance(slot.item, Tabulation))
    table_of = {id(step.recorded): table for table in tables for step in _steps_in(table.item)}
    rows: dict[tuple[Result, ...], Slot] = {}
    for slot, step in steps_of(slots):
        if id(step) not in table_of or id(step.marks) in lines or step.hidden:
            continue
        operands = operands_of(step) if isinstance(step.working, FormulaWorking) else []
        if len(operands) > 1 and all((each.shown, each.unit.name) in numbers for each in operands):
            slot.is_printed = True
            lines.add(id(step.marks))
            rows[slot.parts] = table_of[id(step)]
    # A row may use a total over all rows, so it stands just above its table.
    for parts, table in rows.items():
        if not any(slot.parts[: len(parts)] == parts for slot in printed):
            row = [slot for slot in slots if slot.parts == parts]
            slots[:] = [slot for slot in slots if slot.parts != parts]
            place = slots.index(table)
            slots[place:place] = row


def _with_operands(slots: list[Slot], result: Result, as_values: bool) -> list[Slot]:
    """An operand that no line makes, such as a cell of a given table, is stated above its part's working."""
    visible = {id(step.recorded) for slot in slots if slot.is_printed for step in _steps_in(slot.item)}
    makers: dict[int, Slot] = {}
    for slot, step in steps_of(slots):
        makers.setdefault(id(step.recorded), slot)

    def worked() -> list[tuple[Slot, Step]]:
        """Among results alone, a check that holds is itself where its values are stated."""
        return [
            (slot, step)
            for slot, step in steps_of(slots)
            if slot.is_printed and not (as_values and step.passed)
        ]

    pending = [step for _, step in worked()]
    while pending:
        for operand in operands_of(pending.pop()):
            key = id(operand.recorded)
            if key not in visible and (maker := makers.get(key)) and isinstance(maker.item, Step):
                visible.add(key)
                maker.is_printed = True
                pending.append(maker.item)
    lacking: dict[tuple[Result, ...], list[Slot]] = {}
    for slot, step in worked():
        maker = makers.get(id(step.recorded))
        if maker and maker is not slot and not (as_values or step.working or step.is_marked("given")):
            _show_once(slot, step, maker, visible)
        for operand in operands_of(step):
            if id(operand.recorded) not in visible and operand.kind != "symbolic":
                visible.add(id(operand.recorded))
                lacking.setdefault(slot.parts, []).append(Slot(_stated(operand, result), slot.parts, True))
    found = []
    for slot in slots:
        if isinstance(slot.item, Step) and slot.item.working and slot.is_printed:
            found += lacking.pop(slot.parts, [])
        found.append(slot)
    return found


def _show_once(slot: Slot, alias: Step, maker: Slot, visible: set[int]) -> None:
    """A line that only names a formula's value gives way to that formula, unless it is far from the page."""
    origin, symbol = alias.recorded, symbol_of(alias)
    operands = operands_of(origin)
    if not isinstance(origin.working, FormulaWorking):
        return
    if maker.is_printed:
        is_near = maker.parts[: len(slot.parts)] == slot.parts
        slot.is_printed = not (is_near and symbol == symbol_of(origin))
    elif origin.hidden and len(operands) > 1 and all(id(each.recorded) in visible for each in operands):
        slot.item = replace(origin, symbol=symbol, label=alias.label, hidden=False, original=origin)


def _stated(operand: Step, result: Result) -> Step:
    """Where a clause would stand, another member's value names that member, and a cell its row."""
    origin = operand.recorded
    label = operand.label or origin.label or (result.call.label_of(operand) if result.call else "")
    row = result.call.row_of(operand) if result.call else ""
    clause = origin.case if origin.procedure else operand.clause or row
    value = replace(operand, kind="lookup", working=None, original=origin, uses=(), number=None, hidden=False)
    return replace(value, label=label[:1].upper() + label[1:], clause=clause, marks={"stated": ""})


def _steps_in(item: Item) -> list[Step]:
    match item:
        case Step():
            return [item]
        case Tabulation(rows=rows):
            return [entry for row in rows for entry in row if isinstance(entry, Step)]
        case BuildUp(parts, total):
            return [*parts, total]
    return []
