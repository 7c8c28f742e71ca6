"""Jinja for chapters: it sees calculated values, records the data it touches, and goes on after a mistake."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.runtime import Context, LoopContext, Macro
from jinja2.utils import Cycler, Namespace

from reportgen.base.errors import LimitError, ReportError, Source
from reportgen.base.files import ProjectFiles
from reportgen.base.sandbox import Sandbox
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.names import Spoiled
from reportgen.calc.running.calculation import Calculation
from reportgen.calc.step import Step
from reportgen.data import Column, Node, Row, Table
from reportgen.data.forces import BeamEnvelope, Demand, Forces, Governing
from reportgen.document.placed import LINE_MARK, Authored, Placed, line_mark
from reportgen.document.rewrite import Rewrite
from reportgen.document.source import prepare
from reportgen.document.tags import unclosed_block
from reportgen.document.traps import Traps
from reportgen.procedures.result import Result, Results

# What a template may read of our own objects; of any other kind of ours it may read nothing.
_OPEN: dict[type, tuple[str, ...]] = {
    Step: ("value", "unit", "name", "label", "shown", "passed", "clause", "to"),
    Result: ("name", "passed", "verdict", "checks"),
    Results: ("passed", "verdict", "checks"),
    Node: ("keys", "values", "items", "get", "key", "name", "column", "columns", "where"),
    Column: ("name", "unit"),
    Forces: ("members", "stories", "cases", "combinations", "select", "beam", "column", "pier"),
    BeamEnvelope: ("Mu_pos", "Mu_neg", "Vu"),
    Governing: ("value", "member", "story", "station", "case"),
    Demand: ("P", "M", "member", "story", "station", "case"),
}
_ORDINARY = (str, list, tuple, dict, range, LoopContext, Namespace, Cycler, jinja2.environment.TemplateModule)


class Absent(jinja2.StrictUndefined):
    """What a mistake leaves behind. It has been reported, so using it reports nothing more."""

    __slots__ = ()

    def __init__(self) -> None:
        super().__init__(exc=lambda _: Spoiled())  # type: ignore[arg-type]


class _MarkLines(Extension):
    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type == "data":
                lines = enumerate(token.value.split("\n"), token.lineno)
                marked = (line_mark(stream.filename or "", number) + text for number, text in lines)
                yield Token(token.lineno, token.type, "\n".join(marked))
            else:
                yield token


class CompiledChapters(jinja2.BytecodeCache):
    """Compiled chapters, kept between the builds of a preview. Jinja drops one whose text has changed."""

    def __init__(self) -> None:
        self._kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._kept:
            bucket.bytecode_from_string(self._kept[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._kept[bucket.key] = bucket.bytecode_to_string()


class Chapters(Sandbox):
    instrument = Rewrite
    intercepted_unops = frozenset("-")

    def __init__(
        self,
        files: ProjectFiles,
        calculation: Calculation,
        placed: Placed,
        show: Callable[[Any], Authored],
        compiled: CompiledChapters | None,
    ) -> None:
        super().__init__(
            calculation.ledger.charge,
            loader=jinja2.FunctionLoader(self._load),
            extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols", _MarkLines],
            finalize=jinja2.pass_context(lambda _, value: self._output(value)),
            keep_trailing_newline=True,
            bytecode_cache=compiled,
        )
        self.files, self.calculation, self.texts, self._show = files, calculation, placed.texts, show
        self.problems = calculation.ledger.problems
        # Whether some output is missing, so that references to it would fail for no fault of theirs.
        self.incomplete = False
        # The calc line that is running, where one of Jinja's lines stands for several.
        self.calc_line: Source | None = None
        self.problems.here = self.here
        self.traps = Traps(self, self.problems)
        self.add_filters(
            _known=self._known,
            _authored=Authored,
            _step_named=lambda name: self._known(self.undefined(name=name), name),
        )

    def here(self) -> Source | None:
        return self.calc_line or super().here()

    def _load(self, name: str) -> tuple[str, str, None]:
        name = str(name).replace("\\", "/")
        text = self.files.read_text(name)
        self.texts[name] = text.split("\n")
        commas_are_decimal = self.calculation.ledger.conventions.numbers.decimal == ","
        return prepare(text, name, self.problems, commas_are_decimal), name, None

    def _parse(self, source: str, name: str | None, filename: str | None) -> jinja2.nodes.Template:
        """Jinja notices a block that was left open only where the file, or the block around it, ends."""
        try:
            return super()._parse(source, name, filename)
        except jinja2.TemplateSyntaxError as error:
            left_open = re.search(
                r"end of template|unknown tag 'end(for|if|macro)'.*innermost", error.message or ""
            )
            last = error.lineno if left_open and left_open[1] else source.count("\n") + 1
            if not left_open or not (block := unclosed_block(self, source, last)):
                raise
            message = f"this `{block[0]}` is never closed" + f" before line {last}" * bool(left_open[1])
            place = self.source_at(filename or "", block[1])
            raise ReportError(message, place, f"end it with `{{% end{block[0]} %}}`") from None

    def _known(self, value: Any, name: str) -> Any:
        self.traps.used(value, name)
        found = self.calculated(value, name)
        if found is not value and isinstance(found, Step):
            self.traps.leftovers.read(found)
        return found

    def calculated(self, value: Any, name: str) -> Any:
        """Calculated names are looked up at each use, since Jinja binds its own once per template."""
        if type(value) is not jinja2.StrictUndefined and value is not self.globals.get(name, self):
            return value
        if name not in self.calculation:
            return self.calculation.tables.get(name, value)
        step = self.calculation.named[name]
        return Absent() if step is None else step

    def attempt(self, action: Callable[[], Any]) -> Any:
        try:
            return action()
        except LimitError:
            raise
        except (ReportError, jinja2.UndefinedError, TypeError) as error:
            for problem in self.explain(error, self.calculation.named).at(self.here()).problems:
                self.problems.add(problem)
            return Absent()

    def _output(self, value: Any) -> str:
        if type(value) is Authored and "$" not in value:
            return value
        self.charge(5)
        shown = self.attempt(lambda: self._show(value))
        return "" if isinstance(shown, Absent) else str(shown)

    def concat(self, parts: Iterable[str]) -> str:
        return Authored(super().concat(parts))

    def joined(self, parts: Iterable[Any]) -> str:
        """Text joined to the author's Markdown stays text."""
        parts = list(parts)
        if any(
            isinstance(part, Authored) and (LINE_MARK.search(part) or set(part) & set("$*_`"))
            for part in parts
        ):
            return self.concat(part if isinstance(part, Authored) else _escaped(str(part)) for part in parts)
        return super().joined(parts)

    def recorded(self, value: Any) -> Any:
        """Data becomes a step as soon as a template touches it."""
        if isinstance(value, Number | Text):
            step = self.calculation.ledger.datum(value)
            return value if isinstance(value, Text) else step
        if type(value) in (list, tuple) and any(isinstance(item, Number | tuple | list) for item in value):
            self.charge(len(value))
            return type(value)(map(self.recorded, value))
        return value

    def getattr(self, obj: Any, attribute: str) -> Any:
        if isinstance(obj, Absent):
            return obj
        if isinstance(obj, LoopContext):
            self.traps.leftovers.asked(attribute)
        if not isinstance(obj, Node | Result | Results):
            found = super().getattr(obj, attribute)
            return (
                found.name if isinstance(obj, Step | Column) and attribute == "unit" else self.recorded(found)
            )
        if (
            attribute not in obj
            and self.is_safe_attribute(obj, attribute, None)
            and hasattr(type(obj), attribute)
        ):
            return getattr(obj, attribute)
        if attribute == "name" and isinstance(obj, Result):
            return obj.name
        return self.getitem(obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        if not isinstance(obj, Node | Result | Results):
            return obj if isinstance(obj, Absent) else self.recorded(super().getitem(obj, argument))
        key = argument.shown if isinstance(argument, Step) else argument
        if key in ("name", "passed", "verdict", "key") and key not in obj and hasattr(obj, key):
            return getattr(obj, key)
        try:
            found = obj[key]
            if isinstance(obj, Row):
                self.calculation.ledger.last_row = obj
            if isinstance(found, Row) and isinstance(argument, Text | Step):
                ledger = self.calculation.ledger
                ledger.chosen_by[found.scope] = (
                    ledger.datum(argument) if isinstance(argument, Text) else argument.recorded
                )
            return self.recorded(found)
        except LimitError:
            raise
        except ReportError as error:
            # Undefined, not an error yet, so that `is defined` and `default` work on data.
            unreadable = any(problem.source for problem in error.problems) and key in obj
            return self.attempt(lambda: obj[key]) if unreadable else NotInData(error)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        for kind, names in _OPEN.items():
            if isinstance(obj, kind):
                return attr in names
        return isinstance(obj, _ORDINARY) and super().is_safe_attribute(obj, attr, value)

    def call(self, context: Context, function: Any, /, *args: Any, **options: Any) -> Any:
        call = super().call
        if isinstance(function, Macro):
            self.traps.leftovers.start_call(function)
            printed = call(context, function, *args, **options)
            self.traps.leftovers.end()
            return printed
        if isinstance(function, LoopContext) or function in (range, dict, Namespace):
            return call(context, function, *(int(a) if function is range else a for a in args), **options)

        owner = getattr(function, "__self__", None)

        def checked() -> Any:
            for argument in (function, *args, *options.values()):
                # A list keeps what a mistake left, so that its later uses stay quiet too.
                if not (isinstance(argument, Absent) and isinstance(owner, list)):
                    require(argument)
            if isinstance(owner, Table | Forces):
                return call(
                    context,
                    function,
                    *map(_as_key, args),
                    **{name: _as_key(value) for name, value in options.items()},
                )
            return call(context, function, *args, **options)

        found = self.attempt(checked)
        self.incomplete |= isinstance(found, Absent)
        return self.recorded(found)

    def call_unop(self, context: Context, operator: str, value: Any) -> Any:
        return self.call_binop(context, "*", -1, value) if isinstance(value, Step) else -value

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """Arithmetic on recorded values is recorded too."""
        if (
            isinstance(left, str)
            or not any(isinstance(side, Step | Empty) for side in (left, right))
            or operator == "%"
        ):
            return super().call_binop(context, operator, left, right)
        lent = {"a": require(left), "b": require(right)}
        a, b = (f"({side!r})" if isinstance(side, int | float) else name for name, side in lent.items())
        names = [getattr(side, "name", str(side)) for side in (left, right)]
        name = f"({names[0]} {operator} {names[1]})"
        return self.calculation.derived(name, f"{a} {operator} {b}", lent, self.here())


class NotInData(jinja2.StrictUndefined):
    """A key or row that is not there. It is an error only when it is used."""

    __slots__ = ()

    def __init__(self, error: ReportError) -> None:
        super().__init__(hint="-", exc=lambda _: error)  # type: ignore[arg-type]


def require(value: Any) -> Any:
    """The value, unless it is undefined."""
    if isinstance(value, jinja2.Undefined):
        value._fail_with_undefined_error()
    return value


def _as_key(value: Any) -> Any:
    return value.value if isinstance(value, Step) else value


def _escaped(text: str) -> str:
    return "".join(f"\\{c}" if c in "\\`*_{}[]()<>#+-.!|$&@~:" else " " if c == "\n" else c for c in text)
