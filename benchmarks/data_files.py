"""Time and memory to read large analysis exports. Run: python benchmarks/data_files.py"""

import random
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

ROWS = 200_000
TARGETS = {"one_of_100_sheets_s": 2.0} | {
    f"{kind}_200k_rows_{what}": target
    for kind in ("csv", "txt", "xlsx")
    for what, target in (("s", 10.0), ("mb", 1000.0))
}
_HEADER = ("Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3", "FrameElem")
_UNITS = ("Text", "m", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m", "Text")
_FORCES = "Element Forces - Frames"
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

Row = Sequence[str | float]


def _table(title: str, count: int) -> Iterator[Row]:
    yield from ((f"TABLE:  {title}",), _HEADER, _UNITS)
    chance = random.Random(title)
    for n in range(count):
        values = (round(chance.uniform(-900, 900), 4) for _ in range(6))
        yield (str(n // 100), n % 5 * 1.5, f"COMB{n // 5 % 20}", "Combination", *values, f"{n // 100}-1")


def _write_workbook(path: Path, sheets: dict[str, Iterable[Row]]) -> None:
    """Written as XML, since a spreadsheet library would take longer than everything that is measured."""
    strings: dict[str, int] = {}

    def cell(place: str, value: str | float) -> str:
        if isinstance(value, str):
            return f'<c r="{place}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'
        return f'<c r="{place}"><v>{value}</v></c>'

    def links(targets: Iterable[tuple[str, str]]) -> str:
        tags = (
            f'<Relationship Id="rId{n}" Type="{_LINKS}/{kind}" Target="{target}"/>'
            for n, (kind, target) in enumerate(targets)
        )
        return f"<Relationships>{''.join(tags)}</Relationships>"

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for number, rows in enumerate(sheets.values()):
            body = "".join(
                f'<row r="{n}">{"".join(cell(f"{chr(65 + j)}{n}", v) for j, v in enumerate(row))}</row>'
                for n, row in enumerate(rows, 1)
            )
            xml = f'<worksheet xmlns="{_MAIN}"><sheetData>{body}</sheetData></worksheet>'
            book.writestr(f"xl/worksheets/{number}.xml", xml)
        tags = "".join(f'<sheet name="{s}" sheetId="{n + 1}" r:id="rId{n}"/>' for n, s in enumerate(sheets))
        book.writestr("xl/workbook.xml", f'<workbook xmlns:r="{_LINKS}"><sheets>{tags}</sheets></workbook>')
        parts = (("worksheet", f"worksheets/{n}.xml") for n in range(len(sheets)))
        book.writestr("xl/_rels/workbook.xml.rels", links(parts))
        book.writestr("_rels/.rels", links([("officeDocument", "xl/workbook.xml")]))
        texts = "".join(f"<si><t>{text}</t></si>" for text in strings)
        book.writestr("xl/sharedStrings.xml", f"<sst>{texts}</sst>")


def _write_files(data: Path) -> None:
    sheets = {f"Table {n}": _table(f"Table {n}", 370) for n in range(99)}
    _write_workbook(data / "export.xlsx", {**sheets, _FORCES: _table(_FORCES, 5000)})
    _write_workbook(data / "xlsx.xlsx", {_FORCES: _table(_FORCES, ROWS)})
    rows = list(_table(_FORCES, ROWS))
    (data / "csv.csv").write_text("".join(";".join(map(str, row)).replace(".", ",") + "\n" for row in rows))
    (data / "txt.txt").write_text("".join("".join(f"{cell:>13}" for cell in row) + "\n" for row in rows))


def _read(root: Path, name: str) -> tuple[float, float]:
    """Seconds and peak megabytes to import, read a file and take its envelope."""
    start = time.perf_counter()
    from reportgen.base.errors import Problems
    from reportgen.base.files import ProjectFiles
    from reportgen.base.units import Units
    from reportgen.data import DataFolder
    from reportgen.data.forces import forces

    envelope = forces(DataFolder(ProjectFiles(root), Units(), {}, Problems())[name]).beam()
    assert envelope.Mu_pos and envelope.Mu_pos.value.value > 890
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return time.perf_counter() - start, peak / (1e6 if sys.platform == "darwin" else 1e3)


def measure() -> dict[str, float]:
    def child(*arguments: str) -> list[float]:
        # A process each, so that no figure includes another's memory.
        return list(map(float, subprocess.check_output([sys.executable, __file__, *arguments]).split()))

    with tempfile.TemporaryDirectory() as root:
        child(root)
        results = {
            "workbook_of_100_sheets_mb": Path(root, "data/export.xlsx").stat().st_size / 1e6,
            "one_of_100_sheets_s": child(root, "export")[0],
        }
        for kind in ("csv", "txt", "xlsx"):
            results[f"{kind}_200k_rows_s"], results[f"{kind}_200k_rows_mb"] = child(root, kind)
    return results


def main(arguments: list[str]) -> int:
    if len(arguments) == 2:
        print(*_read(Path(arguments[0]), arguments[1]))
    elif arguments:
        Path(arguments[0], "data").mkdir()
        _write_files(Path(arguments[0], "data"))
    else:
        results = measure()
        for name, value in results.items():
            print(f"{name:28}{value:8.2f}" + (f"  target {TARGETS[name]:g}" if name in TARGETS else ""))
        return any(results[name] > target for name, target in TARGETS.items())
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
