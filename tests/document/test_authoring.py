"""Chapters: what an author writes, and what the reader and the record get."""

import json
import re

import pytest

from reportgen import build, check

from support import by_id, html_text

AWKWARD = r"50% & <b>_x_ $5 #1 \input{x} {{ 7*7 }} *a* $b$ @ref | [l](u)"
BEAMS = {"data/beams.csv": "name,b (mm),h (mm)\nB1,300,500\nB2,250,400\n"}


@pytest.fixture
def read(project, tmp_path):
    def text(*arguments):
        build(project(*arguments), tmp_path / "out", formats=["html"])
        return re.sub(" +", " ", html_text(tmp_path / "out" / "report.html"))

    return text


def test_the_record_of_a_small_chapter(project, tmp_path):
    chapter = """
        # Peninjauan Pelat Lantai

        ## Pembebanan

        ```calc
        h       = 150 mm                           # Tebal pelat
        gamma_c = 2400 kg/m3                       # Berat beton bertulang
        W_D     = h*gamma_c + 180 kg/m2 -> kg/m2   # Beban mati
        W_L     = data.loads.live                  # Beban hidup
        W_u     = 1,2*W_D + 1,6*W_L -> kN/m2       # Beban terfaktor
        check W_u <= 15 kN/m2
        ```
        """
    build(project(chapter, "gravity: 10", {"data/loads.yaml": "live: 400 kg/m2"}), tmp_path, formats=[])
    lines = (tmp_path / "record.json").read_text(encoding="utf-8").split("\n")
    assert lines[0] == '{"format": 1, "steps": ['
    live, load, verdict = (json.loads(line.rstrip(",")) for line in lines[4:7])
    expected = {
        "id": "pembebanan/W_u", "kind": "formula", "name": "W_u", "label": "Beban terfaktor",
        "formula": "1.2*W_D + 1.6*W_L", "substituted": "(1.2*540 + 1.6*400)*10^-2", "shown": "12.88",
        "value": pytest.approx(12.88), "unit": "kN/m2", "uses": ["pembebanan/W_D", "pembebanan/W_L"],
        "clause": None, "source": "bab.md:10",
    }  # fmt: skip
    assert {key: load[key] for key in expected} == expected
    assert (live["kind"], live["source"]) == ("input", "data/loads.yaml:1")
    assert (verdict["id"], verdict["passed"]) == ("pembebanan/W_u <= 15 kN/m2", True)


def test_scopes(project):
    chapter = """
        # Bab
        ```calc
        a = 1
        ```
        ## Satu Dua
        ### Tiga
        ```calc
        a = 1
        a = 2
        ```
        ## Lain {#own}
        ```calc
        a = 1
        ```
        {% for beam in data.beams %}
        ```calc case: {{ beam.name }}
        A = beam.b*beam.h
        ```
        {% endfor %}
        """
    ids = [name for name in by_id(check(project(chapter, "", BEAMS)).record) if not name.startswith("data.")]
    assert ids == ["bab/a", "satu-dua/tiga/a", "satu-dua/tiga/a~2", "own/a", "B1/A", "B2/A"]


@pytest.mark.parametrize(
    "line",
    ["b = beam.b", "b = {{ beam.b }}", "b = {{ beam.b.value }} mm", 'b = data.beams["{{ beam.name }}"].b'],
)
def test_ways_to_bring_a_cell_into_a_formula(project, line):
    chapter = f"{{% for beam in data.beams %}}\n```calc\n{line}\ny = 2*b\n```\n{{% endfor %}}"
    steps = check(project(chapter, "", BEAMS)).record["steps"]
    assert [(step["value"], step["unit"]) for step in steps if step["name"] == "y"] == [
        (600, "mm"),
        (500, "mm"),
    ]


def test_jinja_and_calc_run_in_reading_order(read):
    chapter = """
        {% macro area(b, h) %}
        ```calc
        A = b*{{ h }} -> m2
        {% if A > 1 %}
        big = 1
        {% endif %}
        ```
        Luas {{ A }}{{ ", besar" if A > "1 m2" else "" }}.
        {% endmacro %}
        {{ area("0.5 m", "30 cm") }}
        {{ area(data.beams.B1.b, "4 m") }}
        Akhir {{ A | to("cm2") }} {{ A | decimals(3) | number }} {{ big }} {{ A * 2 }} {{ 0.5 }}.
        """
    text = read(chapter, "", BEAMS)
    assert (
        "Luas 0,15 m²." in text
        and "Luas 1,2 m², besar." in text
        and "Akhir 12\u202f000 cm² 1,200 1 2,4 m² 0,5." in text
    )


def test_sums_and_lookups(project):
    files = {"data/t.csv": "ratio,C,t (mm),w (kN/m3)\n1.0,21,20,21\n1.2,28,50,16\n1.4,34,10,24\n"}
    chapter = """
        ```calc
        r = 1.25
        q = sum(data.t; t*w) -> kN/m2
        thick = sum(data.t.t)
        most = max(data.t.t)
        linear = lookup(data.t; ratio; r; C)
        up = lookup(data.t; ratio; r; C; up)
        near = lookup(data.t; ratio; r; C; nearest)
        exact = lookup(data.t; ratio; 1.2; t)
        ```
        """
    steps = {step["name"]: step for step in check(project(chapter, "", files)).record["steps"]}
    assert [
        steps[name]["value"] for name in ("q", "thick", "most", "linear", "up", "near", "exact")
    ] == pytest.approx([1.46, 80, 50, 29.5, 34, 28, 50])
    assert steps["q"]["substituted"] == "(20*21 + 50*16 + 10*24)*10^-3"
    assert steps["linear"]["kind"] == "lookup" and "data.t/1.4/C" in steps["linear"]["uses"]


def test_data_stays_text_wherever_it_is_put(read):
    chapter = """
        # Judul {{ data.x.text }}

        Isi {{ data.x.text }} lalu {{ "**tebal** " ~ data.x.text }} lalu {{ data.x.text | lower }}.

        | A |
        |---|
        | {{ data.x.text }} |

        {{ table([[data.x.text]], ["$M_u$"], caption="Tabel " ~ data.x.text) }}
        """
    assert read(chapter, "", {"data/x.yaml": f"text: '{AWKWARD}'"}).count(AWKWARD) == 7


def test_braces_that_are_not_jinjas(read):
    text = read(
        "## A {#a}\n\n$x^{{2}} + 5{\\%}$ `{{ kode }}` {# hilang #} @a {% raw "
        "%}{{ mentah }}{% endraw %} <!-- {{ juga }} --> Rp5 $5 dan $6"
    )
    assert (
        "x2+5%" in text
        and "{{ kode }}" in text
        and "Subbab 1.1" in text
        and "{{ mentah }}" in text
        and "$5 dan $6" in text
    )
    assert "hilang" not in text and "juga" not in text


def test_numbering_and_references(read):
    chapter = """
        # Satu {#bab}
        @bab, @t, Tabel @t, @e, @jauh; pasal 8.3.1.2 dan a@b.c tetap.

        $$ a = b $$ {#e}

        | A |
        |---|
        | 1 |

        : Judul {#t}

        ## Dua
        ### Tiga
        #### Empat
        ##### Lima
        # Berikut
        ## Jauh {#jauh}
        """
    text = read(chapter, "first_chapter: 3")
    assert "Bab III, Tabel 3.1, Tabel 3.1, Persamaan 3.1, Subbab 4.1; pasal 8.3.1.2 dan a@b.c tetap." in text
    assert "3.1 Dua 3.1.1 Tiga a. Empat 1) Lima BAB IV Berikut" in text


def test_language_rewording_and_thousands(read):
    chapter = "```calc\nx = 12345.5*2\ncheck x > 1\n```\n{{ x }} {{ x/1000 }}"
    assert (
        "(Adequate)" in (text := read(chapter, "language: en\nwording: {passed: Adequate}"))
        and "24\u202f691 24.69" in text
    )
    assert "24.691 24,69" in read(chapter, "thousands: point")


def test_a_total_is_a_recorded_step(project):
    steps = check(project("{{ table(data.beams, total=['b']) }}", "", BEAMS)).record["steps"]
    assert (steps[-1]["value"], steps[-1]["uses"]) == (550, ["data.beams/B1/b", "data.beams/B2/b"])


def test_a_failed_check_is_printed_even_when_the_author_hides_it(read):
    assert "tidak aman" in read("```calc hidden\ncheck 2 < 1\n```")
    beam = (
        "{% set b = sni.beam(b='200 mm', h='300 mm', cover='40 mm', fc='25 MPa', "
        "fy='400 MPa', stirrup='8 mm', bottom='2D13', Mu='90 kNm') %}"
    )
    text = read(beam + "Selesai.")
    assert "Pemeriksaan yang tidak terpenuhi" in text and "Torsi" in text


@pytest.mark.parametrize(("style", "cited", "listed"), [
    ("author-year", "Abu (2020a) (Abu, 2020b; Zed dkk., 1999, hlm. 3)",
     "Abu, A. (2020a). Dua. Abu, A. (2020b). Satu. Zed, Z."),
    ("numeric", "Abu [1] [2; 3, hlm. 3]", "[1] A. Abu. Dua. 2020. [2] A. Abu. Satu. 2020. [3] Z. Zed"),
])  # fmt: skip
def test_citations(read, style, cited, listed):
    sources = (
        "@book{a, author={Abu, Ali}, title={Satu}, year=2020}\n@book{b, "
        "author={Abu, Ali}, title={Dua}, year=2020}\n"
    )
    sources += "@book{z, author={Zed, Z and Y, Y and X, X}, title={Tiga}, year=1999}\n"
    sources += "@book{unused, title={Tak dikutip}}"
    text = read("@b [@a; @z, hlm. 3]", f"bibliography: p.bib\ncitations: {style}", {"p.bib": sources})
    assert cited in text and listed in text and "Tak dikutip" not in text


def test_one_markdown_file_is_a_project_in_any_encoding(tmp_path, monkeypatch):
    path = tmp_path / "Béton coba" / "catatan satu.md"
    path.parent.mkdir()
    monkeypatch.chdir(tmp_path)
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        path.write_bytes(
            "---\r\nlanguage: en\r\n---\r\n# Béton\r\n```calc\r\nA = 2 m² # é\r\n```\r\n".encode(encoding)
        )
        step = build(path, formats=["pdf"]).record["steps"][0]
        assert (step["id"], step["label"], step["unit"], step["source"]) == (
            "beton/A",
            "é",
            "m2",
            "catatan satu.md:6",
        )
    assert (tmp_path / "build" / "catatan satu" / "report.pdf").is_file()


def test_plots_follow_their_values(project):
    def digests(load):
        chapter = (
            f"```calc\nq = {load} kN/m\n```\n"
            + "{{ plot(['q*x', 'q*1 m2/x'], start='0 m', end='2 m') }}{{ plot(data.beams, x='b', y='h') }}"
        )
        return [figure["digest"] for figure in check(project(chapter, "", BEAMS)).record["figures"]]

    (curve, points), (other_curve, same_points) = digests(1), digests(2)
    assert curve != other_curve and points == same_points


def test_a_moment_column_keeps_its_sign(project):
    files = {"data/b.csv": "name,Mu (kNm)\nB1,100\n"}
    call = "sni.beam(data.b.B1, {'Mu_neg': '150 kNm'}, b='300 mm', h='500 mm', cover='40 mm', fc='25 MPa',"
    chapter = "{{ " + call + " fy='420 MPa', bar='19 mm', stirrup='10 mm') }}"
    steps = by_id(check(project(chapter, "", files)).record)
    assert steps["B1/hogging/M_n_req"]["value"] == pytest.approx(150 / 0.9)


def test_a_row_picked_by_a_cell_makes_that_cell_the_cause(cli, project):
    chapter = "{% set row = data.beams[data.m.pick] %}\n```calc\nb = row.b\nA = b*row.h\n```"
    old, new = (project(chapter, "", BEAMS | {"data/m.yaml": f"pick: {name}"}, name) for name in ("B1", "B2"))
    changes = {c["name"]: c for c in json.loads(cli("diff", old, new, "--format", "json").out)["changes"]}
    assert [(changes[name]["change"], changes[name]["causes"]) for name in "bA"] == [
        ("value", ["data.m/pick"])
    ] * 2


def test_primes_signs_and_rounding_in_jinja(read):
    chapter = """
        {% set n = -3 %}
        ```calc
        d' = 40 mm
        f'_c = 25 MPa
        y = {{ n }}^2
        ```
        {{ d' }}, {{ f'_c if 'a' else 0 }}, {{ -d' }}, {{ y }}, {{ n }}, {{ 2.675 | round(2) * 2 }}.
        """
    assert "40 mm, 25 MPa, −40 mm, 9, −3, 5,36." in read(chapter)
