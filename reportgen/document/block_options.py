"""The options of a calc block, which follow the word `calc`."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from reportgen.base.errors import Problem, suggest
from reportgen.calc.syntax.lexer import KEYWORDS, NAME

_FLAGS = ("hidden", "buildup", "symbols", "reverse")
_EXAMPLES = {
    "case": "B1", "each": "data.storeys", "as": "drift", "caption": "Storey drifts", "id": "tbl:drift",
    "columns": "h; Delta", "worked": "Roof", "total": "cost",
}  # fmt: skip
_OF_ROWS = ("reverse", "as", "caption", "id", "columns", "worked", "total")
_PIECE = re.compile(r"""(?<![\w'])'[^']*'|"[^"]*"|\$[^$]+\$|.""")


def split_options(text: str) -> list[str]:
    """At each `|` that is not inside quotes, math or the brackets of a table's expression."""
    parts, depth = [""], 0
    for piece in _PIECE.findall(text):
        if piece == "|" and depth <= 0:
            parts.append("")
            continue
        parts[-1] += piece
        counted = "([{" if re.match(r"\s*each\b", parts[-1]) else "{"
        depth += (piece in counted) - (piece in counted.translate(str.maketrans("([{", ")]}")))
    return parts


@dataclass(slots=True)
class BlockOptions:
    flags: set[str] = field(default_factory=set)
    texts: dict[str, str] = field(default_factory=dict)

    def listed(self, key: str) -> list[str]:
        return [name for name in re.split(r"[;,\s]+", self.texts.get(key, "")) if name]


def read_options(text: str, flatten: Callable[[str], str]) -> tuple[BlockOptions, list[Problem]]:
    """A caption keeps its recorded values; `flatten` makes plain text of those in any other option."""
    options, mistakes = BlockOptions(), []
    for option in filter(None, map(str.strip, split_options(text))):
        key, _, value = (part.strip() for part in re.split(r"([:=]|$)", option, maxsplit=1))
        if option in _FLAGS:
            options.flags.add(option)
        elif key in _EXAMPLES and (value or key == "each"):
            value = value.strip('"')
            options.texts[key] = value if key == "caption" else flatten(value)
        else:
            word = option.split()[0].rstrip(":=")
            # Worked once, the lines of a table would only add mistakes of their own.
            options.texts |= {"each": ""} if word.casefold() == "each" else {}
            known = "use `each: table`, `case: name`, `hidden`, `buildup` or `symbols`"
            fix = (
                f"write `{word}: {_EXAMPLES[word]}`"
                if word in _EXAMPLES
                else suggest(word, [*_FLAGS, *_EXAMPLES], known)
            )
            mistakes.append(Problem(f"`{option}` is not an option of a calc block", fix=fix))
    return options, mistakes or _misplaced(options)


def _misplaced(options: BlockOptions) -> list[Problem]:
    given = {*options.flags, *options.texts}
    if "each" not in given:
        return [
            Problem(f"`{key}` is an option of a block over rows", fix="add `each: data.x`, or remove it")
            for key in _OF_ROWS
            if key in given
        ]
    name = options.texts.get("as")
    if name is not None and (not re.fullmatch(NAME, name) or name in (*KEYWORDS, "data")):
        return [Problem(f"`{name}` cannot be the name of a table", fix="write one word, as in `as: drift`")]
    if "buildup" in given:
        return [Problem("a block over rows cannot be a `buildup`", fix="add up a column with `total: name`")]
    return []
