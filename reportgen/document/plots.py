"""A chart of formulas, or of a table's columns."""

from collections.abc import Mapping
from typing import Any

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT, Unit
from reportgen.base.values import Empty, Text
from reportgen.calc.names import Function
from reportgen.calc.step import Step, quantity
from reportgen.document.runtime import Runtime
from reportgen.figures.scene import Picture, Series, chart


class Plotter:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime, self._jinja = runtime, runtime.jinja

    def picture(
        self,
        what: Any,
        x: str,
        y: Any,
        span: tuple[Any, Any],
        unit: str | None,
        labels: tuple[str | None, str | None],
    ) -> Picture:
        (start, end), (x_label, y_label) = span, labels
        units = self._runtime.conventions.units
        target = units.parse(unit) if unit else None
        if y is None:
            curves = _labelled(what)
            series, x_unit, y_unit = self._curves(curves, x, start, end, target)
        else:
            curves = _labelled(y)
            series, x_unit, y_unit = self._columns(list(what), x, curves, target)
        if len(series) == 1:
            series = [Series(series[0].points, "", series[0].marker, series[0].joined)]

        def axis(label: str, unit: Unit) -> str:
            return f"{label} ({unit.pretty})".strip() if unit.name else label

        y_name = y_label if y_label is not None else next(iter(curves)) if len(curves) == 1 else ""
        return chart(
            series, axis(x_label or x, x_unit), axis(y_name, y_unit), self._runtime.conventions.numbers
        )

    def _curves(
        self, curves: dict[str, Any], x: str, start: Any, end: Any, target: Unit | None
    ) -> tuple[list[Series], Unit, Unit]:
        if start is None or end is None:
            raise ReportError(
                "a plot of a formula needs its range", fix='add for example `start="0 m", end="6 m"`'
            )
        units = self._runtime.conventions.units
        (low, low_unit), (high, x_unit) = (
            (float(v), v.unit) if isinstance(v, Step) else quantity(str(v), units) for v in (start, end)
        )
        low *= low_unit.factor_to(x_unit) if low else 1
        series = []
        for label, formula in curves.items():
            if isinstance(formula, Step) and isinstance(formula.value, Function):
                formula = f"{formula.name}({x})"
            if not isinstance(formula, str):
                raise ReportError(
                    "`plot` needs a formula in quotes",
                    fix='write for example `plot("q*x^2/2", x="x", start="0 m", end=L)`',
                )
            curve = self._runtime.calculation.curve(formula, x, x_unit, target)
            series.append(Series(curve.points(low, high), label))
            target = curve.unit
        return series, x_unit, target or NO_UNIT

    def _columns(
        self, rows: list[Any], x: str, curves: dict[str, Any], target: Unit | None
    ) -> tuple[list[Series], Unit, Unit]:
        def cells(key: str) -> list[Step]:
            found = [self._runtime.cell(row, key) for row in self._jinja.counted(rows)]
            return [
                cell
                if isinstance(cell, Step)
                else self._runtime.ledger.input_from(cell)
                if isinstance(cell, Empty | Text)
                else self._runtime.ledger.input_of(key, cell, None, "")
                for cell in found
            ]

        if not rows:
            raise ReportError("the table to plot has no rows")
        xs, columns = cells(x), {label: cells(key) for label, key in curves.items()}
        y_unit = target or next(iter(columns.values()))[0].unit
        marker = "o" if len(rows) <= 40 else ""
        series = [
            Series(
                [(a.to(xs[0].unit.name), b.to(y_unit.name)) for a, b in zip(xs, ys, strict=True)],
                label,
                marker,
                joined=True,
            )
            for label, ys in columns.items()
        ]
        return series, xs[0].unit, y_unit


def _labelled(curves: Any) -> dict[str, Any]:
    if isinstance(curves, Mapping):
        return {str(label): curve for label, curve in curves.items()}
    return {getattr(c, "name", str(c)): c for c in (curves if isinstance(curves, list | tuple) else [curves])}
