"""Figures as plain data: drawings to scale, charts, and the author's own images."""

import hashlib
import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from reportgen.base.numbers import NumberStyle, significant

Point = tuple[float, float]
Fill = Literal["none", "white", "light", "mid", "black", "hatch"]
TEXT_SIZE = 9.5
_UPRIGHT_SIZE = (270, 280)


@dataclass(frozen=True, slots=True)
class Picture:
    """`content` is a scene as JSON, or an image file's bytes. Sizes are in points."""

    kind: Literal["scene", "png", "jpg", "svg"]
    content: bytes
    width: float
    height: float

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()[:16]


def size_text(value: float, numbers: NumberStyle) -> str:
    return numbers.text(significant(value))


def _picture(scene: dict[str, Any], width: float, height: float) -> Picture:
    size = [round(width, 2), round(height, 2)]
    return Picture("scene", json.dumps(scene | {"size": size}, sort_keys=True).encode(), *size)


class Drawing:
    """A black-and-white drawing at one scale. Points are in the model's unit, offsets in points.

    The scale is the largest at which `extent` fits in `room` points.
    """

    def __init__(self, extent: Point, room: Point = (300, 200)) -> None:
        self.scale = min(space / max(size, 1e-9) for space, size in zip(room, extent, strict=True))
        self._shapes: list[dict[str, Any]] = []
        self._corners: list[Point] = []

    def shifted(self, at: Point, by: Point) -> Point:
        return at[0] + by[0] / self.scale, at[1] + by[1] / self.scale

    def _place(self, at: Point) -> Point:
        placed = round(at[0] * self.scale, 2), round(at[1] * self.scale, 2)
        self._corners.append(placed)
        return placed

    def line(self, *points: Point, weight: float = 0.7, dashed: bool = False) -> None:
        self._shapes.append(
            {"shape": "line", "points": [*map(self._place, points)], "weight": weight, "dashed": dashed}
        )

    def polygon(self, *points: Point, fill: Fill = "none", weight: float = 0.9) -> None:
        self._shapes.append(
            {"shape": "polygon", "points": [*map(self._place, points)], "weight": weight, "fill": fill}
        )

    def rectangle(
        self, x: float, y: float, width: float, height: float, fill: Fill = "none", weight: float = 0.9
    ) -> None:
        self.polygon(
            (x, y), (x + width, y), (x + width, y + height), (x, y + height), fill=fill, weight=weight
        )

    def circle(self, at: Point, radius: float, fill: Fill = "black") -> None:
        size = max(radius * self.scale, 0.9)
        x, y = centre = self._place(at)
        self._corners += [(x - size, y - size), (x + size, y + size)]
        self._shapes.append(
            {"shape": "circle", "at": centre, "radius": round(size, 2), "fill": fill, "weight": 0.6}
        )

    def text(
        self,
        at: Point,
        text: str,
        offset: Point = (0, 0),
        align: float = 0.5,
        upright: bool = False,
        backed: bool = False,
    ) -> None:
        """`align` is 0 for text that starts at the point and 1 for text that ends there."""
        x, y = place = self._place(self.shifted(at, offset))
        lines = text.split("\n")
        length, depth = 0.56 * TEXT_SIZE * max(map(len, lines)), 0.62 * TEXT_SIZE * len(lines)
        along = (-align * length, (1 - align) * length)
        self._corners += [
            (x + side, y + step) if upright else (x + step, y + side)
            for step in along
            for side in (-depth, depth)
        ]
        self._shapes.append(
            {"shape": "text", "at": place, "text": text, "align": align, "turned": upright, "backed": backed}
        )

    def arrow(self, start: Point, end: Point) -> None:
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        barbs = [
            self.shifted(end, (-6 * math.cos(angle + turn), -6 * math.sin(angle + turn)))
            for turn in (0.3, -0.3)
        ]
        self.line(start, end)
        self.polygon(end, *barbs, fill="black", weight=0.3)

    def leader(self, at: Point, text: str, offset: Point) -> None:
        """A note beside the drawing, with a line to what it names."""
        end = self.shifted(at, offset)
        self.line(at, end, weight=0.4)
        self.text(end, text, (3 if offset[0] >= 0 else -3, 0), align=0 if offset[0] >= 0 else 1)

    def dimension(self, start: Point, end: Point, text: str, offset: float) -> None:
        """A level or plumb dimension, `offset` points above or to the right of the points."""
        level = abs(end[0] - start[0]) >= abs(end[1] - start[1])

        def across(distance: float) -> Point:
            return (0, distance) if level else (distance, 0)

        side = math.copysign(1, offset)
        a, b = self.shifted(start, across(offset)), self.shifted(end, across(offset))
        self.line(a, b, weight=0.4)
        for point, tip in ((start, a), (end, b)):
            self.line(
                self.shifted(point, across(side * max(3, abs(offset) - 12))),
                self.shifted(tip, across(3 * side)),
                weight=0.3,
            )
            self.line(self.shifted(tip, (-2, -2)), self.shifted(tip, (2, 2)), weight=0.8)
        self.text(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), text, across(7.5 * side), upright=not level)

    def picture(self) -> Picture:
        xs, ys = zip(*self._corners, strict=True)
        origin = [round(min(xs) - 3, 2), round(min(ys) - 3, 2)]
        return _picture(
            {"shapes": self._shapes, "origin": origin}, max(xs) - origin[0] + 3, max(ys) - origin[1] + 3
        )


@dataclass(frozen=True, slots=True)
class Series:
    """`marker` is a matplotlib marker such as `o`; a series with one has no line unless `joined`."""

    points: Sequence[Point]
    label: str = ""
    marker: str = ""
    joined: bool = False
    is_limit: bool = False


def chart(
    series: Sequence[Series],
    x_label: str,
    y_label: str,
    numbers: NumberStyle,
    size: Point = (370, 240),
    direction: str = "right",
    names: Sequence[str] = (),
) -> Picture:
    """Series differ by dash and marker, never by colour.

    x runs in `direction`: `right`, `down` or `up`. With `names`, it counts them from 0.
    """
    drawn = [
        {
            "points": [[float(f"{v:.9g}") for v in point] for point in s.points],
            "label": s.label,
            "marker": s.marker,
            "line": s.joined or not s.marker,
        }
        | ({"limit": True} if s.is_limit else {})
        for s in series
    ]
    scene = {"series": drawn, "labels": [x_label, y_label], "numbers": [numbers.decimal, numbers.group]}
    # What is not used stays out of the scene, whose digest tells a diff that a figure has changed.
    scene |= {"names": list(names)} if names else {}
    if direction == "right":
        return _picture(scene, *size)
    return _picture(scene | {"direction": direction}, *_UPRIGHT_SIZE)
