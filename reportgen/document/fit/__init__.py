"""Fit a document to its page: break equations, size figures, and give tables their widths."""

from itertools import groupby

from reportgen.document import tree as d
from reportgen.document.fit.equations import fit_working
from reportgen.document.fit.givens import Grid
from reportgen.document.fit.tables import fit_table
from reportgen.document.fit.text import breakable
from reportgen.document.fit.title_block import fit_title_block

# How many blocks may pass a figure before its page is full, at a guess.
_NEAR = 4


def fit(document: d.Document) -> None:
    if document.title_block:
        fit_title_block(document)
    grid = Grid(document)
    for blocks in (document.front, document.body):
        _fit(blocks, document, grid, document.settings.text_width)
    _free_figures(document.body, document.settings.text_height)


def _fit(blocks: list[d.Block], document: d.Document, grid: Grid, width: float) -> None:
    settings, size = document.settings, document.settings.font_size
    in_columns = _among_labels(blocks)
    fitted: list[d.Block] = []
    for block in blocks:
        if isinstance(block, d.Table):
            fitted += grid.fit(block, width) if block.role == "givens" else fit_table(block, document, width)
            continue
        fitted.append(block)
        match block:
            case d.ListBlock(items):
                for item in items:
                    _fit(item, document, grid, max(width - d.LIST_INDENT * size, 10 * size))
            case d.Quote(inner):
                _fit(inner, document, grid, max(width - d.QUOTE_INDENT * size, 10 * size))
            case d.Working():
                fit_working(block, document, width, block in in_columns)
            case d.Figure(picture):
                wanted = min(width, picture.width if block.share is None else block.share * width)
                block.width = min(wanted, 0.8 * settings.text_height * picture.width / picture.height)
                block.height = block.width * picture.height / picture.width
            case d.Paragraph(content) | d.Heading(_, content):
                breakable(content, width / size / document.stretch - 4)
            case d.Code(text):
                columns = int(width / (0.85 * size * 0.61))
                block.text = "\n".join(
                    line[i : i + columns]
                    for line in text.split("\n")
                    for i in range(0, len(line) or 1, columns)
                )
    blocks[:] = fitted


def _among_labels(blocks: list[d.Block]) -> set[d.Block]:
    """The steps of each run in which at least one has a label. The others leave no column for it."""
    found: set[d.Block] = set()
    for _, group in groupby(blocks, lambda block: isinstance(block, d.Working)):
        run = list(group)
        if any(isinstance(block, d.Working) and block.label for block in run):
            found.update(run)
    return found


def _free_figures(blocks: list[d.Block], page: float) -> None:
    """A numbered figure may move, unless it belongs to its neighbours or would cut into what follows."""
    for index in reversed(range(1, len(blocks))):
        before, figure, later = blocks[index - 1], blocks[index], blocks[index + 1 : index + 1 + _NEAR]
        if isinstance(figure, d.Figure) and figure.number:
            after = later[0] if later else None
            is_led = isinstance(before, d.Paragraph) and before.keep_with_next
            is_alone = isinstance(before, d.Heading) and isinstance(after, d.Heading | d.Figure | None)
            has_note = isinstance(after, d.Paragraph) and after.role == "note"
            # Two that fill a page would both land inside the next section, and one leaves only a small gap.
            is_paired = isinstance(after, d.Figure) and figure.height + after.height > 0.7 * page
            is_paired &= figure.height < 0.45 * page
            figure.floats = not (
                is_led or is_paired or is_alone or has_note or any(map(_bars_the_way, later))
            )


def _bars_the_way(block: d.Block) -> bool:
    """Figures keep their order and their chapter, and none stands between the pages of a table."""
    if isinstance(block, d.Heading):
        return block.level == 1
    if isinstance(block, d.Table):
        return bool(block.header) and not block.is_short
    return isinstance(block, d.Figure) and not block.floats
