"""Telling the rows of totals in a table from rows whose names only sound like one."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from reportgen.data import numerals
from reportgen.data.cells import Raw

_WORDS = r"(?:sub[ -]?|grand )?(?:total|jumlah|jml|sum|σ|∑)|rata[- ]?(?:rata|2)|rerata|average|mean"
_HOLDS_WORD = re.compile(rf"(?i)(?<![^\W\d])(?:{_WORDS})(?![^\W\d])|^[Σ∑]")
_PLAINLY = re.compile(rf"(?i)(?:{_WORDS})(?: (?:{_WORDS}|keseluruhan|akhir))?\W*|(?:sub|grand)[ -]?total.*")
# A total may have been rounded, or added up from rounded numbers.
_SLACK = 2e-3


class _Sums:
    def __init__(self) -> None:
        self._sums: dict[int, float] = defaultdict(float)
        self._counts: dict[int, int] = defaultdict(int)

    def add(self, numbers: dict[int, float]) -> None:
        for column, number in numbers.items():
            self._sums[column] += number
            self._counts[column] += 1

    def are(self, numbers: dict[int, float], fewest: int, or_means: bool) -> list[bool]:
        """For each number, whether it is the sum of its column so far."""

        def agrees(column: int, number: float) -> bool:
            total, count = self._sums[column], self._counts[column]
            if count < fewest:
                return False
            return any(
                math.isclose(number, x, rel_tol=_SLACK) for x in (total, total / count)[: 1 + or_means]
            )

        return [agrees(column, number) for column, number in numbers.items()]


def find_totals(rows: Sequence[Sequence[Raw]]) -> Iterator[tuple[int, str]]:
    """Each total's position and label. `Jumlah` is always one; `Jumlah lantai` only if it adds up."""
    labels = [_label(row) for row in rows]
    first = next((column for column, raw in enumerate(rows[0]) if raw != ""), 0) if rows else 0
    unnamed = [first < len(row) and row[first] == "" for row in rows]
    if not any(labels) and not any(unnamed):
        return
    since_top, since_last, found = _Sums(), _Sums(), 0
    for k, (row, label) in enumerate(zip(rows, labels, strict=True)):
        numbers = {column: number for column, raw in enumerate(row) if (number := _number(raw))}
        words = [raw for raw in row if isinstance(raw, str) and raw and _number(raw) is None]
        # Once there are subtotals, a group may have a single row.
        groups = ((since_top, 2), (since_last, 1 if found and label else 2))
        agreements = [sums.are(numbers, fewest, or_means=bool(label)) for sums, fewest in groups]
        if label:
            # In a column of kinds, such as `Total` and `Partial`, the row has its own name too.
            heads_row = words == [label] and row[0] in ("", label)
            closes = (
                k == len(rows) - 1
                and label.lower().startswith("total")
                and sum(map(bool, labels)) == found + 1
            )
            is_total = any(map(any, agreements)) or (heads_row and bool(closes or _PLAINLY.fullmatch(label)))
        else:
            is_total = unnamed[k] and not words and bool(numbers) and any(map(all, agreements))
        if k and is_total:
            since_last, found = _Sums(), found + 1
            yield k, label
        else:
            since_top.add(numbers)
            since_last.add(numbers)


def _label(row: Sequence[Raw]) -> str:
    texts = (raw for raw in row if isinstance(raw, str) and 0 < len(raw) < 60 and raw[0] not in "-0123456789")
    return next(filter(_HOLDS_WORD.search, texts), "")


def _number(raw: Raw) -> float | None:
    """Under either decimal mark, since the file's is not known yet."""
    if not isinstance(raw, str):
        return float(raw) if isinstance(raw, float) else None
    parts = numerals.split(raw)
    if not parts or (parts[1] and not parts[1].startswith(" ")):
        return None
    # Of `1.250` and `1,250`, a total is likelier to have thousands than three decimals.
    return max((float(typed) for typed in numerals.readings(parts[0]) if typed), key=abs, default=None)
