"""Where fonts come from. The default face is matplotlib's STIXGeneral, so builds repeat anywhere."""

from importlib.util import find_spec
from pathlib import Path

from reportgen.base.files import ProjectFiles

DEFAULT_FAMILY = "STIXGeneral"


def shipped_fonts() -> Path:
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


def project_fonts(files: ProjectFiles) -> dict[str, bytes]:
    """The font files in the project's `fonts/`, by name."""
    names = files.list("fonts") if files.exists("fonts") else []
    return {name: files.read_bytes(name) for name in names if name.lower().endswith((".ttf", ".otf", ".ttc"))}
