"""Where fonts come from. The default face is matplotlib's STIXGeneral, so builds repeat anywhere."""

from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

from reportgen.base.errors import ReportError, suggest
from reportgen.base.files import ProjectFiles

DEFAULT_FAMILY = "STIXGeneral"


class MissingFont(ReportError):
    """The setting `font` names a family that is nowhere to be found."""


def shipped_fonts() -> Path:
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


def project_fonts(files: ProjectFiles) -> dict[str, bytes]:
    """The font files in the project's `fonts/`, by name."""
    names = files.list("fonts") if files.exists("fonts") else []
    return {name: files.read_bytes(name) for name in names if name.lower().endswith((".ttf", ".otf", ".ttc"))}


def has_family(font: str, families: Iterable[str]) -> bool:
    return font.casefold() in map(str.casefold, families)


def require_family(font: str, families: Iterable[str]) -> None:
    """An engine would take another face without a word."""
    known = list(families)
    if not has_family(font, known):
        fix = "put its .ttf files in the project's `fonts/`, or remove the setting"
        raise MissingFont(f"the font `{font}` is not on this computer", fix=suggest(font, known, fix))
