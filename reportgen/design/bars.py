"""Reinforcement as drawings name it: `6D13`, `2P10-150`, `D10-200`, `M8-150`."""

import re
from dataclasses import dataclass

from reportgen.base.errors import ReportError
from reportgen.calc.step import Step
from reportgen.design.inputs import Input
from reportgen.design.worksheet import Worksheet

_MARK = re.compile(r"([1-9]\d?)?\s*([DPMØø∅ϕφdpm])\s*([1-9]\d?(?:[.,]\d)?)(?:\s*[-–@]\s*([1-9]\d{1,3}))?")
# In mm. Bars any closer cannot be placed, so they are never chosen.
CLOSEST = 50


@dataclass(frozen=True, slots=True)
class Bars:
    """`kind` is D for deformed bars, P for plain ones and M for mesh. Sizes are in mm."""

    count: int
    kind: str
    diameter: float
    spacing: int = 0

    def __str__(self) -> str:
        return f"{self.count or ''}{self.kind}{self.diameter:g}{f'-{self.spacing}' if self.spacing else ''}"


def parse(step: Step, example: str) -> Bars:
    """`example` shows which parts the mark must have."""
    found, wanted = _MARK.fullmatch(step.shown.strip()), _MARK.fullmatch(example)
    assert wanted
    # Stirrups have two legs unless they say otherwise.
    counted = found and (bool(found[1]) == bool(wanted[1]) or (wanted[1] and wanted[4]))
    if not found or not counted or bool(found[4]) != bool(wanted[4]):
        raise ReportError(
            f"`{step.shown}` is not the mark that `{step.name}` needs",
            step.source,
            f"write it like `{example}`",
        )
    count = int(found[1] or (2 if wanted[1] else 0))
    kind = found[2].upper() if found[2] in "DMdm" else "P"
    return Bars(count, kind, float(found[3].replace(",", ".")), int(found[4] or 0))


def adopted(sheet: Worksheet, keys: str, example: str) -> tuple[Bars, Step] | None:
    step = sheet.text(keys)
    return None if step is None else (parse(step, example), step)


def bar_size(
    sheet: Worksheet, name: str, key: str, label: str, mark: tuple[Bars, Step] | None, kind: str
) -> str:
    """Define a diameter, from the adopted mark or else from `key`, and give the bars' kind."""
    given = sheet.arguments.find(key)
    if mark is None and isinstance(given, str) and given.strip()[:1].isalpha():
        step = sheet.as_step(key, given)
        mark = parse(step, "D16"), step
    if mark is None:
        sheet.given(Input(name, key, "mm", label))
        return kind
    sheet.let(f"{name} = {mark[0].diameter:g} mm", label, uses=[mark[1]])
    return mark[0].kind
