"""Envelopes of SAP2000 and ETABS frame forces.

Nothing is computed here: an envelope is the governing cells themselves, signs and all, so that
every change of sign or unit is a recorded step of the procedure that uses them.
"""

import json
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from reportgen.base.errors import Problems, ReportError, suggest
from reportgen.base.values import Number
from reportgen.data.exports.selectors import Selector, matching, names_in
from reportgen.data.force_rows import ForceRows, find_force_rows
from reportgen.data.nodes import Group, Node, listing
from reportgen.data.table import Table

_SIGNS = ("tension-positive", "compression-positive")
_SHEAR_WITH = {"M3": "V2", "M2": "V3"}
_MOST_BOUNDS = 40
_NOUNS = {"members": "member", "stories": "storey", "cases": "case"}

_Part = tuple[ForceRows, Sequence[int]]


@dataclass(frozen=True, slots=True)
class Governing:
    """The cell that governs, and where in the model it is."""

    value: Number
    member: str
    story: str
    station: Number | None
    case: str


@dataclass(frozen=True, slots=True)
class BeamEnvelope:
    """`Mu_pos` or `Mu_neg` is None when no row has that sign. `Vu` is the largest shear of either sign."""

    Mu_pos: Governing | None
    Mu_neg: Governing | None
    Vu: Governing
    # The other forces that act in these rows, such as `T`.
    others: tuple[str, ...] = ()
    _rows: "MemberRows | None" = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Demand:
    """An axial force and a moment that a column must carry together."""

    P: Number
    M: Number
    tension_positive: bool
    member: str
    story: str
    station: Number | None
    case: str
    # The other forces that act in the member's rows, such as `V2`.
    others: tuple[str, ...] = ()
    # As `ends_of` names it.
    end: str = ""
    # Where P and M come from the rows of an envelope: `max` or `min` for each.
    bounds: tuple[str, ...] = ()


class MemberRows(NamedTuple):
    """The rows behind an envelope, for a procedure that needs more of them."""

    rows: ForceRows
    indices: Sequence[int]
    axis: str
    tension_positive: bool

    def governing(self, force: str, index: int) -> Governing:
        return Governing(self.rows.number(force, index), *where_of(self.rows, index))


class Demands(list[Demand]):
    _rows: MemberRows


def forces(source: Table | Group, *, sign: str = "tension-positive") -> "Forces":
    """The frame forces in a table, workbook or text export. `sign` says what a positive P is."""
    if sign not in _SIGNS:
        raise ReportError(f"`{sign}` is not a sign convention", fix=f"use one of {listing(_SIGNS)}")
    if isinstance(source, Node) and sign in source._derived:
        known: Forces = source._derived[sign]
        return known
    parts = [(rows, rows.indices) for rows in find_force_rows(source)]
    if not any(indices for _, indices in parts):
        rows = parts[0][0]
        message = f"`{rows.name}` has {'only modal or buckling rows' if rows.modal_cases else 'no rows'}"
        raise ReportError(message, rows.body.source, "export it again with the load combinations selected")
    found = source._derived[sign] = Forces(parts, sign == _SIGNS[0])
    found._source = source
    return found


class Forces:
    """Rows of frame forces.

    Until cases are named, envelopes take the combinations alone if the table has any: a bare load
    case is unfactored, and an earthquake without gravity would put columns in false tension.
    """

    def __init__(
        self, parts: Sequence[_Part], tension_positive: bool, named: Mapping[str, set[str]] | None = None
    ) -> None:
        self._parts = [(rows, indices) for rows, indices in parts if indices]
        self._tension_positive = tension_positive
        # For each column that was selected on, the names that were spelt out in full.
        self._named = named or {}
        self._indexes: dict[str, list[dict[str, list[int]]]] = {}
        # The file that they all come from, which may hold other tables too.
        self._source: Table | Group | None = None

    @property
    def members(self) -> list[str]:
        """The labels. In ETABS one label stands for a member on each storey."""
        return self._labels("members")

    @property
    def stories(self) -> list[str]:
        return self._labels("stories")

    @property
    def cases(self) -> list[str]:
        return self._labels("cases")

    @property
    def combinations(self) -> list[str]:
        return [case for case in self.cases if any(case in rows.combinations for rows, _ in self._parts)]

    def _index(self, column: str) -> list[dict[str, list[int]]]:
        """For each table, its rows by their label in a column."""
        if column not in self._indexes:
            self._indexes[column] = []
            for rows, indices in self._parts:
                labels, by_label = getattr(rows, column), defaultdict[str, list[int]](list)
                for index in indices:
                    by_label[labels[index]].append(index)
                self._indexes[column].append(by_label)
        return self._indexes[column]

    def _labels(self, column: str) -> list[str]:
        return list(dict.fromkeys(label for by_label in self._index(column) for label in by_label if label))

    def select(self, members: Selector = None, story: Selector = None, cases: Selector = None) -> "Forces":
        """The rows of these members, storeys and cases. Every name must match something."""
        problems, parts, named = Problems(), self._parts, dict(self._named)
        for column, selector in (("members", members), ("stories", story), ("cases", cases)):
            if selector is None:
                continue
            names, chosen = names_in(selector, self._labels(column), _NOUNS[column]), []
            for name in names:
                with problems.collect():
                    chosen += self._find(name, column)
            if column == "stories":
                self._warn_of_rows_without_storey()
            named[column] = {name.casefold() for name in names}
            narrowed = []
            for k, (rows, indices) in enumerate(parts):
                if parts is self._parts:
                    kept = sorted(
                        {i for found, label in chosen for i in self._index(found)[k].get(label, ())}
                    )
                else:
                    labels, wanted = getattr(rows, column), {label for _, label in chosen}
                    kept = [index for index in indices if labels[index] in wanted]
                narrowed.append((rows, kept))
            parts = list(narrowed)
        problems.raise_errors()
        if not any(indices for _, indices in parts):
            fix = "check that these members are on that storey, and were exported with those cases"
            raise ReportError(f"no row of {self} has that member, storey and case together", fix=fix)
        return Forces(parts, self._tension_positive, named)

    def _warn_of_rows_without_storey(self) -> None:
        for (rows, _), by_label in zip(self._parts, self._index("stories"), strict=True):
            if (blank := by_label.get("")) and len(by_label) > 1:
                source = rows.body.place(blank[0], rows.roles["story"])
                message = f"{len(blank)} row(s) from here on name no storey, and `story=` leaves them out"
                rows.body.problems.warn(message, source, "repeat the storey in every row")

    def _find(self, name: str, column: str) -> list[tuple[str, str]]:
        """The labels that a name stands for, each with its column: a member may go by its unique name."""
        for searched in (column, "uniques") if column == "members" else (column,):
            if found := matching(name, self._labels(searched)):
                return [(searched, label) for label in found]
        if column == "cases" and any(matching(name, list(rows.modal_cases)) for rows, _ in self._parts):
            fix = "name a load case or combination"
            raise ReportError(f"`{name}` is a modal or buckling case, which has no design forces", fix=fix)
        labels, noun = self._labels(column), _NOUNS[column]
        others = f"there are {listing(labels)}" if labels else f"the table names no {noun}"
        raise ReportError(f"no {noun} `{name}` in {self}", fix=suggest(name, labels[:5000], others))

    def beam(
        self, members: Selector = None, story: Selector = None, cases: Selector = None, axis: str = "M3"
    ) -> BeamEnvelope:
        """The largest sagging moment, hogging moment and shear."""
        rows, indices = self.select(members, story, cases)._design_rows("beam", axis)
        shear = _SHEAR_WITH[axis]
        moments, shears = rows.sizes(axis, indices), rows.sizes(shear, indices)

        def governing(force: str, sizes: list[float]) -> Governing:
            top = max(sizes)
            index = _first(rows, (index for index, size in zip(indices, sizes, strict=True) if size == top))
            return Governing(rows.number(force, index), *where_of(rows, index))

        return BeamEnvelope(
            Mu_pos=governing(axis, moments) if max(moments) > 0 else None,
            Mu_neg=governing(axis, [-moment for moment in moments]) if min(moments) < 0 else None,
            Vu=governing(shear, [abs(size) for size in shears]),
            others=rows.acting(indices, besides=(axis, shear)),
            _rows=MemberRows(rows, indices, axis, self._tension_positive),
        )

    def column(
        self,
        members: Selector = None,
        story: Selector = None,
        cases: Selector = None,
        axis: str = "M3",
        reduce: bool = True,
    ) -> list[Demand]:
        """The (P, M) pairs that can govern, from the most compressed; all of them without `reduce`."""
        return self._demands("column", members, story, cases, axis, reduce)

    def pier(self, members: Selector = None, story: Selector = None, cases: Selector = None) -> list[Demand]:
        """The same for a wall, which bends in its plane."""
        return self._demands("pier", members, story, cases, "M3", reduce=True)

    def _demands(
        self, kind: str, members: Selector, story: Selector, cases: Selector, axis: str, reduce: bool
    ) -> Demands:
        rows, indices = self.select(members, story, cases)._design_rows(kind, axis)
        sense = 1 if self._tension_positive else -1
        axial = {i: sense * size for i, size in zip(indices, rows.sizes("P", indices), strict=True)}
        moment = dict(zip(indices, rows.sizes(axis, indices), strict=True))
        points: dict[tuple[float, float], list[tuple[int, int]]] = {}
        for p, m in _pairs(rows, indices):
            points.setdefault((axial[p], moment[m]), []).append((p, m))
        demands, others = Demands(), rows.acting(indices, besides=("P", axis))
        demands._rows = MemberRows(rows, indices, axis, self._tension_positive)
        ends = ends_of(rows, indices)
        for point in sorted(_outermost(list(points)) if reduce else points):
            p, m = min(points[point], key=lambda pair: (rows.body.keys[pair[0]], rows.body.keys[pair[1]]))
            bounds = tuple(step for i in (p, m) if (step := rows.steps[i].casefold()) in ("max", "min"))
            P, M = rows.number("P", p), rows.number(axis, m)
            demands.append(Demand(P, M, sense == 1, *where_of(rows, p), others, ends.get(p, ""), bounds))
        return demands

    def _design_rows(self, kind: str, axis: str) -> _Part:
        if axis not in _SHEAR_WITH:
            raise ReportError(f"`{axis}` is not a bending axis", fix='use `axis="M3"` or `axis="M2"`')
        fitting = [part for part in self._parts if part[0].kind in (kind, "frame" * (kind != "pier"))]
        # A brace is designed as either.
        fitting = fitting or [part for part in self._parts if part[0].kind == "brace"]
        named = self._named.get("members", set())
        for other, others in self._parts:
            if any(other is rows for rows, _ in fitting):
                continue
            # `*` may cover beams and columns alike, but a member that is named must not be left out.
            if fitting and not any({other.members[i].casefold(), other.uniques[i]} & named for i in others):
                continue
            title = "Pier Forces" if kind == "pier" else f"Element Forces - {kind.title()}s"
            fix = f"use `.{other.kind}()`, or take the members from `{title}`"
            raise ReportError(
                f"these rows of `{other.name}` are {other.kind} forces, not {kind} forces", fix=fix
            )
        rows, indices = fitting[0]
        if rows.combinations and "cases" not in self._named:
            factored = [index for index in indices if rows.cases[index] in rows.combinations]
            if untyped := sorted({rows.cases[i] for i in indices if not rows.types[i]} - rows.combinations):
                message = f"`{rows.name}` gives no `Case Type` for {listing(untyped)}, so that is left out"
                rows.body.problems.warn(
                    message, rows.body.source, "fill it in, or name the cases with `cases=`"
                )
            if missing := {rows.members[i] for i in indices} - {rows.members[i] for i in factored}:
                fix = "export the combinations for every member, or name the cases with `cases=`"
                raise ReportError(f"`{rows.name}` has no combination for {listing(sorted(missing))}", fix=fix)
            return rows, factored
        used, warn = {rows.cases[index] for index in indices}, rows.body.problems.warn
        if "type" in rows.roles and "cases" not in self._named:
            message = f"`{rows.name}` has no combinations, so its load cases are used as they are, unfactored"
            warn(message, rows.body.source, "export the combinations, or name the cases with `cases=`")
        if "cases" not in self._named:
            _warn_of_unfactored(rows, used)
        if spectra := sorted(used & rows.spectra):
            message = (
                f"the response-spectrum results of {listing(spectra)} have no sign, but are taken as positive"
            )
            warn(message, rows.body.source, "use combinations that include them")
        return rows, indices

    def __repr__(self) -> str:
        return listing(rows.name for rows, _ in self._parts)


def _warn_of_unfactored(rows: ForceRows, used: set[str]) -> None:
    if not (unsure := rows.may_be_unfactored(used)):
        return
    message = (
        f"`{rows.name}` has no column `Case Type`, so every case enters the envelope, "
        f"also {listing(unsure)}, which may be unfactored or modal"
    )
    fix = "name the load combinations with `cases=`"
    likely = sorted(used - set(unsure))
    if 0 < len(likely) <= 6:
        fix += f", as in `cases={json.dumps(likely, ensure_ascii=False)}`"
    rows.body.problems.warn(message, rows.body.source, fix)


def _first(rows: ForceRows, tied: Iterable[int]) -> int:
    """One of several equal rows, whatever their order in the file."""
    return min(tied, key=rows.body.keys.__getitem__)


def where_of(rows: ForceRows, index: int) -> tuple[str, str, Number | None, str]:
    return rows.members[index], rows.stories[index], rows.station(index), rows.cases[index]


def ends_of(rows: ForceRows, indices: Sequence[int]) -> dict[int, str]:
    """The rows at a member's `bottom` or `top`. A table of frames does not say which is up: `i` or `j`."""
    named = {i: end for i in indices if (end := rows.stations[i].casefold()) in ("bottom", "top")}
    if named or "station" not in rows.roles or not rows.has_unit("station"):
        return named
    members: dict[tuple[str, ...], dict[int, float]] = {}
    for i, station in zip(indices, rows.sizes("station", indices), strict=True):
        members.setdefault((rows.stories[i], rows.members[i], rows.uniques[i]), {})[i] = station
    first, last = ("bottom", "top") if rows.kind == "column" else ("i", "j")
    for stations in members.values():
        low, high = min(stations.values()), max(stations.values())
        if low < high:
            named |= {i: first if x == low else last for i, x in stations.items() if x in (low, high)}
    return named


def _pairs(rows: ForceRows, indices: Sequence[int]) -> list[tuple[int, int]]:
    """The rows that give P and M. A Max or Min row's did not occur together, so each P meets each M."""
    pairs = []
    bounds: dict[tuple[str, ...], list[int]] = {}
    for i in indices:
        if rows.steps[i].casefold() in ("max", "min"):
            key = rows.stories[i], rows.members[i], rows.uniques[i], rows.cases[i], rows.stations[i]
            bounds.setdefault(key, []).append(i)
        else:
            pairs.append((i, i))
    for group in bounds.values():
        if len(group) > _MOST_BOUNDS:
            message = f"{len(group)} Max and Min rows share one member, case and station"
            raise ReportError(message, rows.body.place(group[0], 0), "export the column `Station` too")
        pairs.extend(product(group, group))
    return pairs


def _outermost(points: list[tuple[float, float]]) -> set[tuple[float, float]]:
    """Drop a point when moments of its sign, at least as large, occur at both a higher and a lower P.

    That needs the moment capacity to have one peak over P, but not a convex diagram.
    """
    kept = set()
    for side in ([p for p in points if p[1] >= 0], [p for p in points if p[1] < 0]):
        for direction in (1, -1):
            largest = -math.inf
            for _, negated, point in sorted((direction * p[0], -abs(p[1]), p) for p in side):
                if -negated > largest:
                    largest = -negated
                    kept.add(point)
    return kept
