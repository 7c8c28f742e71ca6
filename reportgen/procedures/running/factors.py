"""`$name` in a line: a factor or a table of the edition, or the author's own value for it."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from reportgen.base.errors import ReportError, suggest
from reportgen.base.numbers import same
from reportgen.calc.syntax.nodes import binding
from reportgen.calc.syntax.parser import parse_expression
from reportgen.procedures.calling.rules import edition_of, override
from reportgen.procedures.calling.values import doubt_range, is_plausible, one_of
from reportgen.procedures.files.lines import closing, split_outside
from reportgen.procedures.running.rewriting import renamed

if TYPE_CHECKING:
    from reportgen.procedures.running.filling import Filler

_FACTOR = re.compile(r"\$(\w+)(\()?")
_BEFORE_WHOLE, _AFTER_WHOLE = re.compile(r"([\w']+ = )?"), re.compile(r"( ->.*)?")
_PRODUCT = 6


class _Use(NamedTuple):
    """A factor in a line, and the text on either side."""

    before: str
    name: str
    keys: Sequence[str]
    after: str
    is_whole: bool
    # How tightly its value must hold together to stand here without brackets.
    binding: int


def filled(filler: "Filler", text: str) -> str:
    while "$" in text and (use := _first_use(text)):
        value = _value(filler, use.name, use.keys)
        filler.is_lookup &= use.is_whole
        text = (
            use.before
            + (value if use.is_whole or _binding(value) >= use.binding else f"({value})")
            + use.after
        )
    return text


@lru_cache(maxsize=4096)
def _first_use(text: str) -> _Use | None:
    if not (found := _FACTOR.search(text)):
        return None
    end = closing(text, found.end()) if found[2] else found.end() - 1
    keys = split_outside(text[found.end() : end], ";") if found[2] else ()
    before, after = text[: found.start()], text[end + 1 :]
    is_whole = bool(_BEFORE_WHOLE.fullmatch(before) and _AFTER_WHOLE.fullmatch(after))
    return _Use(before, found[1], keys, after, is_whole, _PRODUCT + _is_tight(before, after))


@lru_cache(maxsize=1024)
def _binding(text: str) -> int:
    return binding(parse_expression(text))


def _is_tight(before: str, after: str) -> int:
    """How much more tightly than a product a value must hold together to stand here without brackets."""
    if before.rstrip().endswith("^") or after.lstrip().startswith(("^", "[")):
        return 3
    return int(before.rstrip().endswith("/"))


def _value(filler: "Filler", name: str, keys: Sequence[str]) -> str:
    call = filler.frame.call
    editions = call.library.editions
    if name not in editions.subjects:
        fix = suggest(name, editions.subjects, "write its value")
        raise ReportError(f"`${name}` is no factor or table of an edition", fix=fix)
    filler.factors.append(name)
    if own := override(call, name):
        return _authors(filler, name, keys, own[0])
    return _editions(filler, name, keys)


def _editions(filler: "Filler", name: str, keys: Sequence[str]) -> str:
    call = filler.frame.call
    if subject := call.library.editions.subjects[name]:
        if not (edition := edition_of(call, subject)).has(name):
            raise ReportError(
                f"{edition.name} has no `${name}`", fix=f"put the line under `if given ${name}:`"
            )
        table = node = edition.value(name)
    else:
        table = node = call.library.editions.table(name)
    for key in keys:
        if isinstance(node, str):
            raise ReportError(f"`${name}` takes fewer than {len(keys)} keys")
        if isinstance(node, list) or "value" in node:
            node = _interpolated(filler, table, node if isinstance(node, list) else node["value"], key)
        else:
            node = node[one_of(filler.value(key), node, call)]
    if not isinstance(node, str):
        raise ReportError(f"`${name}` is a table, and needs more keys", fix=f"write `${name}(key; ...)`")
    if keys and not re.search(r"[\d$]", node):
        return f'"{node}"'
    return filled(filler, renamed(node, filler.frame.bindings))


def _interpolated(filler: "Filler", table: dict[str, Any], values: list[str], key: str) -> str:
    """A row's ends hold beyond its range. It may have one more value, for all above its last column."""
    at, x = table["at"], float(filler.value(key))
    filler.is_lookup = True
    if exact := [value for place, value in zip(at, values, strict=False) if same(float(place), x)]:
        return exact[0]
    for (x1, y1), (x2, y2) in pairwise(zip(at, values, strict=False)):
        if float(x1) < x < float(x2):
            return y2 if y1 == y2 else f"interp({key}; {x1}; {y1}; {x2}; {y2})"
    return values[0] if x < float(at[0]) else values[-1]


def _authors(filler: "Filler", name: str, keys: Sequence[str], text: str) -> str:
    frame, call = filler.frame, filler.frame.call
    factor, text = call.library.editions.factors[name], renamed(text, frame.bindings)
    if ("plausible", name) not in call.kept or factor.is_floor:
        given = call.overrides[name]
        place = given[1].source if given and given[1] is not None else call.setting.factors[name][1]
        try:
            own, unit = frame.worked(f"x = {text}"), call.conventions.units.parse(factor.range.unit)
            own.source, call.kept["plausible", name] = place, True
            if own.value and not is_plausible(own, factor.range, unit):
                doubt_range(call, name, own, factor.range, unit, "check it against docs/standards.md")
        except ReportError as error:
            raise error.at(place) from None
        if not factor.is_floor:
            return text
        floor = frame.worked(f"x = {(least := _editions(filler, name, keys))}")
        if frame.tape:
            frame.tape.steer((*own.uses, *floor.uses))
        if own < floor:
            message = f"`{name}` is below the standard's minimum, so the standard's is taken"
            call.ledger.problems.warn(message, place, "remove it, or give a larger one")
            filler.overruled.append(name)
            return least
    return text
