"""The working of a value that was searched for, and that a line then uses: a place, or an integral."""

from dataclasses import dataclass
from typing import Any

from reportgen.calc.step import Equation, Step
from reportgen.calc.syntax.nodes import Expr
from reportgen.calc.working.display import Display
from reportgen.calc.working.formulas import formula_text
from reportgen.notation import tree as m


@dataclass(slots=True, eq=False)
class PlaceWorking:
    """`wording` is the key of what is said of the place, such as that the formula is greatest there."""

    written: Expr
    wording: str

    def fields(self, step: Step) -> dict[str, Any]:
        return {"formula": formula_text(self.written), "numerical": True}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        lead = m.Word(step.conventions.words(self.wording) + " ")
        return [Equation(None, [m.row(lead, step.symbol_math(), m.EQUALS, step.value_math(), m.Word(","))])]


@dataclass(slots=True, eq=False)
class QuadratureWorking:
    """`numbers` is the integral as a calculator with an ∫ key takes it."""

    written: Expr
    numbers: Expr

    def fields(self, step: Step) -> dict[str, Any]:
        found = {"formula": formula_text(self.written), "equation": formula_text(self.numbers)}
        return found | {"numerical": True}

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        words = step.conventions.words
        numbers = Display(words, juxtapose=False)(self.numbers)
        said = m.row(m.Word(words("numerically")), m.Space(0.4), numbers)
        return [Equation(None, [m.row(said, m.Op("≈"), m.number(step.shown), m.Word(","))])]
