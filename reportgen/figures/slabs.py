"""Slab panels, plans and sections. Sizes are in mm; the long span lies across the page."""

from collections.abc import Mapping

from reportgen.base.numbers import NumberStyle
from reportgen.figures.scene import Drawing, Picture, size_text

_STRIP = 1000.0


def _panel(
    short: float, long: float, edges: tuple[int, int], room: tuple[float, float], numbers: NumberStyle
) -> Drawing:
    """`edges` counts the restrained long and short edges, which are hatched."""
    drawing = Drawing((long, short), room)
    band = 5 / drawing.scale
    for y in (short, -band)[: edges[0]]:
        drawing.rectangle(0, y, long, band, "hatch", weight=0.4)
    for x in (-band, long)[: edges[1]]:
        drawing.rectangle(x, 0, band, short, "hatch", weight=0.4)
    drawing.rectangle(0, 0, long, short, weight=1.1)
    drawing.dimension((0, 0), (long, 0), f"ly = {size_text(long, numbers)}", -18)
    drawing.dimension((0, 0), (0, short), f"lx = {size_text(short, numbers)}", -18)
    return drawing


def panel(short: float, long: float, edges: tuple[int, int], name: str, numbers: NumberStyle) -> Picture:
    drawing = _panel(short, long, edges, (190, 105), numbers)
    drawing.text((long / 2, short / 2), name or " ")
    return drawing.picture()


def reinforcement_plan(
    short: float,
    long: float,
    edges: tuple[int, int],
    marks: Mapping[str, str],
    legend: tuple[str, str],
    numbers: NumberStyle,
) -> Picture:
    """One bar stands for each set: solid at the bottom, dashed at the top, of no designed length."""
    drawing = _panel(short, long, edges, (310, 215), numbers)
    reach = short / 4
    if "lx" in marks:
        drawing.line((0.42 * long, 0), (0.42 * long, short), weight=1.3)
        drawing.text((0.42 * long, 0.62 * short), marks["lx"], (-8, 0), upright=True)
    if "ly" in marks:
        drawing.line((0, 0.36 * short), (long, 0.36 * short), weight=1.3)
        drawing.text((0.62 * long, 0.36 * short), marks["ly"], (0, 8))
    for start, end in ((short, short - reach), (0, reach))[: edges[0]] if "tx" in marks else ():
        drawing.line((0.66 * long, start), (0.66 * long, end), weight=1.3, dashed=True)
        drawing.text((0.66 * long, (start + end) / 2), marks["tx"], (4, 0), align=0)
    for start, end in ((0, reach), (long, long - reach))[: edges[1]] if "ty" in marks else ():
        drawing.line((start, 0.6 * short), (end, 0.6 * short), weight=1.3, dashed=True)
        drawing.text((start, 0.6 * short), marks["ty"], (-4 if start else 4, 8), align=1 if start else 0)
    for offset, text, dashed in ((0, legend[1], False), (125, legend[0], True)):
        drawing.line(
            drawing.shifted((0, 0), (offset, -46)),
            drawing.shifted((0, 0), (offset + 24, -46)),
            weight=1.3,
            dashed=dashed,
        )
        drawing.text((0, 0), text, (offset + 29, -46), align=0)
    return drawing.picture()


def slab_section(
    h: float,
    cover: float,
    diameter: float,
    marks: Mapping[str, str],
    spacings: Mapping[str, int],
    numbers: NumberStyle,
) -> Picture:
    """A metre of slab, cut along the short span: x bars run in the cut and y bars cross it."""
    drawing = Drawing((_STRIP, h), (300, 110))
    drawing.rectangle(0, 0, _STRIP, h, "light", weight=1.1)
    for layer, face, inward in (("l", 0.0, 1), ("t", h, -1)):
        outer = face + inward * (cover + diameter / 2)
        inner, away = outer + inward * diameter, -inward * ((cover + diameter) * drawing.scale + 12)
        if f"{layer}x" in marks:
            drawing.line((0, outer), (_STRIP, outer), weight=max(diameter * drawing.scale * 0.7, 0.8))
            drawing.leader((0.2 * _STRIP, outer), marks[f"{layer}x"], (10, away))
        if spacing := spacings.get(f"{layer}y"):
            places = [(index + 0.5) * spacing for index in range(max(1, int(_STRIP / spacing + 0.49)))]
            for x in places:
                drawing.circle((min(x, _STRIP), inner), diameter / 2)
            drawing.leader(
                (min(places[2 * len(places) // 3], _STRIP), inner),
                marks[f"{layer}y"],
                (10, away - inward * diameter * drawing.scale),
            )
    drawing.dimension((0, 0), (0, h), size_text(h, numbers), -13)
    return drawing.picture()


def deck_section(
    width: float, h: float, rib: float, axis: float, axis_name: str, numbers: NumberStyle
) -> Picture:
    """The depths are to scale; the ribs' pitch is not an input, so three are drawn."""
    drawing = Drawing((width, h), (290, 110))
    pitch = width / 3
    shape = ((0, 0), (0.2, 0), (0.3, rib), (0.7, rib), (0.8, 0), (1, 0))
    soffit = [((wave + x) * pitch, float(y)) for wave in range(3) for x, y in shape]
    drawing.polygon(*soffit, (width, h), (0, h), fill="light")
    drawing.line(*soffit, weight=2)
    drawing.line((0, h - axis), (width, h - axis), dashed=True)
    drawing.leader((0.55 * width, h - axis), axis_name, (12, axis * drawing.scale + 11))
    drawing.dimension((0, 0), (0, h), size_text(h, numbers), -13)
    drawing.dimension((width, 0), (width, rib), size_text(rib, numbers), 13)
    drawing.dimension((width, h - axis), (width, h), size_text(axis, numbers), 32)
    drawing.dimension((0, 0), (width, 0), size_text(width, numbers), -13)
    return drawing.picture()
