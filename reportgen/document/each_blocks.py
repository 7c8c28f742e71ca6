"""An `each:` block, once its lines are known: find its table, work the rows, and print them."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from reportgen.base.errors import ReportError, Source
from reportgen.calc.running.rows import Each
from reportgen.calc.syntax.blocks import Line
from reportgen.data import Table
from reportgen.data.derived import as_table
from reportgen.data.typed import typed_table
from reportgen.document.block_options import BlockOptions
from reportgen.document.helpers import Helpers
from reportgen.document.placed import Authored, Blocks
from reportgen.document.row_tables import RowTable
from reportgen.document.runtime import Runtime
from reportgen.document.worked_rows import WorkedRows

TypedRows = Sequence[tuple[str, Source]]


class EachBlocks:
    def __init__(self, runtime: Runtime, helpers: Helpers) -> None:
        self._run, self._helpers, self._ledger = runtime, helpers, runtime.ledger
        self._typed: Counter[str] = Counter()

    def table(self, given: Sequence[Any], typed: TypedRows, options: BlockOptions, source: Source) -> Table:
        """`given` holds what follows `each:`, if anything does."""
        units, problems = self._run.conventions.units, self._ledger.problems
        if bool(given) == bool(typed):
            raise ReportError(
                "this block has two tables"
                if given
                else "`each:` names no table, and none is typed below it",
                typed[0][1] if typed else source,
                "write `each: data.x`, or leave `each:` empty and type the rows as `| z (m) | N |` lines",
            )
        if given:
            return as_table(given[0], source, units, problems)
        name = ".".join(filter(None, [options.texts.get("case"), options.texts.get("as", "table")]))
        self._typed[name] += 1
        repeat = f"~{self._typed[name]}" * (self._typed[name] > 1)
        return typed_table(typed, f"data.typed.{name.replace('/', '.')}{repeat}", units, problems)

    def work(
        self, table: Table, lines: Sequence[Line], options: BlockOptions, output: Blocks, source: Source
    ) -> None:
        case, name = options.texts.get("case", ""), options.texts.get("as", "")
        scope = "/".join(filter(None, [case, name or table.name]))
        before = len(self._ledger.steps)
        each = Each(self._run.calculation, table, lines, scope, case, "reverse" in options.flags)
        each.run()
        steps = [step for step in self._ledger.steps[before:] if not step.scope.startswith("data.")]
        output.untitled += [] if case else [step for step in steps if step.scope.startswith(scope)]
        if name:
            self._run.calculation.keep_table(name, each.result(name))
        if "hidden" in options.flags:
            for step in steps:
                step.hidden = True
        elif each.rows:
            self._print(each, options, output, source)

    def _print(self, each: Each, options: BlockOptions, output: Blocks, source: Source) -> None:
        table = RowTable(each, self._run, source).table(options.listed("columns"), options.listed("total"))
        caption = options.texts.get("caption")
        named = self._helpers.named(table, caption and Authored(caption), options.texts.get("id"))
        output.blocks += [*WorkedRows(each, self._run).blocks(options.texts.get("worked", "")), table]
        output.steps += named.steps
