"""Warnings for the characters that an output has printed as code points."""

import json
from collections.abc import Iterable, Iterator
from contextlib import suppress

from reportgen.base.errors import Problem, ReportError, Source
from reportgen.base.fonts import figure_faces
from reportgen.base.glyphs import is_private, lacking_in
from reportgen.document import tree as d
from reportgen.document.project import SETTINGS_FILE, Project

_TEXT_FILES = (".md", ".csv", ".tsv", ".txt", ".yaml", ".yml", ".json", ".toml", ".bib", ".calc")
_MOST_NAMED = 8


def lacking_in_figures(document: d.Document) -> list[str]:
    scenes = (json.loads(picture.content) for picture in document.pictures() if picture.kind == "scene")
    return lacking_in(json.dumps(list(scenes), ensure_ascii=False), figure_faces())


def warnings_of(lacking: Iterable[str], project: Project) -> list[Problem]:
    """One for each line on which some of them first stand."""
    left, found = dict.fromkeys(lacking), list[tuple[Source | None, list[str]]]()
    for source in _lines(project) if left else ():
        if here := [sign for sign in dict.fromkeys(source.text) if sign in left]:
            found.append((source, here))
            left = {sign: None for sign in left if sign not in here}
    found += [(project.place(), list(left))] if left else []
    fix = "use another sign, or put a font that has it in `fonts/` (not for LaTeX or figures)"
    return [
        Problem(f"the font lacks {_named(signs)}, so its code is printed", source, fix, warning=True)
        for source, signs in found
    ]


def _named(signs: list[str]) -> str:
    names = (f"U+{ord(sign):04X}" + f" `{sign}`" * (not is_private(sign)) for sign in signs[:_MOST_NAMED])
    return ", ".join(names) + f" and {len(signs) - _MOST_NAMED} more" * (len(signs) > _MOST_NAMED)


def _lines(project: Project) -> Iterator[Source]:
    settings, files = project.settings, project.files
    names = [*settings.chapters, *settings.appendices, SETTINGS_FILE]
    names += [
        name
        for folder in ("", "data", "procedures")
        if not folder or files.exists(folder)
        for name in files.list(folder)
    ]
    for name in dict.fromkeys(names):
        with suppress(ReportError):
            lines = files.read_text(name).split("\n") if name.lower().endswith(_TEXT_FILES) else []
            yield from (Source(name, n, text=line) for n, line in enumerate(lines, 1) if not line.isascii())
