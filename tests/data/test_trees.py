import json

import pytest

from reportgen.base.errors import LimitError, ReportError
from reportgen.base.values import Empty, Text
from reportgen.data import Table, read_yaml

FORMS = {
    "m.yaml": "ok: true\nconcrete:\n  fc: 25,5 Mpa\n  phi: 0.90\nbeams:\n"
    "- {mark: B1, b: 300 mm}\n- {mark: B2}\n",
    "m.toml": 'ok = true\n[concrete]\nfc = "25,5 Mpa"\nphi = 0.90\n[[beams]]\nmark = "B1"\nb = "300 mm"\n'
    '[[beams]]\nmark = "B2"\n',
    "m.json": '{"ok": true,\n"concrete": {\n"fc": "25,5 Mpa",\n"phi": 0.90},\n"beams": [\n{"mark": "B1",\n'
    '"b": "300 mm"}, {"mark": "B2", "b": null}]}',
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", FORMS)
def test_the_three_formats_agree(files, name, encoding):
    data = files.read(name, FORMS[name].replace("\n", "\r\n").encode(encoding))
    fc, beams = data["concrete"]["fc"], data["beams"]
    assert (fc.value, fc.unit.name, fc.typed) == (25.5, "MPa", "25.5")
    assert (fc.origin.scope, fc.origin.name, fc.origin.source.line) == ("data.m.concrete", "fc", 3)
    assert data["ok"] is True and data["concrete"]["phi"].typed == "0.90"
    assert isinstance(beams, Table) and isinstance(beams["B2"]["b"], Empty)
    assert beams["B1"]["b"].origin.scope == "data.m.beams/B1"
    assert "300 mm" in beams["B1"]["b"].origin.source.text


@pytest.mark.parametrize(
    "text",
    ["NO", "yes", "on", "2024-01-02", "1-1", "K-300", "6D13", "007", "1:30", ".nan", "25 Mpaa", '"3.10"'],
)
def test_marks_stay_text(files, text):
    value = files.read("a.yaml", f"x: {text}")["x"]
    assert isinstance(value, Text) and value == text.strip('"')


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x: 1.221\nS1: 0.447", 1.221),
        ("x: 2.400 kg/m3\nfc: 25,5 MPa", 2400),
        ("x: 1e3", 1000),
        ("x (mm): −300", -300),
        ("a: &a {x: 1, y: 2}\n<<: *a\ny: 3", 1),
    ],
)
def test_numbers(files, text, expected):
    assert files.read("a.yaml", text)["x"].value == expected
    assert not files.warnings


def test_a_lone_number_with_three_decimals_loads_with_a_warning(files):
    assert files.read("a.yaml", "Ss: 1.221")["Ss"].value == 1.221
    assert "decimal: comma" in files.warnings


def test_lists_stay_lists_and_nested_rows_are_named(files):
    data = files.read("a.yaml", "n: [1,2,3]\nslabs:\n- name: S1\n  loads: {live: 4 kPa}\n")
    assert [number.value for number in data["n"]] == [1, 2, 3]
    assert data["slabs"][0]["loads"]["live"].origin.scope == "data.a.slabs/S1.loads"
    assert data.get("missing", 5) == 5


@pytest.mark.parametrize(
    ("name", "text", "parts"),
    [
        ("a.yaml", "a: 1\nb: 2\na: 3\nb: 4", ["a.yaml:3", "duplicate key `a`", "a.yaml:4"]),
        ("a.json", '{"a": 1,\n"a": 2}', ["a.json:2", "duplicate key `a`"]),
        ("a.toml", "a = 1\na = 2\n", ["a.toml:2", "duplicate key `a`"]),
        ("a.yaml", "b (mm): 1\nb: 2", ["duplicate key `b`"]),
        ("a.yaml", "w: 2.400 kg/m3", ["`2.400` is ambiguous", "decimal: comma"]),
        ("a.yaml", "Ss: 1.221\nfc: 25,5 MPa", ["a.yaml:1", "ambiguous"]),
        ("a.yaml", "x: [1,5, 2,5]", ["reads `1,5` as two values"]),
        ("a.yaml", "x: {fc: 25,5 MPa}", ["reads `25,5 MPa` as two values"]),
        ("a.yaml", "a:\n\tb: 1", ["a.yaml:2", "not tabs"]),
        ("a.yaml", "a: 1\nb: x: y", ["a.yaml:2", "quote"]),
        ("a.yaml", "fc:25", ["space after the colon"]),
        ("a.yaml", "a: 1\n---\nb: 2", ["a.yaml:2", "second YAML document"]),
        ("a.yaml", "a: !!python/name:math.pi ''", ["is not allowed"]),
        ("a.yaml", "a: &a [*a]", ["has no anchor"]),
        ("a.toml", "a = 1\nfc = 25 MPa\n", ["a.toml:2", '`fc = "25 MPa"`']),
        ("a.json", '{\n"fc": 25 MPa}', ["a.json:2", "not valid JSON"]),
    ],
)
def test_bad_files_are_refused_with_place_and_fix(files, name, text, parts):
    message = files.refusal(name, text)
    assert [part for part in parts if part not in message] == []


ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(99))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", ALIASES),
        ("a.yaml", CHAIN),
        ("a.yaml", "[" * 100_000),
        ("a.json", "[" * 100_000),
        ("a.json", "[" * 60 + "]" * 60),
        ("a.toml", "a = " + "[" * 100_000),
        ("a.toml", "a." * 100_000 + "a = 1"),
    ],
    ids=range(7),
)
def test_aliases_and_nesting_are_limited(files, name, text):
    with pytest.raises(LimitError, match="limit"):
        files.read(name, text)


def test_read_yaml_keeps_scalars_as_typed_and_knows_their_lines():
    tree, sources = read_yaml("a: 1.10\nb:\n  - NO\n  - true\nc:\n", "bab.md", first_line=2)
    assert tree == {"a": "1.10", "b": ["NO", "true"], "c": None}
    assert (str(sources["b", 1]), sources["b", 1].text, sources["b",].line) == ("bab.md:5", "  - true", 3)
    assert read_yaml("", "a.yaml")[0] is None


def test_a_mistyped_key_gets_a_suggestion(files):
    with pytest.raises(ReportError, match="did you mean `fy`"):
        files.read("a.yaml", "fy: 400 MPa")["fyy"]


def test_json_output_holds_tables_and_values(files):
    shown = json.loads(files.describe("m.yaml", FORMS["m.yaml"]))
    assert shown["tables"][0]["rows"] == [["B1", 300], ["B2", None]]
    assert shown["values"]["concrete"]["fc"] == {"value": 25.5, "unit": "MPa"}
    assert "concrete.fc = 25.5 MPa" in files.describe("m.yaml", FORMS["m.yaml"], as_json=False)
