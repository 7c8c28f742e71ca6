"""One call of a procedure: its arguments as steps, and all that its lines share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from reportgen.base.errors import ReportError, Source
from reportgen.base.numbers import significant
from reportgen.base.units import NO_UNIT
from reportgen.base.values import Empty, Number, Text
from reportgen.calc.ledger import Ledger
from reportgen.calc.step import Step
from reportgen.data.forces import Demand, Governing
from reportgen.data.nodes import fold
from reportgen.procedures.calling.arguments import Arguments
from reportgen.procedures.calling.exports import Exports
from reportgen.procedures.calling.gaps import Gap
from reportgen.procedures.files.editions import Edition
from reportgen.procedures.files.inputs import Input
from reportgen.procedures.files.procedure import Procedure
from reportgen.procedures.files.shelf import Library
from reportgen.procedures.result import Column, Coverage, Entry, Result


class Mentions(NamedTuple):
    """What the chapters say, which is known before any of them has run."""

    # Whether they name a key or column, and whether they select rows by it.
    names: Callable[[str], bool] = lambda key: False
    selects_by: Callable[[str], bool] = lambda key: False
    calls: Callable[[str], bool] = lambda procedure: False


@dataclass
class Setting:
    """What all the calls of a project share."""

    ledger: Ledger
    library: Library
    standards: Mapping[str, str]
    factors: Mapping[str, tuple[str, Source | None]]
    mentions: Mentions = field(default_factory=Mentions)
    # Every procedure that can be read, the project's own among them.
    procedures: Callable[[], list[Procedure]] = list
    # The standards cited so far, by subject.
    cited: dict[str, list[str]] = field(default_factory=dict)
    # How each clause was cited under each set of editions.
    citations: dict[tuple[object, ...], Any] = field(default_factory=dict)


@dataclass(slots=True)
class Reading:
    """An input as it was read. `parts` are what a line may ask of it, as in `fyt.default`."""

    wanted: Input
    step: Step
    raw: Any
    clause: str = ""
    parts: dict[str, str] = field(default_factory=dict)
    # For a cell of a table: the name of its row.
    row: str = ""


@dataclass(eq=False)
class Call:
    procedure: Procedure
    setting: Setting
    arguments: Arguments
    mark: str = ""
    scope: str = ""
    # What a reader knows it by: its mark, or else what the procedure is for.
    case: str = ""
    # By subject: the edition, and the step that names it unless the project's settings do.
    editions: dict[str, tuple[Edition, Step | None]] = field(default_factory=dict)
    # By factor: the author's text, and its step unless it is a setting of the project.
    overrides: dict[str, tuple[str, Step | None] | None] = field(default_factory=dict)
    # By `id` of the step that a name of the file stands for.
    readings: dict[int, Reading] = field(default_factory=dict)
    # For each list or table that was given, the names of its items.
    lists: dict[str, list[str]] = field(default_factory=dict)
    # What the page calls an item, where that is not its name.
    titles: dict[str, str] = field(default_factory=dict)
    # The rows of the tables that are being made.
    tables: dict[str, list[dict[Column, Entry]]] = field(default_factory=dict)
    gaps: dict[str, Gap] = field(default_factory=dict)
    coverage: Coverage = field(default_factory=Coverage)
    # The arguments of each row of a table that was given.
    rows: list[Arguments] = field(default_factory=list)
    # The keys that the author lists as ignored, by their folded names.
    ignored: dict[str, str] = field(default_factory=dict)
    exports: Exports = field(default_factory=Exports)
    # The members whose results it has taken by their marks.
    linked: list[Result] = field(default_factory=list)
    # What has been worked out for this call and may be needed again.
    kept: dict[object, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.ledger, self.library = self.setting.ledger, self.setting.library
        self.conventions = self.ledger.conventions
        self.words, self.place = self.conventions.words, self.arguments.place

    @property
    def earlier(self) -> list[Result]:
        """The results among its arguments, but for the members that a mark may pick."""
        linked = self.procedure.linked_members
        return [result for result in self.arguments.results() if result.member not in linked]

    def as_step(self, key: str, given: Any) -> Step:
        given = given.value if isinstance(given, Governing) else given
        if isinstance(given, Number | Text | Empty):
            return self.ledger.datum(given)
        if isinstance(given, Step):
            return given
        if not isinstance(given, str | int | float):
            fix = 'give a number with its unit, such as `"300 mm"`'
            raise ReportError(f"`{key}` must be a single value", self.place, fix)
        step = self.ledger.constant(key, _plain(given), self.place, f"{self.scope}/given")
        step.case = self.mark
        return step

    def glance(self, given: Any) -> Step | None:
        """A single value as a step that is not recorded, and does not count as read."""
        given = given.value if isinstance(given, Governing) else given
        if isinstance(given, Step):
            return given
        if isinstance(given, Number):
            return Step("input", "", float(given.value), given.unit, self.conventions, typed=given.typed)
        if not isinstance(given, str | int | float):
            return None
        # Only a glance: the doubts of a number are for the one who reads it.
        return Ledger(self.conventions).input_of("", _plain(given), None, "")

    def label_of(self, step: Step) -> str:
        """Of an input that no line has printed, unless its label needs values to be filled in."""
        label = reading.wanted.line.label if (reading := self.readings.get(id(step))) else ""
        label = self.words(label[1:]) if label.startswith("@") and label[1:] in self.words else label
        return "" if "{" in label or "@" in label else label

    def row_of(self, step: Step) -> str:
        """What the page calls the row that an input is from, if that says more than its place."""
        row = reading.row if (reading := self.readings.get(id(step))) else ""
        return "" if row.isdecimal() else self.title_of(row)

    def title_of(self, row: str) -> str:
        return self.titles.get(row, row)

    def whereabouts(self, force: Governing | Demand, end: str = "") -> str:
        """The storey, member, combination and station of a force from an analysis, or its `end`."""
        at, numbers = force.station, self.conventions.numbers
        station = "" if at is None else f"{numbers.text(significant(at.value))} {at.unit.pretty}"
        return ", ".join(
            filter(
                None, [force.story, force.member, force.case, self.words(f"end_{end}") if end else station]
            )
        )

    def sense(self, tension_positive: bool) -> Step:
        """An export's own convention is no value of the author's, so it is no step of the record."""
        return Step("input", "", "tension" if tension_positive else "compression", NO_UNIT, self.conventions)

    def is_ignored(self, key: str) -> bool:
        return fold(key) in self.ignored

    def doubt(self, kind: str, key: str, source: Source | None, fix: str, **fields: str) -> None:
        """Make the member incomplete, unless its author lists the key as ignored."""
        if key not in self.gaps and not self.is_ignored(key):
            self.gaps[key] = gap = Gap(kind, key, source or self.place, fix, fields)
            self.ledger.problems.warn(gap.message(), gap.source, fix)

    def give_up(self, key: str, reason: str, message: str, fix: str) -> None:
        """Make the member incomplete, since its case is outside the method. No `ignore` lifts that."""
        if key not in self.gaps:
            self.gaps[key] = Gap("outside", key, self.place, fix, {"reason": reason})
            self.ledger.problems.warn(f"{self.case}: {message}", self.place, fix)

    def cover(self, what: str) -> None:
        if what not in self.coverage.covered:
            self.coverage.covered.append(what)

    def leave_unchecked(self, what: str) -> None:
        if what not in self.coverage.unchecked:
            self.coverage.unchecked.append(what)


def _plain(given: str | float) -> str | float:
    return ("yes" if given else "no") if isinstance(given, bool) else given
