"""Markup that has swallowed a calculation: a comment or fence left open, lost or misspelt, or half a tag.

Where a calc block or a tag has vanished it is an error, since a failed check may have gone with it.
"""

import difflib
import re

from reportgen.base.errors import Problem, Problems, ReportError, Source
from reportgen.base.units import Units
from reportgen.calc.syntax.blocks import opened_by
from reportgen.calc.syntax.line import split_line
from reportgen.calc.syntax.parser import parse_statement

_CALC_FENCE = re.compile(r"^[ \t]*+(?:[-*+] +|\d+[.)] +)?(`{3,}|~{3,}) *\{?\.?calc\b", re.I | re.M)
_HALF_TAG = re.compile(r"%\}|\}\}|#\}|\{ [%#{] |% \}|<!-(?!-)|<![–—]|<--(?=.{0,200}-->)|(?<![<\w])!--")
_FENCE_LIKE = re.compile(r"^\s*([`´'‘’\"“”~]+)\s*calc\s*(?:$|case\b|each\b|hidden|buildup|symbols)", re.I)
_PLAIN_TEXT = ("text", "txt", "plain", "markdown", "md")
# For each kind of comment: its closer, another opener, and a closer that was mistyped.
_COMMENTS = {
    "<!--": ("-->", re.compile("<!--"), re.compile(r"([-–—] ?>|--)\s*$")),
    "{#": ("#}", re.compile(r"\{#(?![\w{][^\n]*?(?<!#)\})"), re.compile(r"(\s[#}]|# \}|(?<=\s)%\})\s*$")),
}


class Lookout:
    """Looks at the pieces of one file as `source` finds them, by their position in its text."""

    def __init__(self, text: str, name: str, problems: Problems) -> None:
        self._text, self._name, self._problems = text, name, problems

    def source(self, position: int) -> Source:
        start = self._text.rfind("\n", 0, position) + 1
        end = self._text.find("\n", position)
        line = self._text.count("\n", 0, position) + 1
        return Source(self._name, line, text=self._text[start : end if end >= 0 else None])

    def _say(self, message: str, position: int, fix: str, lost: bool) -> None:
        if lost:
            raise ReportError(message, self.source(position), fix)
        self._problems.add(Problem(message, self.source(position), fix, warning=True))

    def comment(self, text: str, position: int) -> None:
        opener = "<!--" if text.startswith("<") else "{#"
        closer, another, mistyped = _COMMENTS[opener]
        body, fix = text[len(opener) :], f"end it with `{closer}`"
        lost = _holds_work(body)
        first_line = body.partition("\n")[0]
        if not text.endswith(closer):
            message = f"this `{opener}` is never closed, so the rest of the file is left out"
            self._say(message, position, fix, lost or opener == "{#")
        elif inner := another.search(body):
            line = self.source(position + len(opener) + inner.start()).line
            self._say(f"this `{opener}` is still open at the next one, on line {line}", position, fix, lost)
        elif lost and "\n" in body and "{%" not in first_line and mistyped.search(first_line):
            line = self.source(position + len(text)).line
            self._say(f"this `{opener}` stays open, and hides all up to line {line}", position, fix, lost)

    def fence(self, fence: str, info: str, body: str, closed: bool, position: int) -> None:
        """A block that is not a calc block."""
        language = info.strip().partition(" ")[0].lower()
        inner = _CALC_FENCE.search(body)
        if not closed or (inner and inner[1].startswith(fence)):
            where = "is never closed" if not closed else "is still open where the next calc block starts"
            fix = f"if it ends a calc block, start that with {fence}calc; otherwise close it with {fence}"
            self._say(f"this {fence} {where}", position, fix, _holds_work(body))
        elif error := misspelt_calc(language):
            raise error.at(self.source(position))
        elif language not in _PLAIN_TEXT and not inner and _reads_as_calc(body, bool(language)):
            fix = f"start it with {fence}calc to compute it, or with {fence}text to print it as it stands"
            self._say("this block holds calc lines, but is not computed", position, fix, lost=False)

    def calc_block(self, fence: str, body: str, closed: bool, position: int) -> None:
        if not closed or _CALC_FENCE.search(body):
            self._say(f"this {fence} is never closed", position, f"end it with {fence}", lost=True)
        for joined in re.finditer(r"^([^\n#]*+#[^\n]*)\\[ \t]*\n([^\n]*)", body, re.M):
            if _is_statement(joined[2]):
                self._say(
                    "the `\\` makes the next line a part of this label, so it is not computed",
                    self._text.index("\n", position) + 1 + joined.start(),
                    "remove the `\\`",
                    lost=True,
                )

    def enclosed(self, mark: str, body: str, position: int) -> None:
        """Math or front matter, in which no calc block can stand."""
        if _CALC_FENCE.search(body):
            fix = "remove it, or write `***` for a rule" if mark == "---" else f"end it with `{mark}`"
            self._say(f"this `{mark}` is still open where a calc block starts", position, fix, lost=True)

    def prose(self, start: int, end: int) -> None:
        """What is left between the pieces, and is printed as it stands."""
        for line in re.finditer(r"[^\n]+", self._text[start:end]):
            text, position = line[0], start + line.start()
            starts_line = position == 0 or self._text[position - 1] == "\n"
            if (half := _HALF_TAG.search(text)) and "width=" not in (whole := self.source(position).text):
                # `{#tbl:{{ name }}}` and LaTeX outside `$` close braces of their own.
                if (
                    half[0] != "}}"
                    or whole.count("{") < whole.count("}")
                    or re.search(r"(?<!\{)\{ \w", whole)
                ):
                    fix = "write `{{ }}`, `{% %}`, `{# #}` or `<!-- -->` in full, or put it in backticks"
                    self._say(
                        f"`{half[0].strip()}` is half of a tag, and is printed", position, fix, lost=False
                    )
            elif starts_line and (marks := _FENCE_LIKE.match(text)):
                self._say(
                    f"`{marks[1]}` starts no calc block", position, "write three backticks: ```calc", True
                )
            elif starts_line and _is_calc_line(text):
                fix = "put ```calc above it and ``` below; to print it, put it in backticks"
                lost = text.lstrip().startswith("check")
                self._say("this line stands outside a calc block, so it is not computed", position, fix, lost)


def _holds_work(text: str) -> bool:
    return bool(_CALC_FENCE.search(text) or "{{" in text or "{%" in text)


def misspelt_calc(language: str) -> ReportError | None:
    """The error for a block whose language is a slip away from `calc`."""
    if not _is_near_calc(language):
        return None
    return ReportError(f"a `{language}` block is not computed", fix="did you mean `calc`?")


def _is_near_calc(language: str) -> bool:
    return language != "calc" and (
        sorted(language) == sorted("calc")
        or "calc" in language
        or language.startswith(("kalk", "calk"))
        or difflib.SequenceMatcher(None, language, "calc").ratio() >= 0.75
    )


def _is_statement(line: str) -> bool:
    try:
        opens, text = opened_by(line.strip())
        for unit in parse_statement(split_line(text)[0]).units if opens != "else" else ():
            for part in unit.split(";"):
                Units().parse(part)
    except ReportError:
        return False
    return True


def _reads_as_calc(body: str, has_language: bool) -> bool:
    lines = [line for line in map(str.strip, body.split("\n")) if line and not line.startswith("#")]
    lost_its_word = (
        bool(lines) and not has_language and (lines[0] == "calc" or all(map(_is_statement, lines)))
    )
    return lost_its_word or any(map(_is_calc_line, lines))


def _is_calc_line(line: str) -> bool:
    """A check, or a step with `->`. A bare `M = 20 kNm` is as likely a line of prose."""
    return bool(re.match(r"\s*check\s[^#]*[<>≤≥=]|[^=]+=.*->", line)) and _is_statement(line)
