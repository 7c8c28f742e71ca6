"""What a procedure is called with: named values, then rows, groups and earlier results, in that order."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from reportgen.base.errors import ReportError, Source
from reportgen.base.values import Empty, Text
from reportgen.data.forces import BeamEnvelope
from reportgen.data.nodes import Keyed, fold
from reportgen.data.table import Row
from reportgen.procedures.calling.near_misses import Likeness, likeness
from reportgen.procedures.files.inputs import Input
from reportgen.procedures.result import Result

# The rank of what no source has.
NOWHERE = 1_000_000
# In a shorter name, letter case tells one symbol from another.
_WORD_LENGTH = 4
_MOST_NAMED = 4
_DASHES = ("-", "–", "—")


class Found(NamedTuple):
    value: Any
    # Which source holds it, counting the named values as 0, and its key as it is written there.
    rank: int
    key: str


class Asked(NamedTuple):
    """A value that was sought, and the rank of the source that gave it. A factor has no `wanted`."""

    keys: tuple[str, ...]
    rank: int
    wanted: Input | None


class Arguments:
    def __init__(self, sources: Sequence[Any], named: Mapping[str, Any], place: Source | None) -> None:
        self.sources, self.named, self.place = sources, named, place
        # What each rank holds by name.
        self.keyed: list[Any] = [named, *map(_by_name, sources)]
        self._is_keyed = [isinstance(source, Keyed) for source in self.keyed]
        self.row = next((source for source in sources if isinstance(source, Row)), None)
        self.asked: list[Asked] = []
        # By rank and key: what was sought and is there, even where an earlier source came before it.
        self.known: set[tuple[int, str]] = set()
        # The ranks of the sources that were taken as a whole, such as a table of storeys.
        self.consumed: set[int] = set()
        self.taken: list[tuple[Input, Found]] = []
        # What an input took, and a value for it in a later source.
        self.overruled: list[tuple[Input, Found, Found]] = []
        # Whether the call is for every row of a table.
        self.is_one_of_many = False
        self._folded: dict[int, dict[str, str]] = {}

    def set_apart(self, rank: int) -> None:
        """Nothing is to be found in this source by name."""
        self.keyed[rank], self._is_keyed[rank] = {}, False

    def forget_searches(self) -> None:
        self.asked, self.known, self.overruled = [], set(), []

    def results(self) -> Iterator[Result]:
        for source in self.sources:
            listed = source if isinstance(source, list | tuple) else [source]
            yield from (each for each in listed if isinstance(each, Result))

    def written(self, rank: int, key: str) -> str | None:
        """How a source spells a key, if it has it."""
        source = self.keyed[rank]
        if isinstance(source, Keyed):
            return source.name_for(key)
        if key in source:
            return key
        if len(key) < _WORD_LENGTH or isinstance(source, Result):
            return None
        if rank not in self._folded:
            self._folded[rank] = {fold(name): name for name in source if isinstance(name, str)}
        return self._folded[rank].get(fold(key))

    def candidates(self, keys: Sequence[str], from_results: bool = False) -> Iterator[tuple[str, Found]]:
        """Every value under any of `keys`, in order. An empty cell leaves it to the sources after it."""
        for rank, source in enumerate(self.keyed):
            is_keyed = self._is_keyed[rank]
            if is_keyed:
                written = source.names_for(tuple(keys))
            elif not source or (isinstance(source, Result) and not from_results):
                continue
            else:
                written = [(key, name) for key in keys if (name := self.written(rank, key)) is not None]
            for key, name in written:
                if _is_blank(value := source[key if is_keyed else name]):
                    self.known.add((rank, name))
                else:
                    yield key, Found(value, rank, name)

    def find(
        self,
        keys: tuple[str, ...],
        wanted: Input | None = None,
        accepts: Callable[[str, Any], bool] = lambda key, value: True,
    ) -> list[Found]:
        """The values of the first source that has any. Only a number comes from an earlier result."""
        from_results = wanted is not None and wanted.kind == "number" and not wanted.is_list
        found = [each for key, each in self.candidates(keys, from_results) if accepts(key, each.value)]
        self.asked.append(Asked(keys, found[0].rank if found else NOWHERE, wanted))
        if not found:
            return found
        self.known.update((each.rank, each.key) for each in found)
        if wanted:
            self.taken.append((wanted, found[0]))
            self.overruled += [(wanted, found[0], each) for each in found if each.rank > found[0].rank]
        return [each for each in found if each.rank == found[0].rank]

    def first(self, *keys: str) -> Found | None:
        return next(iter(self.find(keys)), None)

    def lacking(self, found: Found) -> list[Asked]:
        """What the call went without, or took from a source after the one that holds this."""
        return [asked for asked in self.asked if asked.rank > found.rank]

    def is_own(self, found: Found) -> bool:
        """Whether it is named, in the member's row, or beside another of its demands."""
        beside = (taken for wanted, taken in self.taken if wanted.is_demand and taken is not found)
        is_beside = any(taken.rank == found.rank and fold(taken.key) != fold(found.key) for taken in beside)
        return not found.rank or self.keyed[found.rank] is self.row or is_beside

    def source_of(self, found: Found) -> Source | None:
        origin = getattr(found.value, "origin", None)
        return origin.source if origin else getattr(found.value, "source", None) or self.place

    def leftovers(self) -> Iterator[Found]:
        """What the sources hold that nothing has sought."""
        for rank, source in enumerate(self.keyed):
            if rank in self.consumed or isinstance(source, Result):
                continue
            for key in source:
                if isinstance(key, str) and (rank, key) not in self.known:
                    value = source[key]
                    if not _is_blank(value):
                        yield Found(value, rank, key)

    def missing(self, keys: Sequence[str], meaning: str, example: str, spare: Sequence[str]) -> ReportError:
        """`spare` are the keys that might have been meant for it."""
        meaning = f" ({meaning})" if meaning else ""
        for source in self.keyed:
            if key := next((key for key in keys if key in source and _is_empty_cell(source[key])), None):
                message = f"`{key}` is empty in this row, but is needed{meaning}"
                return ReportError(message, source[key].origin.source, "fill it in")
        fix = f'add a column or key `{keys[0]}`, or pass `{keys[0]}="{example}"`'
        like, near, key = max(
            ((likeness(near, key), near, key) for key in keys for near in spare),
            key=lambda each: each[0],
            default=(Likeness.NONE, "", ""),
        )
        if like >= Likeness.SOME:
            fix = f"rename `{near}` to `{key}`, or {fix}"
        elif spare:
            fix += f"; nothing reads {', '.join(f'`{near}`' for near in spare[:_MOST_NAMED])}"
        where = f"row `{self.row.key}`" if self.row else "this call"
        return ReportError(
            f"{where} lacks `{keys[0]}`{meaning}", self.row.source if self.row else self.place, fix
        )


def _is_empty_cell(value: Any) -> bool:
    return isinstance(value, Empty) or (isinstance(value, Text) and str(value) in _DASHES)


def _is_blank(value: Any) -> bool:
    return value is None or _is_empty_cell(value)


def _by_name(source: Any) -> Any:
    if isinstance(source, BeamEnvelope):
        return {"Mu_pos": source.Mu_pos or "0 kNm", "Mu_neg": source.Mu_neg or "0 kNm", "Vu": source.Vu}
    return source if isinstance(source, Keyed | Mapping | Result) else {}
