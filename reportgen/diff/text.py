"""A digest for a terminal, and as Markdown for a pull request."""

import re
from html import escape

from reportgen.diff.digest import Digest, Fold, Row, Sentence
from reportgen.diff.phrases import ARROW, Phrase, Span

_COLOURS = {"strong": "1", "quiet": "2", "passed": "32", "failed": "1;31", "removed": "31", "added": "32"}
_MARKS = {"removed": ("[-", "-]"), "added": ("{+", "+}")}
# A terminal lists a short tail in full, and the largest changes of each member of a longer one.
_SHORT_TAIL = 60
_TAGS = {"strong": "b", "failed": "b", "removed": "del", "added": "ins"}
_SIGNS = {"": "", "passed": "✅ ", "failed": "❌ "}
# GitHub takes 65 536 characters in a comment.
_COMMENT_BYTES = 60_000
_MARKUP = re.compile(r"[\\`*\[\]<|~&#$!]|(?<![^\W_])_|_(?![^\W_])|(?<!-)>|:(?=[\w/])(?![0-9])|(?<=www)\.")


def _more(digest: Digest, count: int) -> str:
    return "… " + digest.conventions.words("diff_more", count=count)


def to_text(digest: Digest, colour: bool = False) -> str:
    def show(phrase: Phrase) -> str:
        return "".join(map(piece, phrase))

    def piece(span: Span) -> str:
        opening, closing = _MARKS.get(span.style, ("", ""))
        text = opening + span.text + closing
        return f"\x1b[{_COLOURS[span.style]}m{text}\x1b[0m" if colour and span.style in _COLOURS else text

    def row(row: Row) -> str:
        percent = f" ({row.percent})" if row.percent else ""
        values = row.new if row.old == row.new else [*row.old, ARROW, *row.new]
        return f"{show(row.title)}  {show(values)}{percent}" + (f"; {show(row.note)}" if row.note else "")

    lines = [show([Span(digest.title, "strong"), Span(f": {digest.old}"), ARROW, Span(digest.new)])]
    lines += [show(sentence.text) for sentence in digest.summary]
    for section in digest.sections:
        lines += ["", piece(Span(section.title, "strong"))]
        lines += [f"  {show(sentence.text)}" for sentence in section.sentences]
        short = sum(len(fold.rows) for fold in section.folds) <= _SHORT_TAIL
        for fold in section.folds:
            rows = fold.rows if short else fold.largest(min(12, _SHORT_TAIL // 2 // len(section.folds)))
            lines += [f"  {show(fold.summary)}", *(f"    {row(shown)}" for shown in rows)]
            if 0 < len(rows) < len(fold.rows):
                lines.append(f"    {piece(Span(_more(digest, len(fold.rows) - len(rows)), 'quiet'))}")
        if not short:
            lines.append(f"  {piece(Span(digest.conventions.words('diff_in_full'), 'quiet'))}")
    return "\n".join(lines) + "\n"


def to_markdown(digest: Digest) -> str:
    """The tail is cut first, and then the lists, until the whole fits in a comment."""
    for rows, items, width in (
        *((rows, 10**6, 2000) for rows in (10**6, 40, 10, 3, 0)),
        *((0, items, 600) for items in (100, 30, 10, 3)),
        (0, 1, 40),
    ):
        text = _Markdown(digest, rows, items, width).page()
        if len(text.encode()) <= _COMMENT_BYTES:
            break
    return text


class _Markdown:
    def __init__(self, digest: Digest, rows: int, items: int, width: int) -> None:
        self._digest, self._words = digest, digest.conventions.words
        self._rows, self._items, self._width = rows, items, width
        self._is_cut = False

    def _show(self, phrase: Phrase, in_html: bool = False) -> str:
        """Styles are HTML tags, which unlike `**` hold whatever stands beside them."""
        found, room = [], self._width
        for span in phrase:
            text = span.text if len(span.text) <= room else span.text[:room] + "…"
            text = escape(text, quote=False) if in_html else _MARKUP.sub(r"\\\g<0>", text)
            # The joiner keeps `@name` from calling a person.
            text = text.replace("@", "@\u2060")
            tag = _TAGS.get(span.style)
            found.append(f"<{tag}>{text}</{tag}>" if tag else text)
            if (room := room - len(span.text)) < 0:
                self._is_cut = True
                break
        return "".join(found)

    def _item(self, sentence: Sentence) -> str:
        text = self._show(sentence.text)
        # At the start of an item these would open a list or a rule.
        return "- " + _SIGNS[sentence.tone] + re.sub(r"^\s*([0-9]*)([-+.)=])", r"\1\\\2", text)

    def _left_out(self, count: int) -> list[str]:
        self._is_cut |= count > 0
        return ["", _more(self._digest, count)] if count > 0 else []

    def _fold(self, fold: Fold) -> list[str]:
        rows = fold.largest(self._rows)
        if not rows:
            self._is_cut = True
            return [f"- {self._show(fold.summary)}"]
        noted = any(row.note for row in rows)
        heads = [self._words(key) for key in ("quantity", "diff_old", "diff_new", "diff_percent", "note")]
        table = [[self._show([Span(head)]) for head in heads], ["---", "--:", "--:", "--:", "---"]]
        table += [[*map(self._show, (r.title, r.old, r.new)), r.percent, self._show(r.note)] for r in rows]
        return [
            f"<details><summary>{self._show(fold.summary, in_html=True)}</summary>",
            "",
            *(f"| {' | '.join(cells[: 4 + noted])} |" for cells in table),
            *self._left_out(len(fold.rows) - len(rows)),
            "",
            "</details>",
            "",
        ]

    def page(self) -> str:
        digest = self._digest
        title = self._show([Span(f"{digest.title}: {digest.subject}" if digest.subject else digest.title)])
        sides = self._show([Span(digest.old), ARROW, Span(digest.new)])
        lines = [f"## {title}", "", f"<sub>{sides}</sub>", "", *map(self._item, digest.summary)]
        for section in digest.sections:
            lines += ["", f"### {self._show([Span(section.title)])}", ""]
            lines += map(self._item, section.sentences[: self._items])
            lines += [line for fold in section.folds[: self._items] for line in self._fold(fold)]
            lines += self._left_out(len(section.sentences) + len(section.folds) - self._items)
        if self._is_cut:
            lines += ["", self._show([Span(self._words("diff_in_full"))])]
        return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).rstrip() + "\n"
