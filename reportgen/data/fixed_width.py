"""Splitting text whose columns are lined up with spaces."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.base.errors import ReportError, Source
from reportgen.data.cells import Raw, is_numeric, unit_in
from reportgen.data.grid import TITLE, check_table
from reportgen.data.options import Context

_INK = bytes(0 if byte == ord(" ") else 1 for byte in range(256))
_WORD = re.compile(r"\S+(?: [(\[]\S+)?")
_WIDEST = 5_000


@dataclass
class _Span:
    start: int
    end: int
    named: bool
    used: bool


def split_fixed(lines: list[str], numbers: list[int], context: Context) -> list[Sequence[Raw]]:
    """One row a line. Lines above the header and notes below the table are one cell each."""
    lines = [line.replace("\f", "").replace("\xa0", " ").expandtabs().rstrip() for line in lines]
    for line, number in zip(lines, numbers, strict=True):
        source = Source(context.file, number, text=line) if len(line) > _WIDEST or "=" in line else None
        if len(line) > _WIDEST:
            raise ReportError("the line is too long for a table of aligned text", source, "save it as CSV")
        if source and re.match(r"\s*(\w+=\S+\s+){2}", line):
            fix = "export the tables to Excel, or print them to a text file"
            raise ReportError("this is a model file of `Name=value` pairs, not a table", source, fix)
    lines = ["" if line[-1:] in "-=_+|" and _is_rule(line) else line for line in lines]
    inside = [k for k, line in enumerate(lines) if line and not (":" in line and TITLE.match(line))]
    inside = _table_lines(lines, inside, numbers, context)
    rows: list[Sequence[Raw]] = [(line.strip(),) for line in lines]
    if not inside:
        return rows
    header, body = lines[inside[0]], [lines[k] for k in inside[1:]]
    spans, words = _spans(header, [line for line in body if line != header]), _WORD.findall(header)
    check_table(len(inside), max(len(spans), len(words)), Source(context.file, numbers[inside[0]]))
    cuts = [slice(span.start, span.end) for span in spans]
    # Values that are only separated by spaces, not lined up, leave no blank strip between them.
    unaligned = len(words) > len(spans) and body and all(len(line.split()) == len(words) for line in body)
    if unaligned and not all(_same_phrases(line, cuts) for line in [header, *body[:50]]):
        for k in inside:
            rows[k] = lines[k].split()
        rows[inside[0]] = words
        return rows
    for k in inside:
        line = lines[k]
        rows[k] = tuple([line[cut].strip() for cut in cuts])
    for k in inside[:200]:
        if any(re.search(r"[\d)\]] {2,}[-\d]", str(cell)) for cell in rows[k]):
            fix = "line the columns up, or save the table as CSV"
            raise ReportError(
                "two values fall in one column", Source(context.file, numbers[k], text=lines[k]), fix
            )
    return rows


def _is_rule(line: str) -> bool:
    return not line.strip("-=_+| ") and any(mark * 3 in line for mark in "-=_")


def _phrases(line: str) -> list[str]:
    return re.split(r" {2,}", line.strip())


def _same_phrases(line: str, cuts: list[slice]) -> bool:
    return len(cuts) > 1 and _phrases(line) == [line[cut].strip() for cut in cuts]


def _table_lines(lines: list[str], filled: list[int], numbers: list[int], context: Context) -> list[int]:
    """The lines from the header to the last row."""
    if stated := context.options.header_row:
        return [k for k in filled if numbers[k] >= stated]
    sample = [len(_phrases(lines[k])) for k in filled[:200]]
    usual = sorted(sample)[len(sample) * 3 // 4] if sample else 0
    if usual < 2:
        # Single spaces only: the header is the line above the first that holds a number.
        numeric = (n for n, k in enumerate(filled) if n and _ends_in_number(lines[k], context))
        first = max(next(numeric, 1) - 1, 0)
        has_units = first and all(unit_in(word, context.units) for word in lines[filled[first]].split())
        return filled[first - bool(has_units) :]
    first = next(
        (
            n
            for n, count in enumerate(sample)
            if (count > 1 and 2 * count >= usual and not re.search(r":( |$)", lines[filled[n]]))
            or (
                count == 1
                and len(_WORD.findall(lines[filled[n]])) == usual
                and _heads(lines, filled[n], context)
            )
        ),
        0,
    )
    end = len(filled)
    while end > first + 1 and len(_phrases(lines[filled[end - 1]])) == 1:
        end -= 1
    # Prose below the table starts after an empty line.
    end = next((n for n in range(end, len(filled)) if filled[n] > filled[n - 1] + 1), len(filled))
    return filled[first:end]


def _ends_in_number(line: str, context: Context) -> bool:
    return is_numeric(line.split()[-1], context.units)


def _heads(lines: list[str], k: int, context: Context) -> bool:
    return k + 1 < len(lines) and any(is_numeric(word, context.units) for word in lines[k + 1].split())


def _ink(lines: Sequence[str]) -> bytes:
    """For each position, whether any line has a character there."""
    mask = 0
    for line in {line.encode("ascii", "replace").translate(_INK) for line in lines}:
        mask |= int.from_bytes(line, "little")
    return mask.to_bytes((mask.bit_length() + 7) // 8, "little")


def _spans(header: str, body: list[str]) -> list[_Span]:
    """The columns: runs of ink, joined where a heading or a value has a space in it."""
    used, spans = _ink(body), list[_Span]()
    for run in re.finditer(b"\x01+", _ink([header, used.decode().translate({0: " "})])):
        start, end = run.span()
        span = _Span(start, end, bool(header[start:end].strip()), 1 in used[start:end])
        last = spans[-1] if spans else None
        close = last is not None and start - last.end == 1
        if last and (
            (close and not (span.named and span.used and last.named and last.used))
            or (close and header[start:end].lstrip().startswith(("(", "[")))
            # A heading set to the left over numbers set to the right.
            or (not span.named and not last.used)
        ):
            spans[-1] = _Span(last.start, end, last.named or span.named, last.used or span.used)
        else:
            spans.append(span)
    return spans
