"""The editions of each standard: their factors, their tables, and how they number their clauses."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import yaml

from reportgen.base.errors import ReportError, suggest
from reportgen.procedures.files.inputs import Range

# In an edition: that it has no such factor or table.
_NONE = "none"
_CLAUSE = re.compile(r"(?:table )?\d[\d.()a-z-]*")


@dataclass(frozen=True, slots=True)
class Factor:
    """A value that an author may override: calc language, or a table of it."""

    value: Any
    range: Range
    # This edition's clause for it, where that is not the one that the line's clause maps to.
    clause: str = ""
    # Whether an author's value may only raise it.
    is_floor: bool = False
    # Whether its name is also common for other things.
    is_ambiguous: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Edition:
    name: str
    subject: str
    factors: dict[str, Factor] = field(default_factory=dict)
    # Every number in them is text, as it is to be printed.
    tables: dict[str, Any] = field(default_factory=dict)
    # The edition that it is like, and its own number for each clause of that one.
    parent: str = ""
    clauses: dict[str, str] = field(default_factory=dict)
    # Whether the rules that it lacks are the parent's, and cite it.
    borrows: bool = False

    def has(self, name: str) -> bool:
        return bool(self.value(name) != _NONE)

    def value(self, name: str) -> Any:
        return self.factors[name].value if name in self.factors else self.tables.get(name, _NONE)

    def citation(self, number: str, written_in: str) -> tuple[str, str]:
        """The standard to cite and its number, for a clause as the edition `written_in` numbers it."""
        if written_in != self.parent or (self.borrows and number not in self.clauses):
            return written_in, number
        own = self.clauses.get(number, "")
        return (self.name, own) if not own or is_clause_number(own) else (own, "")


@lru_cache(maxsize=1024)
def is_clause_number(text: str) -> bool:
    return bool(_CLAUSE.fullmatch(text))


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


class Editions:
    """Those under `<subject>/editions/` of a library. Its `<subject>/tables/` belong to no edition."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._tables: dict[str, Any] = {}

    @cached_property
    def by_name(self) -> dict[str, Edition]:
        files = [(path.parents[1].name, read_yaml(path)) for path in self._root.glob("*/editions/*.yaml")]
        found: dict[str, Edition] = {}
        # The newest come first, since the others are like them.
        for subject, own in sorted(files, key=lambda file: (-int(file[1]["name"][-4:]), file[0])):
            found[own["name"]] = _edition(own, found.get(own.get("like")) or Edition("", subject))
        return found

    @cached_property
    def subjects(self) -> dict[str, str]:
        """The subject of each factor and table. That of a table of no edition is empty."""
        named = {n: e.subject for e in self.by_name.values() for n in (*e.factors, *e.tables)}
        return named | {path.stem: "" for path in self._root.glob("*/tables/*.yaml")}

    @cached_property
    def factors(self) -> dict[str, Factor]:
        """Every factor, as the newest edition has it."""
        return {n: f for edition in reversed(self.by_name.values()) for n, f in edition.factors.items()}

    def table(self, name: str) -> Any:
        if name not in self._tables:
            self._tables[name] = read_yaml(next(self._root.glob(f"*/tables/{name}.yaml")))
        return self._tables[name]

    def find(self, name: str, subject: str = "") -> Edition:
        """By its name, however it is spaced, or within a subject by its year alone."""
        if (edition := self.by_name.get(name)) and subject in ("", edition.subject):
            return edition
        known = [edition for edition in self.by_name.values() if subject in ("", edition.subject)]
        for edition in known:
            if name == edition.name or _bare(name) in (_bare(edition.name), subject and edition.name[-4:]):
                return edition
        names = [edition.name for edition in known]
        raise ReportError(
            f"`{name}` is not an edition{f' for {subject}' * bool(subject)}",
            fix=suggest(name, names, f"use {' or '.join(names)}"),
        )


def _bare(text: str) -> str:
    return re.sub(r"\W|\b03\b", "", text).upper() or "?"


def _edition(own: dict[str, Any], parent: Edition) -> Edition:
    factors = dict(parent.factors)
    for name, entry in own.get("factors", {}).items():
        before = factors.get(name) or Factor(
            entry["value"], Range.read(entry["range"]), "", "floor" in entry, "ambiguous" in entry
        )
        factors[name] = replace(
            before, value=entry.get("value", before.value), clause=entry.get("clause", "")
        )
    tables = parent.tables | own.get("tables", {})
    return Edition(
        own["name"], parent.subject, factors, tables, parent.name, own.get("clauses", {}), "borrows" in own
    )
