"""The `row` and `table` lines, which set steps out in a schedule or a table."""

import re
from dataclasses import replace
from functools import lru_cache

from reportgen.calc.step import Step
from reportgen.procedures.files.lines import Line, split_outside
from reportgen.procedures.result import Column, Entry, Result, Tabulation
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame

SCHEDULE = "schedule"
_HEADING = re.compile(r"(?:(.*)::)?([^$]*)(?:\$(.*)\$)?\s*")
_column = lru_cache(maxsize=1024)(Column)


def add_row(frame: Frame, line: Line) -> None:
    """A value that is absent is a dash; marked `?`, it has no column."""
    if frame.is_trial:
        return
    filler, row = Filler(frame), dict[Column, Entry]()
    for written, heading in _cells(line.fields[1]):
        entry = _entry(frame, filler, written.removesuffix("?"))
        if entry is None and written.endswith("?"):
            continue
        if heading:
            group, title, symbol = map(filler.symbol, heading)
            row[_column(title, symbol, group)] = entry
        else:
            row[_column("", written.removesuffix("?").rpartition(".")[2], "")] = entry
    frame.call.tables.setdefault(line.fields[0], []).append(row)


@lru_cache(maxsize=1024)
def _cells(text: str) -> list[tuple[str, list[str]]]:
    """What each cell holds, and the group, title and symbol of its heading, if it has one."""
    cells = []
    for cell in split_outside(text, ";"):
        written, *heading = split_outside(cell, " as ")
        found = _HEADING.fullmatch(heading[0]) if heading else None
        cells.append((written, [part.strip() for part in found.groups("")] if found else []))
    return cells


def _entry(frame: Frame, filler: Filler, written: str) -> Entry:
    if written.startswith('"'):
        return filler.prose(written.strip('"'))
    if written.rpartition(".")[2] == "verdict":
        part = frame.get(filler.name(written.rpartition(".")[0])) if "." in written else frame.result
        checks = part.checks if isinstance(part, Result) else []
        return next((check for check in checks if not check.passed), checks[-1] if checks else None)
    found = frame.get(filler.name(written))
    if not isinstance(found, Step):
        return None
    spoken = "" if found.is_number else f"option_{found.shown.replace(' ', '_')}"
    return (
        replace(found, value=frame.call.words(spoken), original=found.recorded)
        if spoken in frame.call.words
        else found
    )


def make_table(frame: Frame, line: Line) -> None:
    """Of the rows so far. Those of the schedule stay, and any others start anew."""
    name, of = line.fields[0], line.fields[1] or line.fields[0]
    rows = frame.call.tables.get(of) if of == SCHEDULE else frame.call.tables.pop(of, None)
    if frame.is_trial or not rows:
        return
    table = Tabulation.of(rows, Filler(frame).prose(line.label), "total" in line.options)
    frame.result.named[name] = table
    if not line.shown.get("hidden"):
        frame.add(table)
