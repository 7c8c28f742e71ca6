"""Ready a chapter for Jinja, keeping every line where it is.

Calc blocks and math become calls. Code, `{#id}` and the braces of LaTeX are protected, so that
authors can write all three without knowing that Jinja would claim them.
"""

import re
from collections.abc import Container, Iterable
from functools import lru_cache, partial
from itertools import groupby
from typing import NamedTuple

from reportgen.base import limits
from reportgen.base.errors import LimitError, Problems, ReportError, Source
from reportgen.calc.syntax.lexer import KEYWORDS
from reportgen.calc.syntax.line import split_label
from reportgen.document.block_options import split_options
from reportgen.document.placed import printable
from reportgen.document.project import FRONT_MATTER
from reportgen.document.swallowed import Lookout
from reportgen.document.tags import PRIMED, STRING, decimal_commas, quoted, straightened, with_primes

INLINE_MATH = r"(?<![\\$])\$(?P<inline>(?![\s$])(?:\\.|[^\\$\n]|\n(?!\s*\n)){1,2000}?(?<!\s))\$(?!\d)"
_UNSEEN = "\u00ad\u200b\u200e\u200f\u2060\ufeff"
# A fence's line or a heading's marks, where a no-break space pasted from Word would undo them.
_MARKER_LINE = re.compile(rf"^(?:[^\S\n]|[{_UNSEEN}])*(?:(?:```|~~~).*|#{{1,6}}[^\S\n]+)", re.M)
_PIECE = re.compile(
    rf"""
    ^(?P<indent>[ \t]*(?:(?:[-*+]|\d+[.)])[ \t]+)?)
        (?P<fence>`{{3,}}|~{{3,}})(?P<info>[^`\n]*)\n(?P<body>(?:.*\n)*?)
        (?:[ \t]*(?P=fence)[`~]*[ \t]*$|(?P<unclosed>.*\Z))
    |(?P<raw>\{{%[-+]?\s*raw\s*[-+]?%\}}(?s:.*?)(?:\{{%[-+]?\s*endraw\s*[-+]?%\}}|\Z))
    |(?P<anchor>\{{\#(?=[\w{{])(?![^\n]{{0,300}}\#\}}))
    |(?P<jinja>\{{\#(?s:.*?)(?:\#\}}|\Z)|\{{\{{(?:{PRIMED}|{STRING}|(?s:.))*?(?:\}}\}}|\Z)
        |\{{%(?:{PRIMED}|{STRING}|(?s:.))*?(?:%\}}|\Z))
    |(?P<comment><!--(?s:.*?)(?:-->|\Z))
    |(?P<code>(?<![`\\])(?P<ticks>`{{1,4}})(?!`)[^\n]{{1,2000}}?(?<!`)(?P=ticks)(?!`))
    |(?<!\\)\$\$(?P<display>(?s:.*?))
        (?:\$\$(?:[ \t]*\n?[ \t]*\{{\#(?P<key>(?:\{{\{{.*?\}}\}}|[^{{}}\s])+)\}})?|(?P<open>\Z))
    |{INLINE_MATH}
    """,
    re.X | re.M,
)
# In math, only a tag with spaces inside its braces is Jinja's: `{{ a }}`, but not `x^{{2}}`.
_TAG_IN_MATH = re.compile(r"(\{\{ [^{}\n]+ \}\}|\{% [^\n]+? %\})")
_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}")
_STATEMENT = re.compile(rf"\{{%(?:{PRIMED}|{STRING}|(?s:.))*?(?:%\}}|\Z)")
_CALC = re.compile(r"^\s*(\{\.?calc\}|calc\b)", re.I)
_JINJA_OPTIONS = re.compile(r"\{|\b(each|as)\b", re.I)
_TABLE_NAME = re.compile(r"\s*as\s*[:=]\s*([A-Za-z]\w*)\s*")
_ONLY_TAGS = re.compile(r"\s*(?:\{%(?:(?!%\}).)*%\}\s*)+")
LABEL_FIELD = re.compile(r"\{\{\s*(([A-Za-z]\w*)(?:\.[A-Za-z]\w*)*)\s*\}\}")
_JINJA_WORDS = KEYWORDS | {
    "true",
    "false",
    "none",
    "True",
    "False",
    "None",
    "in",
    "is",
    "self",
    "data",
    "caller",
    "varargs",
    "kwargs",
}


def _verbatim(text: str) -> str:
    return "{{ " + quoted(text) + " | _verbatim" + "\n" * text.count("\n") + " }}"


def prepare(text: str, name: str, problems: Problems, commas_are_decimal: bool) -> str:
    if len(text) > limits.CHAPTER_TEXT:
        raise LimitError(
            f"the file is longer than {limits.CHAPTER_TEXT} characters", Source(name, 1), "split it"
        )
    text = _MARKER_LINE.sub(_with_plain_spaces, printable(text))
    return _Preparer(text, Lookout(text, name, problems), problems, commas_are_decimal).prepared()


def _with_plain_spaces(line: re.Match[str]) -> str:
    return re.sub(r"[^\S\t]", " ", re.sub(f"[{_UNSEEN}]", "", line[0]))


class _Preparer:
    def __init__(self, text: str, lookout: Lookout, problems: Problems, commas_are_decimal: bool) -> None:
        self._text, self._lookout, self._commas_are_decimal = text, lookout, commas_are_decimal
        self._problems = problems
        # Mistakes after which Jinja cannot read the file.
        self._mistakes = Problems()
        # Only a name that stands in one of its statements can be a local variable of the file.
        self._variables = set(re.findall(r"\w+", " ".join(_STATEMENT.findall(text))))

    def prepared(self) -> str:
        front = FRONT_MATTER.match(self._text)
        position = front.end() if front else 0
        self._lookout.enclosed("---", self._text[:position], 0)
        parts = ["\n" * self._text.count("\n", 0, position)]
        for found in _PIECE.finditer(self._text, position):
            self._lookout.prose(position, found.start())
            parts += [self._text[position : found.start()], self._piece(found)]
            position = found.end()
        self._lookout.prose(position, len(self._text))
        self._mistakes.raise_errors()
        return "".join(parts) + self._text[position:]

    def _piece(self, found: re.Match[str]) -> str:
        start = found.start()
        if found["fence"]:
            return self._fenced(found)
        if found["code"] or found["anchor"]:
            return _verbatim(found[0])
        if found["raw"]:
            return found[0]
        if found["comment"] or found[0].startswith("{#"):
            self._lookout.comment(found[0], start)
            return "{#" + "\n" * found[0].count("\n") + "+#}" if found["comment"] else found[0]
        if found["jinja"]:
            return with_primes(self._tag(found[0], start))
        if found["open"] is not None:
            raise ReportError("this `$$` is never closed", self._lookout.source(start), "end it with `$$`")
        return self._math(found)

    def _tag(self, tag: str, position: int) -> str:
        tag = straightened(tag)
        if "," in tag:
            for problem in decimal_commas(
                tag, partial(self._lookout.source, position), self._commas_are_decimal
            ):
                (self._problems if problem.warning else self._mistakes).add(problem)
        return tag

    def _fenced(self, found: re.Match[str]) -> str:
        fence, info, closed = found["fence"], found["info"], found["unclosed"] is None
        body = found["body"] + (found["unclosed"] or "")
        if not _CALC.match(info):
            self._lookout.fence(fence, info, body, closed, found.start())
            return _verbatim(found[0])
        self._lookout.calc_block(fence, body, closed, found.start())
        start = found.start("body")
        body = _TAG.sub(lambda tag: self._tag(tag[0], start + tag.start()), body)
        options, lines = _CALC.sub("", info), _whole_lines(body)
        if _JINJA_OPTIONS.search(options) or any(map(_needs_jinja, lines)):
            return _calc_block(
                found["indent"] + self._opening(options, found.start()), lines, self._variables
            )
        return found["indent"] + _plain_block(options, lines, self._variables)

    def _opening(self, options: str, position: int) -> str:
        """What follows `each:` is an expression of Jinja's, so that `.where(...)` works there."""
        parts, table, held = split_options(options), "[]", "none"
        for index, part in enumerate(parts):
            if each := re.fullmatch(r"\s*each\s*[:=](.*)", part):
                given = each[1].strip()
                tag = given if re.fullmatch(r"\{\{.*\}\}", given) else f"{{{{ {given} }}}}"
                table = f"[{with_primes(self._tag(tag, position))[2:-2]}]" if given else "[]"
                parts[index] = "each:"
            elif (name := _TABLE_NAME.fullmatch(part)) and name[1] not in _JINJA_WORDS:
                held = f"{name[1]} if {name[1]} is defined else none"
        return f"{{%+ filter _open_block({table}, {held}) %}}{'|'.join(parts)}{{% endfilter +%}}"

    def _math(self, found: re.Match[str]) -> str:
        latex = found["inline"] or found["display"]
        self._lookout.enclosed("$" if found["inline"] else "$$", latex, found.start())
        body = "".join(
            with_primes(self._tag(part, found.start())) if index % 2 else _verbatim(part)
            for index, part in enumerate(_TAG_IN_MATH.split(latex))
        )
        padding = "\n" * (found[0].count("\n") - latex.count("\n"))
        if found["inline"] and not _TAG_IN_MATH.search(latex):
            return "{{ " + quoted(latex) + " | _inline_math" + "\n" * latex.count("\n") + " }}"
        call = "_inline_math" if found["inline"] else "_display_math"
        key = f"\x1f{found['key']}" if found["key"] else ""
        return f"{{%+ filter {call} %}}{body}{key}{{%+ endfilter {padding}+%}}"


class CalcLine(NamedTuple):
    """`code` keeps its indentation. `names` are those that a template might lend it."""

    code: str
    label: str
    names: tuple[str, ...]


@lru_cache(maxsize=4096)
def calc_line(line: str) -> CalcLine:
    code, label = split_label(line)
    code = code and line.removesuffix(line.lstrip()) + code
    words = re.findall(r"(?<![\w.'])[A-Za-z][A-Za-z0-9_]*(?![\w'])", _TAG.sub("", code))
    return CalcLine(code, label, tuple(name for name in dict.fromkeys(words) if name not in _JINJA_WORDS))


def _calc_block(opening: str, body: list[str], variables: Container[str]) -> str:
    """Lines that need nothing of Jinja's go in one call, since Jinja is slow to compile a call for each."""
    parts = [opening]
    for has_tags, group in groupby(body, _needs_jinja):
        lines = list(group)
        parts += map(_tagged_line, lines) if has_tags else [_plain_lines(lines, variables)]
    return "\n".join([*parts, "{% do _close_block() +%}"])


def _whole_lines(body: str) -> list[str]:
    """A line that goes on after `\\` is joined, and empty ones keep the count."""
    lines: list[str] = []
    pending: list[str] = []
    for line in body.split("\n")[:-1]:
        pending.append(re.sub(r"\{#.*?#\}", "", line).rstrip())
        if not pending[-1].endswith("\\"):
            lines += [" ".join(part.removesuffix("\\") for part in pending), *[""] * (len(pending) - 1)]
            pending = []
    if pending:
        lines += [" ".join(pending), *[""] * (len(pending) - 1)]
    return lines


def _needs_jinja(line: str) -> bool:
    return "{{" in line or "{%" in line or line.lstrip().startswith("|")


def _lent(names: Iterable[str]) -> str:
    """Loop variables and macro arguments are Jinja's own, so they must be handed over by name."""
    return "{" + ", ".join(f'"{name}": {name}' for name in names) + "}"


def _handed_over(lines: list[str], variables: Container[str], call: str) -> str:
    """The filter `call` on these lines, with those of their names that may be variables."""
    names = dict.fromkeys(name for line in lines for name in calc_line(line).names if name in variables)
    return quoted("\n".join(lines)) + f" | {call}" + (f"({_lent(names)})" if names else "")


def _plain_lines(lines: list[str], variables: Container[str]) -> str:
    return "{% do " + _handed_over(lines, variables, "_calc_lines") + "\n" * (len(lines) - 1) + " %}"


def _plain_block(options: str, lines: list[str], variables: Container[str]) -> str:
    """One call for all of it. A comment keeps the count of lines."""
    call, padding = _handed_over([options, *lines], variables, "_calc_block"), "\n" * len(lines)
    return "{{ " + call + " }}\n{# " + padding + "+#}"


def _tagged_line(line: str) -> str:
    if _ONLY_TAGS.fullmatch(line):
        return line.strip()
    if line.lstrip().startswith("|"):
        return f"{{% filter _typed_row %}}{line}{{% endfilter %}}"
    code, label, names = calc_line(line)
    if not code:
        return "{# #}"
    fields = ", ".join(f"{path} if {root} is defined else none" for path, root in LABEL_FIELD.findall(label))
    arguments = f"{quoted(label)}, [{fields}], {_lent(names)}"
    if re.search(r"\{[{%]", code):
        return f"{{% filter _calc_line({arguments}) %}}{code}{{% endfilter %}}"
    return f"{{% do {quoted(code)} | _calc_line({arguments}) %}}"
