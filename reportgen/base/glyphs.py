"""The characters that fonts lack, and the code points that are printed in their place."""

import unicodedata
from collections.abc import Iterable
from pathlib import Path

_ASCII = bytes(range(128))


def beyond_ascii(text: str) -> set[str]:
    """Far quicker than a set of all that a page holds."""
    return set(text.encode(errors="ignore").translate(None, _ASCII).decode())


def stand_in(sign: str) -> str:
    return f"[U+{ord(sign):04X}]"


def with_stand_ins(text: str, lacking: list[str]) -> str:
    return text.translate({ord(sign): stand_in(sign) for sign in lacking}) if lacking else text


def is_private(sign: str) -> bool:
    return unicodedata.category(sign) == "Co"


def private_in(text: str) -> list[str]:
    """A browser or Word finds a font for any other character."""
    return sorted(filter(is_private, beyond_ascii(text)))


def _is_drawn(sign: str) -> bool:
    is_selector = "\ufe00" <= sign <= "\ufe0f"
    return not (sign.isascii() or sign.isspace() or is_selector or unicodedata.category(sign) == "Cf")


def lacking_in(text: str, fonts: Iterable[Path | bytes]) -> list[str]:
    """No more `fonts` are opened than it takes to find every character."""
    import uharfbuzz

    left, waiting = set(filter(_is_drawn, beyond_ascii(text))), iter(fonts)
    while left and (font := next(waiting, None)) is not None:
        is_installed = isinstance(font, Path)
        glyphs = uharfbuzz.Font(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(font) if is_installed else font))
        # What a font outside the project has in the private use area is not what the author saw.
        left = {s for s in left if not glyphs.get_nominal_glyph(ord(s)) or (is_installed and is_private(s))}
    return sorted(left)
