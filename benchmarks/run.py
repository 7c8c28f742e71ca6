"""Measure every speed target, side by side with the peers, and print a Markdown table. Run: make bench"""

import argparse
import compileall
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Hashable, Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

from benchmarks import data_files, formulas, members, preview, stages
from benchmarks.processes import REPORTGEN, Command, megabytes, seconds

HERE = Path(__file__).parent
CONTENT = HERE.parent / "content"
SCHOOL = CONTENT / "school-building"
# Beams, of ten steps each.
FEW, MANY = 50, 500
# For each output: the peer that makes it, and how many times as fast reportgen is to be.
_PEERS = {"PDF": ("handcalcs", 10), "HTML": ("efficalc", 2)}
_WAYS = {
    "typed": "typed out",
    "split": "typed, a block for each step",
    "looped": "in a loop",
    "each": "`each:`",
    "members": "a table of members",
}
Commands = dict[Hashable, Command]
_DATA_FILES = {
    "one_of_100_sheets": "One sheet of a workbook of 100",
    **{f"{kind}_200k_rows": f"200 000 rows of forces, .{kind}" for kind in ("csv", "txt", "xlsx")},
}


class Row(NamedTuple):
    what: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None
    # What a ratio was worked from.
    beside: str = ""

    @property
    def missed(self) -> bool:
        return not (self.at_least or 0) <= self.value <= (self.at_most or self.value)

    def __str__(self) -> str:
        bound = self.at_most or self.at_least
        target = f"{'at most' if self.at_most else 'at least'} {bound:g} {self.unit}" if bound else ""
        verdict = "**missed**" if self.missed else "met" if bound else ""
        decimals = 0 if self.unit in ("MB", "%") else 2
        result = f"{self.value:.{decimals}f} {self.unit}" + (f" ({self.beside})" if self.beside else "")
        return f"| {self.what} | {result} | {target} | {verdict} |"


def _medians(commands: Commands, runs: int) -> dict[Hashable, float]:
    """The commands take turns, so that a slow spell of the machine falls on all alike."""
    rounds = []
    for number in range(1, runs + 1):
        print(f"  round {number} of {runs}", file=sys.stderr)
        rounds.append({name: seconds(command) for name, command in commands.items()})
    return {name: median(times[name] for times in rounds) for name in commands}


class _Bench:
    def __init__(self, scratch: Path, peers: Path, runs: int) -> None:
        self._scratch, self._peers, self._runs = scratch, peers, runs
        self._projects = {
            (way, count): formulas.write_project(scratch / f"{way}{count}", way, count)
            for way in formulas.WAYS
            for count in (FEW, MANY)
        }
        for count in (FEW, MANY):
            self._projects["members", count] = members.write_project(scratch / f"members{count}", count)
        self._building = members.write_project(scratch / "building", 2000, 300)

    def _build(self, project: Path, kind: str = "PDF") -> Command:
        return [*REPORTGEN, "build", project, "-f", kind.lower(), "-o", self._scratch / "out" / project.name]

    def _peer(self, name: str) -> Command:
        (self._scratch / name).mkdir(exist_ok=True)
        table = self._projects["looped", FEW] / "data" / "beams.csv"
        return [self._peers, HERE / "peers" / f"{name}_beams.py", table, self._scratch / name]

    def steps(self) -> Iterator[Row]:
        ways = [way for way in formulas.WAYS if way != "each"]
        commands: Commands = {peer: self._peer(peer) for peer, _ in _PEERS.values()}
        commands |= {
            (way, kind): self._build(self._projects[way, FEW], kind) for way in ways for kind in _PEERS
        }
        took = _medians(commands | {"help": [*REPORTGEN, "--help"]}, self._runs)
        for way in ways:
            formulas.require_same_numbers(
                self._scratch / "out" / self._projects[way, FEW].name / "record.json",
                *(self._scratch / peer / "numbers.json" for peer, _ in _PEERS.values()),
            )
        for kind, (peer, lead) in _PEERS.items():
            yield Row(f"500 steps to {kind}, {peer}", took[peer], "s")
            for way in ways:
                what = f"500 steps to {kind}, {_WAYS[way]}: speed against {peer}"
                yield Row(what, took[peer] / took[way, kind], "×", at_least=lead, beside=_s(took[way, kind]))
        yield Row("`--help`", took["help"], "s", 0.2)

    def sizes(self) -> Iterator[Row]:
        commands: Commands = {
            (way, count, kind): self._build(project, kind)
            for (way, count), project in self._projects.items()
            for kind in _PEERS
        }
        took = _medians(commands, self._runs)
        for way, words in _WAYS.items():
            for kind in _PEERS:
                what = f"Ten times the size, {words}, {kind}"
                few, many = (took[way, count, kind] for count in (FEW, MANY))
                yield Row(f"{what}: time", many / few, "×", 10, beside=_s(many))
                few, many = (megabytes(commands[way, count, kind]) for count in (FEW, MANY))
                yield Row(f"{what}: memory", many / few, "×", 10, beside=f"{many:.0f} MB")

    def buildings(self) -> Iterator[Row]:
        wanted = {
            "2000 beams and 300 columns": (self._building, 1.5, 1000),
            "Lecture building": (CONTENT / "lecture-building", 1, None),
            "School building": (SCHOOL, 0.5, 600),
        }
        commands: Commands = {name: self._build(project) for name, (project, _, _) in wanted.items()}
        took = _medians(commands | {"handcalcs": self._peer("handcalcs")}, self._runs)
        for name, (_, most, memory) in wanted.items():
            share = took[name] / took["handcalcs"]
            yield Row(f"{name} to PDF: time in handcalcs runs", share, "×", most, beside=_s(took[name]))
            yield Row(f"{name} to PDF: memory", megabytes(commands[name]), "MB", memory)

    def preview(self) -> Iterator[Row]:
        efficalc = _medians({"efficalc": self._peer("efficalc")}, self._runs)["efficalc"]
        for name, times in preview.measure(SCHOOL, self._scratch, self._runs).items():
            shown, whole = map(median, zip(*times, strict=True))
            what = f"`watch`, from saving {name} to the screen: time in efficalc runs"
            yield Row(what, shown / efficalc, "×", 0.2, beside=_s(shown))
            yield Row("The same, until the pages out of view are current too", whole, "s")

    def profiles(self) -> Iterator[Row]:
        for what, project, kind in (
            ("500 steps, typed out", self._projects["typed", FEW], "build"),
            ("2000 beams and 300 columns", self._building, "build"),
            ("`watch`", SCHOOL, "watch"),
        ):
            for stage, share in stages.measure(kind, project, self._scratch).items():
                yield Row(f"Profile of {what}: {stage}", 100 * share, "%")


def _s(seconds: float) -> str:
    return f"{seconds:.2f} s"


def _data_files() -> Iterator[Row]:
    results = data_files.measure()
    for key, target in data_files.TARGETS.items():
        name, _, unit = key.rpartition("_")
        what = _DATA_FILES[name] + (", memory" if unit == "mb" else "")
        yield Row(what, results[key], "MB" if unit == "mb" else "s", target)


def _machine() -> str:
    listing = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", listing.read_text()) if listing.exists() else None
    pins = re.findall(r"(?m)^(handcalcs|efficalc)==(.*)", (HERE / "peers" / "requirements.txt").read_text())
    return (
        f"{model[1] if model else platform.machine()}, {psutil.cpu_count()} cores, "
        f"{psutil.virtual_memory().total / 2**30:.0f} GiB, {platform.system()}, "
        f"Python {platform.python_version()}; {', '.join(map(' '.join, pins))}"
    )


def main() -> None:
    parts = ("steps", "sizes", "buildings", "preview", "data", "profiles")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--peers", type=Path, required=True, help="the Python that has handcalcs and efficalc"
    )
    parser.add_argument("--runs", type=int, default=5, help="how many times each is timed (default: 5)")
    parser.add_argument("--only", nargs="+", choices=(*parts, "builds"), default=parts)
    arguments = parser.parse_args()
    asked = {*arguments.only, *(parts[:3] if "builds" in arguments.only else ())}
    for part, program in (("steps", "pdflatex"), ("buildings", "pdflatex"), ("preview", "chromium")):
        if part in asked and not shutil.which(program):
            parser.error(f"`{part}` needs {program}; install it, or name the other parts with --only")
    rows: list[Row] = []
    with tempfile.TemporaryDirectory() as scratch:
        bench = _Bench(Path(scratch), arguments.peers, arguments.runs)
        # Compiling bytecode and listing fonts happen once to an installation, and are no part of a build.
        compileall.compile_dir(HERE.parent / "reportgen", quiet=1)
        seconds([*REPORTGEN, "build", SCHOOL, "-f", "pdf", "-o", scratch])
        for part in (part for part in parts if part in asked):
            print(f"measuring {part}", file=sys.stderr)
            rows += _data_files() if part == "data" else getattr(bench, part)()
    print("| Measure | Result | Target | |", "| --- | --: | --- | --- |", *rows, sep="\n")
    print(f"\n{_machine()}.")
    print(f"Times are medians of {arguments.runs}; memory, data files and profiles are measured once.")


if __name__ == "__main__":
    main()
