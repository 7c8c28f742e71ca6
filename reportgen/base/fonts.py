"""Where fonts come from. The default face is matplotlib's STIXGeneral, so builds repeat anywhere."""

from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from pathlib import Path
from statistics import median_low

from reportgen.base.errors import ReportError, suggest
from reportgen.base.files import ProjectFiles

DEFAULT_FAMILY = "STIXGeneral"
# Entries of a font's table of names.
_FAMILY, _TYPOGRAPHIC_FAMILY = 1, 16
# The width that layout allows a digit or a letter.
_ESTIMATED_EM = 0.51


class MissingFont(ReportError):
    """The setting `font` names a family that is nowhere to be found."""


def _folder_of(package: str) -> Path:
    """Without importing it, which is slow."""
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent


def shipped_fonts() -> Path:
    return _folder_of("matplotlib") / "mpl-data" / "fonts" / "ttf"


def math_font() -> Path:
    return _folder_of("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"


def shipped_faces() -> list[Path]:
    """Those that every PDF engine but pdflatex falls back on, in their order."""
    names = (f"{DEFAULT_FAMILY}.ttf", "DejaVuSerif.ttf", "DejaVuSans.ttf")
    return [shipped_fonts() / name for name in names]


def figure_faces() -> list[Path]:
    return shipped_faces()[:2]


def installed_fonts(family: str) -> Iterator[Path]:
    """The system is searched only when the first is asked for, since that is slow."""
    import typst

    found = typst.Fonts(include_embedded_fonts=False, font_paths=[shipped_fonts()]).fonts()
    yield from (Path(font.path) for font in found if font.path and has_family(family, [font.family]))


def family_of(content: bytes) -> str:
    """Nothing for a file that is no font."""
    import uharfbuzz

    face = uharfbuzz.Face(content)
    return str(face.get_name(_TYPOGRAPHIC_FAMILY) or face.get_name(_FAMILY) or "")


def stretch_of(font: str, files: ProjectFiles) -> float:
    """How much wider a face is than those for which widths are estimated; at least 1."""
    if not font:
        return 1
    import uharfbuzz

    own = [content for content in project_fonts(files).values() if has_family(font, [family_of(content)])]
    widths = []
    for content in own or [path.read_bytes() for path in installed_fonts(font)]:
        glyphs = uharfbuzz.Font(face := uharfbuzz.Face(content))
        advances = [
            glyphs.get_glyph_h_advance(glyphs.get_nominal_glyph(ord(sign)) or 0) for sign in "0123aenh"
        ]
        widths.append(sum(advances) / len(advances) / face.upem)
    # The middle one of a family with condensed and bold members.
    return max(1, min(median_low(widths) / _ESTIMATED_EM, 1.4)) if widths else 1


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
        near = suggest(font, known)
        raise MissingFont(
            f"the font `{font}` is not on this computer", fix=f"{near} If not, {fix}" if near else fix
        )
