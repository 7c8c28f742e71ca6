"""YAML as a tree of text. It is built from the parser's events, so no tag runs and `NO` is not false."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.data.cells import Quoted
from reportgen.data.items import Item, Lines, check_size, duplicate, too_deep

KeyPath = tuple[str | int, ...]

_TAGS = {None, "!", *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq"))}
_GAP = r"[^\S\n]"
_STRUCTURE = re.compile(
    rf"""^{_GAP}*+(?:-{_GAP}++)*+(?:[^\n:"'#]*+:{_GAP}++)?|(?<=[{{,]){_GAP}*+\w++:{_GAP}++|(?<!{_GAP}){_GAP}++(?=#|$)""",
    re.M,
)
_QUOTE = "put the text in quotes"
_FIXES = {
    "mapping values are not allowed": "quote text that holds `: `, and line up the keys of one level",
    "cannot start any token": "quote text that starts with `%`, `@` or a backtick",
    "could not find expected ':'": "write `key: value`, with a space after the colon",
    "escape": "put text that holds a backslash in single quotes",
    "end of stream": "close the quote",
    "expected ',' or": "close the bracket, or quote text that starts with one",
}


def read_yaml(text: str, file: str, first_line: int = 1) -> tuple[object, dict[KeyPath, Source]]:
    """Plain dicts, lists and strings (None where empty), and the place of each by its path of keys."""
    sources: dict[KeyPath, Source] = {}

    def plain(item: Item, path: KeyPath) -> object:
        sources[path] = item.source
        if isinstance(item.value, dict):
            return {key: plain(child, (*path, key)) for key, child in item.value.items()}
        if isinstance(item.value, list):
            return [plain(child, (*path, index)) for index, child in enumerate(item.value)]
        return str(item.value) if item.value or isinstance(item.value, Quoted) else None

    return plain(parse_yaml(text, file, first_line), ()), sources


def parse_yaml(text: str, file: str, first_line: int = 1) -> Item:
    import yaml

    text = _with_plain_spaces(text)
    lines = Lines(text, file, first_line)
    if control := re.search("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]", text):
        source = lines.at(text.count("\n", 0, control.start()))
        raise ReportError(
            f"the line holds the control character U+{ord(control[0]):04X}", source, "retype it"
        )
    try:
        return _Builder(yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), lines).document()
    except yaml.MarkedYAMLError as error:
        problem = error.problem or "it cannot be read"
        # These are noticed only after the line that causes them.
        late = any(words in problem for words in ("expected ':'", "end of stream", "expected ',' or"))
        mark = (error.context_mark if late else None) or error.problem_mark
        source = lines.at(mark.line if mark else 0)
        if "nesting depth" in problem:
            raise too_deep(source) from None
        fix = next((fix for words, fix in _FIXES.items() if words in problem), "check indentation and quotes")
        if re.match(r" *\t", source.text):
            fix = "indent with spaces, not tabs"
        raise ReportError(f"not valid YAML: {problem}", source, fix) from None


def _with_plain_spaces(text: str) -> str:
    """YAML takes a no-break space for a letter, also in an indent, after a key and before a comment."""
    if text.isascii():
        return text
    return _STRUCTURE.sub(lambda found: re.sub(r"[^\S\t]", " ", found[0]), text)


class _Builder:
    def __init__(self, events: Any, lines: Lines) -> None:
        self._events = events
        self._lines = lines
        self._problems = Problems()
        # Each anchor's item, with the count of its values and its height.
        self._anchors: dict[str, tuple[Item, int, int]] = {}
        self._values = 0
        self._deepest = 0

    def document(self) -> Item:
        root = Item("", self._lines.at(0))
        for event in self._events:
            if _kind(event) == "DocumentStart":
                item = self._item(next(self._events), 0)
                if item.value and root.value:
                    source = self._lines.at(event.start_mark.line)
                    raise ReportError("a second YAML document starts here", source, "remove the `---`")
                root = item if item.value != "" else root
        self._problems.raise_errors()
        return root

    def _item(self, event: Any, depth: int) -> Item:
        source = self._lines.at(event.start_mark.line)
        if _kind(event) == "Alias":
            if event.anchor not in self._anchors:
                fix = f"define `&{event.anchor}` above and outside it, or {_QUOTE}"
                raise ReportError(f"the alias `*{event.anchor}` has no anchor", source, fix)
            item, values, height = self._anchors[event.anchor]
            self._count(values, depth + height, source)
            return item
        if event.tag not in _TAGS:
            tag = event.tag.replace("tag:yaml.org,2002:", "!!")
            raise ReportError(f"the YAML tag `{tag}` is not allowed", source, f"remove it, or {_QUOTE}")
        values_before, deepest_before, self._deepest = self._values, self._deepest, 0
        self._count(1, depth, source)
        if _kind(event) == "Scalar":
            # Long text counts for more, or aliases of it could fill the memory.
            self._count(len(event.value) // 100, depth, source)
            quoted = event.style or (event.tag or "").endswith(":str")
            item = Item(Quoted(event.value) if quoted else event.value, source)
        else:
            children = []
            while not _kind(child := next(self._events)).endswith("End"):
                children.append((child, self._item(child, depth + 1)))
            is_mapping = _kind(event) == "MappingStart"
            if event.flow_style:
                self._guard_decimal_commas(children, is_mapping)
            items = [item for _, item in children]
            item = Item(self._mapping(items) if is_mapping else items, source)
        if event.anchor:
            self._anchors[event.anchor] = item, self._values - values_before, self._deepest - depth
        self._deepest = max(self._deepest, deepest_before)
        return item

    def _count(self, values: int, depth: int, source: Source) -> None:
        self._values += values
        self._deepest = max(self._deepest, depth)
        check_size(self._values, depth, source)

    def _mapping(self, items: list[Item]) -> dict[str, Item]:
        own: dict[str, Item] = {}
        merged: dict[str, Item] = {}
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key.value, str):
                self._problems.error(
                    "a key must be plain text", key.source, f"{_QUOTE} if it starts with `{{`"
                )
            elif key.value == "<<" and not isinstance(key.value, Quoted):
                for base in value.value if isinstance(value.value, list) else [value]:
                    if isinstance(base.value, dict):
                        merged = base.value | merged
                    else:
                        self._problems.error("`<<` needs a mapping", key.source, "write `<<: *anchor`")
            elif key.value in own:
                self._problems.add(duplicate(key.value, own[key.value].source, key.source))
            else:
                own[str(key.value)] = replace(value, source=key.source)
        return merged | own

    def _guard_decimal_commas(self, children: list[tuple[Any, Item]], is_mapping: bool) -> None:
        """Inside brackets, YAML splits `2,5` in two."""
        tight, spaced = [], False
        for index, ((left, item), (right, _)) in enumerate(pairwise(children)):
            if right.start_mark.index - left.end_mark.index != 1:
                spaced = True
            elif (
                _kind(left) == _kind(right) == "Scalar"
                and not (left.style or right.style)
                and re.fullmatch(r"[-−+]?[0-9]+(\.[0-9]{3})*", left.value)
                and right.value[:1].isdigit()
                and (not is_mapping or (index % 2 and children[index + 2][1].value == ""))
            ):
                tight.append((left.value, right.value, item.source))
        for whole, fraction, source in tight:
            # `[1,2,3]` is an ordinary list; `[1,5, 2,5]`, `[1,5 m]` and `[0,05]` are not.
            if is_mapping or spaced or not re.fullmatch(r"(0|[1-9][0-9]*)(\.[0-9]+)?", fraction):
                message = f"inside brackets, YAML reads `{whole},{fraction}` as two values"
                fix = f'write `"{whole},{fraction}"` for one number, or a space after the comma for two'
                self._problems.error(message, source, fix)


def _kind(event: object) -> str:
    return type(event).__name__.removesuffix("Event")
