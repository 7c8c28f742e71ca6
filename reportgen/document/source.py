"""Ready a chapter for Jinja, keeping every line where it is.

Calc blocks and math become calls. Code, `{#id}` and the braces of LaTeX are protected, so that
authors can write all three without knowing that Jinja would claim them.
"""

import json
import re

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, Source
from reportgen.calc.lexer import KEYWORDS
from reportgen.calc.line import split_label
from reportgen.document.placed import printable
from reportgen.document.project import FRONT_MATTER

INLINE_MATH = r"(?<![\\$])\$(?P<inline>(?![\s$])(?:\\.|[^\\$\n]|\n(?!\s*\n)){1,2000}?(?<!\s))\$(?!\d)"
_STRING = r""""(?:\\.|[^"\\\n])*+"|'(?:\\.|[^'\\\n])*+'"""
# A calc name such as `d'`, whose prime Jinja would take for a quote.
_PRIMED = r"\b[^\W\d]\w*+'[\w']*+"
_PIECE = re.compile(
    rf"""
    ^(?P<indent>[ \t]*(?:(?:[-*+]|\d+[.)])[ \t]+)?)
        (?P<fence>`{{3,}}|~{{3,}})(?P<info>[^`\n]*)\n(?P<body>(?:.*\n)*?)
        (?:[ \t]*(?P=fence)[`~]*[ \t]*$|(?P<unclosed>.*\Z))
    |(?P<raw>\{{%[-+]?\s*raw\s*[-+]?%\}}(?s:.*?)(?:\{{%[-+]?\s*endraw\s*[-+]?%\}}|\Z))
    |(?P<anchor>\{{\#(?=[\w{{])(?![^\n]{{0,300}}\#\}}))
    |(?P<jinja>\{{\#(?s:.*?)(?:\#\}}|\Z)|\{{\{{(?:{_PRIMED}|{_STRING}|(?s:.))*?(?:\}}\}}|\Z)
        |\{{%(?:{_PRIMED}|{_STRING}|(?s:.))*?(?:%\}}|\Z))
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
_CALC = re.compile(r"^\s*(\{\.?calc\}|calc\b)", re.I)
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


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _verbatim(text: str) -> str:
    return "{{ " + _quoted(text) + " | _verbatim" + "\n" * text.count("\n") + " }}"


def _with_primes(tag: str) -> str:
    def spelt(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        return (
            f"[{_quoted(found[1].lstrip('.'))}]"
            if found[1][0] == "."
            else f"({_quoted(found[1])} | _step_named)"
        )

    return re.sub(rf"(\.?{_PRIMED})|{_STRING}", spelt, tag)


def prepare(text: str, name: str) -> str:
    if len(text) > limits.CHAPTER_TEXT:
        raise LimitError(
            f"the file is longer than {limits.CHAPTER_TEXT} characters", Source(name, 1), "split it"
        )
    text = FRONT_MATTER.sub(lambda found: "\n" * found[0].count("\n"), printable(text))

    def piece(found: re.Match[str]) -> str:
        is_calc = bool(_CALC.match(found["info"] or ""))
        if (found["unclosed"] is not None and is_calc) or found["open"] is not None:
            line = text.count("\n", 0, found.start())
            closer = found["fence"] or "$$"
            raise ReportError(
                f"this `{closer}` is never closed",
                Source(name, line + 1, text=text.split("\n")[line]),
                f"end it with `{closer}`",
            )
        if is_calc:
            return _calc_block(found["indent"], _CALC.sub("", found["info"]), found["body"])
        if found["fence"] or found["code"] or found["anchor"]:
            return _verbatim(found[0])
        if found["comment"]:
            return "{#" + "\n" * found[0].count("\n") + "+#}"
        if found["raw"] or found["jinja"]:
            return found[0] if found["raw"] else _with_primes(found[0])
        latex = found["inline"] or found["display"]
        body = "".join(
            _with_primes(part) if index % 2 else _verbatim(part)
            for index, part in enumerate(_TAG_IN_MATH.split(latex))
        )
        padding = "\n" * (found[0].count("\n") - latex.count("\n"))
        call = "_inline_math" if found["inline"] else "_display_math"
        key = f"\x1f{found['key']}" if found["key"] else ""
        return f"{{%+ filter {call} %}}{body}{key}{{%+ endfilter {padding}+%}}"

    return _PIECE.sub(piece, text)


def _calc_block(indent: str, options: str, body: str) -> str:
    lines = [f"{indent}{{%+ filter _open_block %}}{options}{{% endfilter +%}}"]
    pending: list[str] = []
    for line in body.split("\n")[:-1]:
        pending.append(re.sub(r"\{#.*?#\}", "", line).rstrip())
        if not pending[-1].endswith("\\"):
            lines += [
                _calc_line(" ".join(part.removesuffix("\\") for part in pending)),
                *["{# #}"] * (len(pending) - 1),
            ]
            pending = []
    if pending:
        lines += [_calc_line(" ".join(pending)), *["{# #}"] * (len(pending) - 1)]
    return "\n".join([*lines, "{% do _close_block() +%}"])


def _calc_line(line: str) -> str:
    if _ONLY_TAGS.fullmatch(line):
        return line.strip()
    code, label = split_label(line)
    if not code:
        return "{# #}"
    # Loop variables and macro arguments are Jinja's own, so they must be handed over by name.
    names = dict.fromkeys(
        re.findall(r"(?<![\w.'])[A-Za-z][A-Za-z0-9_]*(?![\w'])", re.sub(r"\{\{.*?\}\}|\{%.*?%\}", "", code))
    )
    lent = ", ".join(f'"{name}": {name}' for name in names if name not in _JINJA_WORDS)
    fields = ", ".join(f"{path} if {root} is defined else none" for path, root in LABEL_FIELD.findall(label))
    arguments = f"{_quoted(label)}, [{fields}], {{{lent}}}"
    if re.search(r"\{[{%]", code):
        return f"{{% filter _calc_line({arguments}) %}}{code}{{% endfilter %}}"
    return f"{{% do {_quoted(code)} | _calc_line({arguments}) %}}"
