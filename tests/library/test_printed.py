"""Every procedure's page, at each level of detail."""

import re

import pytest

from reportgen.calc.record import entry
from reportgen.document import tree as d
from reportgen.document.working import Presenter

from seeded import calls
from sound import CALLS


def values_in(run):
    for inline in run:
        if isinstance(inline, d.Value):
            yield inline.step
        yield from values_in(getattr(inline, "content", ()))


def operands_in_record(step):
    """By name, the values of the steps that it uses and that its recorded formula names."""
    recorded = entry(step.recorded) if step.working else {}
    names = re.findall(r"[\w']+", recorded.get("branch") or recorded.get("formula", ""))
    used = [each for each in step.uses if each.name in names and each.is_number]
    return {each.name: {other.value for other in used if other.name == each.name} for each in used}


@pytest.fixture
def results(sni):
    def run(call):
        sources = [run(source) if hasattr(source, "procedure") else source for source in call.sources]
        return sni(call.procedure, *sources, **call.named)

    return [run(call) for call in (*CALLS, *calls(rounds=3, seed=5))]


def test_no_operand_comes_from_nowhere_and_no_failure_is_left_out(results):
    failures = 0
    for result in results:
        for detail in ("results", "standard", "full"):
            blocks = Presenter(result.call.conventions).blocks([result], detail)
            worked = [block.step for block in blocks if isinstance(block, d.Working)]
            stated = [step for block in blocks for run in d.runs(block) for step in values_in(run)]
            numbers = {step.value for step in (*worked, *stated) if step.is_number}
            for step in worked:
                used = operands_in_record(step)
                lacking = [name for name, values in used.items() if not values & numbers]
                assert lacking == [], (result.call.procedure.name, detail, step.name)
            for failed in (check for check in result.checks if not check.passed and entry(check)["formula"]):
                assert any(step is failed for step in worked), (detail, failed.name)
                failures += 1
    assert failures > 30
