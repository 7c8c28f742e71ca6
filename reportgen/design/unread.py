"""Data that was handed to a procedure, looks meant for it, and was read by nothing in the whole build."""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from reportgen.base.units import FORCE, MOMENT
from reportgen.base.values import Empty, Number
from reportgen.calc.ledger import Ledger
from reportgen.data.nodes import Keyed, fold
from reportgen.data.table import Row
from reportgen.design.arguments import Arguments


def warn_of_unread(calls: Sequence[tuple[Arguments, bool]], ledger: Ledger) -> None:
    """`calls` are the arguments of each call that ran to its end, and whether it designed a member."""
    asked: dict[object, set[str]] = defaultdict(set)
    for arguments, _ in calls:
        for source in _data_in(arguments):
            asked[_file_of(source)] |= arguments.asked
    # The keys of each file that no call asked for, and that have had no warning yet.
    spare: dict[object, list[str]] = {}
    for arguments, is_member in calls:
        for source in _data_in(arguments):
            if (file := _file_of(source)) not in spare:
                read = set(map(fold, asked[file]))
                spare[file] = [key for key in source if isinstance(key, str) and fold(key) not in read]
            is_own_row = is_member and source is arguments.row
            spare[file] = [
                key for key in spare[file] if not _warned(key, source, arguments, is_own_row, ledger)
            ]


def _data_in(arguments: Arguments) -> Iterable[Any]:
    return (source for source in arguments.sources if isinstance(source, Keyed | dict))


def _file_of(source: Any) -> object:
    """What the rows of one table share."""
    return source.scope.removesuffix(source.key) if isinstance(source, Row) else id(source)


def _warned(key: str, source: Any, arguments: Arguments, is_own_row: bool, ledger: Ledger) -> bool:
    value = source.get(key)
    origin = getattr(value, "origin", None)
    if isinstance(value, Empty | Keyed) or (origin and ledger.has_read(origin)):
        return False
    place = origin.source if origin else arguments.place
    noun = "column" if isinstance(source, Row) else "key"
    for wanted in sorted(arguments.asked):
        if _is_slip_for(key, wanted) and arguments.rank(wanted) > arguments.rank_of(source):
            ledger.problems.warn(f"the {noun} `{key}` is not used", place, f"did you mean `{wanted}`?")
            return True
    if is_own_row and isinstance(value, Number) and value.value and value.unit.dimension in (FORCE, MOMENT):
        ledger.problems.warn(
            f"the column `{key}` is not used, so no member is checked for it",
            place,
            "give it a name that the procedure reads, use it in the chapter, or remove it",
        )
        return True
    return False


@lru_cache(maxsize=16384)
def _is_slip_for(typed: str, wanted: str) -> bool:
    """A letter lost, added or swapped, or a bracket or colon that clings to the name."""
    typed, wanted = (re.sub(r"[\W_]|[(\[].*", "", text.casefold()) for text in (typed, wanted))
    if typed == wanted:
        return True
    short, long = sorted((typed, wanted), key=len)
    if len(short) < 2:
        return False
    if any(long[:index] + long[index + 1 :] == short for index in range(len(long))):
        return True
    one_off = len(short) == len(long) > 3 and sum(a != b for a, b in zip(short, long, strict=True)) == 1
    swapped = len(short) > 2 and sorted(short) == sorted(long)
    return one_off or swapped or difflib.SequenceMatcher(None, typed, wanted).ratio() >= 0.88
