"""The rows that `where` picks, and its warnings for those that it misses by a slip."""

import math
from collections.abc import Sequence
from typing import Any

from reportgen.base.errors import Problem, ReportError, nearest
from reportgen.base.units import Unit
from reportgen.data.body import Body
from reportgen.data.cells import CellReader, Raw, text_of
from reportgen.data.nodes import fold, listing


class Selection:
    def __init__(self, body: Body, indices: Sequence[int]) -> None:
        self._body, self._all, self.indices = body, indices, indices
        self._asked: dict[int, Any] = {}
        self._explained = False

    def narrow(self, position: int, wanted: Any) -> None:
        """Keep the rows whose cell is the value, or one of a list of values."""
        cells = self._body.cells[position]
        options = wanted if isinstance(wanted, list | tuple) else [wanted]
        distinct = list(dict.fromkeys(cells[index] for index in self.indices))
        matches = [self._matching(distinct, position, option) for option in options]
        hits = {raw for found in matches for raw in found}
        missed = [text_of(raw) for raw in distinct if raw not in hits and raw != ""]
        for option, found in zip(options, matches, strict=True):
            if isinstance(option, str):
                self._explained |= self._warn_of_near_miss(position, option, missed, bool(found))
        self.indices = [index for index in self.indices if cells[index] in hits]
        self._asked[position] = wanted

    def warn_if_empty(self) -> Problem | None:
        if self.indices or not self._all or self._explained:
            return None
        names = [self._body.columns[position].name for position in self._asked]
        asked = " and ".join(
            f"`{name}` = `{value}`" for name, value in zip(names, self._asked.values(), strict=True)
        )
        labels = self._body.labels(list(self._asked)[-1])
        held = listing(dict.fromkeys(labels[index] for index in self._all))
        fix = f"`{names[-1]}` holds {held}; if there may be no such row, test the selection with `{{% if %}}`"
        message = f"no row of `{self._body.scope}` has {asked}, so none is worked or checked"
        return self._body.problems.warn(message, fix=fix)

    def _warn_of_near_miss(self, position: int, wanted: str, missed: list[str], was_found: bool) -> bool:
        """Whether the value, or a row that it has missed, seems to be mistyped."""
        name, warn = self._body.columns[position].name, self._body.problems.warn
        # `D` and `d` are two symbols, but `SD` and `sd` are one site class.
        if alike := [text for text in missed if len(text) > 1 and fold(text) == fold(wanted)]:
            message = f"`where` leaves out the rows whose `{name}` is {listing(alike)}, not `{wanted}`"
            both = ", ".join(f'"{text}"' for text in (wanted, *alike))
            warn(message, fix=f"spell them alike in the table, or ask for all: `[{both}]`")
            return True
        if was_found:
            return False
        cells = list(dict.fromkeys(self._body.cells[position]))
        if self._matching(cells, position, wanted) or not (near := nearest(wanted, missed[:5000], 0.75)):
            return False
        warn(f"no row of `{self._body.scope}` has `{wanted}` in `{name}`", fix=f"did you mean `{near}`?")
        return True

    def _matching(self, cells: list[Raw], position: int, wanted: Any) -> list[Raw]:
        reader, unit = self._body.reader, self._body.columns[position].unit
        if isinstance(wanted, str):
            exact = [raw for raw in cells if text_of(raw) == wanted]
            loose = exact or [raw for raw in cells if fold(text_of(raw)) == fold(wanted)]
            if loose or not (found := CellReader(reader.units, None).number(str(wanted), unit)):
                return loose
            value, unit = float(found[0]), found[1]
        elif isinstance(wanted, bool):
            return [raw for raw in cells if raw is wanted]
        elif isinstance(wanted, int | float):
            value = wanted
        elif isinstance(getattr(wanted, "unit", None), Unit):
            value, unit = wanted.value, wanted.unit if wanted.unit.name else unit
        else:
            raise ReportError("`where` compares a column with a text, a number or a list of them")
        numbers = ((raw, reader.number(raw, self._body.columns[position].unit)) for raw in cells)
        return [
            raw
            for raw, number in numbers
            if number
            and number[1].dimension == unit.dimension
            and math.isclose(float(number[0]) * number[1].scale, value * unit.scale, rel_tol=1e-12)
        ]
