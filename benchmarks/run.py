"""Measure every speed target, side by side with the peers, and print a Markdown table. Run: make bench"""

import argparse
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

from benchmarks import beams, data_files, preview
from benchmarks.processes import REPORTGEN, Command, megabytes, seconds

HERE = Path(__file__).parent
SCHOOL = HERE.parent / "content" / "school-building"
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

    @property
    def missed(self) -> bool:
        return not (self.at_least or 0) <= self.value <= (self.at_most or self.value)

    def __str__(self) -> str:
        bound = self.at_most or self.at_least
        target = f"{'at most' if self.at_most else 'at least'} {bound:g} {self.unit}" if bound else ""
        verdict = "**missed**" if self.missed else "met" if bound else ""
        decimals = 0 if self.unit == "MB" else 2
        return f"| {self.what} | {self.value:.{decimals}f} {self.unit} | {target} | {verdict} |"


def _medians(commands: dict[str, Command], runs: int) -> dict[str, float]:
    """The commands take turns, so that a slow spell of the machine falls on all alike."""
    rounds = []
    for number in range(1, runs + 1):
        print(f"timing builds, round {number} of {runs}", file=sys.stderr)
        rounds.append({name: seconds(command) for name, command in commands.items()})
    return {name: median(times[name] for times in rounds) for name in commands}


def _builds(scratch: Path, peers: Path, runs: int) -> Iterator[Row]:
    few, many = (beams.write_project(scratch / f"beams{count}", count) for count in (50, 500))

    def build(project: Path, kind: str) -> Command:
        return [*REPORTGEN, "build", project, "-f", kind, "-o", scratch / "out" / project.name]

    def peer(name: str) -> Command:
        (scratch / name).mkdir()
        return [peers, HERE / "peers" / f"{name}_beams.py", few / "data" / "beams.csv", scratch / name]

    commands = {
        "handcalcs": peer("handcalcs"),
        "efficalc": peer("efficalc"),
        "PDF": build(few, "pdf"),
        "HTML": build(few, "html"),
        "many PDF": build(many, "pdf"),
        "many HTML": build(many, "html"),
        "school": build(SCHOOL, "pdf"),
        "help": [*REPORTGEN, "--help"],
    }
    # Compiling bytecode and listing fonts happen once to an installation, and are no part of a build.
    seconds(commands["school"])
    took = _medians(commands, runs)
    beams.require_same_numbers(
        scratch / "out" / few.name / "record.json",
        *(scratch / name / "numbers.json" for name in ("handcalcs", "efficalc")),
    )
    for kind, name, what, lead in (
        ("PDF", "handcalcs", "handcalcs and pdflatex", 6),
        ("HTML", "efficalc", "efficalc", 1.5),
    ):
        yield Row(f"50 beams, {kind}, {what}", took[name], "s")
        yield Row(f"50 beams, {kind}, reportgen", took[kind], "s")
        yield Row(f"50 beams, {kind}, speed against {name}", took[name] / took[kind], "×", at_least=lead)
    for kind in ("PDF", "HTML"):
        yield Row(f"500 beams, {kind}", took[f"many {kind}"], "s")
        yield Row(f"500 beams, {kind}, time against 50", took[f"many {kind}"] / took[kind], "×", 10)
        yield Row(f"500 beams, {kind}, memory", megabytes(commands[f"many {kind}"]), "MB", 1500)
    yield Row("School building, PDF", took["school"], "s")
    yield Row(
        "School building, time against handcalcs' 50 beams", took["school"] / took["handcalcs"], "×", 0.5
    )
    yield Row("School building, memory with child processes", megabytes(commands["school"]), "MB", 600)
    yield Row("`--help`", took["help"], "s", 0.2)


def _preview(scratch: Path, runs: int) -> Iterator[Row]:
    print("timing the preview", file=sys.stderr)
    for name, times in preview.measure(SCHOOL, scratch, runs).items():
        shown, whole = map(median, zip(*times, strict=True))
        yield Row(f"`watch` of the school building, from saving {name} to the screen", shown, "s", 1)
        yield Row("The same, until the pages out of view are current too", whole, "s")


def _data_files() -> Iterator[Row]:
    print("timing data files", file=sys.stderr)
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
    parts = ("builds", "preview", "data")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--peers", type=Path, required=True, help="the Python that has handcalcs and efficalc"
    )
    parser.add_argument("--runs", type=int, default=3, help="how many times each is timed (default: 3)")
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    arguments = parser.parse_args()
    for part, program in (("builds", "pdflatex"), ("preview", "chromium")):
        if part in arguments.only and not shutil.which(program):
            parser.error(f"`{part}` needs {program}; install it, or name the other parts with --only")
    with tempfile.TemporaryDirectory() as scratch:
        measures = {
            "builds": _builds(Path(scratch), arguments.peers, arguments.runs),
            "preview": _preview(Path(scratch), arguments.runs),
            "data": _data_files(),
        }
        rows = [row for part in arguments.only for row in measures[part]]
    print("| Measure | Result | Target | |", "| --- | --: | --- | --- |", *rows, sep="\n")
    print(f"\n{_machine()}.\nTimes are medians of {arguments.runs}; memory and data files are measured once.")


if __name__ == "__main__":
    main()
