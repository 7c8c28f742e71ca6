"""Run a chapter's calc blocks, a line at a time, as `source` has laid them out for Jinja."""

import re
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import jinja2

from reportgen.base import limits
from reportgen.base.errors import Problem, Source, suggest
from reportgen.calc.names import is_value
from reportgen.calc.step import Equation, Options, Step
from reportgen.calc.syntax.lexer import KEYWORDS, NAME
from reportgen.calc.syntax.line import split_line
from reportgen.calc.syntax.nodes import Name, call
from reportgen.calc.syntax.parser import parse_statement
from reportgen.calc.working.formulas import Known, in_symbols
from reportgen.document import tree as d
from reportgen.document.placed import LINE_MARK, TOKEN, Authored, Blocks, Inlines
from reportgen.document.runtime import Runtime
from reportgen.document.source import LABEL_FIELD
from reportgen.document.templating import Absent, NotInData, require
from reportgen.notation import tree as m
from reportgen.notation.symbols import symbol

_BLOCK_FLAGS = ("hidden", "buildup", "symbols")


@dataclass(slots=True)
class _CalcBlock:
    output: Blocks
    case: str = ""
    flags: set[str] = field(default_factory=set)


class CalcBlocks:
    def __init__(self, runtime: Runtime) -> None:
        self._run = runtime
        self._open: list[_CalcBlock] = []

    def install(self) -> None:
        self._run.jinja.add_filters(_open_block=self._open_block, _calc_line=self._calc_line)
        self._run.jinja.globals["_close_block"] = self._close_block

    def _open_block(self, options: str) -> Authored:
        block = _CalcBlock(Blocks())
        for option in filter(None, (part.strip() for part in LINE_MARK.sub("", options).split("|"))):
            if case := re.fullmatch(r"case\s*[:=]\s*(.+)", option):
                block.case = self._run.placed.flatten(case[1].strip('"'))
            elif option in _BLOCK_FLAGS:
                block.flags.add(option)
            else:
                fix = suggest(option, _BLOCK_FLAGS, "use `case: name`, `hidden`, `buildup` or `symbols`")
                self._run.report([Problem(f"`{option}` is not an option of a calc block", fix=fix)])
        self._open.append(block)
        return self._run.placed.token(block.output)

    def _close_block(self) -> None:
        block = self._open.pop()
        steps = block.output.steps
        for step in steps:
            step.hidden |= "hidden" in block.flags
        shown = [step for step in steps if not step.hidden and step.passed is None]
        if "buildup" in block.flags and len(shown) > 1:
            block.output.blocks.append(self._run.presenter.build_up(shown[:-1], shown[-1]))
            steps = [step for step in steps if step.passed is not None]
        block.output.blocks += self._run.presenter.blocks(steps)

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
        for line in filter(str.strip, LINE_MARK.sub("", code).split("\n")):
            with self._run.ledger.problems.collect(source):
                self._run.ledger.charge(10)
                line, options = self._filled(line, lent), Options(label=str(label)) if label else Options()
                if "symbols" in block.flags:
                    block.output.blocks.append(self._in_symbols(line, label))
                    continue
                self._run.calculation.scope = block.case
                step = self._execute(line, options, lent, of_template, source)
                step.case = block.case
                block.output.steps.append(step)
        return ""

    def _execute(
        self, line: str, options: Options, lent: dict[str, Any], of_template: set[str], source: Source | None
    ) -> Step:
        """Run a line, and note which of its names were Jinja's and which were earlier steps."""
        jinja, calculation = self._run.jinja, self._run.calculation
        words = re.findall(NAME, line)
        by_name = {id(calculation.named.get(word)) for word in words if word not in of_template}
        from_template = any(value is not calculation.named.get(name) for name, value in lent.items())
        for name in of_template.intersection(words[1:]):
            jinja.traps.used(lent[name], name)
        step = calculation.execute(line, options, lent, source)
        read = [used for used in step.uses if id(used) in by_name]
        jinja.traps.leftovers.defined(step, read, from_template)
        if step.name in of_template and is_value(lent[step.name]):
            jinja.traps.defined_again(lent[step.name], step)
        return step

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

    def _in_symbols(self, line: str, label: str) -> d.Working:
        text, options = split_line(line)
        statement = parse_statement(text)
        known: Known = {n: step for n, step in self._run.calculation.named.items() if step is not None}
        formula = in_symbols(statement.expr, self._run.conventions, known)
        name = options.get("symbol", statement.name)
        head = call(name, *map(Name, statement.parameters))
        left = in_symbols(head, self._run.conventions) if statement.parameters else symbol(name)
        equation = Equation(left, [m.row(m.EQUALS, formula)]) if name else Equation(None, [formula])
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
