"""Where a column's bars lie: their rows across the direction of bending."""

import math
import re
from dataclasses import dataclass

from reportgen.base.errors import ReportError
from reportgen.calc.step import Step
from reportgen.design.arguments import Arguments
from reportgen.design.bars import Bars, parse
from reportgen.design.inputs import Input, checked
from reportgen.design.result import Column, Entry, Tabulation
from reportgen.design.worksheet import Worksheet

_MOST_ROWS = 30


@dataclass(frozen=True, slots=True)
class Layer:
    """A row, by the formulas for its area and depth."""

    area: str
    depth: str
    count: int
    diameter: float


def around(sheet: Worksheet, bars: Bars, decided: list[Step]) -> list[Layer]:
    """Bars on all four faces, or as `rows` (`4-2-2-4`) or `per_face` says."""
    pattern, per_face = sheet.text("rows"), sheet.text("per_face")
    given = pattern if pattern is not None else per_face
    if pattern is not None:
        counts = [int(part) for part in re.findall(r"\d{1,2}", pattern.shown)]
    else:
        face = int(per_face) if per_face is not None else bars.count // 4 + 1 + (bars.count % 4 > 0)
        counts = [face, *[2] * min((bars.count - 2 * face) // 2, _MOST_ROWS), face]
    if (
        sum(counts) != bars.count
        or not 2 <= len(counts) <= _MOST_ROWS
        or min(counts[0], counts[-1]) < 2
        or 0 in counts
    ):
        source = given.source if given is not None else decided[0].source if decided else None
        raise ReportError(
            f"{bars} cannot be set out in the rows {'-'.join(map(str, counts))}",
            source,
            'give an even number of bars, at least 4, or their rows, as in `rows="4-2-2-4"`',
        )
    decided += [] if given is None else [given]
    sheet.let("d_s = t_s + D_s + D/2 -> mm", "edge_distance")
    sheet.let(f"s_h = (h - 2*d_s)/{len(counts) - 1} -> mm", "row_spacing", uses=decided, minor=True)
    sheet.let(
        f"s_n = min(s_h; (b - 2*d_s)/{max(counts) - 1}) - D -> mm", "clear_gap", uses=decided, minor=True
    )
    sheet.check("s_n >= $column_gap", "gap_check")
    return [
        Layer(f"{count}*pi*D^2/4", f"d_s + {i}*s_h" if i else "d_s", count, bars.diameter)
        for i, count in enumerate(counts)
    ]


def listed(sheet: Worksheet, rows: object) -> list[Layer]:
    """Any layout: a table with each row's `depth`, and its `bars` or `area`."""
    found = list(rows) if isinstance(rows, list | tuple) or hasattr(rows, "column") else []  # type: ignore[call-overload]
    if not 2 <= len(found) <= _MOST_ROWS:
        raise ReportError(
            f"`layers` must be a table of 2 to {_MOST_ROWS} rows",
            sheet.arguments.place,
            "give each row its `depth` and its `bars` or `area`",
        )
    layers = []
    for i, row in enumerate(found, 1):
        own = Arguments([row], {}, sheet.arguments.place)
        depth, mark, area = own.find("depth"), own.find("bars"), own.find("area")
        if depth is None or (mark is None and area is None):
            raise own.missing(
                ["depth" if depth is None else "bars"],
                sheet.words("row_depth", i=i),
                "60 mm" if depth is None else "4D19",
            )
        step = checked(sheet.as_step(f"depth_{i}", depth), Input("", "depth", "mm", ""))
        if step >= sheet["h"]:
            raise ReportError(
                f"the depth {step} lies outside the section",
                step.source,
                "measure it from one face, within `h`",
            )
        sheet.calculation.rename(f"y_{i}", step)
        if mark is None:
            total = sheet.calculation.rename(
                f"A_s{i}", checked(sheet.as_step(f"area_{i}", area), Input("", "area", "mm2", ""))
            )
            layers.append(
                (step, Layer(f"A_s{i}", f"y_{i}", 2, round(math.sqrt(2 * total.to("mm2") / math.pi), 1)))
            )
        else:
            bars = parse(marked := sheet.as_step(f"bars_{i}", mark), "4D19")
            sheet.let(
                f"A_s{i} = {bars.count}*pi*({bars.diameter:g} mm)^2/4 -> mm2",
                "row_area",
                uses=[marked],
                of={"i": i},
                minor=True,
            )
            layers.append((step, Layer(f"A_s{i}", f"y_{i}", bars.count, bars.diameter)))
    sheet.caveat("column_own_layout")
    return [layer for _, layer in sorted(layers, key=lambda pair: pair[0].to("mm"))]


def set_out(sheet: Worksheet, layers: list[Layer], decided: list[Step]) -> None:
    table: list[list[Entry]] = []
    for i, layer in enumerate(layers, 1):
        area = sheet.let(f"A_{i} = {layer.area} -> mm2", "row_area", uses=decided, of={"i": i}, hidden=True)
        table.append(
            [str(i), area, sheet.let(f"d_{i} = {layer.depth} -> mm", "row_depth", of={"i": i}, hidden=True)]
        )
    sheet.add(
        Tabulation(
            "",
            [
                Column(sheet.words("row")),
                Column(sheet.words("area"), "A_i"),
                Column(sheet.words("row_distance"), "d_i"),
            ],
            table,
        )
    )
    sheet.let(f"A_st = {' + '.join(f'A_{i}' for i in range(1, len(layers) + 1))} -> mm2", "total_steel")
