"""Text files as grids: one for the file, or one for each `Table:` of an analysis program's export."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import PurePosixPath

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, Source
from reportgen.data import numerals
from reportgen.data.cells import Raw, tidy_name
from reportgen.data.fixed_width import split_fixed
from reportgen.data.grid import TITLE, Grid, check_table
from reportgen.data.options import Context

# In order of trust: a comma also occurs inside numbers and sentences.
_DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ","}
_PAGE_HEADING = re.compile(r"\s*+(SAP2000|ETABS) +(v?\d|Ultimate|Plus|Nonlinear)")
# A whole cell in quotes, which may hold line breaks.
_QUOTED_LINES = re.compile(r'(?<![^\n\t;|,])"(?:[^"]|""){0,2000}+"(?![^\n\t;|,])')
_SAMPLE = 200


def read_grids(text: str, context: Context) -> list[Grid]:
    check_table(text.count("\n"), 1, Source(context.file))
    lines = text.split("\n")

    def place(number: int, _column: int) -> Source:
        return Source(context.file, number, text=lines[number - 1] if 0 < number <= len(lines) else "")

    stated: str | None = context.options.delimiter
    start = 0
    if hint := re.fullmatch(r'"?sep=(.)"? *', lines[0]):
        stated, start = stated or next((n for n, mark in _DELIMITERS.items() if mark == hint[1]), None), 1
    sections = _sections(lines, start, PurePosixPath(context.file).stem)
    if len(sections) > limits.TABLES:
        message = f"the file holds more than the limit of {limits.TABLES} tables"
        raise LimitError(message, Source(context.file), "export only the tables that the report needs")
    grids, cells = [], 0
    for name, numbers in sections.items():
        texts = [lines[number - 1] for number in numbers]
        delimiter = stated or _detect(texts, context)
        if delimiter == "spaces":
            grid = Grid(name, split_fixed(texts, numbers, context), numbers, place)
        else:
            grid = Grid(name, *_split(texts, numbers, delimiter, place), place, delimiter)
        cells += len(grid.rows) * max(map(len, grid.rows), default=0)
        check_table(1, 1, Source(context.file), cells)
        grids.append(grid)
    return grids


def _sections(lines: list[str], start: int, stem: str) -> dict[str, list[int]]:
    """The line numbers of each table. One that goes on under the same title, on a new page, is one table."""
    sections: dict[str, list[int]] = {}
    before: list[int] = []
    current = before
    for number, line in enumerate(lines[start:], start + 1):
        if ":" in line and (title := TITLE.match(line)):
            name = tidy_name(title[1])
            current = sections.setdefault(name, [])
            if current:
                continue
        elif sections and (_PAGE_HEADING.match(line) or line.startswith("END TABLE DATA")):
            continue
        current.append(number)
    return sections or {stem: before}


def _detect(lines: list[str], context: Context) -> str:
    top = "\n".join(line[:20_000] for line in lines[: 5 * _SAMPLE] if line.strip() and not TITLE.match(line))
    top = _QUOTED_LINES.sub("x", top)
    sample = [re.sub(r'"[^"]*"', "x", line) for line in top.split("\n")[:_SAMPLE] if line]
    shares = {}
    for name, mark in _DELIMITERS.items():
        counts = [line.count(mark) for line in sample]
        if name == "comma" and _is_one_column(sample):
            continue
        # Titles above the table have no say.
        below = counts[next((k for k, count in enumerate(counts) if count), 0) :]
        if sum(map(bool, below)) >= max(min(2, len(sample)), len(below) * 0.6, 1):
            steady = Counter(count for count in below if count).most_common(1)[0][1]
            shares[name] = steady if name == "comma" else sum(map(bool, below))
    aligned = sum(bool(re.search(r"\S {2,}\S", line)) for line in sample) > len(sample) / 2
    is_csv = context.file.lower().endswith((".csv", ".tsv"))
    if shares:
        best = max(shares, key=shares.__getitem__)
        # In aligned text, commas are decimal unless the header has them too.
        has_names = any("," in line and not re.search(r"\d,\d", line) for line in sample)
        if best != "comma" or has_names or (is_csv and not aligned):
            return best
    if aligned or not is_csv:
        return "spaces"
    # A header alone under its title, or else a single column.
    last = "" if not sample or _is_decimal_only(sample[-1]) else sample[-1]
    return next((name for name, mark in _DELIMITERS.items() if mark in last), "none")


def _is_one_column(sample: list[str]) -> bool:
    """Whether the lines are numbers such as `4,65` under a heading without a comma."""
    others = [line for line in sample if not _is_decimal_only(line)]
    if len(others) == len(sample):
        return False
    heading = next((line for line in reversed(others) if not numerals.split(line.strip()) or "," in line), "")
    return "," not in heading


def _is_decimal_only(line: str) -> bool:
    parts = numerals.split(line.strip())
    return bool(parts and "," in parts[0] and "," not in parts[1] and any(numerals.readings(parts[0])))


def _split(
    lines: list[str], numbers: list[int], delimiter: str, place: Callable[[int, int], Source]
) -> tuple[list[Sequence[Raw]], list[int]]:
    mark = _DELIMITERS.get(delimiter, "\0")
    if lines:
        check_table(len(lines), max(line.count(mark) for line in lines) + 1, place(numbers[0], 0))
    reader = csv.reader((line + "\n" for line in lines), delimiter=mark, skipinitialspace=True)
    rows: list[Sequence[Raw]] = []
    starts, read = [], 0
    try:
        for row in reader:
            # A quote that is never closed swallows the rows below it.
            if reader.line_num > read + 1 and _swallows(row, mark, lines[read : reader.line_num]):
                raise csv.Error
            is_comment = row and row[0].startswith("# ") and not any(row[1:])
            rows.append(() if is_comment else tuple(map(str.strip, row)))
            starts.append(numbers[read])
            read = reader.line_num
    except csv.Error:
        fix = 'close the quote; a quote inside a quoted cell is doubled (`""`)'
        message = "a quote is not closed" if '"' in lines[read] else "a cell is too long"
        raise ReportError(message, place(numbers[read], 0), fix if '"' in lines[read] else "") from None
    return rows, starts


def _swallows(row: list[str], mark: str, lines: list[str]) -> bool:
    if sum(line.count('"') for line in lines) % 2:
        return True
    return len(row) > 2 and any("\n" in cell and cell.count(mark) >= max(len(row) - 1, 3) for cell in row)
