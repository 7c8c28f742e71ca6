"""A chart of formulas, or of a table's columns."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from reportgen.base.errors import ReportError
from reportgen.base.units import NO_UNIT, Unit, describe
from reportgen.base.values import Empty, Measure
from reportgen.calc.names import Function
from reportgen.calc.step import Step, quantity, typed_quantity
from reportgen.document.runtime import Runtime
from reportgen.figures.scene import Picture, Series, chart

_DIRECTIONS = ("right", "down", "up")


@dataclass
class Plot:
    """What `plot()` was asked for."""

    what: Any
    x: str
    y: Any
    start: Any
    end: Any
    unit: str | None
    x_label: str | None
    y_label: str | None
    direction: str
    limit: Any


class Plotter:
    def __init__(self, runtime: Runtime, plot: Plot) -> None:
        self._runtime, self._plot, self._units = runtime, plot, runtime.conventions.units
        self._x_unit = NO_UNIT
        # Set by the first curve, unless the author has asked for one.
        self._y_unit = self._units.parse(plot.unit) if plot.unit else None
        # For a table: its rows, their places along x and, where x is a column of text, their names.
        self._rows: list[Any] = []
        self._xs: list[float] = []
        self._names: list[str] = []

    def picture(self) -> Picture:
        plot = self._plot
        if plot.direction not in _DIRECTIONS:
            fix = 'write `direction="down"` for a depth, or `"up"` for a height'
            raise ReportError(f"`{plot.direction}` is not a direction of `x`", fix=fix)
        if plot.y is None:
            self._read_range()
        else:
            self._read_rows()
        curves = _labelled(plot.what if plot.y is None else plot.y)
        series = [self._series(label, curve) for label, curve in curves.items()]
        series += self._limits()
        if len(series) == 1:
            series = [replace(series[0], label="")]
        y_name = plot.y_label if plot.y_label is not None else next(iter(curves)) if len(curves) == 1 else ""
        labels = _axis(plot.x_label or plot.x, self._x_unit), _axis(y_name, self._y_unit or NO_UNIT)
        return chart(
            series, *labels, self._runtime.conventions.numbers, direction=plot.direction, names=self._names
        )

    def _read_range(self) -> None:
        ends = self._plot.start, self._plot.end
        if any(end is None for end in ends):
            raise ReportError(
                "a plot of a formula needs its range", fix='add for example `start="0 m", end="6 m"`'
            )
        (low, low_unit), (high, self._x_unit) = (
            (float(v), v.unit) if isinstance(v, Step) else quantity(str(v), self._units) for v in ends
        )
        self._xs = [low * low_unit.factor_to(self._x_unit) if low else low, high]

    def _read_rows(self) -> None:
        self._rows = list(self._plot.what)
        if not self._rows:
            raise ReportError("the table to plot has no rows")
        cells = self._cells(self._plot.x)
        # A text among numbers with a unit is a slip, and one among storeys is a name.
        steps = {b.value - a.value for a, b in pairwise(cell for cell in cells if cell.is_number)}
        counts_storeys = self._plot.direction != "right" and steps in ({1}, {-1})
        if (counts_storeys or not all(c.is_number for c in cells)) and not any(c.unit.name for c in cells):
            if self._plot.direction == "up" and steps == {-1}:
                self._rows, cells = self._rows[::-1], cells[::-1]  # the roof came first
            self._xs, self._names = [float(n) for n in range(len(cells))], [str(cell) for cell in cells]
        else:
            self._x_unit = cells[0].unit
            self._xs = [cell.to(self._x_unit.name) for cell in cells]

    def _cells(self, key: str) -> list[Step]:
        cells = (self._runtime.cell(row, key) for row in self._runtime.jinja.counted(self._rows))
        return [self._runtime.ledger.unrecorded(cell, key, None) for cell in cells]

    def _series(self, label: str, curve: Any) -> Series:
        """Of a column, or of a formula."""
        if self._rows:
            cells = self._cells(curve)
            unit = self._y_unit = self._y_unit or cells[0].unit
            odd = next(
                (cell for cell in cells if cell.is_number and cell.unit.dimension != unit.dimension), None
            )
            if odd is not None:
                its, shown = describe(odd.unit.dimension), describe(unit.dimension)
                raise ReportError(
                    f"`{curve}` is {its}, but the plot shows {shown}", fix="give it a plot of its own"
                )
            points = [(x, cell.to(unit.name)) for x, cell in zip(self._xs, cells, strict=True)]
            return Series(points, label, "o" if len(points) <= 40 else "", joined=True)
        if isinstance(curve, Step) and isinstance(curve.value, Function):
            curve = f"{curve.name}({self._plot.x})"
        if not isinstance(curve, str):
            raise ReportError(
                "`plot` needs a formula in quotes",
                fix='write for example `plot("q*x^2/2", x="x", start="0 m", end=L)`',
            )
        function = self._runtime.calculation.curve(curve, self._plot.x, self._x_unit, self._y_unit)
        series = Series(function.points(*self._xs), label)
        self._y_unit = function.unit
        return series

    def _limits(self) -> list[Series]:
        """Each is one value, or else a column or formula like those that are plotted."""
        given = self._plot.limit
        found = []
        for label, limit in _labelled(given).items() if given is not None else ():
            step = self._one_value(limit)
            if not isinstance(given, Mapping):
                label = f"{self._runtime.conventions.words('limit')} {label if step is None else step}"
            if step is None:
                found.append(replace(self._series(label, limit), marker="", is_limit=True))
                continue
            unit = self._y_unit or NO_UNIT
            if step.value and step.unit.dimension != unit.dimension:
                its, shown = describe(step.unit.dimension), describe(unit.dimension)
                raise ReportError(
                    f"the limit is {its}, but the plot shows {shown}",
                    fix=f'write it as in `limit="{step.shown} {unit.name}"`',
                )
            level = step.value and step.to(unit.name)
            found.append(Series([(min(self._xs), level), (max(self._xs), level)], label, is_limit=True))
        return found

    def _one_value(self, limit: Any) -> Step | None:
        ledger = self._runtime.ledger
        if isinstance(limit, Step):
            return limit if limit.is_number else None
        if isinstance(limit, Measure | Empty):
            return ledger.input_from(limit)
        is_number = isinstance(limit, int | float) or (
            isinstance(limit, str) and typed_quantity(limit, self._units)
        )
        return ledger.input_of("limit", limit, None, "") if is_number else None


def _axis(label: str, unit: Unit) -> str:
    return f"{label} ({unit.pretty})".strip() if unit.name else label


def _labelled(curves: Any) -> dict[str, Any]:
    if isinstance(curves, Mapping):
        return {str(label): curve for label, curve in curves.items()}
    return {getattr(c, "name", str(c)): c for c in (curves if isinstance(curves, list | tuple) else [curves])}
