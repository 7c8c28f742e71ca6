"""The record of a whole project: its steps, and the settings, prose and figures that a diff needs."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from reportgen.calc import record
from reportgen.calc.ledger import DEFAULT_SCOPE
from reportgen.document import tree as d
from reportgen.document.plain import plain, slug
from reportgen.document.project import Project


def _flat(value: Any, path: tuple[str, ...] = ()) -> dict[tuple[str, ...], Any]:
    if isinstance(value, dict):
        return {
            name: leaf for key, inner in value.items() for name, leaf in _flat(inner, (*path, key)).items()
        }
    if isinstance(value, tuple):
        return {path: [", ".join(item.values()) if isinstance(item, dict) else item for item in value]}
    return {path: round(value, 6) if isinstance(value, float) else value}


def make_outline(project: Project, blocks: Iterable[d.Block], scopes: dict[d.Heading, str]) -> dict[str, Any]:
    """The record without its steps, which cost the most to write."""
    numbers = project.conventions.numbers
    prose: list[dict[str, str]] = []
    figures: list[dict[str, str]] = []
    seen: Counter[str] = Counter()
    scope = DEFAULT_SCOPE
    for block in blocks:
        texts = []
        if isinstance(block, d.Heading):
            scope = scopes.get(block, scope)
        if isinstance(block, d.Figure):
            caption = plain(block.caption, numbers, stable=True)
            name = block.key or f"{scope}/{slug(caption) or 'figure'}"
            seen[name] += 1
            figures.append(
                {
                    "id": name + (f"~{seen[name]}" if seen[name] > 1 else ""),
                    "scope": scope,
                    "caption": caption,
                    "digest": block.picture.digest,
                }
            )
        elif isinstance(block, d.Table):
            rows = (*block.header, *block.rows) if block.typed else ()
            texts = [
                plain(block.caption, numbers, stable=True),
                *(" | ".join(plain(c.content, numbers, stable=True) for c in row) for row in rows),
            ]
        elif isinstance(block, d.Working):
            texts = [block.latex]
        elif isinstance(block, d.Code):
            texts = [block.text]
        elif not (isinstance(block, d.Paragraph) and block.is_lead):
            texts = [plain(run, numbers, stable=True) for run in d.runs(block)]
        prose += [
            {"scope": scope, "kind": type(block).__name__.lower(), "text": text} for text in texts if text
        ]
    settings = _flat(asdict(project.settings))
    return {
        "format": record.FORMAT,
        "steps": [],
        "settings": {".".join(path): value for path, value in settings.items()},
        "setting_sources": {
            ".".join(path): str(project.places[path]) for path in settings if path in project.places
        },
        "prose": prose,
        "figures": figures,
    }
