"""Library procedures change their own steps, and the diff must look past that to the edit."""

import pytest

CHAPTER = """\
{% for row in data.beams %}
{% set beam = sni.beam(row, fc="25 MPa", fy="420 MPa", cover="40 mm", bar="16 mm", stirrup="10 mm") %}
{% endfor %}
"""
HEADER = "mark,b (mm),h (mm),Mu_pos (kNm),Mu_neg (kNm),Vu (kN),bottom"
B1, B2 = "B1,300,500,90,120,100,", "B2,250,400,40,60,50,"


@pytest.fixture
def beams(sides, diff):
    def run(old, new):
        return diff(*sides(*((CHAPTER, "", {"data/beams.csv": "\n".join([HEADER, *r])}) for r in (old, new))))

    return run


def causes(changes, scope=""):
    return {cause for id_, change in changes.items() if id_.startswith(scope) for cause in change["causes"]}


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("moment", [200, 380, 2000])
def test_steps_that_come_and_go_follow_the_input(beams, moment, backwards):
    pair = [[B1, B2], [B1.replace(",90,", f",{moment},"), B2]]
    found = beams(*(pair[::-1] if backwards else pair))
    assert causes(found) == {"data.beams/B1/Mu_pos"}
    assert {"added", "removed"} & {change["change"] for change in found.values()}
    assert not any(id_.startswith(("B2/", "B1/hogging/")) for id_ in found)


def test_each_face_has_its_own_cause(beams):
    found = beams([B1], [B1.replace("90,120", "380,200")])
    assert causes(found, "B1/sagging/") == {"data.beams/B1/Mu_pos"}
    assert causes(found, "B1/hogging/") == {"data.beams/B1/Mu_neg"}


@pytest.mark.parametrize("kind", ["added", "removed"])
def test_adopting_bars_is_a_cause(beams, kind):
    pair = [[B1], [B1 + "7D16"]]
    found = beams(*(pair if kind == "added" else pair[::-1]))
    assert found["data.beams/B1/bottom"]["change"] == kind
    assert causes(found) == {"data.beams/B1/bottom"}
    assert "7D16" in (found["B1/sagging/bars"]["old"], found["B1/sagging/bars"]["new"])


def test_a_new_beam_is_only_added(beams):
    found = beams([B1], [B2, B1])
    assert {change["change"] for change in found.values()} == {"added"}
    assert all("B2/" in id_ for id_ in found)
