"""Footnotes: `[^a]` in the text, and `[^a]: The note.` anywhere in the same chapter."""

from dataclasses import replace
from itertools import count

from reportgen.base.errors import Problems, Source
from reportgen.base.numbers import NumberStyle
from reportgen.document import tree as d
from reportgen.document.plain import plain


class Notes:
    """Those of the chapter that is being read."""

    def __init__(self, problems: Problems, numbers: NumberStyle) -> None:
        self._problems, self._numbers = problems, numbers
        self._called: dict[str, tuple[d.Footnote, Source | None]] = {}
        self._written: dict[str, tuple[list[d.Inline], Source | None]] = {}
        # The runs that hold each call, so that one with no note can be printed as it was typed.
        self._calls: list[tuple[str, d.Link]] = []

    def call(self, label: str, source: Source | None, after_number: bool) -> d.Inline:
        """After a number or a unit the mark gets a bracket, so that it is not read as a power."""
        note = d.Footnote([])
        first, _ = self._called.setdefault(label, (note, source))
        note.repeats = None if first is note else first
        self._calls.append(
            (label, d.Link("", [note, *[d.NoteMark("superscript", [d.Text(")")])] * after_number]))
        )
        return self._calls[-1][1]

    def write(self, label: str, content: list[d.Inline], source: Source | None) -> None:
        if any(isinstance(inline, d.Footnote) for run in d.nested_runs(content) for inline in run):
            fix = "leave an empty line after this note, also before `{% endfor %}`, or join the two texts"
            self._problems.error("a footnote cannot hold another", source, fix)
            return
        first, _ = self._written.setdefault(label, (content, source))
        # A loop writes its note once for each turn.
        if plain(first, self._numbers) != plain(content, self._numbers):
            fix = f"give each its own name; in a loop, write `[^{label}{{{{ loop.index }}}}]`"
            self._problems.error(f"the footnote `[^{label}]` is written twice", source, fix)

    def close(self) -> None:
        for label, (note, source) in self._called.items():
            if label in self._written:
                note.content = self._written[label][0]
            else:
                fix = f"add a line `[^{label}]: its text` to this chapter, or write `\\[` for a bracket"
                self._problems.warn(f"the footnote `[^{label}]` has no text", source, fix)
        for label, holder in self._calls:
            if label not in self._written:
                holder.content = [d.Text(f"[^{label}]")]
        for label, (_, source) in self._written.items():
            if label not in self._called:
                message = f"nothing refers to the footnote `[^{label}]`, so it is left out"
                self._problems.warn(message, source, f"put `[^{label}]` after the words that it is about")
        self._called, self._written, self._calls = {}, {}, []


def mark_footnotes(document: d.Document) -> None:
    """Number those of paragraphs. Any other has its text below its block."""
    numbers, repeats = count(1), list[tuple[list[d.Inline], int, d.Footnote]]()

    def mark(blocks: list[d.Block]) -> None:
        marked: list[d.Block] = []
        for block in blocks:
            for inner in block.items if isinstance(block, d.ListBlock) else ():
                mark(inner)
            if isinstance(block, d.Quote):
                mark(block.blocks)
            below: list[d.Block] = []
            for run, index, note in _notes_in(block):
                if note.repeats:
                    repeats.append((run, index, note.repeats))
                elif isinstance(block, d.Paragraph):
                    note.mark = str(next(numbers))
                else:
                    # A heading may be set in capitals, which would change a letter.
                    place = len(below) + 1
                    note.mark = "*" * place if isinstance(block, d.Heading) else d.letters(place)
                    run[index] = _raised(note)
                    below.append(d.Paragraph([_raised(note), d.Text(" "), *note.content], "note"))
            for leading in (block, *below)[:-1]:
                if isinstance(leading, d.Table | d.Paragraph):
                    leading.keep_with_next = True
            marked += [block, *below]
        blocks[:] = marked

    mark(document.front)
    mark(document.body)
    for run, index, first in repeats:
        run[index] = _raised(first)
    for listing in (block for block in document.front if isinstance(block, d.Listing)):
        listing.entries = list(map(_unmarked, listing.entries))


def _unmarked(entry: d.Heading | d.Table | d.Figure) -> d.Heading | d.Table | d.Figure:
    """As a list of contents has it."""
    run = entry.content if isinstance(entry, d.Heading) else entry.caption
    kept = [
        i for i in run if not (isinstance(i, d.Link) and i.content and isinstance(i.content[0], d.NoteMark))
    ]
    if len(kept) == len(run):
        return entry
    return replace(entry, content=kept) if isinstance(entry, d.Heading) else replace(entry, caption=kept)


def _notes_in(block: d.Block) -> list[tuple[list[d.Inline], int, d.Footnote]]:
    runs = (inner for outer in d.runs(block) for inner in d.nested_runs(outer))
    return [
        (run, i, inline) for run in runs for i, inline in enumerate(run) if isinstance(inline, d.Footnote)
    ]


def _raised(note: d.Footnote) -> d.Inline:
    return d.NoteMark("superscript", [d.Text(note.mark)])
