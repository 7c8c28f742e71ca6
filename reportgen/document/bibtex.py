"""The text of a BibTeX field. Its italics and math pass through the citation style as private characters."""

import codecs
import re
from contextlib import suppress
from html import unescape

from reportgen.base.errors import ReportError
from reportgen.document import tree as d
from reportgen.document.placed import printable
from reportgen.notation import tree as m
from reportgen.notation.from_latex import parse_inline

# The author that stands for `and others`.
OTHERS = "\ue010"
_CLOSE, _MATH = "\ue011", "\ue012"
_OPEN = {"emphasis": "\ue013", "strong": "\ue014", "superscript": "\ue015"}
_STYLES = {
    **dict.fromkeys(("it", "em", "sl", "itshape", "textit", "textsl", "emph"), "emphasis"),
    **dict.fromkeys(("bf", "bfseries", "textbf"), "strong"),
    "textsuperscript": "superscript",
}
_OTHER_FACES = r"rm|sc|sf|tt|upshape|scshape|normalfont|relax|mbox|url|text(?:rm|sc|sf|tt|up|md|normal)"
_MARKS = re.compile("[\ue010-\ue015]")
_FORMULA = re.compile(r"(?<!\\)\$([^$]+)\$|\\\((.+?)\\\)|\\textsubscript\s*\{([^{}]*)\}")
_URL = re.compile(r"\\url\s*\{([^{}]*)\}")
_LINK = re.compile(r"\\href\s*\{([^{}]*)\}\s*(\{(?:[^{}]|\{[^{}]*\})*\})")
# What reference managers write after `\text` for signs that latexcodec does not know.
_SIGNS = {
    "less": "<", "greater": ">", "bar": "|", "slash": "/", "underscore": "_", "asciicircum": "^",
    "quotesingle": "'", "quotedbl": '"', "quoteleft": "‘", "quoteright": "’", "quotedblleft": "“",
    "quotedblright": "”", "times": "×", "minus": "−", "percent": "%", "ampersand": r"\&", "dollar": r"\$",
    "ellipsis": "…", "section": "§", "onehalf": "½", "numero": "№", "alpha": "α", "beta": "β", "gamma": "γ",
    "delta": "δ", "Delta": "Δ", "mu": "μ", "rho": "ρ", "sigma": "σ", "phi": "φ",
}  # fmt: skip
_SIGN = re.compile(rf"\\text({'|'.join(_SIGNS)})(?![A-Za-z])(?:\{{\}}| )?")
# They also leave a publisher's HTML in a title.
_TAGS = {"i": "textit", "em": "textit", "b": "textbf", "sup": "textsuperscript"}
_TAGS |= {"sub": "textsubscript", "inf": "textsubscript"}
_TAG = re.compile(rf"(?:<|\{{<\}})({'|'.join(_TAGS)})(?:>|\{{>\}})([^<>]*?)(?:<|\{{<\}})/\1(?:>|\{{>\}})")
_MARKUP = re.compile(rf"\\({'|'.join(_STYLES)}|{_OTHER_FACES})\b\s*(\{{)?|\\.|[{{}}]")


class Fields:
    def __init__(self) -> None:
        # What the citation style must not touch.
        self._whole: list[d.Inline] = []

    def text(self, latex: str) -> str:
        import latexcodec  # noqa: F401 (registers the codec)

        latex = _URL.sub(lambda found: self._kept(d.Text(address(found[1]))), _MARKS.sub("", latex))
        latex = _LINK.sub(lambda found: f"{found[2]} ({self._kept(d.Text(address(found[1])))})", latex)
        latex = _TAG.sub(_command, _SIGN.sub(lambda found: _SIGNS[found[1]], latex))
        latex = _marked(_FORMULA.sub(self._formula, latex))
        with suppress(ValueError):
            latex = codecs.decode(re.sub(r"(?<!\\)%", r"\\%", latex), "ulatex")  # type: ignore[call-overload,unused-ignore]
        return printable(re.sub(r"[{}]|\\/", "", latex).replace("\\$", "$"))

    def _formula(self, found: re.Match[str]) -> str:
        latex = found[1] or found[2] or f"{{}}_{{\\text{{{found[3]}}}}}"
        try:
            return self._kept(d.InlineMath(parse_inline(latex, m.Word), latex))
        except ReportError:
            return self._kept(d.Text(printable(found[0])))

    def _kept(self, inline: d.Inline) -> str:
        self._whole.append(inline)
        return f"{_MATH}{len(self._whole) - 1}{_MATH}"

    def inlines(self, html: str) -> list[d.Inline]:
        """Of a formatted entry. Italics within an italic title are upright."""
        found: list[d.Inline] = []
        styles: list[str] = []
        opened = {mark: style for style, mark in _OPEN.items()} | {"<i>": "emphasis"}
        for piece in re.split(f"({_MATH}\\d+{_MATH}|</?i>|{_MARKS.pattern})", html):
            if piece in opened:
                styles.append(opened[piece])
            elif piece in (_CLOSE, "</i>"):
                del styles[-1:]
            elif piece.startswith(_MATH):
                found.append(self._whole[int(piece.strip(_MATH))])
            elif piece:
                found.append(_styled(d.Text(unescape(piece)), styles))
        return found


def _command(tag: re.Match[str]) -> str:
    return f"\\{_TAGS[tag[1]]}{{{tag[2]}}}"


def address(text: str) -> str:
    """A URL or DOI, without the escapes that reference managers put in it."""
    return printable(re.sub(r"\\(?=[_%&#~$])|\\url|[{}]", "", text))


def upright(text: str) -> str:
    """Without the italics that the citation style added."""
    return re.sub("</?i>", "", text)


def bare(text: str) -> str:
    """For sorting."""
    return _MARKS.sub("", upright(text))


def _styled(inline: d.Inline, styles: list[str]) -> d.Inline:
    if styles.count("emphasis") % 2:
        inline = d.Styled("emphasis", [inline])
    if "strong" in styles:
        inline = d.Styled("strong", [inline])
    return d.Styled("superscript", [inline]) if "superscript" in styles else inline


def _marked(latex: str) -> str:
    """A command such as `\\it` holds to the end of its group, and `\\textit` for the group after it."""
    # For each open group, how many styles end with it.
    groups = [0]

    def mark(found: re.Match[str]) -> str:
        if found[0] == "{":
            groups.append(0)
        elif found[0] == "}" and len(groups) > 1:
            return "}" + _CLOSE * groups.pop()
        elif found[1]:
            opening = _OPEN.get(_STYLES.get(found[1], ""), "")
            takes_group = found[1].startswith(("text", "emph", "mbox", "url"))
            groups.extend([0] if found[2] and takes_group else [])
            groups[-1] += bool(opening)
            groups.extend([0] if found[2] and not takes_group else [])
            return opening + (found[2] or "")
        return found[0]

    return _MARKUP.sub(mark, latex) + _CLOSE * sum(groups)
