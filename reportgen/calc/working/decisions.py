"""The working of an `if` block: which of its conditions held, in numbers."""

from dataclasses import dataclass, field
from typing import Any

from reportgen.calc.evaluation.evaluate import Comparison
from reportgen.calc.step import Equation, Step
from reportgen.calc.syntax.nodes import Branch, Expr, String
from reportgen.calc.working.display import spaced
from reportgen.calc.working.formulas import comparison_row, comparison_text, formula_text, without_implied
from reportgen.notation import tree as m


def branch_name(position: int) -> str:
    """What the record calls the branch of a condition, counting from 0."""
    return "if" if not position else "else if" if position == 1 else f"else if {position}"


def _broken_link(chain: Comparison) -> Comparison:
    """Of `15 <= N <= 50` that does not hold, the part that fails."""
    if chain.holds:
        return chain
    index = chain.outcomes.index(False)
    return Comparison(chain.sides[index : index + 2], (chain.relations[index],), [False])


@dataclass(slots=True, eq=False)
class DecisionWorking:
    # All of the block's, also those after the one that held.
    conditions: list[Expr] = field(default_factory=list)
    # What was compared, for each condition that was tried.
    tried: list[list[Comparison]] = field(default_factory=list)
    held: Expr | None = None
    # Whether a branch was taken, and so lines follow.
    leads_on: bool = False

    def fields(self, step: Step) -> dict[str, Any]:
        formula: Expr = String("else")
        for position, condition in reversed(list(enumerate(self.conditions))):
            formula = Branch(String(branch_name(position)), condition, formula)
        reasons = [comparison_text(comparison) for tried in self.tried for comparison in tried]
        return {
            "formula": formula_text(formula),
            "branch": formula_text(String(step.value)),
            "because": " and ".join(reasons),
            "decision": formula_text(self.held) if self.held else "else",
        }

    def reasons(self, step: Step) -> list[m.Math]:
        telling = without_implied(list(map(_broken_link, self._telling())))
        return [comparison_row(reason, step.conventions) for reason in telling]

    def _telling(self) -> list[Comparison]:
        """That the soil is sand says already that it is not clay."""
        last = self.tried[-1]
        names_a_text = self.held and all(
            c.holds and c.relations == ("=",) and not c.sides[0].plan for c in last
        )
        return last if names_a_text else [comparison for tried in self.tried for comparison in tried]

    def equations(self, step: Step, symbols_only: bool = False) -> list[Equation]:
        words = step.conventions.words
        first, *rest = self.reasons(step)
        lead = [m.Word(words("because")), m.Space(0.4)] if self.leads_on else []
        more = [part for row in rest for part in (spaced(words("and")), row)]
        return [Equation(None, [m.row(*lead, first, *more, m.Word("," if self.leads_on else "."))])]
