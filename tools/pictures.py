"""Draws the manual's pictures from its own examples. Name pages to draw only theirs: `docs/calc.md`."""

import hashlib
import sys
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from PIL.PngImagePlugin import PngInfo

from tools.manual import Picture, Reader, pages

_SCALE, _MARGIN = 1.5, 18
# The share of a page's height that lies above its number.
_ABOVE_FOOT = 0.91
_GREYS = 16


def _digest(picture: Picture) -> str:
    with pypdfium2.PdfDocument(picture.pdf) as pdf:
        text = pdf[picture.page - 1].get_textpage().get_text_range()
    return hashlib.sha256("".join(text.split()).encode()).hexdigest()


def is_current(picture: Picture) -> bool:
    """Whether the file shows the words and numbers that the page has today."""
    if not picture.path.exists():
        return False
    with Image.open(picture.path) as image:
        return image.info.get("text") == _digest(picture)


def draw(picture: Picture) -> None:
    """The page, without its margins and the empty part at its foot."""
    with pypdfium2.PdfDocument(picture.pdf) as pdf:
        page = pdf[picture.page - 1].render(scale=_SCALE).to_pil().convert("L")
    left, top, right, bottom = ImageOps.invert(page).getbbox()
    body = ImageOps.invert(page.crop((0, 0, page.width, round(page.height * _ABOVE_FOOT)))).getbbox()
    is_short = body is not None and body[3] < 0.85 * page.height
    cropped = page.crop((left, top, right, body[3] if is_short else bottom))
    framed = ImageOps.expand(ImageOps.expand(cropped, _MARGIN, "white"), 1, "#b0b0b0")
    notes = PngInfo()
    notes.add_text("text", _digest(picture))
    picture.path.parent.mkdir(exist_ok=True)
    framed.quantize(_GREYS).save(picture.path, optimize=True, pnginfo=notes)


def main(names: list[str]) -> None:
    for page in [Path(name).resolve() for name in names] or pages():
        with tempfile.TemporaryDirectory() as folder:
            for picture in Reader(page, Path(folder)).follow():
                draw(picture)


if __name__ == "__main__":
    main(sys.argv[1:])
