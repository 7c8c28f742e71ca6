"""What calamine does not tell about a workbook, read from its XML: sizes, lost values, formats."""

import html
import io
import posixpath
import re
import zipfile
from functools import cached_property

from reportgen.base import limits
from reportgen.base.errors import LimitError, Source
from reportgen.data.cells import Fault
from reportgen.data.grid import Look, Position, check_table
from reportgen.data.workbooks.sheet import Sheet, error_cell, look_of

_ATTRIBUTE = re.compile(rb"""([\w:]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_CELL = re.compile(rb"<(?:\w+:)?(row|c)\b([^<>]*+)>")
# A cell with content that lies beyond column Z or row 999 999.
_FAR = re.compile(rb"""r\s*+=\s*+["'](?:[A-Za-z]{2,}+\d++|[A-Za-z]?\d{7,}+)["'][^<>]*+(?<!/)>""")
_UNPLACED = re.compile(rb'c(?<=[<:]c)(?:>|\s(?!r="))')
_FORMULA = re.compile(rb"f(?<=[<:]f)(?=[\s>/])")
_ERROR = re.compile(rb"""t=["']e["']""")
_CONTENT = re.compile(rb"<(?:\w+:)?(?:v|is|f)[\s>]")
_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row\b(?=[^<>]*\shidden=["'](?:1|true))[^<>]*\sr=["'](\d{1,9})""")
_SAVED_RESULT = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)\s*<(?:\w+:)?v>(?!0?<)")
RECALCULATE = "open the workbook in Excel, or in LibreOffice press Ctrl+Shift+F9, and save it again"


def _attributes(tag: bytes) -> dict[str, str]:
    pairs = ((match[1], match[2] or match[3] or b"") for match in _ATTRIBUTE.finditer(tag))
    return {
        key.decode().rpartition(":")[2]: html.unescape(value.decode(errors="replace")) for key, value in pairs
    }


def _tags(xml: bytes, name: bytes) -> list[dict[str, str]]:
    pattern = rb"<(?:\w+:)?" + name + rb"""\b((?:[^<>"]++|"[^"<]*+")*+)>"""
    return [_attributes(match[1]) for match in re.finditer(pattern, xml)]


def _position(reference: str) -> Position | None:
    """`B4` as (4, 1)."""
    if not (match := re.fullmatch(r"([A-Z]{1,12})([0-9]{1,18})", reference.upper())):
        return None
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def too_large(source: Source) -> LimitError:
    message = f"the workbook unpacks to more than the limit of {limits.WORKBOOK_BYTES // 10**6} MB"
    return LimitError(message, source, "export only the tables that the report needs")


def checked_archive(raw: bytes, file: str) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(raw))
    if len(archive.infolist()) > limits.WORKBOOK_PARTS:
        raise LimitError(
            f"the workbook has more than the limit of {limits.WORKBOOK_PARTS} parts", Source(file)
        )
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise too_large(Source(file))
    return archive


class Parts:
    def __init__(self, raw: bytes, file: str) -> None:
        self._zip = checked_archive(raw, file)
        self._names = {entry.filename.replace("\\", "/").lower(): entry for entry in self._zip.infolist()}
        targets = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            for link in _tags(self._read("xl/_rels/workbook.xml.rels"), b"Relationship")
        }
        workbook = self._read("xl/workbook.xml")
        sheets = _tags(workbook, b"sheet")
        self.hidden = {sheet["name"] for sheet in sheets if sheet.get("state", "visible") != "visible"}
        self._asks_to_calculate = any(
            tag.get("fullCalcOnLoad") in ("1", "true") for tag in _tags(workbook, b"calcPr")
        )
        self.sheets = {sheet["name"]: targets[sheet["id"]] for sheet in sheets}
        # Read now, so that a false size in the archive is noticed before calamine unpacks them.
        self._strings = self._read("xl/sharedStrings.xml")
        self._styles = self._read("xl/styles.xml")
        claimed = re.search(rb"""uniqueCount\s*=\s*["'](\d{1,30})""", self._strings)
        if claimed and int(claimed[1]) > limits.TABLE_CELLS:
            raise too_large(Source(file))

    def _read(self, path: str, size: int | None = None) -> bytes:
        if not (entry := self._names.get(path.lower())):
            return b""
        with self._zip.open(entry) as part:
            return part.read(size or entry.file_size + 1)

    def is_empty(self, sheet: str) -> bool:
        start = self._read(self.sheets[sheet], 4096)
        return not _CONTENT.search(start) and not _CONTENT.search(self._read(self.sheets[sheet]))

    def inspect(self, sheet: str, source: Source) -> Sheet:
        """Refuse a sheet that would fill the memory; give all that is known of it but its values."""
        xml = self._read(self.sheets[sheet])
        # Calamine fills the whole rectangle that the cells span, and copies a shared text into each.
        if _FAR.search(xml) or _UNPLACED.search(xml):
            _check_extent(xml, source)
        self._check_strings(xml, source)
        faults: dict[Position, Fault] = {}
        # A program that writes formulas without working them out saves 0 for each, and asks Excel to do it.
        zeros_are_fake = self._asks_to_calculate and not _SAVED_RESULT.search(xml)
        for pattern in (_FORMULA, _ERROR):
            for match in pattern.finditer(xml):
                if len(faults) < 10_000 and (found := _fault(xml, match.start(), zeros_are_fake)):
                    faults[found[0]] = found[1]
        looks = {}
        if self._looks:
            styled = rb'r="([A-Z]+\d+)"[^<>]*? s="(' + b"|".join(self._looks) + rb')"'
            for reference, style in re.findall(styled, xml):
                if place := _position(reference.decode()):
                    looks[place] = self._looks[style]
        hidden = set(map(int, _HIDDEN_ROW.findall(xml))) if b"hidden=" in xml else set()
        return Sheet(faults=faults, looks=looks, hidden_rows=hidden)

    @cached_property
    def _string_sizes(self) -> list[int]:
        return [len(text) for text in re.split(rb"<(?:\w+:)?si\b", self._strings)[1:]]

    def _check_strings(self, xml: bytes, source: Source) -> None:
        sizes = self._string_sizes
        if max(sizes, default=0) * (xml.count(b'"s"') + xml.count(b"'s'")) > limits.WORKBOOK_BYTES:
            uses = re.finditer(rb"""["']s["'][^<>]*+>\s*+<[^<>]*+>\s*+(\d{1,9})""", xml)
            if (
                sum(sizes[index] for use in uses if (index := int(use[1])) < len(sizes))
                > limits.WORKBOOK_BYTES
            ):
                raise too_large(source)

    @cached_property
    def _looks(self) -> dict[bytes, Look]:
        """By the number of each style that shows more than a number's digits."""
        codes = {"9": "0%", "10": "0.00%"}
        codes |= {
            tag.get("numFmtId", ""): tag.get("formatCode", "") for tag in _tags(self._styles, b"numFmt")
        }
        looks = {key: look_of(code[:255]) for key, code in codes.items()}
        styles = _tags(b"".join(self._styles.split(b"cellXfs")[1:2]), b"xf")
        found = [(b"%d" % index, looks.get(style.get("numFmtId", ""))) for index, style in enumerate(styles)]
        return dict([(index, look) for index, look in found if look][:500])


def _check_extent(xml: bytes, source: Source) -> None:
    if not _UNPLACED.search(xml):
        columns, height = set(), 0
        for match in re.finditer(rb'c r="([A-Za-z]++)(\d{1,18})[^<>]*+(?<!/)>', xml):
            columns.add(match[1])
            height = max(height, int(match[2]))
        width = max(((_position(f"{name[:12].decode()}1") or (0, 0))[1] + 1 for name in columns), default=0)
        check_table(height, width, source)
        return
    row = column = height = width = 0
    for match in _CELL.finditer(xml):
        reference = _attributes(match[2]).get("r", "")
        if match[1] == b"row":
            row, column = int(reference[:18]) if reference.isdecimal() else row + 1, 0
            continue
        at, column = _position(reference) or (row, column)
        column += 1
        if not match[2].endswith(b"/") and (at > height or column > width):
            height, width = max(height, at), max(width, column)
            check_table(height, width, source)


def _fault(xml: bytes, inside: int, zeros_are_fake: bool) -> tuple[Position, Fault] | None:
    """What is wrong with the cell around an offset, if anything."""
    floor = max(inside - 300, 0)
    start = max(xml.rfind(b"<c ", floor, inside), xml.rfind(b":c ", floor, inside))
    end = xml.find(b"c>", inside, inside + 20_000)
    if start < 0 or end < 0:
        return None
    tag, _, content = xml[start:end].partition(b">")
    value = re.search(rb"<(?:\w+:)?v(?:\s[^<>]*)?>([^<]+)", content)
    if value and zeros_are_fake and value[1] == b"0":
        value = None
    if value and not _ERROR.search(tag):
        return None
    attributes = _attributes(tag)
    position = _position(attributes.get("r", ""))
    # A formula may well give empty text.
    if (
        not position
        or tag.endswith(b"/")
        or (attributes.get("t") == "str" and re.search(rb"[<:]v\b", content))
    ):
        return None
    formula = re.search(rb"<(?:\w+:)?f\b[^<>]*>([^<]+)", content)
    text = "=" + html.unescape(formula[1].decode(errors="replace")) if formula else ""
    if value:
        return position, error_cell(value[1].decode(errors="replace"), text)
    name = f"the formula `{text}`" if text else "the formula"
    return position, Fault(f"{name} has no saved value", RECALCULATE, text)
