"""Draws docs/page.png: a chapter's source beside the page that reportgen makes of it."""

import shutil
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageDraw, ImageFont

from reportgen import build
from reportgen.base.fonts import shipped_fonts

ROOT = Path(__file__).parents[1]
CHAPTER = """\
# Perencanaan Balok

## Pembebanan

```calc
L   = 5 m                      # Bentang balok
w_D = 13,5 kN/m                # Beban mati
w_L = 7,2 kN/m                 # Beban hidup
w_u = 1,2*w_D + 1,6*w_L        # Beban terfaktor
M_u = w_u*L^2/8 -> kNm         # Momen lapangan
check w_L <= 3*w_D             # Perbandingan beban
```

## Penulangan

{{ sni.beam(data.materials, name="B1",
            b="300 mm", h="500 mm",
            bar="D16", stirrup="P10",
            Mu=M_u, Vu="70 kN") }}"""
GAP, PADDING, LINE = 20, 20, 22


def first_page() -> Image.Image:
    """Without most of its margins."""
    with tempfile.TemporaryDirectory() as name:
        folder = shutil.copytree(ROOT / "content" / "starter", Path(name, "project"))
        (folder / "bab3.md").write_text(CHAPTER, encoding="utf-8")
        build(folder, name, formats=["pdf"])
        with pypdfium2.PdfDocument(Path(name, "report.pdf")) as pdf:
            return pdf[0].render(scale=1.35, crop=(85, 70, 57, 90)).to_pil().convert("RGB")


def main() -> None:
    page, lines = first_page(), ["bab3.md", "", *CHAPTER.split("\n")]
    font = ImageFont.truetype(shipped_fonts() / "DejaVuSansMono.ttf", 15)
    width, height = round(max(map(font.getlength, lines))) + 2 * PADDING, len(lines) * LINE + 2 * PADDING
    picture = Image.new("RGB", (width + page.width + 5 * GAP, page.height + 2 * GAP), "#ebebeb")
    draw, top = ImageDraw.Draw(picture), (picture.height - height) // 2
    draw.rectangle((GAP, top, GAP + width, top + height), "white", "#c4c4c4")
    for number, line in enumerate(lines):
        draw.text((GAP + PADDING, top + PADDING + number * LINE), line, "black" if number else "#777", font)
    draw.text((width + 2.5 * GAP, picture.height / 2), "→", "black", font.font_variant(size=34), "mm")
    picture.paste(page, (width + 4 * GAP, GAP))
    picture.convert("L").save(ROOT / "docs" / "page.png", optimize=True)


if __name__ == "__main__":
    main()
