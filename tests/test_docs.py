"""The manual's numbers are right, its links lead somewhere, and its lists are complete."""

import re

import numpy as np
import pytest

from reportgen import check
from reportgen.base.units import ATOMS, MODEST
from reportgen.document.config import json_schema
from reportgen.library import library
from tools.manual import DOCS, FENCE, Reader

from calculator import assert_calculator_rule
from support import ROOT, by_id

PAGES = [ROOT / "README.md", ROOT / "NOTICES.md", *sorted((ROOT / "docs").rglob("*.md"))]


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def examples_of(name, folder):
    Reader(DOCS / f"{name}.md", folder).follow()
    return folder


def test_the_worked_examples_are_right(tmp_path):
    steps = check(examples_of("examples", tmp_path)).record["steps"]
    for step in steps:
        if "substituted" in step:
            assert_calculator_rule(step)

    def values(name):
        return pytest.approx([s["value"] for s in steps if s["name"] == name and s["kind"] != "input"])

    assert -5.5 * np.diff([31.2, 26.8, 20.1, 12.4, 5.3, 0]) == values("Delta")
    assert np.cumsum([310, 265, 205, 140, 75]) == values("V")
    blows, is_clay = np.array([4, 7, 14, 22, 35, 48]), np.arange(6) < 2
    shaft = np.cumsum(np.where(is_clay, 0.55 * 6, 2) * blows * np.pi * 0.4 * 2)
    allowed = (shaft + np.where(is_clay, 54, 200) * blows * np.pi * 0.2**2) / 2.5
    assert allowed == values("Q_a")
    cost = 42.5 * 85_000 + 12.5 * 1_250_000 + 64 * 210_000 + 8 * 3_400_000
    assert [cost] == values("Jumlah") and values("Total") == [66_465_000]
    # By slopes and deflections, which the example does not use.
    spans, stiffness, loads = [5, 6, 4], np.zeros((4, 4)), np.zeros(4)
    for i, span in enumerate(spans):
        stiffness[i : i + 2, i : i + 2] += np.array([[4, 2], [2, 4]]) / span
        loads[i : i + 2] += np.array([1, -1]) * 24 * span**2 / 12
    turn = np.linalg.solve(stiffness, loads)
    m_b, m_c = ((4 * turn[i] + 2 * turn[i + 1]) / spans[i] - 24 * spans[i] ** 2 / 12 for i in (1, 2))
    sagging = (24 * 5 / 2 + m_b / 5) ** 2 / (2 * 24)
    assert ([m_b], [m_c], [sagging]) == (values("M_B"), values("M_C"), values("M_maks"))
    quoted = [f"{number:.4g}".replace(".", ",") for number in (allowed[4], -m_b, -m_c, sagging)]
    assert [
        text for text in (*quoted, f"{cost:,.0f}".replace(",", ".")) if text not in page("examples")
    ] == []


def test_the_reference_is_that_of_the_files(cli, tmp_path):
    assert cli("procedures", "--markdown", "--project", tmp_path).out == page("reference"), "run `make docs`"


def test_the_purlin_does_what_its_guide_says(cli, tmp_path):
    folder = examples_of("writing-procedures", tmp_path)
    load = (12 * 1.2 + 10.6) * 9.80665e-3
    moment = (1.2 * load * 4**2 / 8 + 1.6 * 0.89 * 4 / 4) * np.cos(np.radians(20))
    assert by_id(check(folder).record)["G1/M_x"]["value"] == pytest.approx(moment)
    assert f"{moment:.4g} kNm" in page("writing-procedures")
    table = (folder / "data/purlins.csv").read_text()
    for text, status, said in (
        (table.replace("G1,4,", "G1,9,"), 1, "G1: tidak aman"),
        (table.replace("bentang", "bentag"), 2, "rename `bentag`"),
        (
            table.replace("(cm4)", "(cm4),Mu (kNm)").replace(",206", ",206,5").replace(",605", ",605,"),
            1,
            "G1: belum lengkap",
        ),
    ):
        (folder / "data/purlins.csv").write_text(text)
        outcome = cli("check", folder)
        assert outcome.status == status and said in outcome.out + outcome.err


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_links(path):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", path.read_text(encoding="utf-8")))
    targets = re.findall(r"\]\((?!https?:|#)([^)# ]+)", prose)
    assert [target for target in targets if not (path.parent / target).exists()] == []


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("calc", [*ATOMS, *set(MODEST.values())]),
        ("procedures", library().paths),
        ("standards", library().editions.factors),
        ("settings", json_schema()["properties"]),
    ],
)
def test_lists_are_complete(name, words):
    listed = {word for code in re.findall(r"`([^`\n]+)`", page(name)) for word in re.split(r"[ .]", code)}
    assert [word for word in words if word not in listed] == []
