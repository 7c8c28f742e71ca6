"""The cells of a table of frame or pier forces that beams, columns and walls take, beyond their envelope."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from reportgen.base.errors import ReportError
from reportgen.data.forces import Governing, MemberRows, ends_of
from reportgen.library.cases import key_of, no_such_case, one_case, require_gravity
from reportgen.library.registry import helper
from reportgen.procedures.calling.exports import ExportedRow, member_rows
from reportgen.procedures.running.frame import Frame

# With `axis="M2"`, each force takes the place of its partner.
_TURNED = {"M3": "M2", "M2": "M3", "V2": "V3", "V3": "V2"}
# Stations are exported to a few digits.
_SLACK = 0.005


def _force(found: MemberRows, force: str) -> str:
    return _TURNED.get(force, force) if found.axis == "M2" else force


def _by_member(found: MemberRows, indices: Sequence[int]) -> list[list[int]]:
    rows, groups = found.rows, dict[tuple[str, str, str], list[int]]()
    for index in indices:
        groups.setdefault((rows.stories[index], rows.members[index], rows.uniques[index]), []).append(index)
    return list(groups.values())


@helper
def largest_force(frame: Frame, force: str) -> Governing | None:
    """The member's largest `T`, `V2` or `V3` of either sign, from its forces."""
    found = member_rows(frame.call.arguments)
    if found is None or (force := _force(found, force)) not in found.rows.roles:
        return None
    frame.call.exports.read.add(force)
    return found.governing(force, found.rows.largest(force, found.indices))


def _in_zone(frame: Frame, found: MemberRows, indices: Sequence[int], zone: str) -> list[int]:
    """A zone takes the nearest station beyond its end too, since the force at the end itself is not known."""
    rows, span, length = found.rows, frame["l_n"].to("m"), frame["l_z"].to("m")
    if "station" not in rows.roles or not rows.has_unit("station"):
        fix = "export the column `Station`, with its unit"
        raise ReportError(
            f"`{rows.name}` does not say where along a beam its forces act", rows.body.source, fix
        )
    kept: list[int] = []
    for own in _by_member(found, indices):
        stations = rows.sizes("station", own)
        first, last = min(stations), max(stations)
        if last - first < 0.95 * span:
            # It may be a piece of a beam, which can lie in either zone.
            fix = 'give the shortest clear span, or `ignore="clear_span"` for pieces of a beam'
            name = f"{rows.stories[own[0]]} {rows.members[own[0]]}".strip()
            frame.call.doubt("short_frame", "clear_span", frame["l_n"].source, fix, value=name)
            kept += own
            continue
        if zone == "support":
            # A longer frame has longer zones, and its stations may start at the column's centre.
            reach = length + max(last - first - span, 0) / 2
            left = min((x for x in stations if x >= first + reach - _SLACK), default=last)
            right = max((x for x in stations if x <= last - reach + _SLACK), default=first)
            kept += [index for index, x in zip(own, stations, strict=True) if x <= left or x >= right]
        else:
            left = max(x for x in stations if x <= first + length + _SLACK)
            right = min(x for x in stations if x >= last - length - _SLACK)
            kept += [index for index, x in zip(own, stations, strict=True) if left <= x <= right]
    return kept


@helper
def zone_force(frame: Frame, zone: str, force: str) -> Governing | str | None:
    """The largest `sagging`, `hogging` or `shear` in a beam's `support` zones or in its `span`."""
    if (found := member_rows(frame.call.arguments)) is None:
        return None
    if ("zone", zone) not in frame.call.kept:
        frame.call.kept["zone", zone] = _in_zone(frame, found, found.indices, zone)
    indices, role = frame.call.kept["zone", zone], _force(found, "V2" if force == "shear" else "M3")
    if force != "shear":
        sign, sizes = 1 if force == "sagging" else -1, found.rows.sizes(role, indices)
        indices = [index for index, size in zip(indices, sizes, strict=True) if sign * size > 0]
    return found.governing(role, found.rows.largest(role, indices)) if indices else "0 kNm"


@helper
def gravity_shear(frame: Frame, zone: str, case: str) -> Governing | None:
    """A beam's largest shear under one combination, in its `span` or in `all` of it."""
    if case not in frame or (found := member_rows(frame.call.arguments)) is None:
        return None
    rows = found.rows
    if (name := one_case(frame, case, rows)) is None:
        raise no_such_case(frame, case, rows)
    require_gravity(frame, rows, name, key_of(frame, case))
    own = {(rows.stories[index], rows.members[index], rows.uniques[index]) for index in found.indices}
    indices = [i for i in rows.by_case[name] if (rows.stories[i], rows.members[i], rows.uniques[i]) in own]
    if len(_by_member(found, indices)) < len(own):
        message = f"`{rows.name}` lacks `{name}` for some of this beam's members"
        raise ReportError(message, frame[case].source, "export that combination for every beam")
    indices = indices if zone == "all" else _in_zone(frame, found, indices, zone)
    return found.governing(shear := _force(found, "V2"), rows.largest(shear, indices))


class _Load(NamedTuple):
    """The size of each force, and then the row that it is in."""

    P: float
    M: float
    My: float
    rows: tuple[int, int, int]


def _loads(found: MemberRows, second: str) -> list[_Load]:
    """A Max or Min row's forces did not occur together, so each P meets the larger of each moment."""
    rows, indices = found.rows, found.indices
    axial, main, other = (
        dict(zip(indices, rows.sizes(_force(found, force), indices), strict=True))
        for force in ("P", "M3", second)
    )
    groups: dict[object, list[int]] = {}
    for i in sorted(indices, key=rows.body.keys.__getitem__):
        is_bound = rows.steps[i].casefold() in ("max", "min")
        key = (rows.stories[i], rows.members[i], rows.uniques[i], rows.cases[i], rows.stations[i])
        groups.setdefault(key if is_bound else i, []).append(i)
    loads = []
    for group in groups.values():
        m, y = max(group, key=lambda i: abs(main[i])), max(group, key=lambda i: abs(other[i]))
        loads += [_Load(axial[p], abs(main[m]), abs(other[y]), (p, m, y)) for p in group]
    return loads


def _outermost(loads: list[_Load]) -> list[_Load]:
    """Drop a load when both moments, at least as large, occur at both a higher and a lower P."""
    kept: dict[_Load, None] = {}
    for sign in (1, -1):
        front: list[_Load] = []
        for load in sorted(loads, key=lambda load: (sign * load.P, -load.M, -load.My)):
            if not any(other.M >= load.M and other.My >= load.My for other in front):
                front.append(load)
        kept |= dict.fromkeys(front)
    return sorted({load[:3]: load for load in kept}.values())


def _exported(frame: Frame, found: MemberRows, forces: dict[str, str]) -> list[ExportedRow]:
    call, exported = frame.call, []
    call.exports.acting += found.rows.acting(
        found.indices, besides=[_force(found, f) for f in forces.values()]
    )
    ends = ends_of(found.rows, found.indices)
    for load in _outermost(_loads(found, list(forces.values())[-1])):
        cells = {
            key: found.rows.number(_force(found, force), index)
            for (key, force), index in zip(forces.items(), load.rows, strict=False)
        }
        first = load.rows[0]
        end = "" if found.rows.station(first) else found.rows.stations[first]
        case = f"{found.rows.cases[first]} {found.rows.steps[first]}".strip()
        place = replace(found.governing("P", first), case=case)
        name = ", ".join(filter(None, [call.whereabouts(place), end]))
        title = call.whereabouts(place, ends[first]) if first in ends else name
        exported.append(ExportedRow(name, {**cells, "positive": call.sense(found.tension_positive)}, title))
    return exported


@helper
def biaxial_loads(frame: Frame) -> list[ExportedRow] | None:
    """A column's `P`, `M` and `My` together, in each row that can govern."""
    found = member_rows(frame.call.arguments)
    if found is None or not {"M2", "M3"} <= found.rows.roles.keys():
        return None
    return _exported(frame, found, {"P": "P", "M": "M3", "My": "M2"})


@helper
def plane_loads(frame: Frame) -> list[ExportedRow] | None:
    """A wall's `P` and `M` together, in each row that can govern."""
    found = member_rows(frame.call.arguments)
    return None if found is None else _exported(frame, found, {"P": "P", "M": "M3"})
