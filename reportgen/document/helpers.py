"""The functions that a chapter calls to make tables, plots and figures, and to present results."""

from collections.abc import Iterable, Mapping
from typing import Any, get_args

import jinja2

from reportgen.base.errors import ReportError, suggest
from reportgen.base.values import Empty, Text
from reportgen.calc.step import Step
from reportgen.data import Group, Table
from reportgen.document import tables, verdicts
from reportgen.document import tree as d
from reportgen.document.filters import Filters
from reportgen.document.images import load_image
from reportgen.document.markdown import Markdown, share_of
from reportgen.document.placed import Authored, Blocks
from reportgen.document.plots import Plot, Plotter
from reportgen.document.runtime import Runtime
from reportgen.document.templating import require
from reportgen.figures.scene import Picture
from reportgen.procedures.result import Detail, Entry, Illustration, Result, Results, Tabulation


class Helpers:
    def __init__(self, runtime: Runtime, markdown: Markdown) -> None:
        self._runtime, self._markdown = runtime, markdown
        self._jinja, self._words = runtime.jinja, runtime.conventions.words

    def functions(self) -> dict[str, Any]:
        names = ("table", "plot", "figure", "working", "method", "results", "schedule", "checks", "pagebreak")
        return {name: getattr(self, name) for name in names}

    def _content(self, text: Any) -> list[d.Inline]:
        shown = self._runtime.show(text)
        return self._markdown.inline(shown, self._jinja.here()) if shown else []

    def named(self, block: d.Table | d.Figure, caption: Any, key: Any, *after: d.Block) -> Blocks:
        if caption is not None:
            block.caption = self._content(caption)
        block.key, block.source = (
            self._runtime.placed.flatten(str(key or "")).replace("\\", ""),
            self._jinja.here(),
        )
        steps = [i.step for run in d.runs(block) for i in run if isinstance(i, d.Value)]
        return Blocks([block, *after], steps)

    def table(
        self,
        rows: Any,
        columns: Any = None,
        caption: Any = None,
        id: Any = None,
        total: Any = None,
        numbered: bool = False,
    ) -> Blocks:
        """`columns` is a list of keys, or headings mapped to keys; `Group :: Name` groups headings."""
        if isinstance(rows, Tabulation):
            return self.named(tables.tabulated(rows), caption, id)
        if isinstance(rows, Group):
            rows, columns = rows.items(), columns or [self._words("quantity"), self._words("value")]
        if isinstance(rows, str | Step | Result) or not isinstance(rows, Iterable):
            raise ReportError("`table` needs rows", fix="give it a table from `data`, or a list")
        given, rows = rows, list(self._jinja.counted(rows))
        listed = bool(rows) and isinstance(rows[0], list | tuple)
        if columns is None:
            columns = (
                {self._heading(given, c.name): c.name for c in given.columns}
                if isinstance(given, Table)
                else list(rows[0].keys())
                if rows and hasattr(rows[0], "keys")
                else []
            )
        if not columns:
            raise ReportError(
                "`table` needs to know its columns", fix='add them, as in `table(rows, ["Name", "Value"])`'
            )
        keys = (
            dict(columns)
            if isinstance(columns, Mapping)
            else {name: index if listed else name for index, name in enumerate(columns)}
        )
        if listed and not isinstance(columns, Mapping):
            self._warn_of_extra_cells(rows, len(columns))
        self._runtime.ledger.charge(4 * len(rows) * len(keys))
        body: list[list[Entry | tables.Content]] = [
            [self._entry(row, key) for key in keys.values()] for row in rows
        ]
        if total:
            body.append(self._totals(body, keys, total))
        groups, headings = [], []
        for title in keys:
            group, _, own = str(title).rpartition("::")
            keep = Authored if isinstance(title, Authored) else str
            groups.append(group.strip())
            headings.append((self._content(keep(group.strip())), self._content(keep(own.strip()))))
        if numbered:
            groups, headings = ["", *groups], [([], [d.Text(self._words("row_number"))]), *headings]
            body = [[str(index) if index <= len(rows) else "", *cells] for index, cells in enumerate(body, 1)]
        return self.named(tables.build_table(headings, groups, body, bool(total)), caption, id)

    def _heading(self, table: Table, name: str) -> str:
        is_verdict = name == "passed" and hasattr(table, "passed")
        return self._words("verdict") if is_verdict else name

    def _warn_of_extra_cells(self, rows: list[Any], headings: int) -> None:
        longer = (n for n, row in enumerate(rows, 1) if isinstance(row, list | tuple) and len(row) > headings)
        if number := next(longer, None):
            self._runtime.ledger.problems.warn(
                f"row {number} has more cells than the {headings} headings, and the last are left out",
                fix="give every cell a heading; in a tag, a decimal has a point, as in `5.5`",
            )

    def _entry(self, row: Any, key: Any) -> Entry | tables.Content:
        if isinstance(row, Result) and key in ("passed", "verdict"):
            return [verdicts.mark(row, self._words, briefly=True)]
        value = self._runtime.cell(row, key)
        if isinstance(value, bool) and key == "passed":
            return [d.Verdict(value, self._words("passed" if value else "failed"))]
        if isinstance(value, Text):
            return self._runtime.ledger.datum(value)
        return (
            value
            if isinstance(value, Step)
            else None
            if value is None or isinstance(value, Empty)
            else self._content(value)
        )

    def _totals(
        self, body: list[list[Entry | tables.Content]], keys: dict[Any, Any], wanted: Any
    ) -> list[Entry | tables.Content]:
        names = [] if wanted is True else [wanted] if isinstance(wanted, str) else list(wanted)
        for name in names:
            if name not in keys and name not in keys.values():
                raise ReportError(
                    f"`total` names `{name}`, which is not a column of this table",
                    fix=f"use one of {', '.join(map(str, keys.values()))}",
                )
        line: list[Entry | tables.Content] = []
        for index, (title, key) in enumerate(keys.items()):
            cells = [row[index] for row in body]
            numeric = any(isinstance(cell, Step) and cell.is_number for cell in cells)
            if (numeric and wanted is True) or title in names or key in names:
                if not all(isinstance(cell, Step) for cell in cells):
                    raise ReportError(
                        f"the column `{title}` has cells that are empty or "
                        "not recorded values, so it has no total",
                        fix="fill them in",
                    )
                line.append(Filters(self._runtime).total(cells, str(key)))
            else:
                line.append("" if index else self._words("total"))
        return line

    def figure(self, what: Any, caption: Any = None, id: Any = None, width: Any = None) -> Blocks:
        """A procedure's drawing, or an image file."""
        if isinstance(what, str):
            what = Illustration(load_image(self._runtime.project.files, what, self._jinja.here()), "")
        if not isinstance(what, Illustration):
            raise ReportError(
                "`figure` needs a drawing or the name of an image",
                fix="name one of the result's figures, such as `beam.section`",
            )
        return self._figure(what.picture, what.caption if caption is None else caption, id, width)

    def _figure(self, picture: Picture, caption: Any, key: Any, width: Any) -> Blocks:
        return self.named(
            d.Figure(picture, [], share_of(width, self._runtime.project.settings)), caption, key
        )

    def plot(
        self, what: Any, x: str = "x", y: Any = None, start: Any = None, end: Any = None,
        unit: str | None = None,
        caption: Any = None, id: Any = None, x_label: str | None = None, y_label: str | None = None,
        width: Any = None, direction: str = "right", limit: Any = None,
    ) -> Blocks:  # fmt: skip
        """Formulas against `x` from `start` to `end`, or a table's columns `y` against its `x`."""
        asked = Plot(what, x, y, start, end, unit, x_label, y_label, direction, limit)
        return self._figure(Plotter(self._runtime, asked).picture(), caption, id, width)

    def working(self, *results: Any, detail: Any = None) -> Blocks:
        """What `{{ result }}` prints, at the level of `detail` if one is named."""
        if detail is not None and detail not in get_args(Detail):
            fix = suggest(str(detail), get_args(Detail), f"use one of {', '.join(get_args(Detail))}")
            raise ReportError(f"`{detail}` is no level of `detail`", fix=fix)
        presenter, found = self._runtime.presenter, _results(results)
        is_table = any(isinstance(given, Results) for given in results)
        return Blocks(presenter.each(found, detail) if is_table else presenter.blocks(found, detail))

    def method(self, *results: Any) -> Blocks:
        """Each distinct formula of the results, in symbols only."""
        distinct: dict[tuple[str, str], Step] = {}
        for result in _results(results):
            # In the library one name is one rule, whose form varies with the rows of bars.
            is_own = result.call is not None and result.call.procedure.file.is_own
            for step in result.steps():
                if step.working and step.kind in ("formula", "solve", "symbolic") and not step.hidden:
                    formula = step.working.fields(step).get("formula", "") if is_own else ""
                    distinct.setdefault((step.name, formula), step)
        shown = (self._runtime.presenter.working(step, symbols_only=True) for step in distinct.values())
        return Blocks([block for block in shown if block.equations])

    def _tabled(self, table: d.Table, found: list[Result], caption: Any, key: Any, *after: d.Block) -> Blocks:
        presenter = self._runtime.presenter
        presenter.concluded.update(found)
        return self.named(
            table, caption, key, *after, *presenter.caveats(item for r in found for item in r.walk())
        )

    def results(self, *results: Any, caption: Any = None, id: Any = None) -> Blocks:
        found = _results(results)
        conclusions = self._runtime.presenter.conclusions(found)
        return self._tabled(tables.side_by_side(found, self._words), found, caption, id, *conclusions)

    def schedule(self, *results: Any, caption: Any = None, id: Any = None) -> Blocks:
        found = _results(results)
        own_factors = verdicts.own_factors(found, self._words)
        return self._tabled(tables.schedule(found, self._words), found, caption, id, *own_factors)

    def checks(self, *results: Any, caption: Any = None, id: Any = None) -> Blocks:
        """The checks of some results or, with none given, every check so far."""
        steps = (
            [step for result in _results(results) for step in result.checks]
            if results
            else self._runtime.ledger.steps
        )
        return self.named(
            tables.check_table([step for step in steps if step.passed is not None], self._words), caption, id
        )

    def pagebreak(self) -> Blocks:
        return Blocks([d.Divider(new_page=True)])


def _results(given: Iterable[Any]) -> list[Result]:
    found: list[Result] = []
    for item in given:
        if isinstance(require(item), Result):
            found.append(item)
        elif isinstance(item, Iterable) and not isinstance(item, str | jinja2.Undefined):
            found += _results(item)
        else:
            raise ReportError(
                "this needs the result of a procedure, or a list of them",
                fix="keep one first: `{% set beam = sni.beam(row) %}`",
            )
    return found
