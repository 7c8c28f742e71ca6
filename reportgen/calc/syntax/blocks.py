"""How the lines of a block nest under `if`, `else if` and `else`. Elsewhere, indentation means nothing."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.base.errors import Problems, ReportError, Source
from reportgen.calc.step import Options
from reportgen.calc.syntax.lexer import KEYWORDS, NAME
from reportgen.calc.syntax.line import split_label

Opener = Literal["", "if", "else if", "else"]
# `elif` is no reserved word, so it opens a branch only in a line that has a colon.
_OPENER = re.compile(r"(?:(?P<again>else\s+if|el(?:se)?if(?=[^|]*:))|(?P<word>if|else))(?![\w'])")
_STATEMENT = re.compile(r'(?:"[^"]*"|[^|])*')


@dataclass(slots=True, eq=False)
class Line:
    """For a line that `opens` a branch, `text` is its condition, written as a check."""

    text: str
    source: Source | None = None
    options: Options = field(default_factory=Options)
    # The names that a template adds.
    lent: Mapping[str, object] = field(default_factory=dict)
    opens: Opener = ""
    # How many branches it stands in. None after a mistake in the nesting, when nobody can tell.
    depth: int | None = 0

    @property
    def defines(self) -> list[str]:
        """The names before its `=`, even where the rest cannot be read."""
        head = self.text.partition("=")[0].partition("(")[0]
        names = [name.strip() for name in re.split("[,;]", head)]
        return [name for name in names if re.fullmatch(NAME, name) and name not in KEYWORDS]


@dataclass(slots=True)
class _Branch:
    line: Line
    indent: str
    body: str | None = None


class Nesting:
    """Takes the lines of one block in turn, since a template may make them one at a time."""

    def __init__(self, problems: Problems) -> None:
        self._problems = problems
        self._open: list[_Branch] = []
        self._is_lost = False

    def place(self, line: Line) -> Line:
        """Give a line, which still has its indentation, its depth."""
        text = line.text.lstrip()
        indent = re.sub(r"[^\t]", " ", line.text.removesuffix(text))
        line.text, line.depth = text, None
        if not self._is_lost:
            self._is_lost = True
            with self._problems.collect(line.source):
                self._nest(line, indent)
                self._is_lost = False
        return line

    def close(self) -> None:
        if self._open and self._open[-1].body is None and not self._is_lost:
            with self._problems.collect():
                raise _without_lines(self._open[-1])

    def _nest(self, line: Line, indent: str) -> None:
        ended = self._end_branches(indent)
        line.opens, line.text = opened_by(line.text)
        if line.opens.startswith("else") and (ended is None or ended.line.opens == "else"):
            reason = "comes after the last `else`" if ended else "has no `if` at its own indentation"
            raise ReportError(
                f"this `{line.opens}` {reason}", fix="start it right below the `if` that it follows"
            )
        line.depth = len(self._open)
        if line.opens:
            self._open.append(_Branch(line, indent))

    def _end_branches(self, indent: str) -> _Branch | None:
        """Leave the branches that this line is not in, and give the one that it lines up with."""
        while self._open:
            branch = self._open[-1]
            if branch.body is None:
                if branch.indent.startswith(indent):
                    raise _without_lines(branch)
                branch.body = indent if indent.startswith(branch.indent) else None
            if indent == branch.body:
                break
            if not branch.indent.startswith(indent):
                raise _ragged(indent, branch)
            self._open.pop()
            if indent == branch.indent:
                return branch
        return None


def opened_by(text: str) -> tuple[Opener, str]:
    """The word with which a line opens a branch, if it does, and the line as `Line` holds it."""
    found = _OPENER.match(text)
    if not found:
        return "", text
    word: Opener = "else if" if found["again"] else "if" if found["word"] == "if" else "else"
    code, label = split_label(text[found.end() :])
    statement = _STATEMENT.match(code)
    assert statement
    condition, options = statement[0].strip(), code[statement.end() :]
    if condition.startswith("="):
        return "", text
    if ":" in re.sub('"[^"]*"', "", condition)[:-1]:
        fix = "put it on the next line, indented; or write `y = a if x <= 1 else b`"
        raise ReportError(f"a step cannot stand in the line of its `{word}`", fix=fix)
    if not (condition.endswith(":") or options.endswith(":")):
        fix = "end it with `:`; to go on with the line above, end that one with `\\`"
        raise ReportError(f"this `{word}` has no colon", fix=fix)
    condition = condition.removesuffix(":").strip()
    if bool(condition) == (word == "else"):
        message = "`else` takes no condition" if condition else f"this `{word}` has no condition"
        raise ReportError(message, fix=f"write `{'else if' if condition else word} a <= b:`")
    return word, f"check {condition} {options.removesuffix(':')}" + f" # {label}" * bool(label)


def _without_lines(branch: _Branch) -> ReportError:
    return ReportError(
        f"this `{branch.line.opens}` has no indented line below it",
        branch.line.source,
        "indent the lines that belong to it, by four spaces for instance",
    )


def _ragged(indent: str, branch: _Branch) -> ReportError:
    mixed = "\t" in indent + (branch.body or branch.indent)
    return ReportError(
        f"this line is indented neither as the `{branch.line.opens}` at {branch.line.source}, "
        "nor as the lines in it",
        fix="line it up with one of the two" + ", and indent by spaces alone, not by tabs" * mixed,
    )
