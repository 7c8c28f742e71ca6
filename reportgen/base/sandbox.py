"""A Jinja sandbox with bounds on work and size, for chapters and for a project's own templates."""

import inspect
import re
from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from types import TracebackType, UnionType
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment
from jinja2.visitor import NodeTransformer

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, Source, suggest
from reportgen.base.template_lines import TemplateLines

# Filters and text methods that take a width can make any amount of text, so they are left out.
_UNBOUNDED_FILTERS = [
    "center",
    "indent",
    "wordwrap",
    "slice",
    "urlize",
    "pprint",
    "filesizeformat",
    "random",
    "tojson",
    "xmlattr",
    "attr",
]
_METHODS: dict[type | UnionType, list[str]] = {
    str: [
        "lower",
        "upper",
        "title",
        "capitalize",
        "strip",
        "lstrip",
        "rstrip",
        "split",
        "startswith",
        "endswith",
        "isdigit",
    ],
    list | tuple: ["append", "index"],
    dict: ["keys", "values", "items", "get", "update"],
    int | float | bytes: [],
}


class Instrument(NodeTransformer):
    """Routes every loop and every new list through the sandbox's counters."""

    def through(self, name: str, node: nodes.Expr, *args: nodes.Expr) -> nodes.Expr:
        return nodes.Filter(node, name, list(args), [], None, None, lineno=node.lineno)

    def visit_For(self, node: nodes.For) -> nodes.Node:
        self.generic_visit(node)
        node.iter = self.through("_counted", node.iter)  # type: ignore[arg-type]
        return node

    def visit_Concat(self, node: nodes.Concat) -> nodes.Node:
        self.generic_visit(node)
        return self.through("_joined", nodes.List(node.nodes, lineno=node.lineno))

    def visit_List(self, node: nodes.Expr) -> nodes.Node:
        self.generic_visit(node)
        return node if getattr(node, "ctx", "load") != "load" else self.through("_sized", node)

    visit_Tuple = visit_Dict = visit_List


class Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset(["+", "-", "*", "/", "**", "%"])
    instrument: type[Instrument] = Instrument

    def __init__(self, charge: Callable[[int], None], **options: Any) -> None:
        super().__init__(
            **{
                "undefined": jinja2.StrictUndefined,
                "trim_blocks": True,
                "lstrip_blocks": True,
                "optimized": False,
                **options,
            }
        )
        self.charge = charge
        self._depth = 0
        # The text of each template as its author wrote it, for messages.
        self.texts: dict[str, list[str]] = {}
        self._lines = TemplateLines()
        for name in _UNBOUNDED_FILTERS:
            del self.filters[name]
        del self.globals["lipsum"]
        self.filters = {name: self._bounded(function) for name, function in self.filters.items()}
        self.add_filters(
            _counted=self.counted,
            _sized=self.sized,
            _joined=self.joined,
            replace=self._replace,
            format=self._format,
        )
        self.add_filters(join=self._join, batch=self._batch)

    def add_filters(self, **functions: Callable[..., Any]) -> None:
        """Asking for the context keeps Jinja from running a filter while it compiles."""
        for name, function in functions.items():
            self.filters[name] = jinja2.pass_context(
                lambda _, *args, _call=function, **options: _call(*args, **options)
            )

    def _bounded(self, function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def bounded(*args: Any, **options: Any) -> Any:
            self.charge(
                1
                + sum(
                    len(arg) // (100 if isinstance(arg, str) else 2)
                    for arg in args
                    if isinstance(arg, str | list | range)
                )
            )
            return self.sized(function(*args, **options))

        return bounded

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        tree: nodes.Template = self.instrument().visit(super()._parse(source, name, filename))
        tree.set_environment(self)
        return tree

    def counted(self, items: Iterable[Any]) -> Iterator[Any]:
        for item in items:
            self.charge(2)
            yield item

    def sized(self, value: Any) -> Any:
        """Charge for a value by its full size, however much of it is shared."""
        pending = [value]
        while pending:
            item = pending.pop()
            if isinstance(item, str):
                self.charge(len(item) // 200)
            elif isinstance(item, list | tuple | dict):
                self.charge(1 + len(item) // 4)
                pending += item.values() if isinstance(item, dict) else item
            elif isinstance(item, int) and item.bit_length() > 1000:
                raise LimitError("a number here is too large", fix="check the arithmetic")
        return value

    def allow_text(self, length: float) -> None:
        if length > limits.TEMPLATE_TEXT:
            raise LimitError(
                f"the template makes more than {limits.TEMPLATE_TEXT} characters or items",
                fix="shorten its loops",
            )

    def concat(self, parts: Iterable[str]) -> str:
        kept, length = [], 0
        for part in parts:
            kept.append(part)
            length += len(part)
            self.allow_text(length)
        self.charge(length // 200)
        return "".join(kept)

    def joined(self, parts: Iterable[Any]) -> str:
        return Sandbox.concat(self, map(str, parts))

    def _join(self, items: Iterable[Any], d: str = "", attribute: str | None = None) -> str:
        chosen = (self.getitem(item, attribute) if attribute else item for item in self.counted(items))
        return self.joined([part for item in chosen for part in (d, item)][1:])

    def _batch(self, items: Iterable[Any], size: int) -> list[list[Any]]:
        found = list(self.counted(items))
        return [found[start : start + size] for start in range(0, len(found), size)]

    def _replace(self, text: Any, old: Any, new: Any) -> str:
        text, old, new = str(text), str(old), str(new)
        self.allow_text(len(text) + text.count(old) * len(new))
        return str(self.sized(text.replace(old, new)))

    def _format(self, pattern: Any, *values: Any) -> str:
        if re.search(r"%[^a-zA-Z%]*(\d{3}|[*(])", str(pattern)):
            raise LimitError("this format asks for too wide a field", fix="use a width below 100")
        return str(self.sized(str(pattern) % values))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "%" and isinstance(left, str):
            return self._format(left, *(right if isinstance(right, tuple) else (right,)))
        if operator == "**" and isinstance(right, int | float) and abs(right) > limits.EXPONENT:
            raise LimitError(
                f"the exponent {right} is beyond the limit of {limits.EXPONENT}", fix="check the arithmetic"
            )
        for sequence, times in ((left, right), (right, left)):
            if operator == "*" and isinstance(sequence, str | list | tuple) and isinstance(times, int):
                self.allow_text(len(sequence) * times)
        return self.sized(super().call_binop(context, operator, left, right))

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        allowed = next((attr in names for kind, names in _METHODS.items() if isinstance(obj, kind)), True)
        return allowed and super().is_safe_attribute(obj, attr, value)

    def wrap_str_format(self, value: Any) -> None:
        """`str.format` is not among the text methods."""

    def call(self, context: Context, function: Any, /, *args: Any, **options: Any) -> Any:
        owner = getattr(function, "__self__", "")
        self.charge(3 + (len(owner) // 20 if isinstance(owner, str) else 0))
        if isinstance(owner, list | dict):
            self.sized((*args, options))
        self._depth += 1
        try:
            if self._depth > limits.TEMPLATE_DEPTH:
                raise LimitError(
                    f"macros call each other more than {limits.TEMPLATE_DEPTH} deep", fix="end the recursion"
                )
            return super().call(context, function, *args, **options)
        finally:
            self._depth -= 1

    def source_at(self, name: str, line: int) -> Source:
        lines = self.texts.get(name, [])
        return Source(name, line, text=lines[line - 1] if 0 < line <= len(lines) else "")

    def here(self) -> Source | None:
        """The template line that is running now."""
        running = self._lines.running()
        return self.source_at(*running) if running else None

    def explain(self, error: Exception, known: Iterable[str] = ()) -> ReportError:
        """Whatever a template raised, as a mistake at its line."""
        source = None
        trace: TracebackType | None = error.__traceback__
        while trace:
            if trace.tb_frame.f_code.co_filename in self.texts:
                source = self.source_at(trace.tb_frame.f_code.co_filename, trace.tb_lineno)
            trace = trace.tb_next
        if isinstance(error, ReportError):
            return error.at(source)
        if isinstance(error, jinja2.TemplateSyntaxError):
            source = self.source_at(error.filename or "", error.lineno)
            named = re.match(r"No (?:filter|test) named '(\w+)'", error.message or "")
            fix = "check the `{{ }}` and `{% %}` here; to print them, put them in backticks"
            if re.search(r"\{[{%][^}]*[\[,(=]\s*[\d.]+ [A-Za-z]", source.text):
                fix = 'in Jinja, a value with a unit stands in quotes: `"4 m"`'
            if re.search(r"\{[{%][^}]*[“”‘’]", source.text):
                fix = 'use straight quotes, as in `"office"`'
            return ReportError(
                error.message or "", source, suggest(named[1], self.filters, "remove it") if named else fix
            )
        if isinstance(error, SecurityError):
            return ReportError(
                f"templates may not do this: {error}",
                source,
                "remove it; nothing in a project runs as Python",
            )
        if isinstance(error, RecursionError):
            return LimitError(
                "the template is nested too deeply, or includes itself", source, "end the recursion"
            )
        if unknown := re.fullmatch(r"['\"](\w[\w']*)['\"] is undefined", str(error)):
            return ReportError(
                f"`{unknown[1]}` is not defined",
                source,
                suggest(unknown[1], [*known, *self.globals], "define it above this line"),
            )
        if extra := re.search(r"(\w+)\(\) got an unexpected keyword argument '(\w+)'", str(error)):
            function = self.globals.get(extra[1])
            options = list(inspect.signature(function).parameters) if callable(function) else []
            return ReportError(
                f"`{extra[1]}` has no option `{extra[2]}`",
                source,
                f"its options are {', '.join(options) or 'in the manual'}",
            )
        return ReportError(f"this line cannot be run: {error}", source, "check its names and arguments")
