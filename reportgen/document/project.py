"""Find a project's files and settings: a folder with `report.yaml`, or one Markdown file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from reportgen.base.errors import Problems, ReportError, Source, suggest
from reportgen.base.files import ProjectFiles, added_ending
from reportgen.base.numbers import number_style
from reportgen.base.resources import shipped
from reportgen.base.units import Units
from reportgen.base.wording import Wording, shipped_wording
from reportgen.calc.step import Conventions
from reportgen.data import read_yaml
from reportgen.document.config import SettingsReader
from reportgen.document.settings import FORMAT, Settings

SETTINGS_FILE = "report.yaml"
FRONT_MATTER = re.compile(r"\A---[ \t]*\n(.*?\n)?(?:---|\.\.\.)[ \t]*(?:\n|\Z)", re.S)


@dataclass(frozen=True)
class Project:
    name: str
    files: ProjectFiles
    settings: Settings
    conventions: Conventions
    places: dict[tuple[str | int, ...], Source]
    # Whether the files under `templates/` replace ours.
    own_templates: bool = True

    def place(self, *path: str | int) -> Source | None:
        """Where a setting is written."""
        return self.places.get(path) or (self.place(*path[:-1]) if path else None)


def locate(path: Path) -> Path:
    """The project's folder, or its one Markdown file."""
    if path.name == SETTINGS_FILE and path.is_file():
        return path.parent
    if (path / SETTINGS_FILE).is_file() or (path.is_file() and path.suffix.lower() in (".md", ".markdown")):
        return path
    if not path.exists():
        nearby = (entry.name for entry in path.parent.iterdir()) if path.parent.is_dir() else ()
        fix = suggest(path.name, nearby, "start a project with `reportgen new`")
        if path.absolute().parent.name == path.name and (path.parent / SETTINGS_FILE).is_file():
            fix = f"you are inside it already, so write `{path.parent}` in place of its name"
        raise ReportError("there is no such folder or file", Source(str(path)), fix)
    fix = f"name a folder that holds {SETTINGS_FILE}, or one `.md` file"
    if (path / f"{SETTINGS_FILE}.txt").is_file():
        fix = added_ending(f"{SETTINGS_FILE}.txt")
    raise ReportError("this is not a project", Source(str(path)), fix)


def load_project(path: Path, allowed: Sequence[Path] = (), own_templates: bool = True) -> Project:
    path = locate(path).absolute()
    files = ProjectFiles(path if path.is_dir() else path.parent, allowed)
    if path.is_dir():
        raw, places = read_yaml(files.read_text(SETTINGS_FILE), SETTINGS_FILE)
        places.setdefault((), Source(SETTINGS_FILE, 1))
        chapters = tuple(n for n in files.list("") if n.endswith(".md") and n.lower() != "readme.md")
    else:
        front = FRONT_MATTER.match(files.read_text(path.name))
        raw, places = read_yaml(front[1] or "", path.name, first_line=2) if front else (None, {})
        chapters = (path.name,)
    problems = Problems()
    settings = Settings()
    with problems.collect(places.get(())):
        merged = _with_preset(raw or {}, files if own_templates else None, places)
        settings = SettingsReader(places, problems).read(Settings, merged)
    _check(settings, places, problems)
    units = Units(settings.gravity, settings.kg == "mass")
    for unit, definition in settings.units.items():
        with problems.collect(places.get(("units", unit))):
            units = units.with_unit(unit, definition)
    problems.raise_errors()
    if not settings.chapters:
        others = (*settings.appendices, settings.abstract, settings.basis)
        settings = replace(settings, chapters=tuple(name for name in chapters if name not in others))
    if not settings.chapters:
        raise ReportError(
            "the project has no chapters", places.get(()), "list them, as in `chapters: [bab3.md]`"
        )
    numbers = number_style(settings.language, settings.thousands)
    words = Wording.shared(settings.language, tuple(settings.wording.items()))
    conventions = Conventions(units, words, numbers)
    name = files.root.resolve().name if path.is_dir() else path.stem
    return Project(name, files, settings, conventions, places, own_templates)


def _with_preset(raw: Any, files: ProjectFiles | None, places: dict[tuple[str | int, ...], Source]) -> Any:
    if not isinstance(raw, dict):
        return raw
    if str(raw.get("format")).isdigit() and int(raw["format"][:9]) > FORMAT:
        raise ReportError(
            f"this project has format {raw['format']}, from a newer reportgen",
            places.get(("format",)),
            "upgrade reportgen",
        )
    name = f"styles/{'consultant' if str(raw.get('style')).lower() == 'consultant' else 'thesis'}.yaml"
    own = f"templates/{name}"
    text = (
        files.read_text(own)
        if files and files.exists(own)
        else (shipped("templates") / name).read_text(encoding="utf-8")
    )
    preset, preset_places = read_yaml(text, own)
    for key, place in preset_places.items():
        places.setdefault(key, place)
    merged = dict(preset) if isinstance(preset, dict) else {}
    for key, value in raw.items():
        both = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = merged[key] | value if both else value
    return merged


def _check(settings: Settings, places: dict[tuple[str | int, ...], Source], problems: Problems) -> None:
    known = shipped_wording(settings.language)
    for key in settings.wording:
        if key not in known:
            problems.error(
                f"`{key}` is not a label of reportgen",
                places.get(("wording", key)),
                suggest(key, known, "see docs/settings.md"),
            )
    if settings.thousands == ("comma" if settings.language == "id" else "point"):
        message = f"`thousands: {settings.thousands}` is the decimal mark of `language: {settings.language}`"
        problems.error(message, places.get(("thousands",)), "use `space`")
