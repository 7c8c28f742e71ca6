"""A scene as SVG, by matplotlib. Run as a module, it paints the scenes on its standard input."""

import io
import json
import math
import sys
import warnings
from itertools import cycle
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D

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
    scene = json.loads(content)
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


def _chart(figure: Figure, scene: dict[str, Any]) -> None:
    """Drawn from plain lines and text: matplotlib's own axes take three times as long."""
    width, height = scene["size"]
    numbers, named = NumberStyle(*scene["numbers"]), [series for series in scene["series"] if series["label"]]
    entry = 42 + 5 * max((len(series["label"]) for series in named), default=0)
    across = max(1, min(len(named), int(width / entry)))
    xs, ys = (
        _ticks([p[axis] for series in scene["series"] for p in series["points"]], 0.02 * axis)
        for axis in (0, 1)
    )
    names = [[numbers.text(significant(tick, 8)) for tick in ticks] for ticks in (xs, ys)]
    left, bottom = 24 + 5 * max(map(len, names[1])), 33
    right, top = width - 14, height - 7 - min(14 * -(-len(named) // across), height / 3)

    def place(x: float, y: float) -> tuple[float, float]:
        return left + (right - left) * (x - xs[0]) / (xs[-1] - xs[0]), bottom + (top - bottom) * (
            y - ys[0]
        ) / (ys[-1] - ys[0])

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
    grid = [p for x in xs for p in (place(x, ys[0]), place(x, ys[-1]), gap)]
    line(
        [*grid, *(p for y in ys for p in (place(xs[0], y), place(xs[-1], y), gap))],
        color="0.8",
        linewidth=0.4,
    )
    line([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], linewidth=0.6)
    every = 1 + int(5.5 * sum(map(len, names[0])) / (right - left))
    for x, name in list(zip(xs, names[0], strict=True))[::every]:
        text(place(x, ys[0])[0], bottom - 9, name)
    for y, name in zip(ys, names[1], strict=True):
        text(left - 4, place(xs[0], y)[1], name, "right")
    text((left + right) / 2, 8, scene["labels"][0], fontsize=TEXT_SIZE + 1)
    text(8, (bottom + top) / 2, scene["labels"][1], fontsize=TEXT_SIZE + 1, rotation=90)
    dashes, listed = cycle(_DASHES), 0
    for series in scene["series"]:
        style = {"linestyle": next(dashes) if series["line"] else "none", "marker": series["marker"] or None}
        line([place(*point) for point in series["points"]], **style)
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
