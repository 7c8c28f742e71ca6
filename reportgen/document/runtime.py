"""Render a chapter, and turn each value and piece of math that it prints into a token."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Any

from reportgen.base.errors import Problem, ReportError, Source
from reportgen.base.numbers import significant
from reportgen.base.signs import real_signs
from reportgen.base.values import Empty, Text
from reportgen.calc.ledger import Ledger
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.step import Equation, Step
from reportgen.document import tree as d
from reportgen.document.placed import LINE_MARK, TOKEN, Authored, Blocks, Inlines, Placed, printable
from reportgen.document.project import Project
from reportgen.document.source import INLINE_MATH
from reportgen.document.tables import NOTHING, value_of
from reportgen.document.templating import Chapters, CompiledChapters, require
from reportgen.document.working import Presenter
from reportgen.notation import tree as m
from reportgen.notation.fractions import enlarged
from reportgen.notation.from_latex import parse_inline, parse_lines
from reportgen.procedures.result import Illustration, Result, Results, Tabulation


class _Verbatim(str):
    """Source text that passes through a template untouched."""

    __slots__ = ()


@lru_cache(maxsize=4096)
def _parsed(parse: Callable[[str, Callable[[str], m.Math]], Any], latex: str) -> Any:
    """Math without values, such as a symbol that a chapter names again and again."""
    return parse(latex, m.Word)


class Runtime:
    def __init__(self, project: Project, ledger: Ledger, compiled: CompiledChapters | None) -> None:
        self.project, self.ledger, self.conventions = project, ledger, project.conventions
        self.calculation, self.placed = Calculation(ledger, authored=True), Placed()
        self.presenter = Presenter(self.conventions, project.settings.detail, project.settings.is_consultant)
        self.jinja = Chapters(project.files, self.calculation, self.placed, self.show, compiled)
        self._shared: dict[str, Any] = {}
        self.jinja.add_filters(
            _verbatim=_Verbatim, _inline_math=self._inline_math, _display_math=self._display_math
        )
        self.jinja.globals["data"] = ledger.data

    def render(self, name: str) -> str:
        """A chapter as Markdown. What it sets at its top level is known in the chapters after it."""
        try:
            template = self.jinja.get_template(name)
            context = template.new_context(self._shared)
            try:
                rendered = self.jinja.concat(template.root_render_func(context))
            except Exception:
                self.jinja.handle_exception()
        except Exception as error:  # a template can raise anything, and the author must get its line
            raise self.jinja.explain(error, self.calculation.named).at(Source(name, 1)) from None
        self._shared |= context.get_exported()
        return rendered

    def show(self, value: Any) -> Authored:
        """What `{{ value }}` leaves in the Markdown."""
        require(value)
        if isinstance(value, _Verbatim) or (type(value) is int and value >= 0):
            return Authored(value)
        if isinstance(value, Authored) or (type(value) is str and LINE_MARK.search(value)):
            return Authored(
                value
                if LINE_MARK.search(value)
                else re.sub(INLINE_MATH, lambda found: self._inline_math(found["inline"]), value)
            )
        if isinstance(value, Results):
            return self.placed.token(Blocks(self.presenter.each(value)))
        if isinstance(value, Result | Tabulation | Illustration):
            return self.placed.token(Blocks(self.presenter.blocks([value])))
        return self.placed.token(value if isinstance(value, Blocks) else self.inlines(value))

    def inlines(self, value: Any) -> Inlines:
        value = self.jinja.recorded(require(value))
        if isinstance(value, Inlines):
            return value
        if isinstance(value, Step):
            return Inlines([value_of(value)], str(value), value)
        if isinstance(value, Text):
            return Inlines([d.Text(printable(value))], printable(value), self.ledger.datum(value))
        if isinstance(value, Empty) or value is None:
            return Inlines([d.Text(NOTHING if isinstance(value, Empty) else "")])
        if isinstance(value, float) or (type(value) is int and value < 0):
            shown = significant(value, 10) if abs(value) < 1e300 else str(value)
            return Inlines(
                [d.Text(self.conventions.numbers.text(shown))],
                significant(value, 15) if abs(value) < 1e300 else shown,
            )
        if isinstance(value, str | int):
            return Inlines([d.Text(printable(self.placed.flatten(str(value))))], printable(str(value)))
        fix = (
            "call it with brackets"
            if callable(value)
            else "name one value in it, or use `table(...)`, `| join` or a loop"
        )
        raise ReportError("this is not a value that can be printed", fix=fix)

    def _math_text(self, text: str) -> m.Math:
        found = TOKEN.fullmatch(text)
        thing = self.placed.thing(found[1]) if found else None
        if (
            isinstance(thing, Inlines)
            and thing.step is not None
            and thing.step.is_number
            and thing.text == str(thing.step)
        ):
            return thing.step.value_math()
        if isinstance(thing, Inlines) and re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", thing.text):
            return m.number(thing.text)
        return m.Word(self.placed.flatten(text))

    def _parse_math(self, parse: Callable[[str, Callable[[str], m.Math]], Any], latex: str) -> Any:
        # A value already inside `\text{}` stays there; any other needs one to pass the converter whole.
        wrap = re.compile(r"(\\text\{[^{}]*\})|" + TOKEN.pattern)
        self.ledger.charge(10 + len(latex) // 2)
        try:
            if not TOKEN.search(latex):
                return _parsed(parse, real_signs(LINE_MARK.sub("", latex)))
            return parse(
                wrap.sub(
                    lambda found: found[1] or f"{{\\text{{{found[0]}}}}}",
                    real_signs(LINE_MARK.sub("", latex)),
                ),
                self._math_text,
            )
        except ReportError as error:
            self.report(error.problems)
            return parse("?", self._math_text)

    def report(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.ledger.problems.add(
                problem if problem.source else replace(problem, source=self.jinja.here())
            )

    def _inline_math(self, latex: str) -> Authored:
        return self.placed.token(
            Inlines(
                [d.InlineMath(self._parse_math(parse_inline, latex), self.placed.named(latex))],
                self.placed.flatten(latex),
            )
        )

    def _display_math(self, text: str) -> Authored:
        latex, _, key = text.partition("\x1f")
        equations = [
            Equation(line.left, [line.right]).changed(enlarged)
            for line in self._parse_math(parse_lines, latex)
        ]
        block = d.Working(
            equations,
            latex=self.placed.named(latex),
            numbered=bool(key),
            key=self.placed.flatten(key),
            source=self.jinja.here(),
        )
        return self.placed.token(Blocks([block]))

    def cell(self, row: Any, key: Any) -> Any:
        """A row's value, or None where a result failed before it got that far."""
        for part in key.split(".") if isinstance(key, str) and isinstance(row, Result) else [key]:
            if (
                isinstance(row, Result)
                and part not in row
                and not row.passed
                and part not in ("name", "passed", "verdict")
            ):
                return None
            row = require(self.jinja.getitem(row, part))
        return row
