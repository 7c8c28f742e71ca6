"""Plans, frames, trusses and stairs. Sizes are in mm."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from reportgen.base.numbers import NumberStyle
from reportgen.figures.scene import Drawing, Picture, size_text


def _grid(
    bays_x: Sequence[float], bays_y: Sequence[float], numbers: NumberStyle
) -> tuple[Drawing, list[float], list[float]]:
    """A drawing with the bays dimensioned, and the places of its grid lines from the left and from below."""
    xs, ys = [0, *accumulate(bays_x)], [0, *accumulate(bays_y)]
    drawing = Drawing((xs[-1], ys[-1]), (290, 215))
    for a, b in pairwise(xs):
        drawing.dimension((a, 0), (b, 0), size_text(b - a, numbers), -20)
    for a, b in pairwise(ys):
        drawing.dimension((0, a), (0, b), size_text(b - a, numbers), -20)
    return drawing, xs, ys


def _lines(drawing: Drawing, xs: Sequence[float], ys: Sequence[float], weight: float, skip: int = 0) -> None:
    for x in xs:
        drawing.line((x, 0), (x, ys[-1]), weight=weight)
    for y in ys[skip:]:
        drawing.line((0, y), (xs[-1], y), weight=weight)


def grid_plan(
    bays_x: Sequence[float], bays_y: Sequence[float], panels: Sequence[Sequence[str]], numbers: NumberStyle
) -> Picture:
    """`bays_y` and `panels` run from the top; a panel named `-` is an opening, and `.` has no name."""
    drawing, xs, ys = _grid(bays_x, bays_y[::-1], numbers)
    for (low, high), names in zip(pairwise(ys), panels[::-1], strict=False):
        for (left, right), name in zip(pairwise(xs), names, strict=True):
            if name == "-":
                drawing.line((left, low), (right, high), weight=0.4)
                drawing.line((left, high), (right, low), weight=0.4)
            elif name != ".":
                drawing.text(((left + right) / 2, (low + high) / 2), name)
    _lines(drawing, xs, ys, 1.4)
    side = 6 / drawing.scale
    for x in xs:
        for y in ys:
            drawing.rectangle(x - side / 2, y - side / 2, side, side, "black")
    bubbles = [(drawing.shifted((x, ys[-1]), (0, 18)), str(i)) for i, x in enumerate(xs, 1)]
    for place, name in bubbles + [
        (drawing.shifted((xs[-1], y), (18, 0)), chr(65 + i % 26)) for i, y in enumerate(ys[::-1])
    ]:
        drawing.circle(place, 7.5 / drawing.scale, "none")
        drawing.text(place, name)
    return drawing.picture()


def tributary_plan(bays_x: Sequence[float], bays_y: Sequence[float], numbers: NumberStyle) -> Picture:
    drawing, xs, ys = _grid(bays_x, bays_y, numbers)
    _lines(drawing, xs, ys, 0.9)
    for a, b in pairwise(xs):
        drawing.line(((a + b) / 2, 0), ((a + b) / 2, ys[-1]), weight=0.4, dashed=True)
    for a, b in pairwise(ys):
        drawing.line((0, (a + b) / 2), (xs[-1], (a + b) / 2), weight=0.4, dashed=True)
    for index, node in enumerate(((x, y) for y in ys for x in xs), 1):
        drawing.circle(node, 2.2 / drawing.scale)
        drawing.text(node, f"P{index}", (3, 8), align=0, backed=True)
    return drawing.picture()


def frame(bays: Sequence[float], storeys: Sequence[float], numbers: NumberStyle) -> Picture:
    drawing, xs, ys = _grid(bays, storeys, numbers)
    _lines(drawing, xs, ys, 2, skip=1)
    pad = 8 / drawing.scale
    for x in xs:
        drawing.rectangle(x - pad, -pad / 2, 2 * pad, pad / 2, "hatch", weight=0.7)
    return drawing.picture()


def truss(half_span: float, bays: int, overhang: float, pitch: float, numbers: NumberStyle) -> Picture:
    slope, bay = math.tan(math.radians(pitch)), half_span / bays
    drawing = Drawing((2 * (half_span + overhang), (half_span + overhang) * slope), (330, 170))
    drawing.line((-half_span, 0), (half_span, 0), weight=1.5)
    for side in (-1, 1):
        drawing.line((side * (half_span + overhang), -overhang * slope), (0, half_span * slope), weight=1.5)
        for index in range(1, bays + 1):
            x = side * (half_span - index * bay)
            drawing.line(
                (x, 0), (x, index * bay * slope), *([(x - side * bay, 0)] if index < bays else []), weight=0.9
            )
        foot = (side * half_span, 0)
        drawing.polygon(
            foot, drawing.shifted(foot, (-4, -7)), drawing.shifted(foot, (4, -7)), fill="white", weight=0.7
        )
    for index in range(bays + 1):
        node = (index * bay - half_span, index * bay * slope)
        drawing.arrow(drawing.shifted(node, (0, 22)), node)
        drawing.text(node, "P2" if index else "P1", (0, 29))
        if index:
            drawing.text((node[0], node[1] / 3), f"h{index}", (-3, 0), align=1)
    level = -overhang * slope
    stops = [
        *([-half_span - overhang] if overhang else []),
        *(index * bay - half_span for index in range(bays + 1)),
        half_span,
    ]
    for a, b in pairwise(stops):
        drawing.dimension((a, level), (b, level), size_text(b - a, numbers), -18)
    drawing.text((half_span, 0), f"{size_text(pitch, numbers)}°", (-min(42, 14 / slope + 14), 6))
    return drawing.picture()


def stair(run: float, rise: float, landing: float, steps: int, numbers: NumberStyle) -> Picture:
    drawing = Drawing((run + landing, rise), (270, 135))
    corners = [
        (run * (index + ahead) / steps, rise * (index + 1) / steps)
        for index in range(steps)
        for ahead in (0, 1)
    ]
    drawing.polygon((0, 0), *corners, fill="light", weight=0.7)
    drawing.line((0, 0), (run, rise), (run + landing, rise), weight=2)
    drawing.dimension((0, 0), (run, 0), size_text(run, numbers), -14)
    if landing:
        drawing.dimension((run, 0), (run + landing, 0), size_text(landing, numbers), -14)
    drawing.dimension((run + landing, 0), (run + landing, rise), size_text(rise, numbers), 14)
    return drawing.picture()
