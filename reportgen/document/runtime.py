"""What runs while a chapter is rendered: its calc blocks, its math, and the printing of values."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import jinja2

from reportgen.base import limits
from reportgen.base.errors import Problem, ReportError, Source, suggest
from reportgen.base.numbers import fixed, significant
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.ledger import Ledger
from reportgen.calc.lexer import KEYWORDS, NAME
from reportgen.calc.line import split_line
from reportgen.calc.parser import parse_statement
from reportgen.calc.sheet import Calculation
from reportgen.calc.step import Equation, Options, Step
from reportgen.calc.syntax import Expr
from reportgen.calc.working import in_symbols
from reportgen.design.result import Illustration, Result, Tabulation
from reportgen.document import tree as d
from reportgen.document.placed import LINE_MARK, TOKEN, Authored, Blocks, Inlines, Placed, printable
from reportgen.document.project import Project
from reportgen.document.source import INLINE_MATH, LABEL_FIELD
from reportgen.document.tables import NOTHING, value_of
from reportgen.document.templating import Absent, Chapters, CompiledChapters, require
from reportgen.document.working import Presenter
from reportgen.notation import tree as m
from reportgen.notation.from_latex import parse_inline, parse_lines
from reportgen.notation.symbols import symbol

_BLOCK_FLAGS = ("hidden", "buildup", "symbols")


class _Verbatim(str):
    """Source text that passes through a template untouched."""

    __slots__ = ()


@dataclass(slots=True)
class _CalcBlock:
    output: Blocks
    case: str = ""
    flags: set[str] = field(default_factory=set)


class Runtime:
    def __init__(self, project: Project, ledger: Ledger, compiled: CompiledChapters | None) -> None:
        self.project, self.ledger, self.conventions = project, ledger, project.conventions
        self.calculation, self.placed = Calculation(ledger), Placed()
        self.presenter = Presenter(self.conventions)
        self.jinja = Chapters(project.files, self.calculation, self.placed, self.show, compiled)
        self._open: list[_CalcBlock] = []
        self._shared: dict[str, Any] = {}
        self.jinja.add_filters(
            _verbatim=_Verbatim, _open_block=self._open_block, _calc_line=self._calc_line,
            _inline_math=self._inline_math, _display_math=self._display_math,
            to=self._converted, digits=self._with_digits, decimals=self._with_decimals,
            round=self._with_decimals,
            number=self._number, symbol=self._symbol, equation=self._equation, abs=self._absolute,
            sum=self._sum,
        )  # fmt: skip
        self.jinja.globals.update(data=ledger.data, _close_block=self._close_block)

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
        if isinstance(value, _Verbatim) or type(value) is int:
            return Authored(value)
        if isinstance(value, Authored) or (type(value) is str and LINE_MARK.search(value)):
            return Authored(
                value
                if LINE_MARK.search(value)
                else re.sub(INLINE_MATH, lambda found: self._inline_math(found["inline"]), value)
            )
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
        if isinstance(value, float):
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
            return parse(
                wrap.sub(lambda found: found[1] or f"{{\\text{{{found[0]}}}}}", LINE_MARK.sub("", latex)),
                self._math_text,
            )
        except ReportError as error:
            self._report(error.problems)
            return parse("?", self._math_text)

    def _report(self, problems: Iterable[Problem]) -> None:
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
        equations = [Equation(line.left, [line.right]) for line in self._parse_math(parse_lines, latex)]
        block = d.Working(
            equations,
            latex=self.placed.named(latex),
            numbered=bool(key),
            key=self.placed.flatten(key),
            source=self.jinja.here(),
        )
        return self.placed.token(Blocks([block]))

    def _open_block(self, options: str) -> Authored:
        block = _CalcBlock(Blocks())
        for option in filter(None, (part.strip() for part in LINE_MARK.sub("", options).split("|"))):
            if case := re.fullmatch(r"case\s*[:=]\s*(.+)", option):
                block.case = self.placed.flatten(case[1].strip('"'))
            elif option in _BLOCK_FLAGS:
                block.flags.add(option)
            else:
                fix = suggest(option, _BLOCK_FLAGS, "use `case: name`, `hidden`, `buildup` or `symbols`")
                self._report([Problem(f"`{option}` is not an option of a calc block", fix=fix)])
        self._open.append(block)
        return self.placed.token(block.output)

    def _close_block(self) -> None:
        block = self._open.pop()
        steps = block.output.steps
        for step in steps:
            step.hidden |= "hidden" in block.flags
        shown = [step for step in steps if not step.hidden and step.passed is None]
        if "buildup" in block.flags and len(shown) > 1:
            block.output.blocks.append(self.presenter.build_up(shown[:-1], shown[-1]))
            steps = [step for step in steps if step.passed is not None]
        block.output.blocks += self.presenter.blocks(steps)

    def _calc_line(self, code: str, label: str, fields: list[Any], names: dict[str, Any]) -> str:
        block, source = self._open[-1], self.jinja.here()
        values = iter(fields)
        label = LABEL_FIELD.sub(
            lambda found: (
                found[0]
                if (v := next(values)) is None or isinstance(v, jinja2.Undefined)
                else self.inlines(v).text
            ),
            label,
        )
        mine = {step.name for step in block.output.steps[-200:]}
        lent = {
            name: value
            for name, value in names.items()
            if name not in mine and not callable(value) and not isinstance(value, Absent)
        }
        if any(isinstance(value, Absent) and name not in self.calculation for name, value in names.items()):
            self.calculation.named.update(
                {name: None for name, value in names.items() if isinstance(value, Absent)}
            )
        for line in filter(str.strip, LINE_MARK.sub("", code).split("\n")):
            with self.ledger.problems.collect(source):
                self.ledger.charge(10)
                line, options = self._filled(line, lent), Options(label=str(label)) if label else Options()
                if "symbols" in block.flags:
                    block.output.blocks.append(self._in_symbols(line, label))
                    continue
                self.calculation.scope = block.case
                step = self.calculation.execute(line, options, lent, source)
                step.case = block.case
                block.output.steps.append(step)
        return ""

    def _filled(self, line: str, lent: dict[str, Any]) -> str:
        """A recorded value placed by `{{ }}` is lent by name, so that the record knows where it came from."""

        def fill(found: re.Match[str]) -> str:
            thing, before, after = self.placed.thing(found[1]), line[: found.start()], line[found.end() :]
            step = thing.step if isinstance(thing, Inlines) else None
            in_name = re.search(r"[\w.']$", before) or re.match(r"[\w']", after) or not before.strip()
            if step is None or in_name or before.count('"') % 2 or "|" in before or "->" in before:
                return self.placed.flatten(found[0])
            unit_follows = re.match(r"\s*(?!(?:if|else|and|or)\b)[A-Za-z%°]", after)
            if unit_follows and step.typed and not step.unit.name:
                return step.typed
            name = step.name if re.fullmatch(NAME, step.name) and step.name not in KEYWORDS else "x"
            while lent.get(name, step) is not step and re.search(
                rf"(?<!\w){re.escape(name)}(?![\w'])", line.partition("=")[2] + " ".join(taken)
            ):
                name += "'"
            lent[name] = step
            taken.append(f" {name} ")
            return f"({name})" if unit_follows else name

        taken: list[str] = []
        if "\ue000" in line or len(line) > limits.FORMULA_LENGTH:
            self.ledger.charge(40)
        return TOKEN.sub(fill, line)

    def _in_symbols(self, line: str, label: str) -> d.Working:
        text, options = split_line(line)
        statement = parse_statement(text)
        known: dict[object, Step] = {
            ("name", n, ""): step for n, step in self.calculation.named.items() if step is not None
        }
        formula = in_symbols(statement.expr, self.conventions, known)
        name = options.get("symbol", statement.name)
        head = Expr("call", tuple(Expr("name", text=p) for p in statement.parameters), name)
        left = in_symbols(head, self.conventions) if statement.parameters else symbol(name)
        equation = Equation(left, [m.row(m.EQUALS, formula)]) if name else Equation(None, [formula])
        key, written = options.get("number"), " ".join(f"{text} {label}".split())
        return d.Working(
            [equation],
            label,
            options.get("clause", ""),
            latex=written,
            numbered=key is not None,
            key=key or "",
            source=self.jinja.here(),
        )

    def _step(self, value: Any) -> Step:
        value = self.jinja.recorded(require(value))
        if isinstance(value, Empty):
            self.ledger.datum(value)
        if not isinstance(value, Step):
            raise ReportError(
                "this filter needs a calculated value or a number from data",
                fix="define the value in a calc block",
            )
        return value

    def _derived(self, formula: str, lent: dict[str, Any], name: str) -> Step:
        step = self.calculation.aside().execute(f"x = {formula}", {"hidden": True}, lent, self.jinja.here())
        step.name = name
        return step

    def _converted(self, value: Any, unit: str) -> Step:
        step = self._step(value)
        target = self.conventions.units.parse(unit)
        value = float(step) * step.unit.factor_to(target)
        return replace(step, value=value, unit=target, typed="", working=None, original=step.recorded)

    def _with_digits(self, value: Any, digits: int = 4) -> Any:
        if isinstance(value, int | float):
            return float(significant(value, _count(digits, 1)))
        return replace(
            step := self._step(value), digits=_count(digits, 1), decimals=None, original=step.recorded
        )

    def _with_decimals(self, value: Any, decimals: int = 0) -> Any:
        if isinstance(value, int | float):
            shown = fixed(value, _count(decimals, 0))
            return Inlines([d.Text(self.conventions.numbers.digits(shown))], shown)
        return replace(step := self._step(value), decimals=_count(decimals, 0), original=step.recorded)

    def _number(self, value: Any) -> Inlines:
        step = self._step(value)
        return Inlines([value_of(step, with_unit=False)], step.shown)

    def _symbol(self, value: Any) -> Inlines:
        return Inlines(
            [d.InlineMath(symbol(value) if isinstance(value, str) else self._step(value).symbol_math())]
        )

    def _equation(self, value: Any) -> Inlines:
        step = self._step(value)
        return Inlines([d.InlineMath(step.symbol_math()), d.Text("\u00a0=\u00a0"), value_of(step)], step=step)

    def _absolute(self, value: Any) -> Any:
        return (
            self._derived("abs(a)", {"a": value}, f"abs({value.name})")
            if isinstance(value, Step)
            else abs(value)
        )

    def _sum(self, items: Iterable[Any], attribute: str | None = None, start: float = 0) -> Any:
        terms = [
            self.jinja.getitem(item, attribute) if attribute else item for item in self.jinja.counted(items)
        ]
        if not any(isinstance(term, Step | Number | Empty) for term in terms):
            return sum(terms, float(start) if start else 0)
        return self.total(terms, attribute or getattr(terms[0], "name", "x"))

    def total(self, terms: list[Any], name: str) -> Step:
        return self._derived("sum(terms)", {"terms": [require(term) for term in terms]}, f"sum({name})")


def _count(number: Any, least: int) -> int:
    if not isinstance(number, int) or not least <= number <= 13:
        raise ReportError(
            f"`{number}` is not a number of digits", fix=f"give a whole number from {least} to 13"
        )
    return number
