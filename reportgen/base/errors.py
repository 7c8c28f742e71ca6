"""Mistakes in a user's input, each tied to the place that holds it."""

import difflib
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

_QUOTE_WIDTH = 200
# What tells two members, or a quantity and its opposite, apart.
_DISTINCTIONS = re.compile(
    r"\d+|\+|-(?!\w)|pos|neg|max|maks|min|top|bottom|atas|bawah|left|right|kiri|kanan|tumpuan|lapangan"
)


@dataclass(frozen=True, slots=True)
class Source:
    """A place in a project: `file` is relative with forward slashes, `cell` is like `Sheet1!B4`."""

    file: str
    line: int | None = None
    cell: str | None = None
    text: str = ""

    def __str__(self) -> str:
        place = self.cell or self.line
        return f"{self.file}:{place}" if place else self.file


@dataclass(frozen=True, slots=True)
class Problem:
    """What is wrong, where, and the likely fix."""

    message: str
    source: Source | None = None
    fix: str = ""
    warning: bool = False

    def __str__(self) -> str:
        head = f"{self.source}: " if self.source else ""
        lines = [f"{head}{'warning: ' if self.warning else ''}{self.message}"]
        if self.source and (quote := self.source.text.strip()):
            lines.append(f"    {quote[:_QUOTE_WIDTH]}{' ...' if len(quote) > _QUOTE_WIDTH else ''}")
        if self.fix:
            lines.append(f"  fix: {self.fix}")
        return "\n".join(lines)


class Doubt(NamedTuple):
    """A warning that has no place yet."""

    message: str
    fix: str


class ReportError(Exception):
    """Bad input. `problems` holds every independent mistake that was found."""

    def __init__(self, message: str = "", source: Source | None = None, fix: str = "") -> None:
        super().__init__(message)
        self.problems: list[Problem] = [Problem(message, source, fix)] if message else []
        # The build's warnings so far, since one of them may be the cause.
        self.warnings: list[Problem] = []

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> "ReportError":
        error = cls()
        error.problems = list(dict.fromkeys(problems))
        return error

    def at(self, source: Source | None) -> "ReportError":
        """Give a place to the problems that have none."""
        self.problems = [p if p.source else replace(p, source=source) for p in self.problems]
        return self

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class LimitError(ReportError):
    """A documented limit was passed, so the build stops instead of looking for more mistakes."""


class Problems:
    """Collects mistakes so that independent ones are reported together."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}
        # The line that is running, for a warning from code that does not know it.
        self.here: Callable[[], Source | None] = lambda: None

    def add(self, problem: Problem) -> None:
        self._found[problem] = None

    def error(self, message: str, source: Source | None = None, fix: str = "") -> None:
        self.add(Problem(message, source, fix))

    def warn(self, message: str, source: Source | None = None, fix: str = "") -> Problem:
        self.add(problem := Problem(message, source or self.here(), fix, warning=True))
        return problem

    def doubt(self, doubts: Iterable[Doubt], source: Source | None = None) -> None:
        for message, fix in doubts:
            self.warn(message, source, fix)

    def withdraw(self, problem: Problem) -> None:
        self._found.pop(problem, None)

    @property
    def errors(self) -> list[Problem]:
        return [p for p in self._found if not p.warning]

    @property
    def warnings(self) -> list[Problem]:
        return [p for p in self._found if p.warning]

    @contextmanager
    def collect(self, source: Source | None = None) -> Iterator[None]:
        """Note a `ReportError` raised inside, and carry on after the block."""
        try:
            yield
        except LimitError as error:
            raise error.at(source) from None
        except ReportError as error:
            for problem in error.at(source).problems:
                self.add(problem)

    def raise_errors(self) -> None:
        if errors := self.errors:
            raise ReportError.of(errors)


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """The fix for a mistyped name: the nearest known one, else `otherwise`."""
    near = nearest(name, known, 0.5 if len(name) < 3 else 0.6)
    return otherwise if near is None else f"did you mean `{near}`?"


def case_doubts(a: str, b: str) -> list[Doubt]:
    """A warning for two compared texts that differ only in letter case. `D` and `d` are two symbols."""
    if a == b or len(a) < 2 or a.casefold() != b.casefold():
        return []
    return [
        Doubt(f"`{a}` and `{b}` differ only in letter case, so they count as unequal", "spell them alike")
    ]


def nearest(name: str, known: Iterable[str], likeness: float) -> str | None:
    """The name that `name` may be a slip for. `B1` is none for `B9`, nor `Mu_pos` for `Mu_neg`."""

    def folded(text: str) -> str:
        return text[:80].casefold().replace("_", "")

    by_folded = {folded(k): k for k in known}

    def distinctions(text: str) -> list[str]:
        # A digit struck twice is a slip like any other.
        return _DISTINCTIONS.findall(re.sub(r"(\d)\1+", r"\1", text))

    marks = distinctions(folded(name))
    for other in difflib.get_close_matches(folded(name), by_folded, n=5, cutoff=likeness):
        others = distinctions(other)
        if marks == others or len(marks) != len(others):
            return by_folded[other]
    return None
