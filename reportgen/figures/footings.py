"""A pad or a pile cap, in plan and in section. Sizes are in mm."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from reportgen.base.numbers import NumberStyle
from reportgen.figures.scene import Drawing, Picture, Point, size_text

# In points: a pile that is drawn smaller has no room for its number.
_NUMBERED = 11


class Piles(NamedTuple):
    places: Sequence[Point]
    size: float
    is_round: bool


class Mat(NamedTuple):
    """The marks of a layer of bars, and the spacing of those that a cut along X passes through."""

    marks: str
    spacing: float
    diameter: float


class Footing(NamedTuple):
    size: Point
    thickness: float
    # A group of piles alone has no column and no bars.
    column: Point | None = None
    cover: float = 0
    bottom: Mat | None = None
    top: Mat | None = None
    piles: Piles | None = None


def footing(shape: Footing, numbers: NumberStyle) -> Picture:
    (width, length), column = shape.size, shape.column
    drawing = Drawing((width, length + 2.2 * shape.thickness), (220, 250))
    drawing.rectangle(-width / 2, -length / 2, width, length, "light", weight=1.1)
    if shape.piles:
        _piles_in_plan(drawing, shape.piles, shape.size, numbers)
    if column:
        drawing.rectangle(-column[0] / 2, -column[1] / 2, *column, "hatch", weight=0.9)
    if column and shape.piles:
        _numbers_under(drawing, shape.piles, column)
    drawing.dimension((-width / 2, length / 2), (width / 2, length / 2), size_text(width, numbers), 13)
    drawing.dimension((-width / 2, -length / 2), (-width / 2, length / 2), size_text(length, numbers), -13)
    corner = drawing.shifted((width / 2, length / 2), (40, -28))
    for name, way in (("X", (22, 0)), ("Y", (0, 22))):
        drawing.arrow(corner, tip := drawing.shifted(corner, way))
        drawing.text(tip, name, (way[0] * 0.3, way[1] * 0.35))
    _section(drawing, shape, -length / 2 - 34 / drawing.scale - 1.5 * shape.thickness, numbers)
    return drawing.picture()


def _numbers_under(drawing: Drawing, piles: Piles, column: Point) -> None:
    """The hatching of a wall or a column hides the numbers of the piles below it."""
    for number, (x, y) in enumerate(piles.places, 1):
        if piles.size * drawing.scale > _NUMBERED and abs(x) <= column[0] / 2 and abs(y) <= column[1] / 2:
            drawing.text((x, y), str(number), backed=True)


def _piles_in_plan(drawing: Drawing, piles: Piles, size: Point, numbers: NumberStyle) -> None:
    half = piles.size / 2
    for x, y in piles.places:
        if piles.is_round:
            drawing.circle((x, y), half, "white")
        else:
            drawing.rectangle(x - half, y - half, piles.size, piles.size, "white", weight=0.6)
    if piles.size * drawing.scale > _NUMBERED:
        for number, place in enumerate(piles.places, 1):
            drawing.text(place, str(number))
    for axis in (0, 1):
        stops = sorted({-size[axis] / 2, size[axis] / 2, *(round(place[axis], 1) for place in piles.places)})
        for a, b in pairwise(stops):
            ends = [(stop, -size[1] / 2) if axis == 0 else (size[0] / 2, stop) for stop in (a, b)]
            is_legible = (b - a) * drawing.scale > 17
            drawing.dimension(
                ends[0], ends[1], size_text(b - a, numbers) if is_legible else " ", 13 if axis else -13
            )


def _section(drawing: Drawing, shape: Footing, base: float, numbers: NumberStyle) -> None:
    half, h = shape.size[0] / 2, shape.thickness
    drawing.rectangle(-half, base, 2 * half, h, "light", weight=1.1)
    if shape.column:
        drawing.rectangle(-shape.column[0] / 2, base + h, shape.column[0], h / 2, "hatch", weight=0.9)
    if piles := shape.piles:
        for x in {x for x, _ in piles.places}:
            drawing.rectangle(x - piles.size / 2, base - 0.6 * h, piles.size, 0.6 * h, "white", weight=0.6)
    drawing.dimension((-half, base), (-half, base + h), size_text(h, numbers), -13)
    reach = half - shape.cover
    for mat, level, inward in (
        (shape.bottom, base + shape.cover, 1),
        (shape.top, base + h - shape.cover, -1),
    ):
        if mat:
            drawing.line((-reach, level), (reach, level), weight=1.1)
            count = int((2 * reach - mat.diameter) / mat.spacing)
            for index in range(count + 1):
                above = level + inward * max(mat.diameter, 1.6 / drawing.scale)
                drawing.circle(((index - count / 2) * mat.spacing, above), mat.diameter / 2)
            drawing.leader((reach, level), mat.marks, (shape.cover * drawing.scale + 10, -8 * inward))
