"""What a procedure hands to a document: named values, and its working in reading order."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from reportgen.base.errors import ReportError, suggest
from reportgen.calc.step import Step, Verdict, check_verdict
from reportgen.data.nodes import Names
from reportgen.figures.scene import Picture

# How much of a working is printed, from the least.
Detail = Literal["results", "standard", "full", "all"]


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

    @classmethod
    def of(
        cls, rows: Sequence[Mapping[Column, Entry]], caption: str = "", total: bool = False
    ) -> "Tabulation":
        """With every column that any row has."""
        columns = list(dict.fromkeys(column for row in rows for column in row))
        return cls(caption, columns, [[row.get(column) for column in columns] for row in rows], total)


@dataclass(frozen=True)
class Illustration:
    """`drawing` may be a function, since most members' figures are never printed."""

    drawing: Picture | Callable[[], Picture]
    caption: str

    @cached_property
    def picture(self) -> Picture:
        return self.drawing if isinstance(self.drawing, Picture) else self.drawing()


@dataclass(slots=True)
class Coverage:
    """What a member's checks cover and what they leave out, in the report's words."""

    covered: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    # Whether a member that is checked against demands was given none.
    lacks_demands: bool = False


def verdict_of(checks: Iterable[Step]) -> Verdict:
    unmet = [check.is_incomplete for check in checks if not check.passed]
    return check_verdict(not unmet, all(unmet))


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
    # What its call asks for, in place of the project's setting.
    detail: Detail | None = None
    # Whether it is a part that no check rests on, and so is worked only where nothing is checked.
    is_aside: bool = False
    # For a hidden part with no title: what heads any of its steps that are printed after all.
    spare_title: str = ""
    # These two belong to a whole call, and not to its parts.
    coverage: Coverage | None = None
    call: Any = None
    _settled_checks: list[Step] | None = field(default=None, init=False)

    def settle(self) -> None:
        """Its call has ended, so its checks need not be sought again."""
        self._settled_checks = self.checks

    def walk(self, hidden_too: bool = False) -> Iterator["Item"]:
        """Every item in reading order, with parts opened."""
        for item in self.items:
            if not isinstance(item, Result):
                yield item
            elif item.shown or hidden_too:
                yield from [Title(item.title)] if item.title else []
                yield from item.walk(hidden_too)

    def steps(self) -> Iterator[Step]:
        for item in self.items:
            if isinstance(item, Step):
                yield item
            elif isinstance(item, Result):
                yield from item.steps()

    @property
    def heading(self) -> str:
        return self.title or self.spare_title

    @property
    def member(self) -> str:
        """Its kind, such as `beam`, if it is a whole member."""
        return str(self.call.procedure.member) if self.call else ""

    @property
    def checks(self) -> list[Step]:
        if self._settled_checks is not None:
            return self._settled_checks.copy()
        return [step for step in self.steps() if step.passed is not None]

    @property
    def passed(self) -> bool:
        return all(step.passed for step in self.checks)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks)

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


class Results(list[Result]):
    """Those of a table of members, by position and by mark."""

    @property
    def checks(self) -> list[Step]:
        return [check for result in self for check in result.checks]

    @property
    def passed(self) -> bool:
        return self.verdict == "passed"

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks) if self else "incomplete"

    @cached_property
    def _marks(self) -> Names:
        return Names(result.name for result in self)

    def __contains__(self, key: object) -> bool:
        return super().__contains__(key) if isinstance(key, Result) else self._marks.find(key) is not None

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, slice):
            return Results(super().__getitem__(key))
        if not isinstance(key, int):
            key = self._marks.positions[self._marks.require(key, "this table of results", "member")]
        if not -len(self) <= key < len(self):
            raise ReportError(
                f"there are {len(self)} members, so there is none at {key}", fix="they count from 0"
            )
        return super().__getitem__(key)


Item = Step | Title | Remark | BuildUp | Tabulation | Illustration | Result
