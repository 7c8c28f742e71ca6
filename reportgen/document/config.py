"""Read YAML into `Settings`, and describe `Settings` as a JSON Schema."""

import re
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from reportgen.base.errors import Problems, ReportError, Source, suggest
from reportgen.document.settings import CM, Length, Settings

Path = tuple[str | int, ...]
_LENGTHS = {"cm": CM, "mm": CM / 10, "pt": 1, "in": 72}
_NUMBER = r"-?[0-9]{1,9}(?:[.,][0-9]+)?"
_TRUTHS = {"true": True, "yes": True, "ya": True, "false": False, "no": False, "tidak": False}


def _required(kind: Any) -> Any:
    """`X` for `X | None`."""
    optional = get_origin(kind) in (Union, UnionType)
    return next(arg for arg in get_args(kind) if arg is not NoneType) if optional else kind


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]|\b03\b", "", text).casefold().replace("centre", "center")


class SettingsReader:
    def __init__(self, places: Mapping[Path, Source], problems: Problems) -> None:
        self._places, self._problems = places, problems

    def read(self, kind: Any, raw: object, path: Path = ()) -> Any:
        kind, name = _required(kind), ".".join(map(str, path))
        origin, args = get_origin(kind), get_args(kind)
        if is_dataclass(kind) or origin is dict:
            if not isinstance(raw, dict):
                raise ReportError(
                    f"`{name or 'the file'}` must hold settings by name",
                    fix="write one `name: value` to a line",
                )
            return self._members(kind, raw, path)
        if origin is tuple:
            items = []
            for index, item in enumerate(raw if isinstance(raw, list) else [raw]):
                with self._problems.collect(self._places.get((*path, index)) or self._places.get(path)):
                    items.append(self.read(args[0], item, (*path, index)))
            return tuple(items)
        if not isinstance(raw, str):
            raise ReportError(
                f"`{name}` must be a single value", fix="put text that holds `:`, `{` or `[` in quotes"
            )
        return _scalar(kind, raw.strip(), name)

    def _members(self, kind: Any, raw: dict[str, object], path: Path) -> Any:
        hints = get_type_hints(kind) if is_dataclass(kind) else dict.fromkeys(raw, get_args(kind)[1])
        ranges = {f.name: f.metadata.get("within") for f in fields(kind)} if is_dataclass(kind) else {}
        found = {}
        for key, value in raw.items():
            with self._problems.collect(self._places.get((*path, key))):
                if key not in hints:
                    raise ReportError(
                        f"`{key}` is not a setting",
                        fix=suggest(key, hints, f"the settings here are {', '.join(hints)}"),
                    )
                if value is not None:
                    found[key] = _within(
                        self.read(hints[key], value, (*path, key)), ranges.get(key), key, hints[key]
                    )
        return kind(**found) if isinstance(kind, type) and is_dataclass(kind) else found


def _within(value: Any, bounds: tuple[float, float] | None, key: str, kind: Any) -> Any:
    if bounds and not bounds[0] - 1e-9 <= value <= bounds[1] + 1e-9:
        low, high = (
            f"{b / CM:.3g} cm" if kind is Length and key != "font_size" else f"{b:g}" for b in bounds
        )
        raise ReportError(f"`{key}` is out of range", fix=f"give a value from {low} to {high}")
    return value


def _scalar(kind: Any, text: str, name: str) -> Any:
    if get_origin(kind) is Literal:
        choices = get_args(kind)
        for choice in choices:
            if _squeezed(choice) == _squeezed(text):
                return choice
        listed = f"use one of {', '.join(choices)}"
        raise ReportError(f"`{name}` cannot be `{text}`", fix=f"{suggest(text, choices)} {listed}".strip())
    if kind is str:
        return text
    if kind is bool and text.lower() in _TRUTHS:
        return _TRUTHS[text.lower()]
    if kind is int and re.fullmatch(r"[0-9]{1,9}", text):
        return int(text)
    if kind in (float, Length) and (match := re.fullmatch(rf"({_NUMBER})\s*(\S*)", text)):
        number = float(match[1].replace(",", "."))
        if kind is float and match[2] in ("", "m/s2", "m/s²"):
            return number
        if kind is Length and (unit := match[2] or ("pt" if name == "font_size" else "cm")) in _LENGTHS:
            return number * _LENGTHS[unit]
    wanted = {bool: "`true` or `false`", int: "a whole number", float: "a number"}.get(
        kind, "a length such as `3 cm` or `12 pt`"
    )
    raise ReportError(f"`{name}` cannot be `{text}`", fix=f"give {wanted}")


def json_schema() -> dict[str, Any]:
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "reportgen: report.yaml",
        **_schema(Settings),
    }


def _schema(kind: Any) -> dict[str, Any]:
    kind = _required(kind)
    origin, args = get_origin(kind), get_args(kind)
    if is_dataclass(kind):
        hints = get_type_hints(kind)
        about = {
            f.name: {"description": f.metadata["about"]} if "about" in f.metadata else {}
            for f in fields(kind)
        }
        return {
            "type": "object",
            "additionalProperties": False,
            "properties": {n: about[n] | _schema(hints[n]) for n in about},
        }
    if origin is dict:
        return {"type": "object", "additionalProperties": _schema(args[1])}
    if origin is tuple:
        return {"anyOf": [{"type": "array", "items": _schema(args[0])}, _schema(args[0])]}
    if origin is Literal:
        return {"enum": list(args)}
    return {"type": {bool: "boolean", int: "integer"}.get(kind, ["string", "number", "null"])}
