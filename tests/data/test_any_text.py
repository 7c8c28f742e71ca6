"""Whatever a file holds, a reader gives a result or an error that names the file."""

import json
import random

import pytest

from reportgen.base.errors import ReportError

PIECES = [
    *'\n\n\n\n,,;;\t  ""\'[]{}:-=#&*!|.()%\\\r\0\ufeff\u2028²−é１',
    *["   ", ": ", "- ", " = ", "1", "0", "1.250", "2,5", "1e999", "b (mm)", "kN", "Text", "a", "B1", "true"],
    *["Table:  T\n", "Table:  T, Part 1 of 2\n", "sep=;\n", "<<: ", "&a ", "*a", "---\n", "Total", "\\ud800"],
]
SEEDS = {
    "csv": "Balok;;\nmark;b (mm);M\n;;kNm\nB1;1.250;2,5\nB2;300;-1\n",
    "txt": "Table:  A\n\n  Frame     P\n           KN\n      1   2.5\n\nTable:  B\n  x   y\n  a   1\n",
    "yaml": "a: &a {b: 1 mm, c: [1, 2]}\nd:\n  - e: x\n    f: 2,5\n  - <<: *a\n",
    "toml": 'a = 1.5\n[b.c]\nd = "2 m"\n[[e]]\nf = [1, {g = 2}]\n',
    "json": '{"a": [{"b": 1.5, "c": "2 m"}], "d": {"e": null}}',
}


def outcome(files, name, content):
    try:
        files.describe(name, content, as_json=False).encode()
        return "tables" in json.loads(files.describe(name, content).encode())
    except ReportError as error:
        return bool(error.problems) and all(p.source and name in p.source.file for p in error.problems)


@pytest.mark.parametrize("extension", SEEDS)
def test_arbitrary_text(files, extension):
    chance = random.Random(extension)
    for _ in range(300):
        text = SEEDS[extension] if chance.random() < 0.6 else ""
        for _ in range(chance.randint(1, 4 if text else 30)):
            at = chance.randint(0, len(text))
            text = text[:at] + chance.choice(PIECES) + text[at + chance.choice((0, 0, 1, 3)) :]
        assert outcome(files, f"a.{extension}", text), text


def test_damaged_workbooks(files):
    chance, whole = random.Random(0), files.workbook({"S": [["a", "b (mm)"], ["x", 1]]})
    for _ in range(60):
        raw = bytearray(whole)
        raw[chance.randrange(len(raw))] = chance.randrange(256)
        assert outcome(files, "a.xlsx", bytes(raw))
