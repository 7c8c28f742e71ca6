"""TOML as a tree with line numbers. `tomllib` gives the values; a scan of the statements adds the lines."""

import re
import tomllib
from collections import Counter

from reportgen.base import limits
from reportgen.base.errors import ReportError, Source
from reportgen.data.cells import Native, Quoted
from reportgen.data.items import Item, Lines, check_size, too_deep
from reportgen.data.yaml_tree import KeyPath

_PART = r"""[\w-]++|"[^"\n]*+"|'[^'\n]*+'"""
_KEY = rf"(?:{_PART})(?:[ \t]*+\.[ \t]*+(?:{_PART}))*+"
_STATEMENT = re.compile(rf"[ \t]*+(?:(\[\[?)[ \t]*+({_KEY})[ \t]*+\]\]?[ \t]*+(?:#|$)|({_KEY})[ \t]*+=)")
# `tomllib` takes quadratic time over a long dotted key.
_LONG_KEY = re.compile(rf"(?:\.[ \t]*+(?:{_PART})[ \t]*+){{{limits.TREE_DEPTH}}}")


def parse_toml(text: str, file: str) -> Item:
    lines = Lines(text, file)
    check_size(text.count("=") + text.count(","), 0, Source(file))
    if long_key := _LONG_KEY.search(text):
        raise too_deep(lines.at(text.count("\n", 0, long_key.start())))
    try:
        document = tomllib.loads(text, parse_float=lambda digits: Native(digits.replace("_", "")))
    except ValueError as error:
        match = re.fullmatch(r"(.*) \(at line (\d+), column \d+\)", str(error))
        source = lines.at(int(match[2]) - 1 if match else text.rstrip().count("\n"))
        message = match[1] if match else str(error)
        if re.search("overwrite|twice|Duplicate", message):
            key = source.text.partition("=")[0].strip()
            raise ReportError(f"duplicate key `{key}`", source, "remove or rename one") from None
        fix = 'a value with a unit or a decimal comma is quoted: `fc = "25 MPa"`'
        raise ReportError(f"not valid TOML: {message}", source, fix) from None
    except RecursionError:
        raise too_deep(Source(file)) from None
    places = _statement_lines(lines.texts)

    def build(value: object, path: KeyPath, outer: Source) -> Item:
        source = lines.at(places[path]) if path in places else outer
        check_size(0, len(path), source)
        if isinstance(value, dict):
            return Item({key: build(child, (*path, key), source) for key, child in value.items()}, source)
        if isinstance(value, list):
            return Item([build(child, (*path, index), source) for index, child in enumerate(value)], source)
        if isinstance(value, bool | Native):
            return Item(value, source)
        if isinstance(value, int):
            if value.bit_length() > 64:
                raise ReportError("the number is too large for TOML", source, "write it with an exponent")
            return Item(Native(value), source)
        return Item(Quoted(value), source)

    return build(document, (), lines.at(0))


def _statement_lines(texts: list[str]) -> dict[KeyPath, int]:
    """The line of each key and table. What is inside a bracket takes the line of its key."""
    places: dict[KeyPath, int] = {}
    arrays: Counter[KeyPath] = Counter()
    table: KeyPath = ()
    in_string = False
    for index, line in enumerate(texts):
        match = None if in_string else _STATEMENT.match(line)
        in_string ^= bool((line.count('"""') + line.count("'''")) % 2)
        if not match:
            continue
        parts = [part.strip("\"'") for part in re.findall(_PART, match[2] or match[3])]
        path = () if match[1] else table
        for count, part in enumerate(parts, start=1):
            path = (*path, part)
            places.setdefault(path, index)
            if match[1] == "[[" and count == len(parts):
                arrays[path] += 1
            if path in arrays:
                path = (*path, arrays[path] - 1)
                places.setdefault(path, index)
        table = path if match[1] else table
    return places
