"""The text of a procedure file as a tree of lines."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from reportgen.base import limits
from reportgen.base.errors import Problems, ReportError, Source, suggest
from reportgen.calc.step import Options
from reportgen.calc.syntax.blocks import opened_by
from reportgen.calc.syntax.line import split_label, split_line

NAME = r"[^\W\d][\w']*"
# A name that may be made with braces, such as `A_{i}`.
_MADE = r"(?!\d)(?:[\w']|\{(?:[^{}]|\{[^{}]*\})*\})+"
_OF_A_STEP = ("minor", "clause", "id", "also", "once", "aside", "after", "given", "answer")
_OF_A_CHECK = ("minor", "clause", "stop", "covers", "says", "rule")
_OF_AN_ALIAS = ("minor", "demand", "answer")
_OF_AN_INPUT = (
    "from", "else", "unless", "optional", "range", "hint", "whole", "demand", "minor", "sorted", "own", "ids",
    "usual", "export", "answer",
)  # fmt: skip
# For each word that starts a line: what follows it, an example, and its options beside those of any step.
_FORMS: dict[str, tuple[str, str, tuple[str, ...]]] = {
    "standard": (r".+", "standard SNI 2847:2019", ()),
    "member": (NAME, "member beam", ()),
    "scope": (NAME, "scope deflection", ()),
    "mark": (rf"from ({NAME})", "mark from site", ()),
    "include": (r"[\w-]+", "include materials", ()),
    "define": (rf"({NAME})\s*:", "define shear:", ()),
    "do": (rf"({NAME})(?:\s+with\s+(.+))?", "do shear with d = d_x", ()),
    "given": (rf"({NAME})\s*(?::([^=]+))?(?:=(.+))?", "given q_a: kN/m2 = 200 kN/m2", _OF_AN_INPUT),
    "let": (rf"({_MADE})\s*=(.+)", "let rows = ceil(n/n_row)", ()),
    "is": (rf"({_MADE})\s+is\s+({_MADE}(?:\.{_MADE})*\??|max\(.+\))", "M_u is M_lx", _OF_AN_ALIAS),
    "check": (r".+", "check q <= q_a", _OF_A_CHECK),
    "require": (r".+", "require L > 4*h", _OF_A_CHECK),
    "if": (r".+", "if a <= b:", ()),
    "when": (r".+", "when i == 1:", ()),
    "for": (rf"({NAME})\s+in\s+(.+?)\s*:", "for i in 1 to n:", ("worst", "keep")),
    "part": (rf"({_MADE})?\s*:", "part shear:", ("id", "minor", "aside")),
    "need": (NAME, "need bar", ()),
    "call": (rf"(?:({_MADE})\s*=\s*)?call\s+(\w+)(?:\((.*)\))?", "c = call root(...)", ("clause", "shown")),
    "row": (rf"({NAME})\s*:(.+)", "row schedule: B; q", ()),
    "table": (rf"({NAME})(?:\s*:\s*({NAME}))?", "table loads", ("total",)),
    "refuse": (rf"({_MADE})\s*:\s*(.+)", "refuse l_x: it is the longer span | fix: exchange them", ("fix",)),
    "incomplete": (r".+", "incomplete The span is too long for this method | fix: ...", ("fix",)),
    "note": (r".+", "note The beams are taken as stiff.", ()),
    "heading": (r".+", "heading Wind on the roof", ()),
    "limit": (r".+", "limit Settlement is not checked.", ()),
    "covers": (r".+", "covers torsion", ()),
    "unchecked": (r".+", "unchecked shear", ()),
}
_PROSE = ("note", "heading", "limit", "unchecked", "covers")
_OPENERS = ("define", "if", "when", "else if", "else", "for", "part")
_FLAGS = (
    "minor", "stop", "optional", "whole", "demand", "usual", "shown", "total", "once", "aside", "given",
    "answer", "rule",
)  # fmt: skip
_WORD = re.compile(r"([a-z]+)(?:\s+(?![\s=])|(?=:))")
_SEGMENT = re.compile(r'(?:^|\|)((?:"[^"]*"|[^|])*)')


@dataclass(slots=True, eq=False)
class Line:
    """`word` is empty for a line that works a step. `fields` are the parts of `text` that its form names."""

    word: str
    text: str
    source: Source
    label: str = ""
    fields: tuple[str, ...] = ()
    options: dict[str, str] = field(default_factory=dict)
    # The options that a step has in a chapter too.
    shown: Options = field(default_factory=Options)
    # The edition whose numbers its clause has.
    standard: str = ""
    # Whether it stands in a file of the project, and not of the library.
    is_own: bool = False
    last_line: int = 0
    body: list["Line"] = field(default_factory=list)
    # The `else if` and `else` lines of an `if`.
    others: list["Line"] = field(default_factory=list)

    def walk(self) -> Iterator["Line"]:
        yield self
        for line in (*self.body, *self.others):
            yield from line.walk()


def read_lines(text: str, file: str, is_own: bool) -> list[Line]:
    """The lines at the margin, each with those that are indented below it."""
    problems, placed, standard = Problems(), list[tuple[int, Line]](), ""
    for first, last, whole in _joined(text):
        source = Source(file, first, text=whole)
        with problems.collect(source):
            line = _read(whole.strip(), source)
            standard = line.text if line.word == "standard" else standard
            line.standard, line.is_own, line.last_line = standard, is_own, last
            spaced = whole.expandtabs(4)
            placed.append((len(spaced) - len(spaced.lstrip()), line))
    problems.raise_errors()
    placed.reverse()
    return _nested(placed, -1, 0)


def _joined(text: str) -> list[tuple[int, int, str]]:
    """A line goes on after a `\\` at its end, and in the next line if that starts with `|`."""
    found: list[tuple[int, int, str]] = []
    for number, line in enumerate(text.replace("\u00a0", " ").split("\n"), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        if found and (found[-1][2].endswith("\\") or line.lstrip().startswith("|")):
            first, _, before = found.pop()
            code, label = split_label(before)
            before = before[: before.index(code) + len(code)].removesuffix("\\").rstrip()
            found.append((first, number, f"{before} {line.strip()}" + f" # {label}" * bool(label)))
        else:
            found.append((number, number, line.rstrip()))
    return found


def _read(text: str, source: Source) -> Line:
    if len(text) > limits.FORMULA_LENGTH:
        raise ReportError(f"this line is longer than {limits.FORMULA_LENGTH} characters", fix="split it")
    start = _WORD.match(text)
    word = start[1] if start and start[1] in _FORMS and start[1] != "is" else ""
    if start and word in _PROSE:
        return Line(word, text[start.end() :], source)
    opener, as_check = opened_by("if" + text.removeprefix("when") if word == "when" else text)
    code, label = split_label(as_check if opener else text)
    statement, *written = (part.strip() for part in _SEGMENT.findall(code))
    if opener:
        word, statement = word or opener, statement.removeprefix("check").strip()
    elif re.fullmatch(_FORMS["is"][0], statement):
        word = "is"
    elif word == "call" or re.match(rf"{_MADE}\s*=\s*call\s", statement):
        word = "call"
    elif re.match(r"check\b(?!')", statement):
        word, statement = "check", statement.removeprefix("check").strip()
    else:
        statement = statement.removeprefix(word).strip()
    line = Line(word, statement, source, label)
    if word in _FORMS:
        pattern, example, _ = _FORMS[word]
        if not (found := re.fullmatch(pattern, statement)):
            raise ReportError(f"this `{word}` cannot be read", fix=f"write it like `{example}`")
        line.fields = tuple((group or "").strip() for group in found.groups())
    elif not word and (stray := re.match(r"([A-Za-z]+)\s+[^\W\d]", statement)):
        fix = suggest(stray[1], _FORMS, "a line reads `name = formula`, and a name has no spaces")
        raise ReportError(f"no line starts with `{stray[1]}`", fix=fix)
    _read_options(line, written)
    if "keep" in line.options and not ("worst" in line.options and line.options["keep"].isdecimal()):
        raise ReportError("this `keep` cannot be read", fix="write it like `| worst: u | keep: 5`")
    return line


def _read_options(line: Line, written: list[str]) -> None:
    own = _FORMS[line.word][2] if line.word in _FORMS else () if line.word else _OF_A_STEP
    for option in written:
        key, _, value = (part.strip() for part in option.partition(":"))
        if key not in own:
            try:
                line.shown |= split_line(f"| {option}")[1]
            except ReportError as error:
                if not line.word and key in ("covers", "stop"):
                    raise ReportError(f"`{key}` is for a check", fix="start the line with `check`") from None
                if fix := suggest(key, own):
                    raise ReportError(f"`{key}` is not an option of this line", fix=fix) from None
                raise error from None
        elif bool(value) == (key in _FLAGS):
            raise ReportError(
                f"`{option}` cannot be read", fix=f"write `| {key}{'' if key in _FLAGS else ': ...'}`"
            )
        else:
            line.options[key] = value


def _nested(pending: list[tuple[int, Line]], outer: int, depth: int) -> list[Line]:
    """Take the lines that are indented further than `outer`. At the margin, indentation means nothing."""
    lines: list[Line] = []
    margin = before = pending[-1][0] if pending else 0
    while pending and pending[-1][0] > outer:
        indent, line = pending.pop()
        follows_block = bool(lines and (lines[-1].body or lines[-1].others))
        if (depth and indent != margin) or (follows_block and indent > before):
            fix = "line it up with the lines that it belongs to"
            raise ReportError("this line is indented unlike those above it", line.source, fix)
        if depth > limits.TEMPLATE_DEPTH:
            raise ReportError(f"this line is nested more than {limits.TEMPLATE_DEPTH} deep", line.source)
        if line.word in _OPENERS or (line.word == "given" and line.fields[1] in ("table", "rows")):
            line.body = _nested(pending, indent, depth + 1)
            if not line.body:
                fix = "indent the lines that belong to it, by four spaces for instance"
                raise ReportError(f"this `{line.word}` has no indented line below it", line.source, fix)
        if not line.word.startswith("else"):
            lines.append(line)
        elif lines and indent == before and _is_open(lines[-1]):
            lines[-1].others.append(line)
        else:
            fix = "start it right below the `if` that it follows"
            raise ReportError(f"this `{line.word}` has no `if` at its own indentation", line.source, fix)
        before = indent
    return lines


def _is_open(line: Line) -> bool:
    return line.word in ("if", "when") and all(other.word != "else" for other in line.others)


@lru_cache(maxsize=4096)
def split_outside(text: str, separator: str) -> tuple[str, ...]:
    """The parts between each `separator` that stands in no bracket and no quotes."""
    parts, depth, start = [], 0, 0
    for found in re.finditer(rf'"[^"]*"|[(\[{{]|[)\]}}]|{re.escape(separator)}', text):
        depth += (found[0] in "([{") - (found[0] in ")]}")
        if found[0] == separator and not depth:
            parts.append(text[start : found.start()].strip())
            start = found.end()
    return *parts, text[start:].strip()


def closing(text: str, start: int) -> int:
    """The place of the bracket that closes the one just before `start`."""
    depth = 1
    for place in range(start, len(text)):
        depth += (text[place] == "(") - (text[place] == ")")
        if not depth:
            return place
    raise ReportError("a bracket is never closed", fix="add `)`")
