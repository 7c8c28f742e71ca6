"""How wide a run of text is, in ems, and where it may break."""

import re
from collections.abc import Iterator
from functools import lru_cache

from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.notation import layout

_NARROW, _WIDE = frozenset("iljft.,:;'|!()[]/ \u00a0\u202f²³⁴Ir-"), frozenset("mwMW%@—")


@lru_cache(maxsize=16384)
def text_width(text: str) -> float:
    return sum(
        0.32 if c in _NARROW else 0.93 if c in _WIDE or c > "\u2e00" else 0.72 if c.isupper() else 0.52
        for c in text
    )


@lru_cache(maxsize=16384)
def _word_widths(text: str) -> tuple[float, float, float, float]:
    """Of the first, the widest and the last word, and of the whole."""
    widths = [text_width(word) for word in re.split("[ \u200b]", text)]
    return widths[0], max(widths), widths[-1], text_width(text)


def _opened(content: list[d.Inline]) -> Iterator[d.Inline]:
    for inline in content:
        yield from inline.content if isinstance(inline, d.Value) else [inline]


def extent(content: list[d.Inline], document: d.Document) -> tuple[float, float]:
    """In ems: the widest part that cannot break, and the width with no breaks but the author's."""
    word = line = longest_word = longest_line = 0.0
    for inline in _opened(content):
        if isinstance(inline, d.Break):
            word = line = 0
        elif isinstance(inline, d.InlineMath):
            size = layout.width(inline.math)
            word, line = word + size, line + size
        else:
            text = (
                inline.text if isinstance(inline, d.Text) else plain([inline], document.conventions.numbers)
            )
            scale = 1.15 if isinstance(inline, d.Styled | d.Verdict) else 1
            scale = d.SMALL_TEXT if isinstance(inline, d.Styled) and inline.style == "small" else scale
            first, widest, last, whole = _word_widths(text)
            longest_word = max(longest_word, word + scale * first, scale * widest)
            word, line = scale * last + (word if first == whole else 0), line + scale * whole
        longest_word, longest_line = max(longest_word, word), max(longest_line, line)
    return longest_word, longest_line


def breakable(run: list[d.Inline], room: float) -> None:
    """Give a word or a formula that is wider than `room` ems places to break."""
    longest = max(4, int(room / 0.75))
    for index, inline in reversed(list(enumerate(run))):
        if isinstance(inline, d.Text) and len(inline.text) > longest:
            run[index] = d.Text(broken(inline.text, room))
        elif isinstance(inline, d.InlineMath) and layout.width(inline.math) > room:
            run[index : index + 1] = [
                x for line in layout.break_row(inline.math, room) for x in (d.Break(), d.InlineMath(line))
            ][1:]
        elif isinstance(inline, d.Styled | d.Link | d.Value | d.Footnote):
            breakable(inline.content, room)


def line_count(text: str, room: float) -> int:
    """Of a text that is set ragged in `room` ems."""
    lines, used = 0, room
    for word in re.split("[ \u200b]", text) if text else ():
        size = text_width(word)
        lines, used = (lines + 1, size) if used + 0.25 + size > room else (lines, used + 0.25 + size)
    return lines


def broken(text: str, room: float) -> str:
    """With places to break in each word that is wider than `room` ems."""
    piece = rf".{{1,{min(max(4, int(room / 0.75)), 10)}}}"

    def parted(word: str) -> str:
        parts = re.findall(r"[^-/_]*[-/_]|[^-/_]+", word)
        return "\u200b".join(
            p for part in parts for p in (re.findall(piece, part) if text_width(part) > room else [part])
        )

    return " ".join(parted(word) if text_width(word) > room else word for word in text.split(" "))
