"""What a procedure is called with: named values, then rows, groups and earlier results, in that order."""

import difflib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source, suggest
from reportgen.base.values import Empty
from reportgen.data.forces import BeamEnvelope
from reportgen.data.nodes import Keyed
from reportgen.data.table import Row
from reportgen.design.edition import factor_names
from reportgen.design.result import Result

# Indonesian words for the choices that procedures offer.
SYNONYMS = {
    "sederhana": "simple", "satu ujung": "one end", "kedua ujung": "both ends",
    "kantilever": "cantilever", "penuh": "fixed", "elastis": "elastic", "atas": "up",
    "terdekat": "nearest", "luar": "exterior", "dalam": "interior", "ya": "yes", "true": "yes",
    "tidak": "no", "false": "no", "balok": "beam", "tekan": "compression", "tarik": "tension",
    "rumah": "dwelling", "rumah tinggal": "dwelling", "house": "dwelling", "sekolah": "classroom",
    "school": "classroom", "ruang kelas": "classroom", "kantor": "office", "laboratorium": "laboratory",
    "koridor": "corridor", "lobi": "lobby", "tangga": "stairs", "perpustakaan": "library",
    "gudang": "light storage", "gudang ringan": "light storage", "gudang berat": "heavy storage",
    "parkir": "parking", "parkir bawah": "lowest parking", "atap": "roof", "olahraga": "sports",
    "baja": "steel", "beton": "plain concrete", "beton bertulang": "reinforced concrete",
    "kayu": "timber", "pasir": "sand", "pasangan bata": "brickwork", "spesi": "mortar",
    "adukan": "mortar", "keramik": "floor tile", "ubin": "floor tile",
    "dinding setengah bata": "half-brick wall", "plafon": "ceiling", "penggantung": "hangers",
    "genteng": "roof tiles", "rangka beton": "concrete moment frame", "rangka baja": "steel moment frame",
    "bresing eksentris": "eccentric braces", "lainnya": "other",
}  # fmt: skip


_ADOPTED = ("bars", "top", "bottom", "stirrups", "ties")


def chosen(text: str, choices: Iterable[str], what: str, source: Source | None) -> str:
    """One of `choices`, in either language and any letter case."""
    by_lower = {choice.lower(): choice for choice in choices}
    word = " ".join(text.lower().replace("_", " ").split())
    if found := by_lower.get(word) or by_lower.get(SYNONYMS.get(word, "")):
        return found
    words = [*by_lower.values(), *(other for other, meaning in SYNONYMS.items() if meaning in by_lower)]
    listed = f"use one of: {', '.join(by_lower.values())}"
    raise ReportError(
        f"`{what}` cannot be `{text}`",
        source,
        f"{suggest(text, words) if len(text) > 3 else ''} {listed}".strip(),
    )


class Arguments:
    def __init__(self, sources: Sequence[Any], named: Mapping[str, Any], place: Source | None) -> None:
        self.sources, self.place = sources, place
        self._named = dict(named)
        self._keyed = [
            vars_of(source)
            for source in sources
            if isinstance(source, Keyed | Mapping | Result | BeamEnvelope)
        ]
        self._found: dict[tuple[tuple[str, ...], bool], Any] = {}
        self.asked: set[str] = set()

    @property
    def row(self) -> Row | None:
        return next((source for source in self.sources if isinstance(source, Row)), None)

    def mark(self) -> str:
        """The name of the case: `name=`, or the first row's key."""
        self.asked.add("name")
        name = self._named.get("name")
        return str(name) if name is not None else self.row.key if self.row else ""

    def find(self, *keys: str, inherit: bool = True) -> Any:
        """The first value under any of `keys`; an empty cell leaves it to the sources after it."""
        if (keys, inherit) not in self._found:
            self._found[keys, inherit] = self._search(keys, inherit)
        return self._found[keys, inherit]

    def _search(self, keys: tuple[str, ...], inherit: bool) -> Any:
        self.asked.update(keys)
        for source in (self._named, *self._keyed):
            for key in keys if inherit or not isinstance(source, Result) else ():
                if key in source and (found := source[key]) is not None and not isinstance(found, Empty):
                    return found
        return None

    def missing(self, keys: Sequence[str], meaning: str, example: str) -> ReportError:
        for source in self._keyed:
            if key := next((key for key in keys if key in source and isinstance(source[key], Empty)), None):
                return ReportError(
                    f"`{key}` is empty in this row, but is needed ({meaning})",
                    source[key].origin.source,
                    "fill it in",
                )
        fix = f'add a column or key `{keys[0]}`, or pass `{keys[0]}="{example}"`'
        spare = [
            key
            for source in (self._named, *self._keyed)
            if not isinstance(source, Result)
            for key in source
            if key not in self.asked
        ]
        if near := difflib.get_close_matches(keys[0], spare, 1, 0.75):
            fix = f"rename `{near[0]}` to `{keys[0]}`, or {fix}"
        where = f"row `{self.row.key}`" if self.row else "this call"
        return ReportError(
            f"{where} lacks `{keys[0]}` ({meaning})", self.row.source if self.row else self.place, fix
        )

    def rank(self, key: str) -> int:
        """Which source is the first to hold `key`; past the last if none does."""
        sources = (self._named, *self._keyed)
        holds = (
            key in source and source[key] is not None and not isinstance(source[key], Empty)
            for source in sources
        )
        return next((index for index, held in enumerate(holds) if held), len(sources))

    def rank_of(self, source: object) -> int:
        return 1 + next(index for index, other in enumerate(self._keyed) if other is source)

    def finish(self, problems: Problems, complete: bool, is_member: bool) -> None:
        """Name what was given but never read. A procedure that stopped at a failed check has not read all."""
        for key in sorted(self._named.keys() - self.asked):
            say = problems.error if complete and key not in factor_names() else problems.warn
            say(
                f"this procedure has no use for `{key}` here",
                self.place,
                suggest(key, sorted(self.asked), "see docs/procedures.md"),
            )
        asked = {key.lower() for key in self.asked}
        for key in self.row.keys() if self.row and complete else ():
            if is_member and key.lower() in _ADOPTED and key.lower() not in asked:
                fix = f"this procedure checks {', '.join(f'`{name}`' for name in _ADOPTED if name in asked)}"
                problems.warn(f"the bars in the column `{key}` are not checked", self.place, fix)


def vars_of(source: Any) -> Any:
    if isinstance(source, BeamEnvelope):
        return {"Mu_pos": source.Mu_pos or "0 kNm", "Mu_neg": source.Mu_neg or "0 kNm", "Vu": source.Vu}
    return source
