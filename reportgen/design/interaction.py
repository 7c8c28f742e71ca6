"""A column's interaction diagram, and the check of each demand against it."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from reportgen.base.errors import Problems, ReportError
from reportgen.calc.step import Step
from reportgen.data.forces import Demand
from reportgen.data.nodes import Keyed
from reportgen.design import section
from reportgen.design.arguments import Arguments
from reportgen.design.inputs import Input, checked
from reportgen.design.result import Column, Entry, Tabulation
from reportgen.design.worksheet import Worksheet
from reportgen.figures.scene import Picture, Series, chart

_AXIAL, _MOMENT = (
    Input("P", "P Pu", "kN", "axial_force", sign="any"),
    Input("M", "M Mu", "kNm", "moment", sign="any"),
)
# Neutral-axis depths, as shares of h, at which the diagram is drawn.
_DEPTHS = (1e-6, *(i / 40 for i in range(1, 27)), *(i / 10 for i in range(7, 14)), 1.5, 1.75, 2, 3, 6, 100)

# A name, the axial force with compression positive, and the moment.
Load = tuple[str, Step, Step]


class Point(NamedTuple):
    c: float
    axial: float
    moment: float
    phi: float


def state(sheet: Worksheet, rows: section.Rows) -> None:
    """The design strengths, once the forces are known."""
    section.reduction(sheet, f"d_{len(rows)}")
    sheet.let("phiP_n = phi*P_n -> kN", "design_axial")
    sheet.let("phiM_n = phi*M_n -> kNm", "design_moment")


def read_demands(sheet: Worksheet) -> list[Load]:
    """From `demands`, a table of P and M or an envelope's pairs, and from `Pu` and `Mu`."""
    given = sheet.arguments.find("demands")
    positive, uses = sheet.option("positive", ("compression", "tension"), "compression")
    listed = isinstance(given, Iterable) and not isinstance(given, str | Keyed | Mapping)
    rows = list(given) if listed else [] if given is None else [given]
    pair = {"P": sheet.arguments.find("Pu"), "M": sheet.arguments.find("Mu")}
    rows += [pair] if any(value is not None for value in pair.values()) else []
    problems, found = Problems(), dict[str, Load]()
    for index, row in enumerate(rows, 1):
        with problems.collect(sheet.arguments.place):
            if isinstance(row, Demand):
                name, tension = sheet.whereabouts(row), row.tension_positive
                row = {"P": row.P, "M": row.M}
            elif isinstance(row, Keyed | Mapping):
                name, tension = (
                    str(getattr(row, "key", None) or row.get("name") or index),
                    positive == "tension",
                )
            else:
                raise ReportError(
                    "each demand must be a row with `P` and `M`",
                    fix="give a table, or `forces(...).column(...)`",
                )
            own = Arguments([row], {}, sheet.arguments.place)
            while name in found:
                name += "'"
            part = sheet.part(f"load {name}", shown=False)
            for wanted in (_AXIAL, _MOMENT):
                if (value := own.find(*wanted.keys.split())) is None:
                    raise own.missing(wanted.keys.split(), sheet.words(wanted.label), f"100 {wanted.unit}")
                part.calculation.rename(
                    wanted.name, checked(sheet.as_step(f"{wanted.name} {name}", value), wanted)
                )
            axial = part.let("P_u = -P -> kN" if tension else "P_u = P -> kN", "axial_force", uses=uses)
            found[name] = name, axial, part.let("M_u = abs(M) -> kNm", "moment")
    problems.raise_errors()
    return list(found.values())


class Interaction:
    def __init__(self, sheet: Worksheet, rows: section.Rows) -> None:
        self._sheet, self.rows = sheet, rows
        depths, areas = ([round(sheet[f"{name}_{i}"].value, 6) for i, _ in rows] for name in ("d", "A"))
        symmetric = areas == areas[::-1] and all(
            abs(a + b - sheet.mm("h")) < 1e-3 for a, b in zip(depths, depths[::-1], strict=True)
        )
        # The sign of a moment is not known, so an unsymmetric section must hold it either way round.
        self._sides = [(sheet, rows)] if symmetric else [(sheet, rows), self._turned()]
        self._curves: dict[int, list[Point]] = {}
        self._loads: list[tuple[float, float, bool]] = []

    def _turned(self) -> tuple[Worksheet, section.Rows]:
        part, count = self._sheet.part("turned", shown=False), len(self.rows)
        for i, _ in self.rows:
            part.calculation.rename(f"A_{i}", self._sheet[f"A_{count + 1 - i}"])
            part.calculation.rename("y", self._sheet[f"d_{count + 1 - i}"])
            part.let(f"d_{i} = h - y -> mm", "row_depth", of={"i": i})
        return part, [(i, diameter) for i, (_, diameter) in enumerate(self.rows[::-1], 1)]

    def _curve(self, side: int) -> list[Point]:
        if side not in self._curves:
            sheet, rows = self._sides[side]
            trial, points = sheet.trial(), []
            for depth in sorted(
                {
                    sheet["c_b"].value,
                    3 / 8 * sheet.mm(f"d_{len(rows)}"),
                    *(share * sheet.mm("h") for share in _DEPTHS),
                }
            ):
                trial.assume("c", depth)
                section.forces(trial, rows)
                section.reduction(trial, f"d_{len(rows)}")
                points.append(Point(depth, trial["P_n"].value, trial["M_n"].value, trial["phi"].value))
            self._curves[side] = points
        return self._curves[side]

    def _weakest(self, axial: Step) -> tuple[float, int, float, list[Step]] | None:
        """Of all states that carry this axial force: the least φMn, its side, its c and what it used."""
        found = []
        for side, (sheet, rows) in enumerate(self._sides):
            moment = [0.0]

            def excess(trial: Worksheet, rows: section.Rows = rows, moment: list[float] = moment) -> float:
                section.forces(trial, rows)
                state(trial, rows)
                moment[0] = trial["phiM_n"].value
                return float(trial["phiP_n"].value - axial.value)

            for a, b in pairwise(self._curve(side)):
                if (a.phi * a.axial - axial.value) * (b.phi * b.axial - axial.value) <= 0:
                    depth, uses = sheet.root("c", a.c, b.c, excess)
                    found += [(moment[0], side, depth, uses)] if depth else []
        return min(found, key=lambda option: option[0], default=None)

    def check(self, loads: list[Load]) -> None:
        """Every demand gets a line in a table, and the one that governs is worked in full."""
        sheet, words = self._sheet, self._sheet.words
        table: list[list[Entry]] = []
        parts = []
        for name, axial, moment in loads:
            weakest = (
                self._weakest(axial)
                if -sheet["phiP_nt"].value < axial.value and axial <= sheet["phiP_n_max"]
                else None
            )
            side, rows = self._sides[weakest[1] if weakest else 0]
            part = sheet.part(f"demand {name}", words("demand", name=name), shown=False)
            part.calculation.named.update(side.calculation.named)
            part.show_given("P_u", axial, "axial_force")
            part.show_given("M_u", moment, "moment")
            carried = part.check("P_u <= phiP_n_max" if axial >= 0 else "-P_u <= phiP_nt", "axial_check")
            if weakest:
                part.solved("c", weakest[2], "neutral_axis_demand", [*weakest[3], axial])
                section.forces(part, rows)
                state(part, rows)
                part.check("M_u <= phiM_n", "moment_check")
            elif carried:
                part.check("M_u <= 0 kNm", "moment_check")
            verdict = part.result.checks[-1]
            ratio = (
                part.let("u = M_u/phiM_n", "utilisation", hidden=True, decimals=3)
                if weakest and part["phiM_n"] > 0
                else None
            )
            table.append(
                [
                    name,
                    axial,
                    moment,
                    part.result.named.get("phi"),
                    part.result.named.get("phiM_n"),
                    ratio,
                    verdict,
                ]
            )
            parts.append((not verdict.passed, verdict.value or 0, part))
            self._loads.append((moment.value, axial.value, bool(verdict.passed)))
            if sheet.calculation.is_trial and not verdict.passed:
                return
        if parts and not sheet.calculation.is_trial:
            governing = max(parts, key=lambda entry: entry[:2])[2]
            governing.result.shown, sheet.result.named["governing"] = True, governing.result
            governing.result.title = words(
                "governing_demand", name=governing.result.name.removeprefix("demand ")
            )
            columns = [
                Column(words("load_case")),
                *(Column(symbol=s) for s in ("P_u", "M_u", "phi", "phiM_n")),
                Column(words("utilisation")),
                Column(words("verdict")),
            ]
            sheet.result.named["demands"] = demands = Tabulation(
                words("column_demands", name=sheet.result.name), columns, table
            )
            sheet.add(demands)

    def picture(self) -> Picture:
        sheet, words = self._sheet, self._sheet.words
        cap = sheet["phiP_n_max"].value
        nominal: list[tuple[float, float]] = []
        design: list[tuple[float, float]] = []
        for side in range(len(self._sides)):
            curve, sign = self._curve(side), 1 - 2 * side
            capped = []
            for a, b in pairwise([(p.phi * p.moment, p.phi * p.axial) for p in curve]):
                capped += [a] if a[1] <= cap else []
                if a[1] <= cap < b[1]:
                    capped += [(a[0] + (b[0] - a[0]) * (cap - a[1]) / (b[1] - a[1]), cap), (0.0, cap)]
            nominal += [(sign * p.moment, p.axial) for p in curve][::sign]
            design += [(sign * moment, axial) for moment, axial in capped][::sign]
        series = [Series(nominal, words("nominal")), Series(design or [(0, cap)], words("design"))]
        for passed, marker in ((True, "o"), (False, "X")):
            if points := [(moment, axial) for moment, axial, verdict in self._loads if verdict == passed]:
                series.append(
                    Series(points, words("demands_inside" if passed else "demands_outside"), marker)
                )
        return chart(series, "M (kNm)", "P (kN)", sheet.numbers, (340, 290))
