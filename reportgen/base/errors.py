"""Mistakes in a user's input, each tied to the place that holds it."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

_QUOTE_WIDTH = 200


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


class ReportError(Exception):
    """Bad input. `problems` holds every independent mistake that was found."""

    def __init__(self, message: str = "", source: Source | None = None, fix: str = "") -> None:
        super().__init__(message)
        self.problems: list[Problem] = [Problem(message, source, fix)] if message else []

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

    def add(self, problem: Problem) -> None:
        self._found[problem] = None

    def error(self, message: str, source: Source | None = None, fix: str = "") -> None:
        self.add(Problem(message, source, fix))

    def warn(self, message: str, source: Source | None = None, fix: str = "") -> None:
        self.add(Problem(message, source, fix, warning=True))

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

    def folded(text: str) -> str:
        return text[:80].casefold().replace("_", "")

    by_folded = {folded(k): k for k in known}
    near = difflib.get_close_matches(folded(name), by_folded, n=1, cutoff=0.5 if len(name) < 3 else 0.6)
    return f"did you mean `{by_folded[near[0]]}`?" if near else otherwise
