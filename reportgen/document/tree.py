"""The document tree: what every output prints, with all numbers and line breaks already decided."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from reportgen.base.errors import Source
from reportgen.calc.step import Conventions, Equation, Step
from reportgen.document.settings import Settings
from reportgen.figures.scene import Picture
from reportgen.notation.tree import Line, Math, is_tall

# Sizes that layout assumes and every output follows, in ems of the text around them.
LIST_INDENT = 2.0
QUOTE_INDENT = 1.0
WORKING_INDENT = 1.5
CELL_PADDING = 0.35
# The size of a clause beside a step or a value.
SMALL_TEXT = 0.75
# A title block's columns as shares, the company's first, and the columns that each field of a row spans.
TITLE_COLUMNS = (1.5, 1, 1, 1, 1.1)
TITLE_ROWS = (
    {"project": 3, "document_number": 1},
    {"client": 2, "date": 1, "revision": 1},
    {"prepared": 1, "checked": 1, "approved": 1, "page": 1},
)


@dataclass(slots=True, eq=False)
class Text:
    text: str


@dataclass(slots=True, eq=False)
class Styled:
    style: Literal["emphasis", "strong", "code", "superscript", "small"]
    content: list["Inline"]


class NoteMark(Styled):
    """The raised mark of a note, which is no part of the text around it."""

    __slots__ = ()


@dataclass(slots=True, eq=False)
class InlineMath:
    math: Math
    # As the author wrote it, for the record's prose.
    latex: str = ""


@dataclass(slots=True, eq=False)
class Value:
    """A recorded step, as it is printed in prose or in a cell."""

    step: Step
    content: list["Inline"]


@dataclass(slots=True, eq=False)
class Verdict:
    passed: bool
    text: str


@dataclass(slots=True, eq=False)
class Reference:
    """`@key`. Numbering fills in the rest: it prints as its `wording`."""

    key: str
    source: Source | None = None
    anchor: str = ""
    word: str = ""
    number: str = ""

    @property
    def parts(self) -> list[tuple[str, str]]:
        """Of `[@a; @b, p. 2]` or `[@a, @b]`: each id, and what follows its comma."""
        each = re.split(r";|,\s*(?=@[^\W\d])", self.key.strip("[]"))
        written = (part.strip().removeprefix("@").partition(",") for part in each)
        return [(key, place) for key, _, place in written]

    @property
    def wording(self) -> str:
        return f"{self.word}\u00a0{self.number}" if self.word else self.number


@dataclass(slots=True, eq=False)
class Link:
    """To a web address, or with `#anchor` to a place in the document; with no target, plain content."""

    target: str
    content: list["Inline"]
    source: Source | None = None


@dataclass(slots=True, eq=False)
class Break:
    pass


@dataclass(slots=True, eq=False)
class Footnote:
    """Only a paragraph holds one. The note of a heading, a caption or a cell stands below its block."""

    content: list["Inline"]
    mark: str = ""
    # An earlier note, whose mark this one repeats.
    repeats: "Footnote | None" = None


Inline = Text | Styled | InlineMath | Value | Verdict | Reference | Link | Break | Footnote


@dataclass(slots=True, eq=False, kw_only=True)
class Target:
    """A block that can be referred to. `key` is the author's id; `anchor` is safe in any output."""

    key: str = ""
    source: Source | None = None
    anchor: str = ""
    number: str = ""


@dataclass(slots=True, eq=False)
class Heading(Target):
    """`number` is `III`, `3.1` or `a.`; a thesis chapter also has the `word` BAB."""

    level: int
    content: list[Inline]
    numbered: bool = True
    word: str = ""
    # The count at this level and each one above it, for outputs that number headings themselves.
    counts: tuple[int, ...] = ()
    in_appendix: bool = False
    new_page: bool = False


@dataclass(slots=True, eq=False)
class Paragraph:
    """`body` is indented and justified; a `title` is bold; a `source` hangs.

    A `note` is small, and so is a `legend`, which is ragged since it is mostly math.
    """

    content: list[Inline]
    role: Literal["body", "plain", "title", "note", "legend", "source"] = "body"
    keep_with_next: bool = False
    # Whether it only leads into a working, and so is no prose for a diff to compare.
    is_lead: bool = False

    @property
    def lines(self) -> list[list[Inline]]:
        """Its content between the breaks. Each line of a legend hangs."""
        runs = itertools.groupby(self.content, lambda inline: isinstance(inline, Break))
        return [list(run) for is_break, run in runs if not is_break]


@dataclass(slots=True, eq=False)
class ListBlock:
    """`style` is the first marker of its kind: `•`, `–`, `1.`, `a.`, `1)` or `a)`."""

    items: list[list["Block"]]
    style: str
    start: int = 1

    def marker(self, index: int) -> str:
        count = self.start + index
        return (
            self.style.replace("1", str(count))
            if "1" in self.style
            else self.style.replace("a", letters(count))
        )


@dataclass(slots=True, eq=False)
class Quote:
    blocks: list["Block"]


@dataclass(slots=True, eq=False)
class Code:
    text: str


@dataclass(slots=True, eq=False)
class Divider:
    new_page: bool = False


@dataclass(slots=True, eq=False)
class Working(Target):
    """A label and its equations, or an author's display math. Lines align within each group."""

    equations: list[Equation]
    label: str = ""
    clause: str = ""
    step: Step | None = None
    verdict: Verdict | None = None
    numbered: bool = False
    latex: str = ""
    # The same working as one line, which is printed if it fits.
    compact: Math | None = None
    # The working without its formula in symbols, which is printed if that saves a line.
    abridged: Equation | None = None
    groups: list[list[Line]] = field(default_factory=list)
    # Whether the label stands to the left of the lines, and not above them.
    beside: bool = False

    @property
    def label_drop(self) -> float | None:
        """How many ems a label `beside` the lines stands below their top. None centres it on a lone line."""
        first, *rest = (line for group in self.groups for line in group)
        if not rest:
            return None
        return 0.6 if any(is_tall(part) for part in (first.left, first.right) if part) else 0


@dataclass(slots=True, eq=False)
class Cell:
    content: list[Inline]
    columns: int = 1
    rows: int = 1


@dataclass(slots=True, eq=False)
class Table(Target):
    """A ruled table or, if not `ruled`, an aligned list of given values or of a load build-up.

    A header cell that spans two rows is absent from the second. A `total` is the last row.
    """

    header: list[list[Cell]]
    rows: list[list[Cell]]
    aligns: list[Literal["left", "center", "right"]]
    caption: list[Inline] = field(default_factory=list)
    ruled: bool = True
    total: bool = False
    # Typed in the chapter, so that its cells are prose.
    typed: bool = False
    # Further columns of a table that was too wide; its caption is "Lanjutan dari ...".
    continues: bool = False
    # `givens` share their columns throughout the report, and a `summary` is as wide as the text.
    role: Literal["", "givens", "summary"] = ""
    # In points, padding included.
    widths: list[float] = field(default_factory=list)
    font_size: float = 0
    # In its own ems: the width below which its words would have to break.
    least_width: float = 0
    keep_with_next: bool = False

    @property
    def indent(self) -> float:
        """In ems, of its first cell's edge. The labels of given values line up with those of steps."""
        return 0 if self.ruled else (0 if self.role or self.total else WORKING_INDENT) - CELL_PADDING

    def leads_on(self, index: int) -> bool:
        """Whether this row may not end a page: it only labels the next, or a row would stand alone."""
        if index + 1 >= len(self.rows):
            return False
        is_label = len(self.rows[index]) == 1 < len(self.aligns)
        return is_label or (index in (0, len(self.rows) - 2) and _are_brief(self.rows[index : index + 2]))

    def tied(self, index: int) -> int:
        """How many rows stay on one page from this one on, or 0 if it stays with the one above."""
        if index and self.leads_on(index - 1):
            return 0
        return next(count for count in itertools.count(1) if not self.leads_on(index + count - 1))

    @property
    def is_dense(self) -> bool:
        """Whether it is a ruled part of a working, whose rows stand closer than those of a numbered table."""
        return self.ruled and not (self.caption or self.typed)

    @property
    def is_short(self) -> bool:
        """Whether the table is kept whole on one page."""
        # A member's data, rows and checks may break, to fill their pages. Its answer has no header to repeat.
        most = 5 if self.role == "givens" or (self.is_dense and self.header) else 12 if self.role else 10
        return len(self.rows) <= most and _are_brief(self.rows)


def _are_brief(rows: list[list[Cell]]) -> bool:
    cells = (cell for row in rows for cell in row)
    return all(sum(len(getattr(inline, "text", "")) for inline in cell.content) < 200 for cell in cells)


@dataclass(slots=True, eq=False)
class Figure(Target):
    picture: Picture
    caption: list[Inline]
    # The share of the line that the author asks for, and then the printed size in points.
    share: float | None = None
    width: float = 0
    height: float = 0
    # Whether the text after it may go first, where the figure does not fit on its page.
    floats: bool = False


@dataclass(slots=True, eq=False)
class Listing:
    """A list of contents, tables or figures, with page numbers where an output has pages."""

    kind: Literal["contents", "tables", "figures"]
    entries: list[Heading | Table | Figure] = field(default_factory=list)


Block = Heading | Paragraph | ListBlock | Quote | Code | Divider | Working | Table | Figure | Listing


@dataclass(slots=True, eq=False)
class Document:
    """`front` has Roman page numbers in a thesis. `cover` is a page of centred lines and a logo."""

    settings: Settings
    conventions: Conventions
    title: str
    body: list[Block]
    front: list[Block] = field(default_factory=list)
    cover: list["CoverLine"] = field(default_factory=list)
    # A consultant's title block: the logo, and each field's label and value by its key.
    logo: Picture | None = None
    title_block: dict[str, tuple[str, str]] = field(default_factory=dict)
    company: str = ""
    # In points. Long names make it taller, and the top margin with it.
    title_height: float = 0
    # How much wider its face is than layout's estimates.
    stretch: float = 1

    def blocks(self) -> Iterator[Block]:
        return walk([*self.front, *self.body])

    def pictures(self) -> list[Picture]:
        logos = [self.logo, *(line.picture for line in self.cover)]
        return [
            *filter(None, logos),
            *(block.picture for block in self.blocks() if isinstance(block, Figure)),
        ]

    def caption_name(self, block: Table | Figure) -> str:
        """`Tabel 3.1`, or nothing for a block that has no number."""
        word = self.conventions.words("table" if isinstance(block, Table) else "figure")
        return f"{word} {block.number}" if block.number else ""


@dataclass(slots=True, eq=False)
class CoverLine:
    """Text of `size` points, or a picture that is `size` points high, below a gap in points."""

    gap: float
    size: float
    text: str = ""
    bold: bool = False
    picture: Picture | None = None


def letters(count: int) -> str:
    """1 is a, 26 is z, 27 is aa."""
    return letters((count - 1) // 26) + chr(ord("a") + (count - 1) % 26) if count > 0 else ""


def walk(blocks: list[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, ListBlock):
            for item in block.items:
                yield from walk(item)
        elif isinstance(block, Quote):
            yield from walk(block.blocks)


def runs(block: Block) -> Iterator[list[Inline]]:
    """Each run of text that a block holds itself."""
    if isinstance(block, Heading | Paragraph):
        yield block.content
    if isinstance(block, Table | Figure):
        yield block.caption
    if isinstance(block, Table):
        yield from (cell.content for cells in (*block.header, *block.rows) for cell in cells)


def nested_runs(run: list[Inline]) -> Iterator[list[Inline]]:
    yield run
    for inline in run:
        if isinstance(inline, Styled | Link | Footnote):
            yield from nested_runs(inline.content)


def grid(rows: list[list[Cell]]) -> list[list[tuple[int, Cell]]]:
    """Each row's cells with the column at which they start."""
    taken: set[int] = set()
    placed = []
    for cells in rows:
        column, line = 0, []
        for cell in cells:
            while column in taken:
                column += 1
            line.append((column, cell))
            column += cell.columns
        taken = {start for start, cell in line if cell.rows > 1}
        placed.append(line)
    return placed
