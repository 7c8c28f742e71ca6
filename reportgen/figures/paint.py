"""A scene as SVG, by matplotlib. Run as a module, it paints the scenes on its standard input."""

import io
import json
import math
import sys
import warnings
from itertools import cycle
from typing import Any, NamedTuple

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D

from reportgen.base.fonts import figure_faces
from reportgen.base.glyphs import lacking_in, with_stand_ins
from reportgen.base.numbers import NumberStyle, significant
from reportgen.figures.scene import TEXT_SIZE

_STYLE: Any = {
    "font.family": ["STIXGeneral", "DejaVu Serif"],
    "font.size": TEXT_SIZE,
    "text.parse_math": False,
    "svg.hashsalt": "reportgen",
    "hatch.linewidth": 0.4,
    "figure.facecolor": "none",
}
_FILLS = {"none": "none", "white": "white", "light": "0.9", "mid": "0.7", "black": "black", "hatch": "none"}
_DASHES = ("-", (0, (5, 2)), (0, (1, 1.5)), (0, (6, 2, 1, 2)), (0, (3, 1, 1, 1, 1, 1)), (0, (9, 3)))


def paint(content: bytes) -> bytes:
    text = json.dumps(json.loads(content), ensure_ascii=False)
    scene = json.loads(with_stand_ins(text, lacking_in(text, figure_faces())))
    # Starting from the defaults keeps a user's matplotlibrc out of the report.
    defaults: Any = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings(action="ignore"):
        figure = Figure(figsize=(scene["size"][0] / 72, scene["size"][1] / 72), dpi=72)
        (_chart if "series" in scene else _drawing)(figure, scene)
        output = io.BytesIO()
        FigureCanvasSVG(figure).print_svg(
            output, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )  # type: ignore[no-untyped-call]
    return output.getvalue()


def _drawing(figure: Figure, scene: dict[str, Any]) -> None:
    place = Affine2D().translate(-scene["origin"][0], -scene["origin"][1])
    for order, shape in enumerate(scene["shapes"]):
        common: dict[str, Any] = {"transform": place, "zorder": order}
        if shape["shape"] == "text":
            backing = {"facecolor": "white", "edgecolor": "none", "pad": 1} if shape["backed"] else None
            align = {0: "left", 1: "right"}.get(shape["align"], "center")
            x, y = shape["at"]
            figure.text(
                x,
                y,
                shape["text"],
                ha=align,
                va="center",
                rotation=90 * shape["turned"],
                rotation_mode="anchor",
                bbox=backing,
                **common,
            )
        elif shape["shape"] == "line":
            xs, ys = zip(*shape["points"], strict=True)
            dashes: Any = _DASHES[shape["dashed"]]
            figure.add_artist(
                Line2D(
                    xs,
                    ys,
                    color="black",
                    linewidth=shape["weight"],
                    linestyle=dashes,
                    solid_capstyle="butt",
                    **common,
                )
            )
        else:
            common |= {"facecolor": _FILLS[shape["fill"]], "edgecolor": "black", "linewidth": shape["weight"]}
            common |= {"hatch": "////"} if shape["fill"] == "hatch" else {}
            figure.add_artist(
                Circle(shape["at"], shape["radius"], **common)
                if "radius" in shape
                else Polygon(shape["points"], **common)
            )


class _Axis(NamedTuple):
    label: str
    ticks: list[float]
    names: list[str]
    # The values at its start and its end on the page, from the left or from below.
    ends: tuple[float, float]

    def share(self, value: float) -> float:
        return (value - self.ends[0]) / (self.ends[1] - self.ends[0])


def _axes(scene: dict[str, Any]) -> tuple[_Axis, _Axis]:
    """Those of x and of y."""
    numbers, direction = NumberStyle(*scene["numbers"]), scene.get("direction")
    found = []
    for index, label in enumerate(scene["labels"]):
        values = [point[index] for series in scene["series"] for point in series["points"]]
        # A log starts at the ground, and a profile at zero.
        ticks = _ticks([*values, 0] if direction and (index or direction == "down") else values, 0.02 * index)
        found.append(
            _Axis(label, ticks, [numbers.text(significant(t, 8)) for t in ticks], (ticks[0], ticks[-1]))
        )
    x, y = found
    if names := scene.get("names"):
        every = 1 + len(names) // 20
        x = _Axis(x.label, list(range(0, len(names), every)), names[::every], (-0.5, len(names) - 0.5))
    return x._replace(ends=(x.ends[1], x.ends[0])) if direction == "down" else x, y


def _chart(figure: Figure, scene: dict[str, Any]) -> None:
    """Drawn from plain lines and text: matplotlib's own axes take three times as long."""
    width, height = scene["size"]
    named = [series for series in scene["series"] if series["label"]]
    entry = 42 + 5 * max((len(series["label"]) for series in named), default=0)
    across = max(1, min(len(named), int(width / entry)))
    order = -1 if "direction" in scene else 1
    level, plumb = _axes(scene)[::order]
    left, bottom = 24 + min(5 * max(map(len, plumb.names)), width / 2), 33
    right, top = width - 14, height - 7 - min(14 * -(-len(named) // across), height / 3)

    def place(x: float, y: float) -> tuple[float, float]:
        return left + (right - left) * level.share(x), bottom + (top - bottom) * plumb.share(y)

    def line(points: list[tuple[float, float]], **style: Any) -> None:
        look: dict[str, Any] = {
            "color": "black",
            "linewidth": 1.1,
            "markersize": 4.5,
            "markerfacecolor": "white",
        } | style
        figure.add_artist(
            Line2D([x for x, _ in points], [y for _, y in points], transform=Affine2D(), **look)
        )

    def text(x: float, y: float, words: str, align: str = "center", **style: Any) -> None:
        figure.text(x, y, words, transform=Affine2D(), ha=align, va="center", **style)

    gap = (math.nan, math.nan)
    xs, ys = [place(x, 0)[0] for x in level.ticks], [place(0, y)[1] for y in plumb.ticks]
    grid = [p for x in xs for p in ((x, bottom), (x, top), gap)]
    line([*grid, *(p for y in ys for p in ((left, y), (right, y), gap))], color="0.8", linewidth=0.4)
    line([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], linewidth=0.6)
    every = 1 + int(5.5 * sum(map(len, level.names)) / (right - left))
    for x, name in list(zip(xs, level.names, strict=True))[::every]:
        text(x, bottom - 9, name)
    for y, name in zip(ys, plumb.names, strict=True):
        text(left - 4, y, name, "right")
    text((left + right) / 2, 8, level.label, fontsize=TEXT_SIZE + 1)
    text(8, (bottom + top) / 2, plumb.label, fontsize=TEXT_SIZE + 1, rotation=90)
    dashes, listed = cycle(_DASHES), 0
    for series in scene["series"]:
        style = {"linestyle": next(dashes) if series["line"] else "none", "marker": series["marker"] or None}
        style |= {"linewidth": 1.7, "color": "0.35"} if "limit" in series else {}
        points = series["points"]
        if "limit" in series and len({y for _, y in points}) == 1:
            points = [[end, points[0][1]] for end in (level, plumb)[::order][0].ends]
        line([place(*point[::order]) for point in points], **style)
        if series["label"]:
            x, y = (
                (width - across * entry) / 2 + entry * (listed % across) + 10,
                height - 8 - 14 * (listed // across),
            )
            line([(x, y), (x + 12, y), (x + 24, y)], markevery=[1], **style)
            text(x + 28, y, series["label"], "left")
            listed += 1


def _ticks(values: list[float], headroom: float) -> list[float]:
    """Round numbers that enclose the values."""
    low, high = min(values), max(values)
    if high - low <= 1e-7 * abs(high):
        low, high = (low - 0.1 * abs(low), high + 0.1 * abs(high)) if high else (-1, 1)
    ticks = MaxNLocator(8, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high + headroom * (high - low))
    return [float(tick) if abs(tick) > 1e-9 * (high - low) else 0.0 for tick in ticks]


if __name__ == "__main__":
    scenes = json.loads(sys.stdin.buffer.read())
    sys.stdout.buffer.write(json.dumps([paint(scene.encode()).decode() for scene in scenes]).encode())
