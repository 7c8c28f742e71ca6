"""Tables of data and of results."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Literal

from reportgen.base.units import Unit
from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.calc.working.formulas import CheckWorking
from reportgen.document import tree as d
from reportgen.document import verdicts
from reportgen.document.placed import printable
from reportgen.notation import tree as m
from reportgen.notation.fractions import slashed
from reportgen.notation.symbols import symbol
from reportgen.procedures.calling.gaps import Reason
from reportgen.procedures.result import Column, Entry, Result, Tabulation
from reportgen.procedures.verdicts import says_anything

Content = list[d.Inline]
NOTHING = "–"


def verdict_of(step: Step) -> d.Verdict:
    return d.Verdict(bool(step.passed), str(step))


def value_of(step: Step, with_unit: bool = True) -> d.Value:
    if step.passed is not None:
        return d.Value(step, [verdict_of(step)])
    if step.kind == "symbolic":
        equation = step.equations()[-1]
        return d.Value(step, [d.InlineMath(m.row(*filter(None, [equation.left]), equation.sides[-1]))])
    if not step.is_number:
        return d.Value(step, [d.Text(printable(step.shown))])
    mantissa, _, exponent = step.shown.partition("e")
    numbers = step.conventions.numbers
    before, unit = step.unit.affixes if with_unit else ("", "")
    if not exponent:
        return d.Value(step, [d.Text(before + numbers.digits(mantissa, step.unit.is_money) + unit)])
    raised = d.Styled("superscript", [d.Text(numbers.digits(exponent))])
    return d.Value(step, [d.Text(f"{before}{numbers.digits(mantissa)}\u00a0×\u00a010"), raised, d.Text(unit)])


def header_rows(headings: Sequence[tuple[Content, Content]], names: Sequence[str]) -> list[list[d.Cell]]:
    """From each column's group and own heading; `names` tell which neighbours share a group."""
    if not any(names):
        return [[d.Cell(own) for _, own in headings]]
    upper, lower = [], []
    for name, run in groupby(zip(names, headings, strict=True), key=lambda pair: pair[0]):
        columns = [heading for _, heading in run]
        if name:
            upper.append(d.Cell(columns[0][0], columns=len(columns)))
            lower += [d.Cell(own) for _, own in columns]
        else:
            upper += [d.Cell(own, rows=2) for _, own in columns]
    return [upper, lower]


def _shared_unit(entries: Sequence[object]) -> Unit | None:
    units = {
        entry.unit
        for entry in entries
        if isinstance(entry, Step) and entry.is_number and entry.passed is None
    }
    return units.pop() if len(units) == 1 else None


def build_table(
    headings: Sequence[tuple[Content, Content]],
    groups: Sequence[str],
    rows: Sequence[Sequence[Entry | Content]],
    total: bool = False,
) -> d.Table:
    """A column's one unit moves into its heading, and numbers align right."""
    columns = [[row[index] for row in rows] for index in range(len(headings))]
    units = [_shared_unit(column) for column in columns]
    titled = [
        (
            group,
            [*own, *([d.Break()] if own else []), d.Text(f"({unit.pretty})")] if unit and unit.name else own,
        )
        for (group, own), unit in zip(headings, units, strict=True)
    ]

    def cell(entry: Entry | Content, unit: Unit | None) -> d.Cell:
        if isinstance(entry, Step):
            return d.Cell([value_of(entry, with_unit=unit is None)])
        return d.Cell(
            entry if isinstance(entry, list) else [d.Text(NOTHING if entry is None else printable(entry))]
        )

    def align(column: Sequence[Entry | Content]) -> Literal["left", "center", "right"]:
        steps = [entry for entry in column if isinstance(entry, Step)]
        if any(step.is_number and step.passed is None for step in steps):
            return "right"
        if column and all(
            isinstance(entry, list) and entry and isinstance(entry[0], d.Verdict) for entry in column
        ):
            return "center"
        return "center" if steps and all(step.kind in ("check", "choice") for step in steps) else "left"

    body = [[cell(entry, unit) for entry, unit in zip(row, units, strict=True)] for row in rows]
    return d.Table(header_rows(titled, groups), body, [align(column) for column in columns], total=total)


def _heading(column: Column) -> tuple[Content, Content]:
    own: Content = [d.Text(f"{column.title} " if column.symbol else column.title)] if column.title else []
    return [d.Text(printable(column.group))], [
        *own,
        *([d.InlineMath(symbol(column.symbol))] if column.symbol else []),
    ]


def tabulated(table: Tabulation) -> d.Table:
    built = build_table(
        [_heading(c) for c in table.columns], [c.group for c in table.columns], table.rows, table.total
    )
    built.caption = [d.Text(printable(table.caption))] if table.caption else []
    return built


def _verdict_in(result: Result, words: Wording) -> Content:
    return [verdicts.mark(result, words, briefly=True) if says_anything(result) else d.Text(NOTHING)]


def reason(check: Step, text: str) -> d.Paragraph:
    """Why a member is incomplete, or what a check that compares no numbers has found."""
    is_gap = isinstance(check.working, Reason) and check.working.is_gap
    said = printable(f"{check.label} {check.case if is_gap else f'({check.clause})'}: {text} (")
    return d.Paragraph([d.Text(said), value_of(check), d.Text(").")], "plain")


def schedule(results: Sequence[Result], words: Wording) -> d.Table:
    """Each result's own summary lines, with its verdict."""
    columns = list(dict.fromkeys(column for result in results for line in result.summary for column in line))
    checked = any(map(says_anything, results))
    rows: list[list[Entry | Content]] = []
    for result in results:
        for line in result.summary or [{}]:
            verdict: list[Entry | Content] = [_verdict_in(result, words)]
            rows.append([result.name, *(line.get(column) for column in columns), *verdict[:checked]])
    columns = [Column(words("case")), *columns, *[Column(words("verdict"))][:checked]]
    return build_table([_heading(c) for c in columns], [c.group for c in columns], rows)


def side_by_side(results: Sequence[Result], words: Wording) -> d.Table:
    """Results only: a row for each step, and a column for each result."""

    own = words("authors_choice")

    def is_listed(step: Step) -> bool:
        if isinstance(step.working, Reason) or (step.is_decision and not step.label):
            return False
        return step.passed is False or not (step.hidden or (step.minor and step.clause != own))

    def keyed(result: Result, prefix: str = "") -> dict[str, Step | str]:
        found: dict[str, Step | str] = {}
        for item in result.items:
            if isinstance(item, Result) and not item.shown and item.passed:
                continue
            if isinstance(item, Result):
                found |= {prefix + item.name: item.title} if item.title else {}
                found |= keyed(item, f"{prefix}{item.name}/")
            elif isinstance(item, Step) and is_listed(item):
                found[f"{prefix}:{item.name}"] = item
        return found

    columns = [keyed(result) for result in results]
    order: list[str] = []
    for column in columns:
        position = 0
        for key in column:
            if key not in order:
                order.insert(position, key)
            position = order.index(key) + 1
    rows: list[list[d.Cell]] = []
    for key in order:
        entries = [column.get(key) for column in columns]
        first = next(entry for entry in entries if entry is not None)
        if isinstance(first, str):
            rows.append([d.Cell([d.Styled("strong", [d.Text(first)])], columns=3 + len(columns))])
            continue
        unit = _shared_unit(entries)
        chosen = any(isinstance(entry, Step) and entry.clause == own for entry in entries)
        cells = [
            d.Cell([value_of(e, with_unit=unit is None) if isinstance(e, Step) else d.Text(NOTHING)])
            for e in entries
        ]
        rows.append(
            [
                d.Cell([d.Text(printable(first.label) + f" ({own})" * chosen)]),
                d.Cell(_in_symbols(first)),
                d.Cell([d.Text(unit.pretty if unit else "")]),
                *cells,
            ]
        )
    names = [result.name for result in results] if len(results) > 1 else [words("value")]
    header = [
        d.Cell([d.Text(printable(text))])
        for text in (words("quantity"), words("symbol"), words("unit"), *names)
    ]
    return d.Table([header], rows, ["left", "left", "center", *(["right"] * len(results))])  # type: ignore[list-item,unused-ignore]


def _in_symbols(step: Step) -> Content:
    if step.passed is None:
        return [d.InlineMath(step.symbol_math())] if step.is_number or step.symbol else []
    return condition_of(step)


def condition_of(check: Step) -> Content:
    if isinstance(check.working, Reason):
        return [d.Text(printable(check.working.text))]
    return [d.InlineMath(slashed(check.equations(symbols_only=True)[0].sides[0]))]


def utilisation(check: Step) -> str:
    """Nothing for a check that has no ratio."""
    return check.conventions.numbers.digits(check.shown) if check.is_number and "e" not in check.shown else ""


def compared(check: Step) -> Content:
    working = check.working
    return (
        [d.InlineMath(working.summary(check))] if isinstance(working, CheckWorking) else condition_of(check)
    )


def titled_table(titles: Iterable[str], rows: Sequence[Sequence[Entry | Content]]) -> d.Table:
    """Under one row of plain titles."""
    headings: list[tuple[Content, Content]] = [([], [d.Text(printable(title))]) for title in titles]
    return build_table(headings, [""] * len(headings), rows)


def check_table(checks: Sequence[Step], words: Wording, places: dict[int, str] | None = None) -> d.Table:
    """`places` holds, by `id(step)`, the anchor at which a check's working is printed."""
    rows: list[list[Entry | Content]] = []
    for step in checks:
        name: Content = [d.Text(printable(step.label))] if step.label else _in_symbols(step)
        anchor = (places or {}).get(id(step))
        linked: Content = [d.Link(f"#{anchor}", name)] if anchor else name
        rows.append([step.case, linked, compared(step), [d.Text(utilisation(step) or NOTHING)], step])
    # Before the Markdown is read, the author's own checks do not know their heading.
    first = 0 if any(step.case for step in checks) else 1
    titles = ("case", "check", "compared", "utilisation", "verdict")[first:]
    table = titled_table(map(words, titles), [row[first:] for row in rows])
    table.aligns[-2] = "right"
    return table
