"""One slip at a time in the examples: each gives the same numbers, a message, or what it plainly spells.

REPORTGEN_SLIPS=500 tries that many in each example, in place of the few that keep the test quick.
"""

import os
import random
import re
import shutil
from collections import Counter
from typing import NamedTuple

import pytest

from reportgen import ReportError, check

from support import CONTENT

SLIPS = {
    "starter": 60,
    "slab-alpha": 18,
    "slab-conventional": 12,
    "slab-wiremesh": 12,
    "office-frame": 12,
    "school-building": 6,
}
UNITS = {"m", "mm", "cm", "N", "kN", "Nm", "kNm", "kNmm", "Pa", "MPa", "kg", "s", "N-m", "kN-m", "kN-mm"}
UNITS |= {
    f"{force}/{length}{power}" for force in ("N", "kN", "kg") for length in ("m", "mm") for power in "23"
}
# What each kind of slip strikes. In a chapter, only tags and calc blocks are computed.
TARGETS = {
    "character": r"\S",
    "decimal mark": r"(?<=\d)[.,](?=\d)",
    "marker": r"[{}%#`$|<>:]",
    "unit": r"(?<=[\d(,] |.[(,])(?:k?N|[cm]?m|MPa|kg)[\w/-]*",
    "heading": r"\A.*|^ *\w+(?=:)",
}
COMPUTED = re.compile(r"\{[{%#].*?[}%#]\}|```calc.*?```", re.S)
WORD = re.compile(r"[\w.,/-]*")


class Slip(NamedTuple):
    file: str
    before: str
    after: str
    position: int

    def words(self):
        """The number, unit or mark that was struck, as it was and as it is."""
        head = WORD.match(self.before[: self.position][::-1])[0][::-1]
        return [head + WORD.match(text, self.position)[0] for text in (self.before, self.after)]

    def __str__(self):
        start = self.before.rfind("\n", 0, self.position) + 1
        return f"{self.file}: " + " => ".join(
            text[start:].split("\n")[0] for text in (self.before, self.after)
        )


def make_slip(folder, kind, rng):
    chapters, data = sorted(folder.glob("*.md")), sorted(folder.glob("data/*"))
    while True:
        path = rng.choice(data if kind == "heading" or rng.random() < 0.5 else chapters)
        text = path.read_text(encoding="utf-8")
        spans = [m.span() for m in COMPUTED.finditer(text)] if path in chapters else [(0, len(text))]
        struck = [
            m for m in re.finditer(TARGETS[kind], text, re.M) if any(a <= m.start() < b for a, b in spans)
        ]
        if struck and (found := rng.choice(struck))[0]:
            break
    at = rng.randrange(*found.span())
    typed = {".": ",", ",": "."}[text[at]] if kind == "decimal mark" else rng.choice(["", text[at] * 2])
    return Slip(path.relative_to(folder).as_posix(), text, text[:at] + typed + text[at + 1 :], at)


def numbers(report):
    """Every result and verdict, and how many values the prose quotes."""
    steps = [step for step in report.record["steps"] if step["kind"] != "input"]
    found = Counter(
        (step["shown"], step["unit"], step.get("passed")) for step in steps if step["kind"] != "symbolic"
    )
    return found, sum(len(re.findall(r"\{[^{}]+\}", line["text"])) for line in report.record["prose"])


def spells_a_value(slip):
    """Whether the slip leaves another number, bar mark or unit, which the report then shows as given."""
    was, now = slip.words()
    struck = slip.before[slip.position]
    if struck.isdigit() or (struck in ".,-" and slip.before[slip.position + 1].isdigit()):
        return len(re.findall(r"[\d.]+", now)) <= len(re.findall(r"[\d.]+", was))
    return any(unit in UNITS for unit in set(now.split(",")) - set(was.split(",")))


@pytest.mark.parametrize("name", SLIPS)
def test_no_slip_changes_a_number_in_silence(tmp_path, name):
    folder = shutil.copytree(CONTENT / name, tmp_path / name)
    right = check(folder)
    assert right.warnings == []
    rng, silent, outcomes = random.Random(name), [], Counter()
    for count in range(int(os.environ.get("REPORTGEN_SLIPS") or SLIPS[name])):
        slip = make_slip(folder, list(TARGETS)[count % len(TARGETS)], rng)
        (folder / slip.file).write_text(slip.after, encoding="utf-8")
        try:
            report = check(folder)
            told = report.warnings or not report.passed
            outcome = "told" if told else "same" if numbers(report) == numbers(right) else "changed"
        except ReportError:
            outcome = "told"
        (folder / slip.file).write_text(slip.before, encoding="utf-8")
        outcomes[outcome] += 1
        if outcome == "changed" and not spells_a_value(slip):
            silent.append(str(slip))
    assert silent == [], "\n".join(silent)
    assert outcomes["told"]
