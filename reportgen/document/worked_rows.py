"""The rows of an `each:` block that the page works in full."""

from collections.abc import Hashable, Iterator

from reportgen.calc.running.rows import Each, RowCalculation
from reportgen.calc.step import Step
from reportgen.document import tree as d
from reportgen.document.placed import printable
from reportgen.document.runtime import Runtime


def _form(step: Step) -> Hashable:
    """Equal for the steps of one line that took the same side of its branches."""
    reasons = getattr(step.working, "reasons", ())
    return step.value if step.is_decision else tuple(reason.holds for reason in reasons)


def _decisions(step: Step) -> Iterator[Step]:
    """Those that led to a step, the innermost first."""
    while step.uses and (step := step.uses[-1]).is_decision:
        yield step


class WorkedRows:
    def __init__(self, each: Each, runtime: Runtime) -> None:
        self._each, self._run, self._words = each, runtime, runtime.conventions.words

    def blocks(self, key: str) -> list[d.Block]:
        """One row in full. Lines that only other rows reach follow, each for the first of them."""
        if key == "none":
            return []
        typical = self._typical_first()
        rows = self._each.rows if key == "all" else [self._chosen(key, typical), *typical]
        blocks: list[d.Block] = []
        seen: set[Hashable] = set()
        for row in rows:
            done = [(line, step) for line, step in row.flow.done if step.is_printed]
            new = {line for line, step in done if not step.is_decision and (line, _form(step)) not in seen}
            # A decision is shown for the lines that it leads to.
            leading = {id(used) for line, step in done if line in new for used in _decisions(step)}
            whole = key == "all" or not blocks
            steps = [step for line, step in done if whole or line in new or id(step) in leading]
            seen.update((line, _form(step)) for line, step in done)
            if steps:
                blocks += [
                    self._lead("worked_row" if whole else "worked_branch", row),
                    *self._run.presenter.blocks(steps),
                ]
        return blocks

    def _typical_first(self) -> list[RowCalculation]:
        """A row that lacks a neighbour, or whose results are zero, shows little of the method."""

        def oddness(row: RowCalculation) -> tuple[bool, bool]:
            return row in self._each.neighbours.at_edge, any(step.value == 0 for _, step in row.flow.done)

        return sorted(self._each.order, key=oddness)

    def _chosen(self, key: str, typical: list[RowCalculation]) -> RowCalculation:
        """The row that the author names, or else the one whose checks govern."""
        if key:
            wanted = self._each.table[key.replace(",", ".") if key not in self._each.table else key]
            return next((row for row in self._each.rows if row.cells == wanted), self._each.rows[0])

        def urgency(row: RowCalculation) -> tuple[bool, float]:
            return not all(row.checks), max((step.value or 0 for step in row.checks), default=0)

        return max(typical, key=urgency)

    def _lead(self, wording: str, row: RowCalculation) -> d.Paragraph:
        return d.Paragraph(
            [d.Text(printable(self._words(wording, row=row.title)))], "title", True, is_lead=True
        )
