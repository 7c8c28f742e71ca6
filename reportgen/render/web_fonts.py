"""The fonts that an HTML page carries, cut down to the characters that it uses."""

import base64
import unicodedata
from contextlib import suppress
from pathlib import Path

from reportgen.base.fonts import DEFAULT_FAMILY, math_font, shipped_fonts
from reportgen.base.glyphs import beyond_ascii

_TEXT_FACES = {
    "": "",
    "Italic": "font-style:italic;",
    "Bol": "font-weight:bold;",
    "BolIta": "font-style:italic;font-weight:bold;",
}
# A browser draws these for markup that does not spell them.
_IMPLIED = "√‾∞ℎ•–"
# A font's copyright, trademark, licence and the licence's address, which must go with every copy of it.
_NOTICES = (0, 7, 13, 14)


def with_fonts(page: str) -> str:
    """Their rules go before the page's own, whatever template made it."""
    signs = beyond_ascii(page) | set(map(chr, range(32, 127))) | set(_IMPLIED)
    text = set(map(ord, signs))
    rules = [_rule("STIX Two Math", math_font(), text | _math_italics(signs), "")]
    rules += [
        _rule(DEFAULT_FAMILY, shipped_fonts() / f"{DEFAULT_FAMILY}{face}.ttf", text, look)
        for face, look in _TEXT_FACES.items()
    ]
    return page.replace("<style>", f"<style>{''.join(rules)}</style>\n<style>", 1)


def _math_italics(signs: set[str]) -> set[int]:
    """A browser takes these for lone letters, unless a style tells it not to."""
    found = set()
    for code in (*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C)):
        with suppress(ValueError):
            if chr(int(unicodedata.decomposition(chr(code)).rpartition(" ")[2], 16)) in signs:
                found.add(code)
    return found


def _rule(family: str, path: Path, codes: set[int], look: str) -> str:
    import uharfbuzz

    wanted = uharfbuzz.SubsetInput()
    wanted.unicode_set.update(codes)
    wanted.name_id_set.update(set(_NOTICES))
    wanted.flags = uharfbuzz.SubsetFlags.NO_HINTING
    face = uharfbuzz.subset(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(path)), wanted)
    data = base64.b64encode(face.blob.data).decode()
    return f'@font-face{{font-family:"{family}";{look}src:url(data:font/ttf;base64,{data})}}\n'
