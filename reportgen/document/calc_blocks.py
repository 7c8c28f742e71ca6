"""Run a chapter's calc blocks, a line at a time, as `source` has laid them out for Jinja."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import jinja2
from jinja2.runtime import Context

from reportgen.base import limits
from reportgen.base.errors import Problem, Source
from reportgen.calc.names import is_value
from reportgen.calc.running.flow import Flow
from reportgen.calc.step import Equation, Options, Step
from reportgen.calc.syntax.blocks import Line, Nesting
from reportgen.calc.syntax.building import call
from reportgen.calc.syntax.lexer import KEYWORDS, NAME, Vocabulary
from reportgen.calc.syntax.line import split_line
from reportgen.calc.syntax.nodes import Name
from reportgen.calc.syntax.parser import parse_statement
from reportgen.calc.working.display import joined
from reportgen.calc.working.formulas import Known, in_symbols
from reportgen.document import tree as d
from reportgen.document.block_options import BlockOptions, read_options
from reportgen.document.each_blocks import EachBlocks
from reportgen.document.placed import LINE_MARK, TOKEN, Authored, Blocks, Inlines
from reportgen.document.runtime import Runtime
from reportgen.document.source import LABEL_FIELD, calc_line
from reportgen.document.templating import Absent, NotInData, require
from reportgen.notation import tree as m
from reportgen.notation.fractions import unnested
from reportgen.notation.symbols import symbol

_NOWHERE = Source("")
_NO_VARIABLES: Mapping[str, Any] = {}


@dataclass(slots=True)
class _CalcBlock:
    output: Blocks
    options: BlockOptions
    nesting: Nesting
    flow: Flow
    # For a block over rows: what follows `each:`, its place, the rows typed in it, and the lines to run.
    given: Sequence[Any]
    source: Source = _NOWHERE
    typed: list[tuple[str, Source]] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    # After a mistake in its options or its table, its rows are not worked.
    is_sound: bool = True

    @property
    def has_rows(self) -> bool:
        return "each" in self.options.texts and "symbols" not in self.options.flags


class CalcBlocks:
    def __init__(self, runtime: Runtime, each: EachBlocks) -> None:
        self._run, self._each, self._problems = runtime, each, runtime.ledger.problems
        self._open: list[_CalcBlock] = []

    def install(self) -> None:
        self._run.jinja.add_filters(
            _open_block=self._open_block, _calc_line=self._calc_line, _typed_row=self._typed_row
        )
        self._run.jinja.filters.update(_calc_block=self._calc_block, _calc_lines=self._calc_lines)
        self._run.jinja.globals["_close_block"] = self._close_block

    def _here(self) -> Source:
        return self._run.jinja.here() or _NOWHERE

    def _open_block(self, text: str, given: Sequence[Any], held: Any) -> Authored:
        """`held` is what the name after `as:` stands for so far."""
        options, mistakes = read_options(LINE_MARK.sub("", text), self._run.placed.flatten)
        name, jinja = options.texts.get("as", ""), self._run.jinja
        if held is not None and held is not jinja.calculated(jinja.undefined(), name) and not callable(held):
            message = f"`{name}` is a variable of the template, which would hide this table"
            mistakes.append(Problem(message, fix="give the table another name"))
        self._run.report(mistakes)
        nesting, flow = Nesting(self._problems), Flow(self._run.calculation)
        block = _CalcBlock(Blocks(), options, nesting, flow, given, is_sound=not mistakes)
        if block.has_rows:
            block.source = self._here()
            block.is_sound &= not any(isinstance(jinja.attempt(partial(require, t)), Absent) for t in given)
        self._open.append(block)
        return self._run.placed.token(block.output)

    def _close_block(self) -> None:
        block = self._open.pop()
        block.nesting.close()
        if block.has_rows:
            self._work_rows(block)
            return
        self._run.calculation.scope = block.options.texts.get("case", "")
        block.flow.end_branches()
        self._take_steps(block)
        steps, flags = block.output.steps, block.options.flags
        for step in steps:
            step.hidden |= "hidden" in flags
        shown = [step for step in steps if not step.hidden and step.passed is None and not step.is_decision]
        if "buildup" in flags and len(shown) > 1:
            block.output.blocks += self._run.presenter.blocks(step for step in steps if step.is_decision)
            block.output.blocks.append(self._run.presenter.build_up(shown[:-1], shown[-1]))
            steps = [step for step in steps if step.passed is not None]
        block.output.blocks += self._run.presenter.blocks(steps)

    def _take_steps(self, block: _CalcBlock) -> list[Step]:
        """Those that the block has made since this was last asked."""
        steps = [step for _, step in block.flow.done[len(block.output.steps) :]]
        for step in steps:
            step.case = block.options.texts.get("case", "")
        block.output.steps += steps
        return steps

    def _work_rows(self, block: _CalcBlock) -> None:
        with self._problems.collect(block.source):
            if block.is_sound and all(line.depth is not None for line in block.lines):
                table = self._each.table(block.given, block.typed, block.options, block.source)
                self._each.work(table, block.lines, block.options, block.output, block.source)
                return
        self._run.jinja.incomplete = True
        if name := block.options.texts.get("as"):
            self._run.calculation.named[name] = None

    def _typed_row(self, text: str) -> str:
        block, placed = self._open[-1], self._run.placed
        steps = (getattr(placed.thing(index), "step", None) for index in TOKEN.findall(text))
        if rounded := next((s for s in steps if s is not None and s.is_number and not s.typed), None):
            message = f"the cell would hold `{rounded.name}` as it is printed, and not as it was computed"
            self._problems.error(message, self._here(), "use the name in a formula below the table")
        elif "each" in block.options.texts:
            block.typed += [(row, self._here()) for row in placed.flatten(text).split("\n") if row.strip()]
            return ""
        elif block.is_sound:
            fix = "put a step's options on its own line; to type a table, start the block with ```calc each:"
            self._problems.error("a line cannot start with `|` here", self._here(), fix)
        block.is_sound = False
        return ""

    @jinja2.pass_context
    def _calc_block(
        self, context: Context, text: str, variables: Mapping[str, Any] = _NO_VARIABLES
    ) -> Authored:
        """A whole block without tags. Its first line is its options."""
        options, _, lines = text.partition("\n")
        token = self._open_block(options, (), None)
        self._calc_lines(context, f"\n{lines}", variables)
        self._close_block()
        return token

    @jinja2.pass_context
    def _calc_lines(self, context: Context, text: str, variables: Mapping[str, Any] = _NO_VARIABLES) -> str:
        """Lines without tags. Their other names are those of the context, or of no template at all."""
        jinja, first = self._run.jinja, self._here()
        try:
            for number, line in enumerate(text.split("\n"), first.line or 1):
                code, label, names = calc_line(line)
                if code:
                    jinja.calc_line = jinja.source_at(first.file, number)
                    held = {
                        name: variables[name] if name in variables else context.resolve(name)
                        for name in names
                    }
                    self._calc_line(code, label, [], held)
        finally:
            jinja.calc_line = None
        return ""

    def _calc_line(self, code: str, label: str, fields: list[Any], names: dict[str, Any]) -> str:
        block, source = self._open[-1], self._run.jinja.here()
        values = iter(fields)
        label = LABEL_FIELD.sub(
            lambda found: (
                found[0]
                if (v := next(values)) is None or isinstance(v, jinja2.Undefined)
                else self._run.inlines(v).text
            ),
            label,
        )
        named = self._run.calculation.named
        mine = {step.name for step in block.output.steps[-200:]}
        of_template = {name for name, value in names.items() if name not in mine and not callable(value)}
        names = {name: self._run.jinja.calculated(value, name) for name, value in names.items()}
        lent = {name: value for name, value in names.items() if name not in mine and not callable(value)}
        for name, value in names.items():
            if isinstance(value, Absent | NotInData):
                if named.get(name, value) is not None:
                    self._run.jinja.attempt(partial(require, value))
                named[name] = None
        for text in filter(str.strip, LINE_MARK.sub("", code).split("\n")):
            with self._problems.collect(source):
                self._run.ledger.charge(10)
                options = Options(label=str(label)) if label else Options()
                line = block.nesting.place(Line(self._filled(text, lent), source, options, lent))
                if "symbols" in block.options.flags:
                    block.output.blocks += [] if line.depth is None else [self._in_symbols(line, label)]
                elif block.has_rows:
                    block.lines.append(line)
                else:
                    self._execute(block, line, of_template)
        return ""

    def _execute(self, block: _CalcBlock, line: Line, of_template: set[str]) -> None:
        """Run a line, and note which of its names were Jinja's and which were earlier steps."""
        traps, calculation, lent = self._run.jinja.traps, self._run.calculation, line.lent
        words = re.findall(NAME, line.text)
        by_name = {id(calculation.named.get(word)) for word in words if word not in of_template}
        from_template = any(value is not calculation.named.get(name) for name, value in lent.items())
        for name in of_template.intersection(words[1:]):
            traps.used(lent[name], name)
        calculation.scope = block.options.texts.get("case", "")
        block.flow.take(line)
        for step in self._take_steps(block):
            read = [used for used in step.uses if id(used) in by_name]
            traps.leftovers.defined(step, read, from_template)
            if step.name in of_template and is_value(lent[step.name]):
                traps.defined_again(lent[step.name], step)

    def _filled(self, line: str, lent: dict[str, Any]) -> str:
        """A recorded value placed by `{{ }}` is lent by name, so that the record knows where it came from."""

        def fill(found: re.Match[str]) -> str:
            thing, before, after = (
                self._run.placed.thing(found[1]),
                line[: found.start()],
                line[found.end() :],
            )
            step = thing.step if isinstance(thing, Inlines) else None
            in_name = re.search(r"[\w.']$", before) or re.match(r"[\w']", after) or not before.strip()
            if step is None or in_name or before.count('"') % 2 or "|" in before or "->" in before:
                text = self._run.placed.flatten(found[0])
                return f"({text})" if text.startswith("-") and re.match(r"\s*(\^|\*\*|[²³])", after) else text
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
            self._run.ledger.charge(40)
        return TOKEN.sub(fill, line)

    def _in_symbols(self, line: Line, label: str) -> d.Working:
        text, options = split_line(line.text)
        equation = self._equation(text, options.get("symbol", ""), line.opens).changed(unnested)
        key, written = options.get("number"), " ".join(f"{text} {label}".split())
        return d.Working(
            [equation],
            label,
            options.get("clause", ""),
            latex=written,
            numbered=key is not None,
            key=key or "",
            source=self._run.jinja.here(),
        )

    def _equation(self, text: str, own_symbol: str, opens: str) -> Equation:
        conventions = self._run.conventions
        lead = [conventions.words("otherwise" if word == "else" else word) for word in opens.split()]
        if opens == "else":
            return Equation(None, [m.Word(f"{lead[0].capitalize()}:")])
        statement = parse_statement(text, Vocabulary(conventions.units.own_names))
        known: Known = {n: step for n, step in self._run.calculation.named.items() if step is not None}
        if statement.others:
            parts = [in_symbols(part, conventions, known) for part in statement.expr.args]
            return Equation(None, [joined(parts, m.Op(";"))])
        formula = in_symbols(statement.expr, conventions, known)
        if opens:
            return Equation(
                None, [m.row(m.Word(", ".join(lead).capitalize()), m.Space(0.4), formula, m.Word(":"))]
            )
        name = own_symbol or statement.name
        head = call(name, *map(Name, statement.parameters))
        left = in_symbols(head, conventions) if statement.parameters else symbol(name)
        return Equation(left, [m.row(m.EQUALS, formula)]) if name else Equation(None, [formula])
