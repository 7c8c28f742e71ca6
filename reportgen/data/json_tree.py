"""JSON as a tree with line numbers. `json` checks the syntax; a walk over the tokens adds the lines."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.data.cells import Native, Quoted
from reportgen.data.items import Item, Lines, check_size, duplicate, too_deep

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[][{}\n]|[^][{}\s,:"]+')
_WORDS: dict[str, str | bool] = {"true": True, "false": False, "null": ""}


def parse_json(text: str, file: str) -> Item:
    lines = Lines(text, file)
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        fix = 'check the commas and double quotes; a value with a unit or a decimal comma is quoted: "25 MPa"'
        raise ReportError(f"not valid JSON: {error.msg}", lines.at(error.lineno - 1), fix) from None
    except RecursionError:
        raise too_deep(Source(file)) from None
    tokens, problems = _tokens(text, lines), Problems()

    def build(token: str, source: Source, depth: int) -> Item:
        check_size(0, depth, source)
        if token == "[":
            items = []
            while (child := next(tokens))[0] != "]":
                items.append(build(*child, depth + 1))
            return Item(items, source)
        if token == "{":
            entries: dict[str, Item] = {}
            while (child := next(tokens))[0] != "}":
                key = _string(child[0])
                if key in entries:
                    problems.add(duplicate(key, entries[key].source, child[1]))
                entries[key] = replace(build(*next(tokens), depth + 1), source=child[1])
            return Item(entries, source)
        if token.startswith('"'):
            return Item(Quoted(_string(token)), source)
        return Item(_WORDS.get(token, Native(token)), source)

    root = build(*next(tokens), 0)
    problems.raise_errors()
    return root


def _string(token: str) -> str:
    # An escape can name half of a surrogate pair, which no output could encode.
    return str(json.loads(token)).encode("utf-8", "replace").decode() if "\\" in token else token[1:-1]


def _tokens(text: str, lines: Lines) -> Iterator[tuple[str, Source]]:
    line, count, source = 0, 0, lines.at(0)
    for match in _TOKEN.finditer(text):
        if match[0] == "\n":
            line += 1
            continue
        source = source if source.line == line + 1 else lines.at(line)
        count += 1
        check_size(count, 0, source)
        yield match[0], source
