"""A scene as SVG, by matplotlib. Run as a module, it paints the scenes on its standard input."""

import io
import json
import sys
import warnings
from itertools import cycle
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import FuncFormatter
from matplotlib.transforms import Affine2D

from reportgen.base.numbers import NumberStyle, significant
from reportgen.figures.scene import TEXT_SIZE

_STYLE: Any = {
    "font.family": ["STIXGeneral", "DejaVu Serif"],
    "font.size": TEXT_SIZE,
    "text.parse_math": False,
    "svg.hashsalt": "reportgen",
    "hatch.linewidth": 0.4,
    "axes.linewidth": 0.6,
    "figure.facecolor": "none",
    "axes.facecolor": "none",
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
    width, height = scene["size"]
    numbers = NumberStyle(*scene["numbers"])
    named = [series for series in scene["series"] if series["label"]]
    columns = max(
        1, min(len(named), int(width / (45 + 5 * max((len(s["label"]) for s in named), default=0))))
    )
    top = 8 + min(14 * -(-len(named) // columns), height / 3)
    axes = figure.add_axes((58 / width, 36 / height, 1 - 72 / width, 1 - (36 + top) / height))
    dashes = cycle(_DASHES)
    lines = []
    for series in scene["series"]:
        xs, ys = zip(*series["points"], strict=True)
        style = next(dashes) if series["line"] else "none"
        lines += axes.plot(
            xs,
            ys,
            color="black",
            linewidth=1.1,
            linestyle=style,
            marker=series["marker"] or None,
            markersize=4.5,
            markerfacecolor="white",
        )
    for index, axis in enumerate((axes.xaxis, axes.yaxis)):
        low, high = axis.get_view_interval()
        noise = 1e-9 * (high - low)
        axis.set_major_formatter(
            FuncFormatter(lambda v, _, noise=noise: numbers.text(significant(v if abs(v) > noise else 0, 8)))
        )
        axis.set_label_text(scene["labels"][index], fontsize=TEXT_SIZE + 1)
        if min(point[index] for series in scene["series"] for point in series["points"]) == 0:
            (axes.set_xlim, axes.set_ylim)[index](0, high)
    axes.grid(color="0.82", linewidth=0.4)
    if named:
        shown = [line for line, series in zip(lines, scene["series"], strict=True) if series["label"]]
        axes.legend(
            shown,
            [s["label"] for s in named],
            loc="lower center",
            bbox_to_anchor=(0.5, 0.99),
            ncols=columns,
            frameon=False,
            handlelength=2.6,
        )


if __name__ == "__main__":
    scenes = json.loads(sys.stdin.buffer.read())
    sys.stdout.buffer.write(json.dumps([paint(scene.encode()).decode() for scene in scenes]).encode())
