"""Text that nothing read, although it answers an input that the call went without."""

import re
from functools import lru_cache

from reportgen.calc.step import Step
from reportgen.data.nodes import fold
from reportgen.procedures.calling import values
from reportgen.procedures.calling.arguments import Found
from reportgen.procedures.calling.call import Call
from reportgen.procedures.files.inputs import Input

_NOTES = frozenset(
    ("keterangan", "ket", "catatan", "uraian", "deskripsi", "note", "notes", "remark", "remarks", "comment",
     "comments", "description")
)  # fmt: skip
# Headings that say only that something is classed, so that the text tells what.
_CLASSES = frozenset(
    ("jenis", "tipe", "kondisi", "kelas", "kategori", "mutu", "type", "kind", "condition", "class",
     "category", "grade")
)  # fmt: skip
# These class a member in its own row. In common data they are about the building.
_SYSTEMS = frozenset(("sistem", "system", "rangka", "frame"))
_YES = ("yes", "ya", "true")


@lru_cache(maxsize=4096)
def words_of(key: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", fold(key)))


def input_answered(call: Call, found: Found) -> Input | None:
    """As `Jenis: kantilever` answers `support`, and `Posisi: tumpuan` makes `Mu` the `Mu tumpuan`."""
    step, heading = call.glance(found.value), set(words_of(found.key))
    if step is None or step.is_number or heading & _NOTES or call.setting.mentions.names(found.key):
        return None
    arguments = call.arguments
    demands = [
        taken.key for wanted, taken in arguments.taken if wanted.is_demand and taken.rank == found.rank
    ]
    renamed = {fold(f"{key} {step.shown}") for key in demands}
    for asked in arguments.lacking(found):
        if (wanted := asked.wanted) is None:
            continue
        if wanted.is_demand and renamed & set(map(fold, wanted.keys)):
            # `Vu` has been checked wherever it acts, so it loses nothing by not being `Vu_span`.
            is_checked = any(wanted.key.startswith(f"{each.key}_") for each, _ in arguments.taken)
            if not (_has(wanted, demands) or is_checked):
                return wanted
        if (wanted.kind == "choice" or (wanted.kind == "number" and wanted.like)) and _answers(
            call, wanted, found, step
        ):
            return wanted
    return None


def _has(wanted: Input, keys: list[str]) -> bool:
    return bool(set(map(fold, keys)) & set(map(fold, wanted.keys)))


def _answers(call: Call, wanted: Input, found: Found, step: Step) -> bool:
    heading, names = set(words_of(found.key)), [set(words_of(key)) for key in wanted.keys]
    is_own = call.arguments.keyed[found.rank] is call.arguments.row
    if wanted.kind == "choice" and step.shown.lower() in _YES and values.fits(found.key, wanted, call):
        answer: object = found.key
    elif any(heading <= name or (name <= heading and wanted.kind == "choice") for name in names) or (
        heading & (_CLASSES | _SYSTEMS if is_own else _CLASSES) and not _is_ambiguous(call, step.shown)
    ):
        answer = found.value
    else:
        return False
    taken = (each.raw for each in call.readings.values() if each.wanted is wanted)
    return values.fits(answer, wanted, call) and all(
        values.differ(call, wanted, raw, answer) for raw in taken
    )


def _is_ambiguous(call: Call, word: str) -> bool:
    """A column of the type `luar` stands at the edge, and need not be in the weather."""
    return sum(word.lower() in (choice, *others) for choice, others in call.library.synonyms.items()) > 1
