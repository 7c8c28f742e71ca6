"""Inline content as plain text, for ids, bookmarks, widths and the record."""

import re
import unicodedata

from reportgen.base.numbers import NumberStyle
from reportgen.document import tree as d
from reportgen.notation.plain import to_plain


def plain(content: list[d.Inline], numbers: NumberStyle, stable: bool = False) -> str:
    """`stable` text names values and references instead of printing them, so only rewording changes it."""

    def one(inline: d.Inline) -> str:
        match inline:
            case d.Text(text) | d.Verdict(_, text):
                return text
            case d.Value(step) if stable:
                return f"{{{step.name}}}"
            case d.InlineMath(math, latex):
                return f"${latex}$" if stable and latex else to_plain(math, numbers)
            case d.Reference(key, _, _, word, number):
                return f"@{key}" if stable else f"{word} {number}".strip()
            case d.NoteMark():
                return ""
            case d.Styled(_, inner) | d.Value(_, inner) | d.Link(_, inner):
                return "".join(map(one, inner))
            case d.Footnote(inner):
                return f" [{''.join(map(one, inner))}]" if stable else ""
        return " "

    return "".join(map(one, content))


def slug(text: str) -> str:
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.sub(r"[\W_]+", "-", bare.lower()).strip("-")
