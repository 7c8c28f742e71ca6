"""The two traps of a loop: a calc name that outlives its row, and a `set` that does not."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from jinja2 import nodes

from reportgen.base.errors import Problems, Source
from reportgen.calc.step import Step


@dataclass(eq=False)
class _Turn:
    """One row of a loop, or one call of a macro."""

    loop: "_Loop"
    read: set[str] = field(default_factory=set)
    defined: set[str] = field(default_factory=set)
    # Names that still held an earlier row's value when they were read, and where that was.
    stale: dict[str, tuple[Step, Source | None]] = field(default_factory=dict)
    # What the template has asked of `loop`, such as `first`.
    asked: set[str] = field(default_factory=set)


@dataclass(eq=False)
class _Loop:
    is_macro: bool = False
    turns: int = 0
    now: _Turn | None = None


@dataclass(frozen=True, slots=True)
class _Birth:
    turns: tuple[_Turn, ...]
    # Whether the step depends on the row, and whether it is handed on to later rows on purpose.
    of_row: bool
    carried: bool
    # Whether only the first row was to work it out, as a reference for the formulas of the others.
    from_first: bool


class Leftovers:
    """Warns when a row uses a value that only another row has worked out."""

    def __init__(self, problems: Problems) -> None:
        self._problems = problems
        self._open: list[_Loop] = []
        self._macros: dict[object, _Loop] = {}
        self._births: dict[int, _Birth] = {}

    def start_loop(self) -> None:
        self._open.append(_Loop())

    def start_call(self, macro: object) -> None:
        known = self._macros.setdefault(macro, _Loop(is_macro=True))
        self._open.append(_Loop(is_macro=True) if known in self._open else known)
        self.next_turn()

    def next_turn(self) -> None:
        loop = self._open[-1]
        self._judge(loop)
        loop.turns, loop.now = loop.turns + 1, _Turn(loop)

    def end(self) -> None:
        self._judge(self._open.pop())

    def asked(self, attribute: str) -> None:
        for turn in self._turns():
            turn.asked.add(attribute)

    def _turns(self) -> tuple[_Turn, ...]:
        return tuple(loop.now for loop in self._open if loop.now)

    def defined(self, step: Step, read: list[Step], from_template: bool) -> None:
        """Its line `read` those steps by their names and, if `from_template`, a value that Jinja holds."""
        if not (turns := self._turns()):
            return
        for used in read:
            if id(used) not in self._births or not self._births[id(used)].from_first:
                self.read(used)
        births = [self._births[id(used)] for used in step.uses if id(used) in self._births]
        of_row = from_template or any(birth.of_row for birth in births)
        # A running total or maximum reads its own last value; a constant may be set in the first row only.
        turn = turns[-1]
        running = step.name in turn.read
        constant = not of_row and turn.loop.turns == 1 and bool(turn.asked & {"first", "index", "index0"})
        carried = running or constant or "changed" in turn.asked
        self._births[id(step)] = _Birth(
            turns, of_row, carried, turn.loop.turns == 1 and "first" in turn.asked
        )
        for turn in turns:
            turn.defined.add(step.name)

    def read(self, step: Step) -> None:
        turns = self._turns()
        for turn in turns:
            if step.name not in turn.defined:
                turn.read.add(step.name)
        birth = self._births.get(id(step))
        if not turns or birth is None or birth.carried:
            return
        ended = [turn.loop for turn in birth.turns if turn not in turns]
        # An earlier row of a loop that is still running, or the last row of one that is over.
        reader = next((loop.now for loop in ended if loop in self._open), None)
        if reader is None and birth.of_row and not any(turn in turns for turn in birth.turns):
            is_last_row = any(loop.turns > 1 and not loop.is_macro for loop in ended)
            reader = turns[-1] if is_last_row and not turns[-1].loop.is_macro else None
        if reader is not None and step.name not in reader.stale:
            reader.stale[step.name] = step, self._problems.here()

    def _judge(self, loop: _Loop) -> None:
        """A name that is read and then defined anew, as the depth of the row above, was kept on purpose."""
        turn, loop.now = loop.now, None
        if turn is None:
            return
        for name, (step, source) in turn.stale.items():
            if name not in turn.defined:
                kind = "call" if loop.is_macro else "row"
                self._problems.warn(
                    f"`{name}` is not worked out for this {kind}, and keeps the value of an earlier one "
                    f"(from {step.source})",
                    source,
                    f"give it a value in every {kind}, or use it only where it has one",
                )


def lost_sets(template: nodes.Template) -> Iterator[nodes.Assign]:
    """Each `set` in a loop that is meant to last. Jinja forgets it at the end of the row."""
    uses: dict[str, list[nodes.Name]] = defaultdict(list)
    for use in _names([template]):
        uses[use.name].append(use)
    # Names that are given a starting value, such as 0, `true` or `[]`.
    started = {
        assign.target.name
        for assign in template.find_all(nodes.Assign)
        if isinstance(assign.target, nodes.Name) and isinstance(assign.node, nodes.Const | nodes.List)
    }
    for loop in template.find_all(nodes.For):
        seen = {name.name for name in _names([loop.target])}
        inside = set(map(id, _names([loop])))
        for assign, conditional in _assigns(loop.body, False):
            if not isinstance(assign.target, nodes.Name) or assign.target.name in seen:
                continue
            seen.add(name := assign.target.name)
            places = [index for index, use in enumerate(uses[name]) if id(use) in inside]
            before, after = uses[name][: places[0]], uses[name][places[-1] + 1 :]
            from_itself = any(use.name == name for use in _names([assign.node]))
            adds = from_itself and isinstance(assign.node, nodes.Add | nodes.Sub)
            updates = any(use.ctx == "store" for use in before) and (conditional or name in started)
            if adds or (after and after[0].ctx == "load" and (from_itself or updates)):
                yield assign


def _names(parts: Iterable[nodes.Node]) -> Iterator[nodes.Name]:
    """In the order in which they take effect: a value is read before its name is set."""
    for part in parts:
        if isinstance(part, nodes.Name):
            yield part
        elif isinstance(part, nodes.Assign):
            yield from _names([part.node, part.target])
        else:
            yield from _names(part.iter_child_nodes())


def _assigns(body: list[nodes.Node], conditional: bool) -> Iterator[tuple[nodes.Assign, bool]]:
    for node in body:
        if isinstance(node, nodes.Assign):
            yield node, conditional
        elif isinstance(node, nodes.If):
            yield from _assigns([*node.body, *node.elif_, *node.else_], True)
