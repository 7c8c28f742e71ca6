"""The record as `templates/html/trace.js` reads it: rows of indices into one list of distinct texts."""

import json
from functools import lru_cache
from typing import Any

from reportgen.base.units import NO_UNIT, NONE, Unit
from reportgen.calc.record import scope_in
from reportgen.document import tree as d
from reportgen.notation import tree as m
from reportgen.notation.mathml import to_mathml
from reportgen.render.recorded import typeset, typeset_name

COLUMNS = (
    "scope", "name", "kind", "label", "case", "clause", "source", "symbol", "shown", "unit", "formula",
    "numbers", "because", "passed", "uses", "settings",
)  # fmt: skip
_WORDS = ("passed", "failed", "incomplete", "because", "and", "utilisation")
_OWN_WORDS = (
    "title", "close", "back", "from", "data", "into", "checks", "settings", "show", "unused", "more",
)  # fmt: skip


def _kind(step: dict[str, Any]) -> str:
    if "decision" in step:
        return "decision"
    return "text" if isinstance(step["value"], str) and step["kind"] != "symbolic" else str(step["kind"])


def _passed(step: dict[str, Any]) -> bool | int | None:
    """An incomplete check is 0, which the script tells from `false`."""
    return 0 if step.get("incomplete") else step.get("passed")


def trace_data(document: d.Document, record: dict[str, Any]) -> str:
    """JSON that is safe inside a `script` element. `symbol` and `formula` are MathML; all else is text.

    A step whose working is on the page has no `formula` or `numbers`: the panel copies those from there.
    One that the page may have abridged keeps them.
    """
    conventions = document.conventions
    numbers, words = conventions.numbers, conventions.words
    steps: list[dict[str, Any]] = record["steps"]
    place = {step["id"]: index for index, step in enumerate(steps)}
    worked = {
        block.step.id
        for block in document.blocks()
        if isinstance(block, d.Working) and block.step is not None and not block.abridged
    }
    texts = {"": 0}

    @lru_cache(None)
    def symbol_of(name: str, own_symbol: str) -> str:
        return to_mathml(typeset_name(name, own_symbol, conventions), numbers)

    @lru_cache(None)
    def formula_of(text: str, symbols: tuple[tuple[str, str], ...], display: bool) -> str:
        return to_mathml(typeset(text, conventions, dict(symbols)), numbers, display)

    @lru_cache(None)
    def unit_of(name: str) -> Unit:
        return Unit(name, NONE, 1, ((name, 1),)) if "^" in name else conventions.units.parse(name)

    def row(step: dict[str, Any]) -> list[object]:
        get, id_, name = step.get, step["id"], step["name"]
        uses = [place[used] for used in step["uses"] if used in place]
        is_check, printed = step["kind"] == "check", id_ in worked
        formula = "" if printed and not is_check else get("branch") or get("formula", "")
        formula = "" if "decision" in step else formula
        if formula:
            symbols = tuple((steps[i]["name"], steps[i]["symbol"]) for i in uses if "symbol" in steps[i])
            formula = formula_of(formula, symbols, not is_check)
        units = {side["unit"] for side in step["sides"]} if is_check else {step["unit"]}
        cut = len(scope_in(id_, name))
        is_text = isinstance(step["value"], str)
        unit = unit_of(units.pop()) if len(units) == 1 else NO_UNIT
        shown = step["shown"] if is_text or not step["shown"] else numbers.text(step["shown"])
        if "decision" in step:
            shown = words("trace_held" if shown == "if" else "trace_not_held")
        if is_check and not get("formula"):
            formula = to_mathml(m.Word(name.removeprefix("input ")), numbers)
        if unit.is_money and not is_check:
            shown, unit = unit.written(step["shown"], numbers), NO_UNIT
        own = (
            id_[:cut],
            id_[cut:],
            _kind(step),
            step["label"],
            get("case"),
            step["clause"],
            step["source"],
            formula if is_check else symbol_of(name, get("symbol", "")),
            shown,
            unit.pretty,
            "" if is_check else formula,
            "" if printed else get("substituted") or get("compared") or get("equation"),
            "" if printed else get("because"),
        )
        found: list[object] = [
            *(texts.setdefault(text or "", len(texts)) for text in own),
            _passed(step),
            uses,
        ]
        return [*found, step["settings"]] if "settings" in step else found

    rows = list(map(row, steps))
    used = sorted({key for step in steps for key in step.get("settings", ())})
    sources = record.get("setting_sources", {})
    data = {
        "columns": COLUMNS,
        "texts": list(texts),
        "steps": rows,
        "settings": {k: [record["settings"][k], sources.get(k, "")] for k in used if k in record["settings"]},
        "decimal": numbers.decimal,
        "words": {key: words(key) for key in _WORDS} | {key: words(f"trace_{key}") for key in _OWN_WORDS},
    }
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return text.replace("</", "<\\/").replace("<!", "\\u003c!")
