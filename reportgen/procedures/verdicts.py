"""A member's verdict in words, and in the record."""

from collections.abc import Iterable
from typing import Any

from reportgen.base.wording import Wording
from reportgen.procedures.files.procedure import Procedure
from reportgen.procedures.result import Coverage, Result

_MOST_IN_A_CELL = 2


def says_anything(result: Result) -> bool:
    """Whether it has a verdict to print. A load or a spectrum has none, unless something is amiss."""
    if result.coverage is None:
        return bool(result.checks)
    is_checked = any(not (check.passed and (check.is_incomplete or check.hidden)) for check in result.checks)
    return is_checked or bool(result.coverage.unchecked) or result.coverage.lacks_demands


def is_plain(result: Result) -> bool:
    """Whether it has passed, with no demand left unchecked."""
    coverage = result.coverage or Coverage()
    return result.passed and not (coverage.unchecked or coverage.lacks_demands)


def lacks_demands(result: Result) -> bool:
    return result.coverage is not None and result.coverage.lacks_demands


def _listed(items: list[str], words: Wording) -> str:
    return f"{', '.join(items[:-1])} {words('and')} {items[-1]}" if len(items) > 1 else items[0]


def in_words(result: Result, words: Wording, briefly: bool = False) -> str:
    """`OK in bending; shear not checked`. Said `briefly`, a plain pass is the one word."""
    coverage = result.coverage or Coverage()
    if not result.passed or (briefly and is_plain(result)):
        return words(result.verdict)
    if coverage.lacks_demands:
        return words("verdict_no_demand")
    said = []
    if coverage.covered and not (briefly and len(coverage.covered) > _MOST_IN_A_CELL):
        said.append(words("verdict_covers", passed=words("passed"), what=_listed(coverage.covered, words)))
    elif any(not check.is_incomplete for check in result.checks):
        said.append(words("passed"))
    if coverage.unchecked:
        said.append(words("verdict_unchecked", what=_listed(coverage.unchecked, words)))
    return "; ".join(said)


def entries(results: Iterable[Result], own: Iterable[Procedure]) -> dict[str, Any]:
    """What the record has of procedures, beside their steps."""
    return {
        "members": [_entry(result) for result in results if says_anything(result)],
        "procedures": [{"name": each.name, "file": each.file.path, "digest": each.digest} for each in own],
    }


def _entry(result: Result) -> dict[str, Any]:
    call, coverage = result.call, result.coverage or Coverage()
    return {
        "scope": call.scope,
        "name": result.name,
        "procedure": call.procedure.name,
        "verdict": result.verdict,
        "said": in_words(result, call.words),
        "covers": coverage.covered,
        "unchecked": coverage.unchecked or [call.words("every_demand")] * coverage.lacks_demands,
        "ignored": list(call.ignored.values()),
        "source": str(call.place) if call.place else None,
    }
