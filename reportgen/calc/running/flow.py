"""Run the lines of a block in turn, taking one branch of each `if`."""

from dataclasses import dataclass, field

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.step import Options, Step
from reportgen.calc.syntax.blocks import Line
from reportgen.calc.syntax.line import split_line
from reportgen.calc.working.decisions import DecisionWorking, branch_name
from reportgen.calc.working.formulas import CheckWorking


@dataclass(slots=True, eq=False)
class _Choice:
    """An `if` with its `else if` and `else` lines."""

    first: Line
    # Whether a branch may still be taken, and whether the lines that now come are in it.
    is_open: bool
    is_inside: bool = False
    # After a mistake in a condition, nobody knows which names it would have given.
    is_spoiled: bool = False
    working: DecisionWorking = field(default_factory=DecisionWorking)
    tested: list[Step] = field(default_factory=list)
    options: Options = field(default_factory=Options)
    decision: Step | None = None
    skipped: list[Line] = field(default_factory=list)


class Flow:
    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation
        self._choices: list[_Choice] = []
        # Each step so far, with its line. That of a decision is the line of its `if`.
        self.done: list[tuple[Line, Step]] = []

    def take(self, line: Line) -> None:
        if line.depth is None:
            self._calculation.spoil(line)
            return
        self.end_branches(line.depth + line.opens.startswith("else"))
        if line.opens:
            self._turn(line)
        elif not self._choices or self._choices[-1].is_inside:
            self.done += [(line, step) for step in self._calculation.run(line, self._decision_at(line.depth))]
        else:
            self._skip(line)

    def end_branches(self, depth: int = 0) -> None:
        while len(self._choices) > depth:
            choice = self._choices[-1]
            if choice.is_open:
                self._decide("else")
            self._choices.pop()
            if self._choices and not self._choices[-1].is_inside:
                self._choices[-1].skipped += choice.skipped
            else:
                self._calculation.leave_out(choice.skipped)

    def _decision_at(self, depth: int) -> Step | None:
        return self._choices[depth - 1].decision if depth else None

    def _skip(self, line: Line) -> None:
        if any(choice.is_spoiled for choice in self._choices):
            self._calculation.spoil(line)
        self._choices[-1].skipped.append(line)
        self._calculation.left_out |= dict.fromkeys(line.defines, line.source)
        # A slip of the pen is reported now, and not only when other inputs lead here.
        self._calculation.read(line)

    def _turn(self, line: Line) -> None:
        if line.opens == "if":
            self._choices.append(_Choice(line, not self._choices or self._choices[-1].is_inside))
        choice = self._choices[-1]
        try:
            options = split_line(line.text)[1] | line.options
            takes = choice.is_open if line.opens == "else" else self._holds(line, choice)
        except ReportError:
            choice.is_spoiled, choice.is_open, choice.is_inside = True, False, False
            raise
        choice.is_open, choice.is_inside = choice.is_open and not takes, takes
        if takes or line.opens == "if":
            choice.options |= options
        elif options.get("hidden"):
            choice.options["hidden"] = True
        if takes:
            choice.working.leads_on = True
            self._decide("else" if line.opens == "else" else branch_name(len(choice.tested) - 1))
        if choice.decision is not None:
            choice.decision.hidden = choice.options.get("hidden", False)

    def _holds(self, line: Line, choice: _Choice) -> bool:
        """After a branch has been taken, a condition is only read."""
        if not choice.is_open:
            choice.working.conditions.append(self._calculation.read(line).expr)
            return False
        test = self._calculation.test(line)
        assert isinstance(test.working, CheckWorking)
        choice.working.conditions.append(test.working.written)
        choice.tested.append(test)
        choice.working.tried.append(test.working.comparisons)
        choice.working.held = test.working.written if test.passed else None
        return bool(test.passed)

    def _decide(self, branch: str) -> None:
        choice = self._choices[-1]
        first, outer = choice.tested[0], self._decision_at(len(self._choices) - 1)
        uses = {id(used): used for test in choice.tested for used in test.uses}
        step = Step(
            "choice", f"if {first.name}", branch, NO_UNIT, first.conventions, first.source, choice.working
        )
        step.uses = (*uses.values(), *([] if outer is None else [outer]))
        step.settings = tuple({key: None for test in choice.tested for key in test.settings})
        step.is_decision = True
        step.apply(choice.options)
        choice.decision = self._calculation.keep(step)
        self.done.append((choice.first, step))
