"""The rows of a table by one of its columns, so that a look-up need not read them all."""

from bisect import bisect_left
from typing import Any

from reportgen.calc.step import Step

Keyed = list[tuple[Step, Any]]


class Index:
    def __init__(self, keyed: Keyed) -> None:
        """`keyed` holds each row's key, and the row."""
        self._all = keyed
        self._by_value: dict[Any, Keyed] = {}
        for pair in keyed:
            self._by_value.setdefault(pair[0].value, []).append(pair)
        is_uniform = len({(step.is_number, step.unit) for step, _ in keyed}) == 1
        self._values = sorted(self._by_value) if is_uniform else []

    def near(self, sought: Step) -> Keyed:
        """The rows at and around a key. All of them, where that is unclear or a message must list them."""
        first = self._all[0][0] if self._values else None
        if first is None or (first.is_number, first.unit.dimension) != (
            sought.is_number,
            sought.unit.dimension,
        ):
            return self._all
        if not sought.is_number:
            return self._by_value.get(sought.value, self._all)
        place = bisect_left(self._values, sought.value * sought.unit.factor_to(first.unit))
        # Two on each side, since the nearest may differ from the key by binary noise alone.
        return [
            pair for value in self._values[max(0, place - 2) : place + 2] for pair in self._by_value[value]
        ]
