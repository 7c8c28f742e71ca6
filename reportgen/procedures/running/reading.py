"""A `given` line: give its name to a value, a list, a table or a result among the arguments."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from reportgen.base.errors import Problems, ReportError
from reportgen.data import Table
from reportgen.data.forces import Demand
from reportgen.data.nodes import Keyed
from reportgen.procedures.calling.arguments import Arguments, Found
from reportgen.procedures.calling.call import Call, Reading
from reportgen.procedures.calling.exports import ExportedRow
from reportgen.procedures.calling.members import table_for
from reportgen.procedures.files.inputs import Input
from reportgen.procedures.result import Result, Results
from reportgen.procedures.running.exported import exported
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame
from reportgen.procedures.running.linking import link, take_results
from reportgen.procedures.running.seeking import flat, missing, read_value, sought, tested, try_default
from reportgen.procedures.running.steps import show


def read(frame: Frame, wanted: Input) -> None:
    """A name that has a value already is given by that, so that one procedure can use another."""
    if wanted.name in frame or wanted.name in frame.call.lists or wanted.name in frame.members:
        return
    if wanted.line.is_own and wanted.default and wanted.is_single:
        try_default(frame, wanted)
    if wanted.member:
        link(frame, wanted)
    elif wanted.kind in ("result", "results"):
        _results(frame, wanted)
    elif wanted.kind in ("table", "rows"):
        _table(frame, wanted)
    elif wanted.is_list:
        _list(frame, wanted)
    elif reading := read_value(frame, wanted, frame.call.arguments, wanted.key):
        is_mark = wanted.kind == "number" and not reading.step.is_number
        line = replace(wanted.line, shown=wanted.line.shown | {"hidden": True}) if is_mark else wanted.line
        show(frame, line, wanted.name, reading.step, reading)


def _step_name(wanted: Input, key: str, index: int, name: str, value: Any = "") -> str:
    """The name in the record of a value that is typed in the call."""
    pattern = wanted.line.options.get("ids", "{key}_{i}")
    for field, text in (("key", key), ("i", index), ("name", name), ("value", value)):
        pattern = pattern.replace(f"{{{field}}}", str(text))
    return pattern


def _name_item(frame: Frame, wanted: Input, index: int, reading: Reading) -> None:
    step = frame.calculation.rename(f"{wanted.name}_{index}", reading.step)
    frame.call.readings[id(step)] = replace(reading, step=step)


def _list(frame: Frame, wanted: Input) -> None:
    call = frame.call
    found = sought(call, wanted, call.arguments)
    items = found.value if found else []
    if items == [] and wanted.default:
        items = [item.strip() for item in wanted.default.split(";")]
    if not isinstance(items, list | tuple) or (not items and (found or wanted.is_required)):
        meaning, example = Filler(frame).prose(wanted.line.label), f"4 {wanted.unit}".strip()
        fix = f"write for example `{wanted.key}: [{example}, {example}]`"
        raise ReportError(f"`{wanted.key}` must be a list" + f" ({meaning})" * bool(meaning), call.place, fix)
    call.lists[wanted.name] = [str(index) for index in range(1, len(items) + 1)]
    for index, item in enumerate(items, 1):
        step, parts = call.as_step(_step_name(wanted, wanted.key, index, "", item), item), dict[str, str]()
        step = tested(frame, wanted, step, found.key if found else "", parts)
        _name_item(frame, wanted, index, Reading(wanted, step, item, "", parts))


def _results(frame: Frame, wanted: Input) -> None:
    call = frame.call
    named = call.arguments.find(
        wanted.keys, accepts=lambda _, value: isinstance(value, Result | Results | list)
    )
    given = list(flat([named[0].value])) if named else call.earlier
    found = [result for result in given if isinstance(result, Result) and wanted.needs in result]
    if not found and wanted.is_required:
        meaning = Filler(frame).prose(wanted.line.label) or f"a result that has `{wanted.needs}`"
        fix = wanted.line.options.get("hint", "give it the result of an earlier call")
        raise ReportError(f"this procedure needs {meaning}", call.place, fix)
    take_results(frame, wanted, found[:1] if wanted.kind == "result" else found)


def _rows(frame: Frame, wanted: Input) -> list[Any]:
    call, arguments = frame.call, frame.call.arguments
    if wanted.kind == "rows":
        arguments.consumed.update(range(1, len(arguments.keyed)))
        return list(flat(arguments.sources))
    found = sought(call, wanted, arguments)
    if found is None and (rank := table_for(wanted, call.procedure, arguments)):
        arguments.consumed.add(rank)
        found = Found(arguments.sources[rank - 1], rank, wanted.key)
    from_export = exported(frame, wanted, arguments, found)
    rows = list(flat([found.value])) if found and from_export is None else from_export or []
    if found and not rows:
        call.doubt("empty", found.key, call.place, "check the selection; leave it out if there are none")
    if isinstance(found and found.value, Table):
        frame.calculation.keep_table(wanted.name, found and found.value)
    own = {each.key: sought(call, each, arguments) for each in call.procedure.own_rows.get(wanted, ())}
    if not any(own.values()):
        return rows
    for column, each in zip(wanted.columns, call.procedure.own_rows[wanted], strict=False):
        if column.is_required and not own[each.key]:
            raise missing(frame, each, arguments, column.line.label)
    cells = zip(wanted.columns, own.items(), strict=False)
    return [
        *rows,
        {key if key in column.keys else column.key: cell and cell.value for column, (key, cell) in cells},
    ]


def _table(frame: Frame, wanted: Input) -> None:
    call, problems = frame.call, Problems()
    rows = _rows(frame, wanted)
    if not rows and wanted.is_required:
        columns = ", ".join(f"`{column.key}`" for column in wanted.columns if column.is_required)
        fix = wanted.line.options.get("hint", f"give it a table with the columns {columns}")
        raise ReportError(f"this call has no `{wanted.key}`", call.place, fix)
    found: list[tuple[str, dict[Input, Reading]]] = []
    names: set[str] = set()
    titles: dict[str, tuple[str, str]] = {}
    for index, row in enumerate(rows, 1):
        with problems.collect(call.place):
            name, own = _as_row(call, wanted, row, index)
            title = _title(call, row, name)
            while name in names and "{name}" in wanted.line.options.get("ids", ""):
                name += "'"
            names.add(name)
            titles[name] = title
            frame.row = name, own
            cells = {
                c: read_value(frame, c, own, _step_name(wanted, c.key, index, name)) for c in wanted.columns
            }
            found.append((name, {column: cell for column, cell in cells.items() if cell}))
            for cell in found[-1][1].values():
                cell.parts["place"], cell.row = str(index), name
            call.rows.append(own)
    frame.row = None
    call.titles |= _told_apart(titles)
    problems.raise_errors()
    if by := next((c for c in wanted.columns if c.name == wanted.line.options.get("sorted")), None):
        found.sort(key=lambda row: row[1][by].step.to(by.unit))
    call.lists[wanted.name] = [name for name, _ in found]
    for index, (_, readings) in enumerate(found, 1):
        for column, reading in readings.items():
            _name_item(frame, column, index, reading)


def _title(call: Call, row: Any, name: str) -> tuple[str, str]:
    """What the page calls a row, and what it adds if another row is called the same."""
    if not isinstance(row, Demand):
        return (row.title if isinstance(row, ExportedRow) else "") or name, ""
    bounds = {force: call.words(f"bound_{bound}") for force, bound in zip("PM", row.bounds, strict=False)}
    return call.whereabouts(row, row.end), call.words("paired", **bounds) if bounds else ""


def _told_apart(titles: dict[str, tuple[str, str]]) -> dict[str, str]:
    """By each row's name. Rows that are still called the same are counted."""
    uses, seen, found = Counter(title for title, _ in titles.values()), Counter[str](), {}
    for name, (title, more) in titles.items():
        whole = f"{title}, {more}" if more and uses[title] > 1 else title
        seen[whole] += 1
        found[name] = whole if seen[whole] == 1 else f"{whole} ({seen[whole]})"
    return found


def _as_row(call: Call, table: Input, row: Any, index: int) -> tuple[str, Arguments]:
    """A row's name, and its cells. Among `rows`, a lone value is the first column of a row."""
    name = ""
    if isinstance(row, Demand):
        call.exports.acting += row.others
        name, row = (
            call.whereabouts(row),
            {"P": row.P, "M": row.M, "positive": call.sense(row.tension_positive)},
        )
    elif isinstance(row, ExportedRow):
        name, row = row.name, row.cells
    elif table.kind == "rows" and not isinstance(row, Keyed | Mapping):
        name, row = getattr(row, "name", ""), {table.columns[0].key: row}
    elif not isinstance(row, Keyed | Mapping):
        columns = " and ".join(f"`{column.key}`" for column in table.columns if column.is_required)
        raise ReportError(f"`{table.key}` must be a table", fix=f"give each of its rows {columns}")
    own = Arguments([row], {}, call.place)
    named = own.first("name")
    return name or (own.row.key if own.row else str(named.value) if named else str(index)), own
