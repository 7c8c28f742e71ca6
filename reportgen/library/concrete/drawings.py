"""The drawings of beams, columns, walls and slabs, from the values of their files."""

from collections.abc import Callable
from functools import partial

from reportgen.calc.step import Step
from reportgen.figures import members, slabs, walls
from reportgen.figures.scene import Picture
from reportgen.library.concrete.marks import bars_of, rows_of
from reportgen.library.registry import helper
from reportgen.procedures.running.frame import Frame


def _mark(frame: Frame, path: str) -> str:
    step = frame.get(path)
    return "" if step is None else step.shown


def _opposite(frame: Frame, face: str, other: str, own: str) -> members.BarSet:
    """Counted compression bars; or the author's, where they have no cut of their own; or two hangers."""
    part = frame.part_named(face)
    step = part.get("compression_bars", None if other in frame.members else frame.get(own))
    if step is None:
        return members.BarSet([2], 10, frame.call.words("hanger_bars"), is_hollow=True)
    bars, per_row = bars_of(step), max(2, int(part.get("n_rowc", part["n_row"])))
    return members.BarSet(rows_of(bars.count, per_row), bars.diameter, step.shown)


@helper
def beam_sections(frame: Frame) -> Callable[[], Picture]:
    """A cut for each of the parts `sagging` and `hogging`, or for the supports and the span."""
    cuts = _zone_cuts(frame) if "span_top" in frame.members else _face_cuts(frame)
    b, h, cover, stirrup = map(frame.mm, ("b", "h", "t_s", "D_s"))
    mark = _mark(frame, "shear.stirrups") or _mark(frame, "own_stirrups")
    flange = sides = None
    if "b_f" in frame:
        overhang, is_edge = frame.mm("b_f") - b, frame["flange"].shown == "L"
        left = 0 if is_edge else overhang / 2
        flange = members.Flange(left, overhang - left, frame.mm("h_f"))
    if (step := frame.get("torsion.bars")) is not None:
        sides = members.BarSet([bars_of(step).count // 2], bars_of(step).diameter, step.shown)
    numbers = frame.call.conventions.numbers
    return partial(members.beam_sections, b, h, (cover, stirrup), cuts, mark, numbers, flange, sides)


def _bar_set(frame: Frame, face: str) -> members.BarSet:
    part = frame.part_named(face)
    bars = bars_of(part["bars"])
    return members.BarSet(rows_of(bars.count, int(part["n_row"])), bars.diameter, str(bars))


def _row_gap(frame: Frame, face: str) -> float:
    return float(frame.get(f"{face}.s_v").to("mm") - frame.get(f"{face}.D").to("mm"))


def _zone_cuts(frame: Frame) -> list[members.BeamCut]:
    cuts = []
    for title, bottom, top, shear in (
        ("at_hogging", "support_bottom", "hogging", "shear"),
        ("at_sagging", "sagging", "span_top", "span_shear"),
    ):
        if all("bars" in frame.part_named(face) for face in (bottom, top)):
            stirrups = frame.get(f"{shear}.stirrups")
            own = ("", 2) if stirrups is None else (stirrups.shown, bars_of(stirrups).count)
            sets = _bar_set(frame, bottom), _bar_set(frame, top)
            cuts.append(members.BeamCut(frame.call.words(title), *sets, _row_gap(frame, top), *own))
    return cuts


def _face_cuts(frame: Frame) -> list[members.BeamCut]:
    cuts = []
    for face, other, own in (("sagging", "hogging", "top"), ("hogging", "sagging", "bottom")):
        if "bars" in frame.part_named(face):
            tension, opposite = _bar_set(frame, face), _opposite(frame, face, other, own)
            bottom, top = (tension, opposite) if face == "sagging" else (opposite, tension)
            cuts.append(members.BeamCut(frame.call.words(f"at_{face}"), bottom, top, _row_gap(frame, face)))
    return cuts


@helper
def tie_section(frame: Frame) -> Picture:
    """A beam that has the bars of its part `sagging` on both faces."""
    cuts = []
    if "bars" in frame.part_named("sagging"):
        bars = _bar_set(frame, "sagging")
        cuts.append(members.BeamCut(" ", bars, bars, _row_gap(frame, "sagging")))
    b, h, cover, stirrup = map(frame.mm, ("b", "h", "t_s", "D_s"))
    mark = _mark(frame, "shear.stirrups")
    return members.beam_sections(b, h, (cover, stirrup), cuts, mark, frame.call.conventions.numbers)


@helper
def beam_elevation(frame: Frame) -> Picture:
    """A beam's bars and hoops in its support zones and its span."""

    def zone(length: float, top: str, bottom: str, shear: str) -> members.Zone:
        marks = (_mark(frame, path) for path in (f"{top}.bars", f"{bottom}.bars", f"{shear}.stirrups"))
        return members.Zone(length, frame.get(f"{shear}.s").to("mm"), *marks)

    support = zone(frame.mm("l_z"), "hogging", "support_bottom", "shear")
    span = zone(frame.mm("l_n") - 2 * support.length, "span_top", "sagging", "span_shear")
    note, numbers = frame.call.words("first_hoop"), frame.call.conventions.numbers
    return members.beam_elevation(frame.mm("h"), frame.mm("t_s"), support, span, note, numbers)


@helper
def round_section(frame: Frame) -> Picture:
    """A round column's ring of bars and its hoop."""
    ring = int(frame["n"]), frame.mm("D"), frame.mm("r_s")
    marks = [_mark(frame, "bars"), _mark(frame, "confinement.ties")]
    return members.round_section(
        frame.mm("D_c"), frame.mm("t_s"), ring, marks, frame.call.conventions.numbers
    )


@helper
def wall_section(frame: Frame) -> Picture:
    """A wall, and one of its boundaries with its hoop and cross-ties."""
    words, length, rows = frame.call.words, frame.mm("l_w"), int(frame["rows"])
    places = [length / 2 - frame.mm(f"y_b{j}") for j in range(1, int(frame["n_bars"]) - rows + 1)]
    vertical, horizontal = _mark(frame, "web.vertical"), _mark(frame, "shear.horizontal")
    web = walls.Web(
        length, frame.mm("t_w"), places[rows:], frame.mm("D_v"),
        f"{words('vertical')} {vertical}", f"{words('horizontal')} {horizontal}",
    )  # fmt: skip
    boundary = walls.Boundary(
        frame.mm("l_be"), frame.mm("b_e"), places[:rows], int(frame["across"]), frame.mm("D"),
        _mark(frame, "bars"), _mark(frame, "boundary.hoops"),
    )  # fmt: skip
    return walls.wall_section(web, boundary, frame.mm("t_s"), frame.call.conventions.numbers)


@helper
def column_section(frame: Frame) -> Callable[[], Picture]:
    """The rows of bars, and the ties with their legs. A row that is only an area is a band."""
    rows = []
    for i in range(1, int(frame["n_layers"]) + 1):
        if frame.call.lists.get("layers"):
            listed = frame.get(f"layer_bars_{i}")
            count = 0 if listed is None else bars_of(listed).count
        else:
            count = int(frame[f"n_{i}"])
        rows.append((count, frame.mm(f"d_{i}"), frame.mm(f"D_{i}")))
    ties = frame.get("confinement.ties")
    cover, legs = (0, 0) if ties is None else (frame.mm("t_s"), bars_of(ties).count)
    marks = [_mark(frame, "bars"), _mark(frame, "confinement.ties")]
    return partial(
        members.column_section,
        frame.mm("b"),
        frame.mm("h"),
        cover,
        rows,
        legs,
        marks,
        frame.call.conventions.numbers,
    )


def _restrained(frame: Frame) -> tuple[int, int]:
    """How many long and short edges are. With the author's coefficients, both or neither."""
    if "n_long" in frame:
        return int(frame["n_long"]), int(frame["n_short"])
    return 2 * ("M_tx" in frame), 2 * ("M_ty" in frame)


def _panel_bars(frame: Frame) -> dict[str, Step]:
    found = {name: frame.get(f"M{name}.bars") for name in ("lx", "ly", "tx", "ty")}
    return {name: step for name, step in found.items() if step is not None}


@helper
def slab_panel(frame: Frame) -> Picture:
    """A panel, with its restrained edges hatched."""
    call = frame.call
    return slabs.panel(
        frame.mm("l_x"), frame.mm("l_y"), _restrained(frame), call.mark, call.conventions.numbers
    )


@helper
def slab_plan(frame: Frame) -> Picture:
    """A panel's bars in plan."""
    words, marks = frame.call.words, {name: step.shown for name, step in _panel_bars(frame).items()}
    legend, numbers = (words("top_bars"), words("bottom_bars")), frame.call.conventions.numbers
    return slabs.reinforcement_plan(
        frame.mm("l_x"), frame.mm("l_y"), _restrained(frame), marks, legend, numbers
    )


def _slab_section(frame: Frame, bars: dict[str, Step]) -> Picture:
    marks = {name: step.shown for name, step in bars.items()}
    spacings = {name: bars_of(step).spacing for name, step in bars.items()}
    h, cover, diameter = map(frame.mm, ("h", "t_s", "D"))
    return slabs.slab_section(h, cover, diameter, marks, spacings, frame.call.conventions.numbers)


@helper
def panel_section(frame: Frame) -> Picture:
    """A metre of a two-way panel, cut along its short span."""
    return _slab_section(frame, _panel_bars(frame))


@helper
def one_way_section(frame: Frame) -> Picture:
    """A metre of a one-way slab, cut along its span."""
    found = {"lx": frame.get("sagging.bars"), "tx": frame.get("hogging.bars")}
    found["ty" if found["lx"] is None else "ly"] = frame.get("distribution.bars")
    return _slab_section(frame, {name: step for name, step in found.items() if step is not None})


@helper
def deck_section(frame: Frame) -> Picture:
    """A slab on a steel deck, with its neutral axis."""
    b, h, rib, axis = map(frame.mm, ("b", "h", "h_r", "y_cc"))
    return slabs.deck_section(
        b, h, rib, axis, frame.call.words("neutral_axis_line"), frame.call.conventions.numbers
    )
