"""The order of a member's working: its data, what its parts share, each part, and the routine checks."""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking
from reportgen.document.members.governing import has_demands, is_rule, lowered, with_part
from reportgen.document.members.repeats import Recalled, Repeated, likeness, without_repeats
from reportgen.document.members.selection import Slot, operands_of, selected, steps_of, symbol_of
from reportgen.procedures.calling.gaps import Reason
from reportgen.procedures.result import Detail, Item, Remark, Result, Tabulation, Title

# Fewer shared steps than this stay in the first part that works them, if they would need a title.
_WORTH_A_TITLE = 4


@dataclass(frozen=True, slots=True)
class Routine:
    """Checks that hold, rule by rule, and the lesser steps that serve only them. Each has its label."""

    checks: list[tuple[Step, str]]
    steps: list[tuple[Step, str]]


Arranged = Item | Recalled | Repeated | Routine


def arranged(result: Result, detail: Detail, words: Wording, is_member: bool) -> list[Arranged]:
    """Only a member, which has opened with its answer, is put in another order than it was worked in."""
    every = selected(result, detail)
    slots = _deferred([slot for slot in every if slot.is_printed])
    if not is_member:
        return list(_Headings(words, "").above(slots))
    slots = [slot for slot in slots if not _is_in_the_opening(slot.item)]
    data = _take_data(slots, set() if detail == "all" else _symbols_with_one_value(every))
    routine = _take_routine(slots, result, detail) if detail in ("results", "standard") else None
    if detail == "standard":
        _share(slots, data, words)
        _take(slots, _echoes(slots, data))
    working = list(_Headings(words, words("own_working")).above(slots))
    found: list[Arranged] = [Title(words("given_data")), *data] if data else []
    found += without_repeats(working) if detail == "standard" else working
    if routine:
        found += [Title(words("routine_checks" if detail == "standard" else "met_checks")), routine]
    return found


def is_gap(step: Step) -> bool:
    """Whether it says why a member is incomplete."""
    return isinstance(step.working, Reason) and step.working.is_gap and not step.passed


def _is_in_the_opening(item: Item) -> bool:
    return (isinstance(item, Remark) and item.caveat) or (isinstance(item, Step) and is_gap(item))


def _take(slots: list[Slot], taken: list[Slot]) -> None:
    gone = set(taken)
    slots[:] = [slot for slot in slots if slot not in gone]


def _is_movable(step: Step) -> bool:
    """A decision and the steps that it leads to stay together."""
    decision = step.uses[-1] if step.uses and step.uses[-1].is_decision else None
    return not step.is_decision and step.number is None and (decision is None or decision.hidden)


def _symbols_with_one_value(slots: list[Slot]) -> set[str]:
    """Those that mean the same wherever they stand in the member."""
    values = {(symbol_of(step), step.shown, step.unit.name) for _, step in steps_of(slots)}
    return {symbol for symbol, count in Counter(symbol for symbol, *_ in values).items() if count == 1}


def _deferred(slots: list[Slot]) -> list[Slot]:
    """A step marked `after: x` waits for `x`, or for the first step that uses it."""
    for slot, step in reversed([pair for pair in steps_of(slots) if pair[1].is_marked("after")]):
        start, awaited = slots.index(slot), (step.marks or {})["after"]
        later = [
            pair for pair in steps_of(slots[start + 1 :]) if pair[0].parts[: len(slot.parts)] == slot.parts
        ]
        goal = next((slots.index(other) + 1 for other, each in later if each.name == awaited), start + 1)
        users = (
            slots.index(other)
            for other, each in later
            if any(used.recorded is step.recorded for used in operands_of(each))
        )
        slots.insert(min(goal, next(users, goal)) - 1, slots.pop(start))
    return slots


def _take_data(slots: list[Slot], unambiguous: set[str]) -> list[Step]:
    """Inputs, then factors, then demands, each once."""
    taken, found, seen, is_at_top = [], dict[Hashable, Step](), set[str](), True
    for slot in slots:
        step = slot.item
        if not isinstance(step, Step):
            is_at_top = False
            continue
        is_value = step.working is None and step.kind != "solve" and _is_movable(step)
        is_input = step.is_marked("given") or step.is_marked("stated") or not step.recorded.working
        is_at_top &= is_value and is_input and not slot.parts
        # The member's own input may be given its place even if a later step takes over its symbol.
        is_clear = symbol_of(step) in unambiguous or not (slot.parts or symbol_of(step) in seen)
        seen.add(symbol_of(step))
        if is_at_top or (is_value and is_clear and step.is_marked("given")):
            taken.append(slot)
            found.setdefault(likeness(step), step)
    _take(slots, taken)
    return sorted(found.values(), key=lambda step: (step.is_marked("demand"), step.is_marked("factor")))


def _take_routine(slots: list[Slot], result: Result, detail: Detail) -> Routine | None:
    is_checked = has_demands(result.checks)

    def is_routine(step: Step) -> bool:
        if not (step.passed and isinstance(step.working, CheckWorking) and step.number is None):
            return False
        if detail == "results":
            return True
        is_lesser = is_rule(step) and (is_checked or step.minor)
        return is_lesser and _is_movable(step) and step.working.is_one_comparison

    checks = [(slot, step) for slot, step in steps_of(slots) if is_routine(step)]
    if len(checks) < (1 if detail == "results" else 2):
        return None
    # A check that holds for one face must not seem to speak for the other, which may have failed.
    uses = Counter(label for label, _ in {(step.label, likeness(step)) for _, step in steps_of(slots)})
    _take(slots, [slot for slot, _ in checks])
    spare, serving = _used_by_none(slots), set[Slot]()
    pending = [step for _, step in checks]
    while pending:
        for used in operands_of(pending.pop()):
            if found := spare.pop(id(used.recorded), None):
                serving.add(found[0])
                pending.append(found[1])
    lesser = [(slot, step) for slot, step in steps_of(slots) if slot in serving]
    _take(slots, list(serving))
    labels = [step.label for _, step in checks]
    checks.sort(key=lambda pair: labels.index(pair[1].label))
    return Routine(_told_apart(checks, uses), _told_apart(lesser, uses))


def _told_apart(found: list[tuple[Slot, Step]], uses: Counter[str]) -> list[tuple[Step, str]]:
    """Each once, with its label. One that stands for other numbers too is given the title of its part."""
    alike: dict[Hashable, tuple[Step, dict[str, None]]] = {}
    for slot, step in found:
        title = next((part.heading for part in reversed(slot.parts) if part.heading), "")
        alike.setdefault(likeness(step), (step, {}))[1][title] = None
    return [
        (
            step,
            with_part(
                step.label, "; ".join(map(lowered, filter(None, titles))) if uses[step.label] > 1 else ""
            ),
        )
        for step, titles in alike.values()
    ]


def _used_by_none(slots: list[Slot]) -> dict[int, tuple[Slot, Step]]:
    """The lesser steps that no greater one needs, by their ids."""
    spare: dict[int, tuple[Slot, Step]] = {}
    needed: set[int] = set()
    following: Step | None = None
    for slot, step in reversed(list(steps_of(slots))):
        # A spacing stays above the mark that is written with it.
        if following is not None and following.kind == "choice" and not following.is_marked("after"):
            needed.update(map(id, following.uses))
        following = step
        is_plain = isinstance(step.working, FormulaWorking) and step.working.is_one_equation
        if step.minor and is_plain and _is_movable(step) and id(step.recorded) not in needed:
            spare[id(step.recorded)] = slot, step
        else:
            needed.update(id(used.recorded) for used in operands_of(step))
    return spare


def _echoes(slots: list[Slot], data: list[Step]) -> list[Slot]:
    """Tables of one row that only repeat the values above them, as that of a column's one demand does."""
    seen, found = {id(step.recorded) for step in data}, []
    for slot in slots:
        if isinstance(slot.item, Step):
            seen.add(id(slot.item.recorded))
        elif isinstance(slot.item, Tabulation) and len(slot.item.rows) == 1:
            cells = [entry for entry in slot.item.rows[0] if isinstance(entry, Step)]
            if cells and all(id(cell.recorded) in seen for cell in cells):
                found.append(slot)
    return found


def _share(slots: list[Slot], data: list[Step], words: Wording) -> None:
    """What several parts work alike, from what is known before the first of them, goes before that one."""
    unambiguous, alike = _symbols_with_one_value(slots), dict[Hashable, list[Slot]]()
    for slot, each in steps_of(slots):
        is_own = not isinstance(each.working, FormulaWorking) or each.is_marked("after")
        if slot.parts and not is_own and _is_movable(each) and symbol_of(each) in unambiguous:
            alike.setdefault(likeness(each), []).append(slot)
    by_part: dict[Result, list[list[Slot]]] = {}
    for first, *others in alike.values():
        if any(other.parts[0] is not first.parts[0] for other in others):
            by_part.setdefault(first.parts[0], []).append([first, *others])
    for part, repeated in by_part.items():
        start = next(index for index, slot in enumerate(slots) if slot.parts[:1] == (part,))
        known = {(symbol_of(step), step.shown) for _, step in steps_of(slots[:start])}
        known |= {(symbol_of(step), step.shown) for step in data}
        shared: list[Slot] = []
        moved: list[Slot] = []
        for same in repeated:
            _, step = next(steps_of(same))
            if all((symbol_of(used), used.shown) in known for used in operands_of(step)):
                known.add((symbol_of(step), step.shown))
                shared.append(Slot(step, (), True))
                moved += same
        needs_title = any(each.heading for slot in slots[:start] for each in slot.parts)
        if len(shared) >= _WORTH_A_TITLE or not needs_title:
            _take(slots, moved)
            slots[start:start] = [Slot(Title(words("shared_working")), (), True)] * needs_title + shared


class _Headings:
    """Puts a part's title above its first printed item, and says so where an outer part goes on."""

    def __init__(self, words: Wording, own_title: str) -> None:
        self._words, self._own_title = words, own_title
        self._opened: set[Result | None] = set()

    def above(self, slots: list[Slot]) -> Iterator[Item]:
        under: Result | None = None
        for slot in slots:
            titled = [part for part in slot.parts if part.heading]
            part = titled[-1] if titled else None
            if new := [each for each in titled if each not in self._opened]:
                yield from (Title(each.heading) for each in new)
            elif isinstance(slot.item, Step) and (part is not under or part not in self._opened):
                yield from self._again(part)
            elif not isinstance(slot.item, Title):
                yield slot.item
                continue
            self._opened.update(titled or [None])
            under = part
            yield slot.item

    def _again(self, part: Result | None) -> list[Title]:
        title = part.heading if part else self._own_title
        if not title:
            return []
        return [Title(self._words("resumed", name=title) if part in self._opened else title)]
