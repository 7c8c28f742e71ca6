"""Steps as the entries of `record.json`. See docs/record.md."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reportgen.base.numbers import figures_in
from reportgen.calc.names import Function
from reportgen.calc.step import Step
from reportgen.calc.working.formulas import formula_text

FORMAT = 1
_IN_A_CHUNK = 500
_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode


def entry(step: Step) -> dict[str, Any]:
    symbolic = isinstance(step.value, Function)
    found: dict[str, Any] = {"id": step.id, "kind": step.kind, "name": step.name, "label": step.label or None}
    if step.working:
        found |= step.working.fields(step)
    found["shown"] = formula_text(step.value.body) if symbolic else step.shown
    found["value"] = found["shown"] if symbolic else step.value
    found["unit"] = step.unit.name
    found["uses"] = [used.id for used in step.uses if used.id]
    found["clause"] = step.clause or None
    found["source"] = str(step.source) if step.source else None
    if step.passed is not None:
        found["passed"] = step.passed
    if step.is_incomplete and not step.passed:
        found["incomplete"] = True
    if step.decimals is not None:
        found |= {"digits": figures_in(step.shown), "decimals": step.decimals}
    elif step.digits:
        found["digits"] = step.digits
    if step.case:
        found["case"] = step.case
    if step.row:
        found["row"] = step.row
    if step.procedure:
        found["procedure"] = step.procedure
    if step.symbol:
        found["symbol"] = step.symbol
    if step.settings:
        found["settings"] = list(step.settings)
    return found


def scope_in(step_id: str, name: str) -> str:
    """The scope in a recorded id. A check's name may itself hold a `/`."""
    return step_id.rpartition(f"/{name}")[0]


def dumps(record: Mapping[str, Any]) -> str:
    """JSON with each item of a list on a line of its own, so that line tools can compare records."""
    return "{" + ", ".join(f"{_encode(key)}: {_member(value)}" for key, value in record.items()) + "}\n"


def _member(value: object) -> str:
    return (
        "[\n" + ",\n".join(map(_encode, value)) + "\n]"
        if isinstance(value, list) and value
        else _encode(value)
    )


def in_chunks(outline: Mapping[str, Any], steps: Sequence[Step]) -> Iterator[str]:
    """The same text, for a record that still lacks its steps. Their entries are never all in memory."""
    before, empty, after = dumps(outline).partition('"steps": []')
    if not steps:
        yield before + empty + after
        return
    yield f'{before}"steps": [\n'
    for start in range(0, len(steps), _IN_A_CHUNK):
        listed = _encode([entry(step) for step in steps[start : start + _IN_A_CHUNK]])
        # Inside a text, these quotes would be escaped.
        lines = listed[1:-1].replace('}, {"id": ', '},\n{"id": ')
        yield ",\n" + lines if start else lines
    yield f"\n]{after}"
