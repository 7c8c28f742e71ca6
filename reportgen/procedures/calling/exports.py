"""The analysis exports among a call's arguments, and what its lines have read of them."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from reportgen.data.exports.finding import exported_in, rows_of
from reportgen.data.exports.layouts import Layout
from reportgen.data.exports.rows import ExportRows
from reportgen.data.forces import BeamEnvelope, Demands, MemberRows
from reportgen.procedures.calling.arguments import Arguments
from reportgen.procedures.files.inputs import Input


class ExportedRow(NamedTuple):
    """One row for an input that is a table: its cells, by the first names of their columns."""

    name: str
    cells: Mapping[str, Any]
    # What the page calls it, if not by its name.
    title: str = ""


class Exports:
    def __init__(self) -> None:
        # The forces that act in the member's rows, and those that a line has read.
        self.acting: list[str] = []
        self.read: set[str] = set()
        # The inputs for which a reader has looked at the export itself, and not at its envelope.
        self.inputs: set[Input] = set()
        # For each table that was read by storey, the storeys that no row has asked for.
        self.storeys: dict[ExportRows, dict[str, None]] = {}
        self._ranks: dict[ExportRows, int] = {}

    def tables(self, arguments: Arguments, *layouts: Layout) -> Iterator[tuple[Layout, ExportRows]]:
        """In the order of the layouts."""
        sheets = [
            (rank, *sheet)
            for rank, source in enumerate(arguments.sources, 1)
            for sheet in exported_in(source)
        ]
        for wanted in layouts:
            for rank, layout, table in sheets:
                if layout is wanted:
                    self._ranks[rows := rows_of(table())] = rank
                    yield layout, rows

    def take(self, arguments: Arguments, rows: ExportRows) -> None:
        """Note that something was read from the argument that holds these rows."""
        arguments.consumed.add(self._ranks[rows])

    def unread(self) -> list[str]:
        return [force for force in dict.fromkeys(self.acting) if force not in self.read]


def member_rows(arguments: Arguments) -> MemberRows | None:
    """Those behind the envelope or the demands that the call was given."""
    given = (*arguments.named.values(), *arguments.sources)
    return next((each._rows for each in given if isinstance(each, BeamEnvelope | Demands)), None)
