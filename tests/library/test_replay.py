"""The short cuts find what running every line in full does."""

import pytest

from reportgen import check
from reportgen.calc.running import quick
from reportgen.calc.running.tape import Tape

import buildings as b
from seeded import calls


def without_replays(monkeypatch):
    def never(self, varied):
        raise AssertionError("a spoilt tape was replayed")

    monkeypatch.setattr(Tape, "note", lambda self, *line: self.spoil())
    monkeypatch.setattr(Tape, "replay", never)


@pytest.mark.parametrize("moments", [{"Muy": "120 kNm"}, {}], ids=["biaxial", "uniaxial"])
@pytest.mark.parametrize("load", ["-300 kN", "1500 kN"])
def test_a_replayed_search_agrees_with_one_that_runs_every_line(sni, monkeypatch, load, moments):
    def utilisations():
        column = sni("column", b.COLUMN, bars="4D36", Pu=load, **moments)
        return {check.name: check.value for check in column.checks}

    replayed = utilisations()
    without_replays(monkeypatch)
    assert utilisations() == pytest.approx(replayed, rel=1e-6)


@pytest.mark.parametrize("seed", range(2, 6))
def test_the_record_is_the_same_without_any_short_cut(project, monkeypatch, seed):
    folder = project("".join(f"{{% set r = {call!r} %}}\n" for call in calls(rounds=1, seed=seed)))

    def steps():
        found = check(folder).record["steps"]
        # What a search has read is listed in another order, and with both sides of its branches.
        return [
            step | {"uses": set(step["uses"]) if step["kind"] not in ("solve", "choice") else None}
            for step in found
        ]

    short = steps()
    without_replays(monkeypatch)
    monkeypatch.setattr(quick, "plain_line", lambda text, ledger: None)
    monkeypatch.setenv("REPORTGEN_WORK", "100000000")
    full = steps()
    assert len(short) > 1000 and short == full
