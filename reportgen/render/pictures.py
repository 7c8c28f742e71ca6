"""A picture in the file format that an output can hold. Typst converts SVG, with nothing installed."""

import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from reportgen.base.errors import ReportError
from reportgen.base.fonts import shipped_fonts
from reportgen.figures.gallery import Gallery
from reportgen.figures.scene import Picture

_PIXELS_PER_INCH = 250
_LONGEST_SIDE = 700
_BARE_PAGE = "#set page(width: auto, height: auto, margin: 0pt)"


def converted(
    pictures: Iterable[Picture], gallery: Gallery, vectors_as: Literal["pdf", "png"]
) -> dict[str, tuple[str, bytes]]:
    """Each picture's extension and bytes, by digest. PNG and JPEG images stay as they are."""
    unique = {picture.digest: picture for picture in pictures}
    found = {digest: gallery.file(picture) for digest, picture in unique.items()}
    vectors = {digest: content for digest, (extension, content) in found.items() if extension == "svg"}
    if not vectors:
        return found
    import typst

    with tempfile.TemporaryDirectory() as folder:
        compiler = typst.Compiler(root=folder, font_paths=[shipped_fonts()], ignore_system_fonts=True)
        for digest, content in vectors.items():
            picture = unique[digest]
            (Path(folder) / f"{digest}.svg").write_bytes(content)
            width = picture.width * min(1, _LONGEST_SIDE / max(picture.width, picture.height))
            source = f'{_BARE_PAGE}\n#image("{digest}.svg", width: {width:.2f}pt)'
            try:
                output = compiler.compile(
                    source.encode(),
                    format=vectors_as,
                    ppi=_PIXELS_PER_INCH,
                    timestamp=0,
                    pdf_tags=False,
                    pdf_standards="1.5",
                )
            except typst.TypstError as error:
                raise ReportError(
                    f"an SVG image cannot be drawn: {error.message}", fix="export it as PNG"
                ) from None
            assert isinstance(output, bytes)
            found[digest] = vectors_as, output
    return found
