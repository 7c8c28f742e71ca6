"""Steps and procedure results as blocks: working, lists of given values, load build-ups."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from reportgen.base.numbers import significant
from reportgen.calc.step import Conventions, Equation, Step
from reportgen.calc.working.decisions import DecisionWorking
from reportgen.calc.working.display import joined
from reportgen.calc.working.equations import SystemWorking
from reportgen.calc.working.formulas import CheckWorking, FormulaWorking, in_numbers
from reportgen.document import tree as d
from reportgen.document import verdicts
from reportgen.document.members.answer import answer
from reportgen.document.members.governing import whose
from reportgen.document.members.order import Arranged, Routine, arranged, is_gap
from reportgen.document.members.repeats import Recalled, Repeated
from reportgen.document.members.routine import legend, most_cited, routine_table, without_standard
from reportgen.document.members.selection import as_value, symbol_of
from reportgen.document.placed import printable
from reportgen.document.tables import reason, tabulated, value_of, verdict_of
from reportgen.notation import tree as m
from reportgen.notation.fractions import slashed, unnested
from reportgen.procedures.calling.gaps import Reason
from reportgen.procedures.result import BuildUp, Detail, Illustration, Item, Remark, Result, Tabulation, Title
from reportgen.procedures.verdicts import says_anything


def _is_given(item: Arranged) -> bool:
    return isinstance(item, Step) and item.working is None and item.kind != "solve" and item.number is None


def _caveats_in(items: Iterable[Item]) -> list[str]:
    return list(dict.fromkeys(item.text for item in items if isinstance(item, Remark) and item.caveat))


def _legible(equations: list[Equation]) -> list[Equation]:
    return [equation.changed(unnested) for equation in equations]


def _compact(step: Step, equations: list[Equation]) -> m.Math | None:
    """A check that holds, or a reason and its step, as one line."""
    if step.oneline is False or step.passed is False:
        return None
    if isinstance(step.working, CheckWorking):
        line = step.working.in_one_line(step)
        return line and unnested(line)
    if isinstance(step.working, FormulaWorking) and step.working.reasons and len(equations) == 2:
        (_, because), (left, sides) = equations
        return m.row(*because, m.BESIDE_WORD, *filter(None, [left]), *sides)
    return None


class Presenter:
    def __init__(
        self, conventions: Conventions, detail: Detail = "standard", short_clauses: bool = False
    ) -> None:
        """With `short_clauses`, a member names its standard once, for a narrow column of clauses."""
        self._conventions, self._detail, self._short_clauses = conventions, detail, short_clauses
        # The standard that the clauses being printed leave unnamed.
        self._standard = ""
        # Each caveat that has been printed, with the mark of the member whose opening holds it.
        self._said: dict[str, str] = {}
        # The results whose verdict has been printed.
        self.concluded: set[Result] = set()
        # What the record has in place of a result's blocks, so that no level of detail changes it.
        self._recorded: dict[d.Block, list[d.Block]] = {}

    def blocks(self, items: Iterable[Item], detail: Detail | None = None) -> list[d.Block]:
        """`detail` comes before a result's own level, and that before the project's."""
        shown = [item for item in items if not isinstance(item, Step) or item.is_printed]
        if self._detail == "results":
            shown = [
                as_value(item) if isinstance(item, Step) else item
                for item in shown
                if not (isinstance(item, Step) and item.is_decision)
            ]
        return self._printed(shown, detail)

    def _printed(self, items: Iterable[Arranged], detail: Detail | None = None) -> list[d.Block]:
        found: list[d.Block] = []
        for given, group in groupby(items, _is_given):
            run = list(group)
            # Among steps with a column of labels, a lone result looks best as one of them.
            is_stray = self._standard and len(run) <= 2
            if given and not is_stray:
                found.append(self.givens([item for item in run if isinstance(item, Step)]))
            else:
                found += [block for item in run for block in self._item(item, detail)]
        # A remark that opens a part, or stands above a table, leads into it as a title does.
        for title, remark in pairwise(found[:-1]):
            if isinstance(title, d.Paragraph) and title.role == "title" and isinstance(remark, d.Paragraph):
                remark.keep_with_next = True
        for remark, table in pairwise(found):
            if isinstance(remark, d.Paragraph) and isinstance(table, d.Table) and table.caption:
                remark.keep_with_next |= remark.role == "plain"
        return found

    def as_recorded(self, blocks: list[d.Block]) -> Iterator[d.Block]:
        """Every block, for the record's prose and figures."""
        return (each for block in d.walk(blocks) for each in self._recorded.get(block, [block]))

    def each(self, results: Iterable[Result], detail: Detail | None = None) -> list[d.Block]:
        """The members of a table, each under its mark."""
        return self.blocks((item for result in results for item in (Title(result.name), result)), detail)

    def conclusions(self, results: Sequence[Result]) -> list[d.Block]:
        """What goes below a table of values: why any is incomplete, and the verdicts."""
        reasons = (
            check for result in results for check in result.checks if isinstance(check.working, Reason)
        )
        members = [result for result in results if result.coverage and says_anything(result)]
        return [*self.blocks(reasons), *verdicts.sentences(members, self._conventions.words)]

    def _item(self, item: Arranged, detail: Detail | None = None) -> list[d.Block]:
        match item:
            case Step(working=SystemWorking() as working):
                return self._system(working.system.steps) if working.leads(item) else []
            case Step(working=DecisionWorking() as working, label="", clause="", number=None):
                return [self._decision(item, working)]
            case Step(working=Reason(text)):
                return [reason(item, text)]
            case Step():
                return [self.working(item)]
            case Title(text):
                return [d.Paragraph([d.Text(printable(text))], "title", keep_with_next=True)]
            case Remark(caveat=True):
                return self.caveats([item])
            case Remark(text):
                return [d.Paragraph([d.Text(printable(text))], "plain")]
            case BuildUp(parts, total):
                return [self.build_up(parts, total)]
            case Tabulation():
                return [tabulated(item)]
            case Illustration(picture=picture, caption=caption):
                return [d.Figure(picture, [d.Text(printable(caption))])]
            case Recalled(pairs):
                return [self._recalled(pairs)]
            case Repeated(step):
                block, numbers = self.working(step), in_numbers(step)
                block.abridged = numbers.changed(unnested) if numbers and step.oneline is not False else None
                return [block]
            case Routine(checks, steps):
                return [routine_table(checks, self._conventions.words), *legend(steps)]
        return self._result(item, detail or item.detail or self._detail)

    def _result(self, result: Result, detail: Detail) -> list[d.Block]:
        """A whole member opens with its verdict, its answer, and what its procedure never checks."""
        words, items = self._conventions.words, list(result.walk())
        is_member = result.coverage is not None and says_anything(result)
        recalled = self._caveats_recalled(items, result.name) if is_member else []
        caveats = self.caveats(items, result.name if is_member else "")
        body = arranged(result, detail, words, is_member)
        if is_member:
            self.concluded.add(result)
            verdict = verdicts.sentence([result.name], result, words)
            reasons = filter(is_gap, result.checks)
            self._standard = most_cited(result.steps()) if self._short_clauses and result.summary else ""
            opening = answer(result, words, self._standard)
            verdict.role, verdict.keep_with_next = "title", True
            notes = [*self._printed(reasons), *recalled, *caveats]
            for table in opening if notes else opening[:-1]:
                table.keep_with_next = True
            found = [verdict, *opening, *notes, *self._printed(body)]
            self._standard = ""
        else:
            found = [*self._printed(body), *caveats]
        self._recorded |= {block: [] for block in found}
        if found:
            conclusion = found[:1] if is_member else []
            self._recorded[found[0]] = [*self._prose(result, items), *conclusion, *caveats]
        return found

    def _prose(self, result: Result, items: list[Item]) -> Iterator[d.Block]:
        """The blocks that say something in words, with each row named as its id names it."""
        titles = sorted(result.call.titles.items() if result.call else (), key=lambda pair: -len(pair[1]))
        for item in items:
            if isinstance(item, Title):
                renamed = (item.text.replace(title, name) for name, title in titles if title in item.text)
                yield from self._item(Title(next(renamed, item.text)))
            elif isinstance(item, Tabulation):
                yield d.Table([], [], [], [d.Text(printable(item.caption))])
            elif not isinstance(item, Step) or (item.is_printed and isinstance(item.working, Reason)):
                yield from self._item(item)

    def _recalled(self, pairs: list[tuple[Step, Step]]) -> d.Paragraph:
        content: list[d.Inline] = [d.Text(f"{self._conventions.words('as_above')} ")]
        for step, earlier in pairs:
            named = [step] if symbol_of(earlier) == symbol_of(step) else [step, earlier]
            stated = joined([*(each.symbol_math() for each in named), step.value_math()], m.EQUALS)
            content += [d.Value(step, [d.InlineMath(stated)]), d.Text("; ")]
        return d.Paragraph([*content[:-1], d.Text(".")], "legend", is_lead=True)

    def _system(self, unknowns: Sequence[Step]) -> list[d.Block]:
        """The equations, and below them the unknowns, each with its label if it has one of its own."""
        equations = self.working(unknowns[0])
        equations.equations.pop()
        if len({step.label for step in unknowns}) > 1:
            equations.label = ""
            listed = [replace(step, clause="", original=step) for step in unknowns]
        else:
            listed = [replace(step, label="", clause="", settings=(), original=step) for step in unknowns]
        return [equations, self.givens(listed)]

    def _decision(self, step: Step, working: DecisionWorking) -> d.Paragraph:
        """At the margin, since it leads into the steps below and is no part of the one above."""
        words = self._conventions.words
        reasons = [
            part
            for row in working.reasons(step)
            for part in (d.Text(f" {words('and')} "), d.InlineMath(slashed(row)))
        ]
        lead, end = (f"{words('because')} ", ":") if working.leads_on else ("", ".")
        content: list[d.Inline] = [d.Text(lead), d.Value(step, [*reasons[1:]]), d.Text(end)]
        return d.Paragraph(content, "plain", working.leads_on, is_lead=True)

    def caveats(self, items: Iterable[Item], mark: str = "") -> list[d.Block]:
        """The caveats among `items` that the report has not printed yet."""
        new = {text: mark for text in _caveats_in(items) if text not in self._said}
        self._said |= new
        return [verdicts.note(text, self._conventions.words) for text in new]

    def _caveats_recalled(self, items: Iterable[Item], mark: str) -> list[d.Block]:
        """A reader may open the report at any member. One with just the caveats of another points there."""
        words = self._conventions.words
        said = [text for text in _caveats_in(items) if text in self._said]
        first = self._said[said[0]] if said else ""
        if first not in ("", mark) and set(said) == {text for text, by in self._said.items() if by == first}:
            return [verdicts.note(printable(words("limits_as_for", name=first)), words)]
        return [verdicts.note(text, words) for text in said]

    def _label(self, step: Step) -> str:
        if "gravity" not in step.settings:
            return printable(step.label)
        gravity = self._conventions.numbers.text(significant(self._conventions.units.gravity, 8))
        return f"{printable(step.label)} ({self._conventions.words('gravity', g=gravity)})".strip()

    def _clause(self, step: Step) -> str:
        return printable(without_standard(step.clause, self._standard))

    def working(self, step: Step, symbols_only: bool = False) -> d.Working:
        if symbols_only:
            return d.Working(
                _legible(step.equations(symbols_only=True)),
                printable(step.label),
                step.clause,
                numbered=step.kind != "check",
            )
        verdict = verdict_of(step) if step.passed is not None else None
        numbered, equations, label = step.number is not None, _legible(step.equations()), self._label(step)
        if _is_given(step) and not (step.is_number or step.symbol):
            equations = [Equation(None, [step.value_math()])]
        # Nothing around a hidden block says what its failed check is of.
        if step.passed is False and step.hidden and not step.procedure:
            label = ": ".join(filter(None, [printable(whose(step)), label]))
        return d.Working(
            equations,
            label,
            self._clause(step),
            step,
            verdict,
            numbered,
            key=step.number or "",
            source=step.source,
            compact=_compact(step, equations),
        )

    def _caption(self, step: Step) -> d.Cell:
        return d.Cell(
            [
                d.Text(
                    " ".join(filter(None, [self._label(step), step.clause and f"({printable(step.clause)})"]))
                )
            ]
        )

    def givens(self, steps: Sequence[Step]) -> d.Table:
        labelled = any(step.label or step.clause for step in steps)
        rows = []
        for step in steps:
            symbol = (
                [d.InlineMath(step.symbol_math())] if step.is_number or step.symbol or not step.label else []
            )
            sign = "=" if symbol else ":"
            cells = [d.Cell([*symbol]), d.Cell([d.Text(sign)]), d.Cell([value_of(step)])]
            label, clause = d.Text(self._label(step)), d.Styled("small", [d.Text(self._clause(step))])
            rows.append(
                [d.Cell([label]), *cells, d.Cell([clause] if step.clause else [])] if labelled else cells
            )
        if labelled:
            return d.Table([], rows, ["left", "right", "left", "left", "left"], ruled=False, role="givens")
        return d.Table([], rows, ["left", "left", "left"], ruled=False)

    def build_up(self, parts: Sequence[Step], total: Step) -> d.Table:
        rows = []
        for step in (*parts, total):
            named = step is total or not step.label
            working = None if step is total else step.working
            numbers = working.numbers(step) if isinstance(working, FormulaWorking) else None
            middle = joined([*([step.symbol_math()] if named else []), *filter(None, [numbers])], m.EQUALS)
            shown: list[d.Inline] = [d.InlineMath(slashed(middle))] if named or numbers else []
            rows.append([self._caption(step), d.Cell(shown), d.Cell([d.Text("=")]), d.Cell([value_of(step)])])
        return d.Table([], rows, ["left", "right", "left", "right"], ruled=False, total=True)
