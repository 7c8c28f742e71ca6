"""For a helper: a block of the file as a function of a few names, quick enough for nested searches."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from reportgen.calc.running.tape import Tape, Values
from reportgen.calc.step import Step
from reportgen.procedures.running.frame import Frame, Scratch
from reportgen.procedures.running.run import run_block

# Gives the value of a name in metres, newtons and radians.
State = Callable[[str], float]
_LINES_IN_A_UNIT = 8


class _Watched(dict[str, Step | None]):
    """Notes which names a block reads from outside itself."""

    def __init__(self, named: Mapping[str, Step | None]) -> None:
        super().__init__(named)
        self.outer, self.read = named, dict[str, Step | None]()

    def get(self, name: str, default: Any = None) -> Any:
        step = super().get(name)
        if step is self.outer.get(name):
            self.read[name] = step
        return default if step is None else step

    def __getitem__(self, name: str) -> Step | None:
        self.get(name)
        return super().__getitem__(name)

    def __contains__(self, name: object) -> bool:
        self.get(str(name))
        return super().__contains__(name)


class Trials:
    """`varied` gives a first value and the unit of each name that `at` takes."""

    def __init__(self, frame: Frame, block: str, varied: Mapping[str, tuple[float, str]]) -> None:
        self._frame, self._block, self._varied = frame, block, varied
        self._first = trial = frame.apart()
        trial.calculation.named = self._watched = _Watched(trial.calculation.named)
        steps = [trial.assume(name, value, unit) for name, (value, unit) in varied.items()]
        trial.tape = self._tape = Tape(self._watched, steps, frame.call.ledger)
        run_block(trial, block)
        self._read = self._watched.read.copy()
        # Where a search's bracket ends, another's begins.
        self._replayed: dict[float, Values] = {}
        # For the helper to keep what it has found, which holds as long as these trials do.
        self.found: dict[object, Any] = {}

    @classmethod
    def of(cls, frame: Frame, block: str, varied: Mapping[str, tuple[float, str]]) -> "Trials":
        """Those of an earlier search in this call, if all that the block reads is still the same."""
        known: list[Trials] = frame.call.kept.setdefault(("trials", block, *varied), [])
        if (trials := next((each for each in reversed(known) if each._serves(frame)), None)) is None:
            known.append(trials := cls(frame, block, varied))
        return trials

    @property
    def can_replay(self) -> bool:
        return not self._tape.is_spoilt

    def run_in_full(self) -> None:
        """From now on, every line is run at each value."""
        self._tape.spoil()

    def _serves(self, frame: Frame) -> bool:
        def names(of: Frame) -> dict[str, str]:
            return {name: other for name, other in of.bindings if not other.isdecimal()}

        if not self.can_replay:
            return False
        named = frame.calculation.named
        for name, then in self._read.items():
            now = named.get(name)
            if now is not then and (
                now is None or then is None or (now.value, now.unit) != (then.value, then.unit)
            ):
                return False
        return names(frame) == names(self._first)

    def uses(self, frame: Frame) -> list[Step]:
        """The steps of a frame that the block reads, and the author's factors that it takes."""
        found = [step for name in self._read if (step := frame.calculation.named.get(name)) is not None]
        if factors := [own[1] for own in frame.call.overrides.values() if own and own[1] is not None]:
            taken = set(map(id, self._first.depends_on()))
            found += [factor for factor in factors if id(factor.recorded) in taken]
        return found

    def _replay(self, values: tuple[float, ...]) -> Values:
        self._frame.call.ledger.charge(1 + len(self._tape) // _LINES_IN_A_UNIT)
        return self._tape.replay(values)

    def at(self, *values: float) -> State:
        if not self.can_replay:
            trial = self._frame.apart()
            for (name, (_, unit)), value in zip(self._varied.items(), values, strict=True):
                trial.assume(name, float(value), unit)
            run_block(trial, self._block)
            return lambda name: float(trial[name]) * trial[name].unit.scale
        replayed, first = self._replay(values), self._first
        return lambda name: self._tape.value(first[name], replayed) * first[name].unit.scale

    def makes(self, name: str) -> bool:
        """Whether it is varied, or a step of the block."""
        return dict.get(self._watched, name) is not self._watched.outer.get(name)

    def giving(self, trial: Frame, value: float, names: Iterable[str]) -> Frame:
        """A trial with these names as the block makes them, at a value of the one name that is varied."""
        ((varied, (_, unit)),) = self._varied.items()
        if not self.can_replay:
            trial = trial.trial()
            trial.assume(varied, value, unit)
            run_block(trial, self._block)
            return trial
        if (replayed := self._replayed.get(value)) is None:
            replayed = self._replayed[value] = self._replay((value,))
        for name in filter(self.makes, names):
            step = self._first[name]
            number = self._tape.value(step, replayed)
            trial.calculation.named[name] = Scratch("input", name, number, step.unit, step.conventions)
        return trial
