"""What a procedure hands to a document: named values, and its working in reading order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from reportgen.base.errors import ReportError, suggest
from reportgen.calc.step import Step
from reportgen.figures.scene import Picture


@dataclass(frozen=True, slots=True)
class Title:
    text: str


@dataclass(frozen=True, slots=True)
class Remark:
    """A `caveat` says what a procedure does not check, and is printed once in every report that uses it."""

    text: str
    caveat: bool = False


@dataclass(frozen=True, slots=True)
class BuildUp:
    """Steps on one line each, above their total."""

    parts: Sequence[Step]
    total: Step


@dataclass(frozen=True, slots=True)
class Column:
    """A heading of `title`, `symbol` or both. The unit is added when the whole column has one."""

    title: str = ""
    symbol: str = ""
    group: str = ""


Entry = Step | str | None


@dataclass(frozen=True, slots=True)
class Tabulation:
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Entry]]
    total: bool = False


@dataclass(frozen=True, slots=True)
class Illustration:
    picture: Picture
    caption: str


@dataclass(eq=False)
class Result:
    """A template reads `result.M_n`, or `result.hogging.M_n` for a value of a part."""

    name: str = ""
    title: str = ""
    # A part that is not shown is recorded all the same, and its checks count.
    shown: bool = True
    items: list["Item"] = field(default_factory=list)
    # Steps, parts, tables and figures, by name.
    named: dict[str, Any] = field(default_factory=dict)
    # This result's line or lines in a schedule.
    summary: list[dict[Column, Entry]] = field(default_factory=list)

    def walk(self, hidden_too: bool = False) -> Iterator["Item"]:
        """Every item in reading order, with parts opened."""
        for item in self.items:
            if not isinstance(item, Result):
                yield item
            elif item.shown or hidden_too:
                yield from [Title(item.title)] if item.title else []
                yield from item.walk(hidden_too)

    def steps(self) -> Iterator[Step]:
        return (item for item in self.walk(hidden_too=True) if isinstance(item, Step))

    @property
    def checks(self) -> list[Step]:
        return [step for step in self.steps() if step.passed is not None]

    @property
    def passed(self) -> bool:
        return all(step.passed for step in self.checks)

    def __contains__(self, key: object) -> bool:
        return key in self.named

    def __getitem__(self, key: str) -> Any:
        if key not in self.named:
            fix = (
                "a check failed before it could be found; test for it with `is defined`"
                if not self.passed
                else ""
            )
            raise ReportError(
                f"`{self.name or 'the result'}` has no `{key}`", fix=suggest(str(key), self.named, fix)
            )
        return self.named[key]


Item = Step | Title | Remark | BuildUp | Tabulation | Illustration | Result
