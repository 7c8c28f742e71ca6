"""Telling the rows of totals in a table from rows whose names only sound like one."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from reportgen.data import numerals
from reportgen.data.cells import Raw

_MEAN = r"rata[- ]?(?:rata|2)|rerata|average|mean"
_WORDS = rf"(?:sub[ -]?|grand )?(?:total|tot|jumlah|jml|sum|σ|∑)|t o t a l|j u m l a h|{_MEAN}"
_HOLDS_WORD = re.compile(rf"(?i)(?<![^\W\d])(?:{_WORDS})(?![^\W\d])|^[Σ∑]")
_PLAINLY = re.compile(rf"(?i)(?:{_WORDS})(?: (?:{_WORDS}|keseluruhan|akhir))?\W*|(?:sub|grand)[ -]?total.*")
# The rows that follow a total, or stand in for one.
_STATISTIC = re.compile(r"(?i)(?:nilai )?(?:ma(?:x|ks)(?:imum|imal)?|min(?:imum|imal)?|terbesar|terkecil)\.?")
# A total may have been rounded, or added up from rounded numbers.
_SLACK = 2e-3
# A longer table without any such word is an export, and is not added up.
_LONGEST_UNLABELLED = 200


class _Sums:
    def __init__(self) -> None:
        self._sums: dict[int, float] = defaultdict(float)
        self._values: dict[int, list[float]] = defaultdict(list)

    def add(self, numbers: dict[int, float]) -> None:
        for column, number in numbers.items():
            self._sums[column] += number
            self._values[column].append(number)

    def are(self, numbers: dict[int, float], fewest: int, or_means: bool) -> list[bool]:
        """For each number, whether it is the sum of its column so far."""

        def agrees(column: int, number: float) -> bool:
            total, count = self._sums[column], len(self._values[column])
            if count < fewest:
                return False
            is_mean = or_means and math.isclose(number, total / count, rel_tol=_SLACK)
            return is_mean or math.isclose(number, total, rel_tol=_SLACK)

        return [agrees(column, number) for column, number in numbers.items()]

    def has_extremes(self, numbers: dict[int, float]) -> bool:
        """Whether each number is the largest or the smallest of its column so far."""
        columns = [(self._values[column], number) for column, number in numbers.items()]
        return bool(columns) and all(len(seen) > 2 and n in (min(seen), max(seen)) for seen, n in columns)


def find_totals(rows: Sequence[Sequence[Raw]]) -> Iterator[tuple[int, str]]:
    """Each total's position and label. `Jumlah` is always one; `Jumlah lantai` only if it adds up."""
    labels = [_label(row) for row in rows]
    first = next((column for column, raw in enumerate(rows[0]) if raw != ""), 0) if rows else 0
    unnamed = [first < len(row) and row[first] == "" for row in rows]
    if not any(labels) and not any(unnamed) and len(rows) > _LONGEST_UNLABELLED:
        return
    since_top, since_last, found = _Sums(), _Sums(), 0
    for k, (row, label) in enumerate(zip(rows, labels, strict=True)):
        numbers = {column: number for column, raw in enumerate(row) if (number := _number(raw))}
        words = [raw for raw in row if isinstance(raw, str) and raw and _number(raw) is None]
        # Once there are subtotals, a group may have a single row.
        groups = ((since_top, 2), (since_last, 1 if found and label else 2))
        agreements = [sums.are(numbers, fewest, or_means=bool(label)) for sums, fewest in groups]
        all_agree = bool(numbers) and any(map(all, agreements))
        is_last = k == len(rows) - 1
        if label:
            # In a column of kinds, such as `Total` and `Partial`, the row has its own name too.
            heads_row = words == [label] and row[0] in ("", label)
            closes = is_last and label.lower().startswith("total") and sum(map(bool, labels)) == found + 1
            # `Rata-rata` between `Minimum` and `Maksimum` is one of three cases.
            in_place = k > 0 and (found or is_last or not re.match(_MEAN, label.lower()))
            by_name = heads_row and in_place and (closes or _PLAINLY.fullmatch(label))
            is_total = bool(by_name) or any(map(any, agreements))
        elif words and _STATISTIC.fullmatch(words[0]):
            is_total = bool(found) or since_top.has_extremes(numbers)
        else:
            # 10, 20, 30 adds up by chance, so a last row such as `qD` needs more rows, and a word for a name.
            unlike_rest = is_last and k > 2 and first < len(row) and str(row[first]).isalpha()
            is_total = all_agree and (unlike_rest or (unnamed[k] and not unnamed[k - 1] and not words))
        if is_total:
            since_last, found = _Sums(), found + 1
            yield k, label or "".join(words[:1])
        else:
            since_top.add(numbers)
            since_last.add(numbers)


def closes_table(label: str) -> bool:
    """Whether what stands below a row of this name is worked out from it, rather than more data."""
    return bool(_PLAINLY.fullmatch(label) or _STATISTIC.fullmatch(label)) and not label.lower().startswith(
        "sub"
    )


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
