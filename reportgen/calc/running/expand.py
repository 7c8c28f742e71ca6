"""Write out what stands for a longer formula: the author's formulas, and calls over rows or a variable."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, suggest
from reportgen.base.numbers import significant
from reportgen.base.units import Unit
from reportgen.calc.evaluation.evaluate import Evaluator
from reportgen.calc.names import Function, Names
from reportgen.calc.running.aggregates import Aggregates
from reportgen.calc.running.calculus import over_variable
from reportgen.calc.running.lookups import Lookups
from reportgen.calc.step import Kind, Step
from reportgen.calc.syntax.building import call, stated, substitute
from reportgen.calc.syntax.functions import (
    EXTREMES,
    FUNCTIONS,
    MODEST_FUNCTIONS,
    OF_A_VARIABLE,
    OF_NEIGHBOURS,
    OVER_ROWS,
)
from reportgen.calc.syntax.nodes import (
    Call,
    Compare,
    Expr,
    Junction,
    Name,
    Quotient,
    Ref,
    Use,
    Worked,
    is_call,
    is_zero,
)
from reportgen.calc.syntax.parser import check_size
from reportgen.calc.working.formulas import FormulaWorking, Known, formula_text, known_in
from reportgen.notation import tree as m

_NOT_ARITHMETIC = ("lookup", "solve", "isolate", *OVER_ROWS, *OF_A_VARIABLE, *MODEST_FUNCTIONS)
_SPELT_OTHERWISE = {
    "cot": "write `1/tan(x)`", "sec": "write `1/cos(x)`", "csc": "write `1/sin(x)`", "pow": "write `x^y`",
    "power": "write `x^y`", "radians": "give the angle its unit, as in `30 deg`",
    "roundup": "write `ceil(x)`",
    "rounddown": "write `floor(x)`", "akar": "write `sqrt(x)`", "maks": "write `max(a; b)`",
    "mean": "write `average(...)`", "avg": "write `average(...)`", "sgn": "write `sign(x)`",
}  # fmt: skip
_USAGE = {
    "log": "write `log10(x)`, `ln(x)`, or `log(x; base)`",
    "previous": "write `previous(x; value for the first row)`",
    "next": "write `next(x; value for the last row)`",
    **{name: f"write `{name}(formula; x; from; to)`" for name in EXTREMES},
}


@lru_cache(maxsize=8192)
def needs_expanding(expr: Expr) -> bool:
    for node in expr.walk():
        if isinstance(node, Call):
            spreads = node.name in ("min", "max") and any(
                isinstance(arg, Ref | Compare | Junction) for arg in node.args
            )
            if node.name in _NOT_ARITHMETIC or spreads or len(node.args) not in FUNCTIONS.get(node.name, ()):
                return True
    return False


@lru_cache(maxsize=8192)
def _first_of_extremes(expr: Expr) -> tuple[str, ...]:
    """The `a` of each `max(a; b)`, which may be the name of a table."""
    firsts = (node.args[0] for node in expr.walk() if is_call(node, "min", "max"))
    return tuple(first.text for first in firsts if isinstance(first, Name))


def check_arguments(node: Call) -> None:
    counts = FUNCTIONS[node.name]
    if len(node.args) not in counts:
        wanted = " or ".join(map(str, counts)) if len(counts) < 3 else f"up to {counts[-1]}"
        raise ReportError(
            f"`{node.name}` takes {wanted} argument(s), not {len(node.args)}",
            fix=_USAGE.get(node.name, "split arguments with `;`"),
        )


class Expander:
    """Expands the parts of one line. `varying` are its names that have no one value: parameters, unknowns."""

    def __init__(
        self, names: Names, evaluator: Evaluator, varying: Iterable[str] = (), brief: bool = False
    ) -> None:
        self.names, self.evaluator, self.varying = names, evaluator, frozenset(varying)
        self.charge, self.is_brief = names.ledger.charge, brief
        self._work = 0
        # What a look-up found, to be said above the step.
        self.remark: m.Math | None = None
        # For a call as written: a form to show before it is written out.
        self.stages: dict[Expr, Expr] = {}
        # Steps that were made on the way, to be recorded before the line's own.
        self.asides: list[Step] = []
        # For a column as written: a cell of it that has a symbol of its own.
        self.symbols: Known = {}
        self.has_rows = self.has_brief = False

    def __call__(self, expr: Expr) -> Expr:
        tables = self.names.tables
        if not needs_expanding(expr) and not (
            tables and any(name in tables for name in _first_of_extremes(expr))
        ):
            return expr
        return check_size(self.counted(expr.rewritten(self._expand)))

    def counted(self, expr: Expr) -> Expr:
        for _ in expr.walk():
            self.charge(10)
            self._work += 1
            if self._work > limits.FORMULA_TERMS:
                raise LimitError(
                    f"written out, this formula has more than {limits.FORMULA_TERMS} parts",
                    fix="split it into steps",
                )
        return expr

    @contextmanager
    def varying_too(self, name: str) -> Iterator[None]:
        before, self.varying = self.varying, self.varying | {name}
        try:
            yield
        finally:
            self.varying = before

    def at(self, written: Expr, expanded: Expr, name: str, value: Expr) -> Expr:
        """A formula at one value of its variable, so that a brief use in it can print as one."""
        if any(is_call(node, *OF_A_VARIABLE) for node in written.walk()):
            return substitute(expanded, {name: value})
        return self(substitute(written, {name: value}))

    def aside(self, kind: Kind, name: str, value: float, unit: Unit, evaluator: Evaluator) -> Step:
        """A step of its own for a part of the line, which `evaluator` has worked."""
        step = Step(kind, name, value, unit, evaluator.conventions, self.names.source, hidden=True)
        step.uses = tuple(evaluator.used.values())
        step.settings = ("gravity",) if evaluator.uses_gravity else ()
        self.evaluator.warnings += evaluator.warnings
        self.asides.append(step)
        return step

    def _expand(self, node: Expr) -> Expr | None:
        if not isinstance(node, Call):
            return None
        name = node.name
        if name not in FUNCTIONS or self.names.hides(name):
            return self._use(node)
        if name in OF_NEIGHBOURS:
            raise ReportError(
                f"`{name}` works only among the rows of a table",
                fix="start the block with ```calc each: data.x",
            )
        check_arguments(node)
        match name:
            case "solve" | "isolate":
                fix = f"give it a line of its own: `x = {name}(...)`"
                raise ReportError(f"`{name}` must be the whole formula", fix=fix)
            case "sum":
                return Aggregates(self).sum(node)
            case "average":
                return Aggregates(self).average(node)
            case "count":
                return Aggregates(self).count(node)
            case "lookup":
                return Lookups(self).lookup(node)
            case "min" | "max":
                return Aggregates(self).extreme(node)
            case "log":
                # A calculator has no key for another base.
                return Quotient(*(call("ln", self(arg)) for arg in node.args))
        return over_variable(node, self) if name in OF_A_VARIABLE else None

    def _formula_named(self, node: Call) -> Step:
        name = node.name
        if name not in self.names:
            self.names.require_given(name)
            raise ReportError(
                f"`{name}` is not a function",
                fix=_SPELT_OTHERWISE.get(name.lower())
                or suggest(name, FUNCTIONS, f"multiplication is always written: `{name}*(...)`"),
            )
        step = self.names.find(Name(name))
        if not isinstance(step, Step) or not isinstance(step.value, Function):
            raise ReportError(
                f"`{name}` is a value, not a function",
                fix=f"multiplication is always written: `{name}*(...)`",
            )
        if len(node.args) != len(parameters := step.value.parameters):
            raise ReportError(
                f"`{name}` takes {len(parameters)} argument(s)",
                fix=f"write `{name}({'; '.join(parameters)})`",
            )
        return step

    def _use(self, node: Call) -> Expr:
        """A use of the author's own formula."""
        step = self._formula_named(node)
        self.evaluator.used[id(step)] = step
        arguments = tuple(map(self, node.args))
        values = dict(zip(step.value.parameters, arguments, strict=True))
        inlined = check_size(self.counted(substitute(step.value.body, values)))
        if not (self.is_brief or step.brief):
            return inlined
        self.has_brief = True
        if any(argument.mentions(*self.varying) for argument in arguments):
            return inlined
        try:
            return self._as_value(step, arguments, inlined)
        except LimitError:
            raise
        except ReportError:
            # It may stand on the side of a branch that is not taken; if not, the line will say what is wrong.
            return inlined

    def _as_value(self, formula: Step, arguments: tuple[Expr, ...], inlined: Expr) -> Expr:
        """`M(3 m)` as a step of its own."""
        evaluator = self.evaluator.aside()
        evaluator.used[id(formula)] = formula
        evaluation = evaluator.evaluate(inlined)
        if evaluation.plan is None or is_zero(evaluation.expr):
            return inlined
        written = Use(arguments, formula.name)
        reasons, known = list(evaluator.comparisons), known_in(evaluation)
        values = [
            stated(significant(value, 6), unit.name) for value, unit in map(evaluator.measure, arguments)
        ]
        step = self.aside("formula", formula_text(written), evaluation.value, evaluation.unit, evaluator)
        step.working = FormulaWorking(written, (written,), inlined, evaluation, known, reasons)
        return Worked(step.name, step, Use(tuple(values), formula.name))
