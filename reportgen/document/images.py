"""An author's image file as a picture that every output can hold."""

import io
import re
from xml.etree import ElementTree

from reportgen.base import limits
from reportgen.base.errors import ReportError, Source
from reportgen.base.files import ProjectFiles
from reportgen.figures.scene import Picture

_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_OUTSIDE = re.compile(r"@import|url\(\s*['\"]?(?!#|data:|['\"\s])", re.I)


def load_image(files: ProjectFiles, name: str, source: Source | None) -> Picture:
    if re.match(r"[a-zA-Z][a-zA-Z0-9+.-]+:", name):
        raise ReportError(
            f"`{name[:80]}` is not a file of the project, and nothing is fetched",
            source,
            "save the image in the project's folder",
        )
    content = files.read_bytes(name, source)
    try:
        return _svg(content, name) if name.lower().endswith(".svg") else _raster(content, name)
    except ReportError as error:
        raise error.at(source) from None


def _raster(content: bytes, name: str) -> Picture:
    from PIL import Image, ImageOps

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF")) as image:
            if image.width * image.height > limits.IMAGE_PIXELS:
                raise Image.DecompressionBombError
            image.load()
            points = 72 / max(float(image.info.get("dpi", (96,))[0]), 72)
            if (
                image.format in ("PNG", "JPEG")
                and image.mode in ("RGB", "RGBA", "L", "P")
                and image.getexif().get(274, 1) == 1
            ):
                return Picture(
                    "png" if image.format == "PNG" else "jpg",
                    content,
                    image.width * points,
                    image.height * points,
                )
            # Outputs disagree about rotated photographs and rarer formats.
            upright, output = ImageOps.exif_transpose(image), io.BytesIO()
            photo = image.format in ("JPEG", "MPO")
            upright.convert("RGB" if photo else "RGBA").save(output, "JPEG" if photo else "PNG", quality=92)
            return Picture(
                "jpg" if photo else "png", output.getvalue(), upright.width * points, upright.height * points
            )
    except Image.DecompressionBombError:
        raise ReportError(
            f"`{name}` has more than {limits.IMAGE_PIXELS} pixels", fix="save it smaller"
        ) from None
    except (OSError, ValueError, SyntaxError):
        raise ReportError(f"`{name}` cannot be read as an image", fix="save it as PNG, JPEG or SVG") from None


def _svg(content: bytes, name: str) -> Picture:
    unreadable = ReportError(
        f"`{name}` cannot be read as a plain SVG with a size", fix="export it again as plain SVG, or as PNG"
    )
    try:
        text = content.decode("utf-8-sig")
        if "<!ENTITY" in text:
            raise unreadable
        root = ElementTree.fromstring(text)
        box = [float(part) * 0.75 for part in re.split(r"[\s,]+", root.get("viewBox", "0 0 0 0").strip())[2:]]
        sizes = [
            re.fullmatch(r"([\d.]+)(px|pt|mm|cm|in|)", root.get(side, "")) for side in ("width", "height")
        ]
        width, height = [float(size[1]) * _POINTS[size[2]] for size in sizes if size] if all(sizes) else box
    except (ValueError, ElementTree.ParseError):
        raise unreadable from None
    links = (
        value
        for element in root.iter()
        for key, value in element.attrib.items()
        if key.endswith("href") and not element.tag.endswith("}a")
    )
    if _OUTSIDE.search(text) or any(
        not link.startswith(("#", "data:image/png", "data:image/jp")) for link in links
    ):
        raise ReportError(
            f"`{name}` refers to another file or address", fix="embed its images when you export it"
        )
    if not (0 < width < 1e6 and 0 < height < 1e6):
        raise unreadable
    return Picture("svg", content, width, height)
