"""What the names in a line stand for: earlier steps, data, and values that a template lends."""

import re
import unicodedata
from collections.abc import Collection, Container, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from reportgen.base.errors import ReportError, Source, suggest
from reportgen.base.units import atoms_of
from reportgen.base.values import Empty, Number, Text, left_out_error
from reportgen.calc.ledger import Ledger
from reportgen.calc.step import Step
from reportgen.calc.syntax.functions import FUNCTIONS, MODEST_FUNCTIONS
from reportgen.calc.syntax.nodes import Bound, Expr, Leaf, Numeral, Ref, String
from reportgen.notation import tree as m
from reportgen.notation.greek import GREEK
from reportgen.notation.symbols import is_word, symbol


class Spoiled(ReportError):
    """The use of a name whose own line had an error; that one has been reported already."""


@dataclass(frozen=True, slots=True)
class Function:
    """The value of a symbolic step: a formula in `parameters`, its other names bound as they were."""

    parameters: tuple[str, ...]
    body: Expr


def is_value(found: object) -> bool:
    return isinstance(found, Step | Number | Empty | str | int | float)


@dataclass(slots=True)
class Names:
    ledger: Ledger
    # None marks a name whose line had an error.
    steps: Mapping[str, Step | None]
    lent: Mapping[str, object]
    source: Source | None
    scope: str
    # For a name that a branch which was not taken defines: the line that does.
    left_out: Mapping[str, Source | None]
    tables: Mapping[str, Any]
    ended: Container[str]
    # The names in `lent` that are columns of the row being worked.
    columns: Collection[str] = ()

    def __contains__(self, name: object) -> bool:
        return name in self.steps or is_value(self.lent.get(str(name)))

    def hides(self, function: str) -> bool:
        """Whether the author's own formula takes the place of a function of the language."""
        if function not in MODEST_FUNCTIONS or function not in self.steps:
            return False
        step = self.steps[function]
        return step is None or isinstance(step.value, Function)

    def is_empty(self, node: Leaf) -> bool:
        """Whether it is an empty cell, or a name that a branch has left out."""
        return (node.text in self.left_out and node.text not in self) or isinstance(self.find(node), Empty)

    def require_given(self, name: str) -> None:
        if name in self.left_out:
            raise left_out_error(name, self.left_out[name])

    def find(self, node: Leaf) -> Any:
        """What a name or a path such as `data.loads.live` leads to, as it is stored."""
        root, keys = (node.root, node.keys) if isinstance(node, Ref) else (node.text, ())
        lent = self.lent.get(root)
        if lent is not None and (keys or is_value(lent) or root not in self.steps):
            found: Any = lent
        elif root == "data" and self.ledger.data is not None:
            found = self.ledger.data
        elif root in self.tables and root not in self.steps:
            found = self.tables[root]
        elif root not in self.steps:
            found = self._spelt_otherwise(root)
        elif (found := self.steps[root]) is None:
            raise Spoiled
        for place, key in enumerate(keys, 1):
            found = _member(found, key, node.text, place == len(keys))
        return found

    def _spelt_otherwise(self, name: str) -> Step:
        """The one step whose name prints as this one does: a pasted `Δ` is the typed `Delta`."""
        self.require_given(name)
        printed = _as_printed(name)
        alike = [step for other, step in self.steps.items() if _as_printed(other) == printed]
        if name.isascii() and all(step is not None and step.name.isascii() for step in alike):
            alike = []
        if len(alike) != 1:
            raise ReportError(f"`{name}` is not defined", fix=self._fix_for(name))
        if alike[0] is None:
            raise Spoiled
        return alike[0]

    def _fix_for(self, name: str) -> str:
        if name in self.ended:
            table = next((key for key, table in self.tables.items() if name in table.spellings), "table")
            return f"it ended with its row; with `as: {table}` on its block, write `max({table}.{name})`"
        if name in FUNCTIONS:
            return f"the function needs brackets: `{name}(x)`"
        line = self.source.text if self.source else ""
        apart = re.search(rf"\d\s*([A-Za-z]+)\s*([*/])\s*\(?\s*{re.escape(name)}(?!\w)", line)
        word = "ton" if name == "t" else name
        if apart and atoms_of(apart[1]) and atoms_of(word.rstrip("234")):
            unit = apart[1] + ("/" if apart[2] == "/" else ".") + word
            return f"define it in a line above this one, or if it is part of the unit, write `{unit}`"
        if name in ("g", "e"):
            meaning = "for gravity write `1 g`" if name == "g" else "for the exponential write `exp(x)`"
            return f"define it in a line above this one; {meaning}"
        return suggest(name, [*self.columns, *self.steps, *self.tables], "define it in a line above this one")

    def resolve(self, node: Leaf) -> Step:
        """The step behind an operand."""
        conventions = self.ledger.conventions
        match node:
            case Bound(_, step):
                return step
            case Numeral():
                return Step(
                    "input", "", node.value, conventions.units.parse(node.unit), conventions, typed=node.text
                )
            case String():
                return Step("input", "", node.text, conventions.units.parse(""), conventions)
        step = self.step_of(self.find(node), node.text, str(node.keys[-1]) if isinstance(node, Ref) else "")
        if node.text in self.columns and step.name != node.text:
            # The column `N-SPT` prints as it was typed, and not as a difference.
            return replace(step, name=node.text, original=step.recorded, drawn=_in_words(step, node.text))
        return step

    def step_of(self, found: Any, written: str, name: str = "") -> Step:
        """The step of a value as it is stored. One that is not yet recorded takes `name`."""
        if isinstance(found, Step):
            if isinstance(found.value, Function):
                raise ReportError(f"`{written}` is a formula", fix=f"give it a value, as in `{written}(2 m)`")
            return found
        if not is_value(found):
            raise ReportError(
                f"`{written}` is a table, list or group, not one value", fix="name a value in it"
            )
        if isinstance(found, Number | Text | Empty):
            return self.ledger.datum(found)
        return self.ledger.constant(name or written, found, self.source, self.scope)


def _in_words(cell: Step, name: str) -> m.Math | None:
    """The column `Unit price` prints as two words, and not as a symbol with a subscript."""
    if cell.symbol or " " not in cell.name or not is_word(name):
        return None
    return m.row(*[part for word in name.split("_") if word for part in (m.Space(0.28), symbol(word))][1:])


def _as_printed(name: str) -> str:
    letters = re.sub(r"[A-Za-z][a-z]*", lambda word: GREEK.get(word[0], word[0]), name)
    return unicodedata.normalize("NFKC", letters)


def _member(container: Any, key: str | int, path: str, is_last: bool) -> Any:
    if is_value(container):
        raise ReportError(f"in `{path}`, a single value has no part `{key}`", fix="remove that part")
    spelt = getattr(container, "spellings", {})
    # `data.beams.b` is the column, also beside a row `B`.
    if (
        isinstance(key, str)
        and hasattr(type(container), "column")
        and (key not in container or (is_last and key in spelt))
    ):
        with suppress(ReportError):
            return container.column(spelt.get(key, key))
    try:
        if isinstance(key, int) and hasattr(container, "doubt_position"):
            container.doubt_position(key)
        return container[key]
    except (LookupError, TypeError, AttributeError):
        known = [k for k in container if isinstance(k, str)] if isinstance(container, Mapping) else []
        raise ReportError(f"`{path}` has no `{key}`", fix=suggest(str(key), known)) from None
