"""Sections of beams and columns. Sizes are in mm."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.base.numbers import NumberStyle
from reportgen.figures.scene import Drawing, Picture, size_text


class BeamCut(NamedTuple):
    """The bars in each row of the tension face and of the opposite one, counted from the face inward."""

    title: str
    rows: Sequence[int]
    mark: str
    opposite: Sequence[int]
    opposite_mark: str
    top_in_tension: bool
    diameter: float
    edge: float
    row_spacing: float


def _outline(drawing: Drawing, left: float, b: float, h: float, cover: float, numbers: NumberStyle) -> None:
    drawing.rectangle(left, 0, b, h, "light", weight=1.1)
    if 2 * cover < min(b, h):
        drawing.rectangle(left + cover, cover, b - 2 * cover, h - 2 * cover, weight=1.2)
    drawing.dimension((left, 0), (left + b, 0), size_text(b, numbers), -13)
    drawing.dimension((left, 0), (left, h), size_text(h, numbers), -13)


def _row(drawing: Drawing, start: float, end: float, y: float, count: int, diameter: float) -> None:
    for index in range(count):
        drawing.circle((start + (end - start) * (index / (count - 1) if count > 1 else 0.5), y), diameter / 2)


def beam_sections(
    b: float, h: float, cover: float, cuts: Sequence[BeamCut], stirrups: str, numbers: NumberStyle
) -> Picture:
    drawing = Drawing((b, h), (95, 135))
    if not cuts:
        _outline(drawing, 0, b, h, cover, numbers)
    for place, cut in enumerate(cuts):
        left = place * (b + 105 / drawing.scale)
        _outline(drawing, left, b, h, cover, numbers)
        for rows, mark, at_top in (
            (cut.rows, cut.mark, cut.top_in_tension),
            (cut.opposite, cut.opposite_mark, not cut.top_in_tension),
        ):
            heights = [cut.edge + index * cut.row_spacing for index in range(len(rows))]
            for count, height in zip(rows, heights, strict=True):
                _row(
                    drawing,
                    left + cut.edge,
                    left + b - cut.edge,
                    h - height if at_top else height,
                    count,
                    cut.diameter,
                )
            if mark:
                drawing.leader(
                    (left + b - cut.edge, h - cut.edge if at_top else cut.edge),
                    mark,
                    (cut.edge * drawing.scale + 10, 0),
                )
        if stirrups:
            drawing.leader((left + b - cover, h / 2), stirrups, (cover * drawing.scale + 10, 0))
        drawing.text((left + b / 2, h), cut.title, (0, 12))
    return drawing.picture()


def column_section(
    b: float,
    h: float,
    cover: float,
    rows: Sequence[tuple[int, float, float]],
    marks: Sequence[str],
    numbers: NumberStyle,
) -> Picture:
    """Each row is its count, its depth and its bars' diameter; `marks` name the bars and the ties."""
    drawing = Drawing((b, h), (140, 140))
    _outline(drawing, 0, b, h, cover, numbers)
    edge = min(rows[0][1], b / 2)
    for count, depth, diameter in rows:
        _row(drawing, edge, b - edge, h - depth, count, diameter)
    for mark, x, y in zip(
        marks, (b - edge, b - cover), (h - rows[0][1], h - (rows[-2][1] + rows[-1][1]) / 2), strict=True
    ):
        if mark:
            drawing.leader((x, y), mark, ((b - x) * drawing.scale + 12, 0))
    return drawing.picture()
