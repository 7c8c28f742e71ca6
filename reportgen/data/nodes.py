"""Containers of data, and how a name finds its entry.

Templates reach every public attribute, so whatever is not for authors starts with an underscore.
"""

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from reportgen.base.errors import ReportError, Source, suggest
from reportgen.base.units import Unit, Units
from reportgen.base.values import Number
from reportgen.data.cells import tidy_name
from reportgen.data.headings import with_modest_unit

_LISTED = 12
_SEARCHED = 5_000
_GREEK = ("delta", "gamma", "omega", "sigma", "theta", "lambda")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without what people vary: letter case, and spaces against `_` and `-`. `Mu-` keeps its sign."""
    return re.sub(r"(?<=[^ _-])[ _-]+(?=[^ _-])", " ", tidy_name(name).casefold()).strip()


def identity(name: str) -> str:
    """Equal for names that duplicate each other. Case tells symbols apart (`D`, `d`), but not words."""
    folded = fold(name)
    return folded if re.match(r"[^\W\d_]{4}", folded) and not folded.startswith(_GREEK) else name


def _as_name(heading: str) -> str:
    """`N-SPT` as `N_SPT`, `Berat (Wi)` as `Berat_Wi`, and `Mu (+)` as `Mu_plus`."""
    name = re.sub(r"[ -]+", "_", heading)
    if re.fullmatch(r"[\w']+", name):
        return name
    signed = re.sub(r"\([-–−]\)", " minus", heading.replace("+", " plus"))
    return re.sub(r"[^\w']+", "_", signed).strip("_")


def listing(names: Iterable[str]) -> str:
    quoted = [f"`{name}`" for name in names]
    more = f" and {len(quoted) - _LISTED} more" if len(quoted) > _LISTED else ""
    return ", ".join(quoted[:_LISTED]) + more


class Names:
    """Finds a name exactly, or else loosely where only one fits, or else by one of its `aliases`."""

    def __init__(
        self, names: Iterable[str], aliases: Mapping[str, str] | None = None, units: Units | None = None
    ) -> None:
        self._units = units
        self.positions = {name: position for position, name in enumerate(names)}
        self._aliases = aliases or {}
        self._found: dict[tuple[str, ...], tuple[tuple[str, str], ...]] = {}

    @cached_property
    def measured(self) -> dict[str, tuple[str, Unit]]:
        """`Harga` for `Harga (Rp)`: each name that gives the values of another with their unit."""
        split = {name: with_modest_unit(name, self._units) for name in self.positions} if self._units else {}
        found = [(parts[0], name, parts[1]) for name, parts in split.items() if parts]
        if not found:
            return {}
        taken = Counter([*(short for short, _, _ in found), *self.positions, *self._aliases])
        return {short: (name, unit) for short, name, unit in found if taken[short] == 1}

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Each name as a formula spells it. Where two would be spelt alike, only an exact one is."""
        short = {name: key for key, (name, _) in self.measured.items()}
        spelt = [(_as_name(key := short.get(name, name)), key) for name in self.positions]
        counts = Counter(name for name, _ in spelt)
        return {name: key for name, key in spelt if name == key or counts[name] == 1}

    def with_unit(self, key: object, value: Any) -> Any:
        """The value as `key` names it."""
        if not (self.measured and isinstance(key, str) and isinstance(value, Number)) or value.unit.name:
            return value
        for short, (name, unit) in self.measured.items():
            if name == value.origin.name and fold(short) == fold(key):
                return replace(value, unit=unit, origin=replace(value.origin, name=short))
        return value

    @cached_property
    def _loose(self) -> dict[str, str | None]:
        loose: dict[str, str | None] = {}
        for name in self.positions:
            folded = fold(name)
            loose[folded] = None if folded in loose else name
        aliases = {short: name for short, (name, _) in self.measured.items()} | dict(self._aliases)
        return {fold(alias): name for alias, name in aliases.items()} | loose

    def find(self, key: object) -> str | None:
        if isinstance(key, int | float):
            key = f"{key:.15g}"
        name = getattr(key, "typed", key)
        if not isinstance(name, str):
            return None
        if name in self.positions:
            return str(name)
        # A level typed `+4.00` is the number 4.00.
        return self._loose.get(fold(name)) or (
            name[1:] if name[:1] == "+" and name[1:] in self.positions else None
        )

    def find_each(self, keys: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
        """Each key that finds a name, with that name. Every row of a table is asked the same."""
        if keys not in self._found:
            self._found[keys] = tuple((key, name) for key in keys if (name := self.find(key)) is not None)
        return self._found[keys]

    def require(self, key: object, owner: str, noun: str) -> str:
        if (name := self.find(key)) is not None:
            return name
        known, asked = list(self.positions), str(getattr(key, "typed", key))
        otherwise = f"it has {listing(known)}" if known else "it is empty"
        raise ReportError(
            f"{owner} has no {noun} `{asked}`", fix=suggest(asked, known[:_SEARCHED], otherwise)
        )


class Node(ABC):
    """Anything in `data` that holds values. A failed look-up has no source: the caller knows the line."""

    @property
    @abstractmethod
    def source(self) -> Source: ...

    @cached_property
    def _derived(self) -> dict[object, Any]:
        """What was worked out from this node, kept so that a template's loop does not repeat it."""
        return {}

    @abstractmethod
    def __getitem__(self, key: Any) -> Any: ...

    @abstractmethod
    def __contains__(self, key: object) -> bool: ...


class Keyed(Node):
    """Values by name. Iterating gives the names, as with a `dict`."""

    _noun = "key"

    @property
    @abstractmethod
    def _names(self) -> Names: ...

    @abstractmethod
    def _value(self, name: str) -> Any: ...

    def __getitem__(self, key: Any) -> Any:
        name = self._names.find(key)
        value = self._value(self._names.require(key, str(self), self._noun) if name is None else name)
        return self._names.with_unit(key, value)

    def __contains__(self, key: object) -> bool:
        return self._names.find(key) is not None

    def __iter__(self) -> Iterator[str]:
        return iter(self._names.positions)

    def __len__(self) -> int:
        return len(self._names.positions)

    def name_for(self, key: object) -> str | None:
        """The name, as it is written here, that `key` finds."""
        return self._names.find(key)

    def names_for(self, keys: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
        return self._names.find_each(keys)

    def keys(self) -> list[str]:
        return list(self)

    def values(self) -> list[Any]:
        return [self._value(name) for name in self]

    def items(self) -> list[tuple[str, Any]]:
        return [(name, self._value(name)) for name in self]

    def get(self, key: Any, default: Any = None) -> Any:
        name = self._names.find(key)
        return default if name is None else self._names.with_unit(key, self._value(name))


class Group(Keyed):
    """A mapping of a YAML, TOML or JSON file."""

    def __init__(
        self,
        scope: str,
        source: Source,
        entries: Mapping[str, Any],
        aliases: Mapping[str, str] | None = None,
        units: Units | None = None,
    ) -> None:
        self._aliases, self._key_units = aliases, units
        self._scope = scope
        self._source = source
        self._entries = entries

    @property
    def source(self) -> Source:
        return self._source

    @cached_property
    def _names(self) -> Names:
        return Names(self._entries, self._aliases, self._key_units)

    def _value(self, name: str) -> Any:
        return self._entries[name]

    def __repr__(self) -> str:
        return f"`{self._scope}`"


class LazyGroup(Group):
    """A group whose entries are functions, each called once, when it is first asked for."""

    def __init__(self, scope: str, source: Source, entries: Mapping[str, Callable[[], Any]]) -> None:
        super().__init__(scope, source, entries)
        self._read: dict[str, Any] = {}

    def _value(self, name: str) -> Any:
        if name not in self._read:
            try:
                self._read[name] = self._entries[name]()
            except ReportError as error:
                self._read[name] = error
        value = self._read[name]
        if isinstance(value, ReportError):
            raise type(value).of(value.problems)
        return value


class Book(LazyGroup):
    """The tables of a workbook or text export. `_top_rows` shows a table's first rows without reading it."""

    _noun = "table"

    def __init__(
        self,
        scope: str,
        source: Source,
        tables: Mapping[str, Callable[[], Any]],
        top_rows: Callable[[str], list[list[str]]],
    ) -> None:
        super().__init__(scope, source, tables)
        self._top_rows = top_rows
