"""The parts of a Word file, their pictures and links, and the archive that holds them."""

import io
import itertools
import zipfile
from urllib.parse import quote

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from reportgen.figures.scene import Picture
from reportgen.notation.omml import xml_text
from reportgen.render.pictures import converted
from reportgen.render.templates import Job

_OPEN = "http://schemas.openxmlformats.org"
_NAMESPACES = {
    "w": f"{_OPEN}/wordprocessingml/2006/main",
    "m": f"{_OPEN}/officeDocument/2006/math",
    "r": f"{_OPEN}/officeDocument/2006/relationships",
    "mc": f"{_OPEN}/markup-compatibility/2006",
    "wp": f"{_OPEN}/drawingml/2006/wordprocessingDrawing",
    "a": f"{_OPEN}/drawingml/2006/main",
    "pic": f"{_OPEN}/drawingml/2006/picture",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
    "w15": "http://schemas.microsoft.com/office/word/2012/wordml",
}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_ROOTS = {"header": "hdr", "footer": "ftr"}
_EMU_PER_POINT = 12700


def safe_address(address: str) -> str:
    return quote(address, safe="/:?=&%#@+,;")


class _Part(Part):
    """A part that is filled after others have been related to it."""

    def fill(self, root: str, content: str) -> None:
        names = "".join(f' xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
        self._blob = f'{_DECLARATION}<w:{root}{names} mc:Ignorable="w15">{content}</w:{root}>'.encode()


class Package:
    def __init__(self, job: Job) -> None:
        self._document = job.document
        self._main = _Part(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._ids = itertools.count(1)
        self._images = {
            digest: Part(
                PackURI(f"/word/media/{digest}.{extension}"),
                CONTENT_TYPE.PNG if extension == "png" else CONTENT_TYPE.JPEG,
                content,
            )
            for digest, (extension, content) in converted(job.document.pictures(), job.gallery, "png").items()
        }

    def next_id(self) -> int:
        return next(self._ids)

    def add(self, kind: str, content: str, picture: Picture | None = None) -> str:
        """Add a part, such as `styles` or a `header` that shows `picture`, and give its relationship."""
        name = f"{kind}{self.next_id()}" if kind in _ROOTS else kind
        media = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
        part = _Part(PackURI(f"/word/{name}.xml"), media)
        part.fill(_ROOTS.get(kind, kind), content)
        if picture:
            part.load_rel(RELATIONSHIP_TYPE.IMAGE, self._images[picture.digest], self._relate(picture))
        return self._main.relate_to(part, f"{_NAMESPACES['r']}/{kind}")

    def link(self, address: str) -> str:
        return self._main.relate_to(safe_address(address), RELATIONSHIP_TYPE.HYPERLINK, is_external=True)

    def _relate(self, picture: Picture) -> str:
        return self._main.relate_to(self._images[picture.digest], RELATIONSHIP_TYPE.IMAGE)

    def picture(self, picture: Picture, width: float, description: str = "") -> str:
        """A run that shows the picture `width` points wide."""
        across = round(width * _EMU_PER_POINT)
        size = f'cx="{across}" cy="{round(across * picture.height / picture.width)}"'
        number = self.next_id()
        name = f'id="{number}" name="Picture {number}"'
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f'<wp:docPr {name} descr="{xml_text(description)}"/>'
            '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            f'<a:graphic><a:graphicData uri="{_NAMESPACES["pic"]}"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{self._relate(picture)}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def _core_properties(self) -> Part:
        settings = self._document.settings
        values = {"title": self._document.title, "creator": settings.maker, "language": settings.language}
        content = (
            f'{_DECLARATION}<cp:coreProperties xmlns:cp="{_OPEN}/package/2006/metadata/core-properties" '
            'xmlns:dc="http://purl.org/dc/elements/1.1/">'
            + "".join(f"<dc:{key}>{xml_text(value)}</dc:{key}>" for key, value in values.items())
            + "</cp:coreProperties>"
        )
        return Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, content.encode())

    def save(self, body: str) -> bytes:
        self._main.fill("document", body)
        package = OpcPackage()
        package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        package.relate_to(self._core_properties(), RELATIONSHIP_TYPE.CORE_PROPERTIES)
        dated, undated = io.BytesIO(), io.BytesIO()
        package.save(dated)
        # python-docx stamps each entry with the clock and the system, which would change the bytes.
        with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
            for name in source.namelist():
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                method = zipfile.ZIP_STORED if name.startswith("word/media/") else zipfile.ZIP_DEFLATED
                target.writestr(entry, source.read(name), method)
        return undated.getvalue()
