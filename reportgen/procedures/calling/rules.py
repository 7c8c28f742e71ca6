"""The edition that a call follows, the author's overrides of its factors, and the clause of a step."""

from typing import NamedTuple

from reportgen.base.errors import ReportError, Source
from reportgen.calc.step import Step
from reportgen.calc.syntax.nodes import Negative, Numeral
from reportgen.calc.syntax.parser import parse_expression
from reportgen.procedures.calling.arguments import Found
from reportgen.procedures.calling.call import Call
from reportgen.procedures.files.editions import Edition, Factor, is_clause_number
from reportgen.procedures.files.lines import Line


def read_edition(call: Call) -> None:
    """A call follows the edition that it names, or else that of a result that it was given."""
    for result in reversed(call.earlier):
        call.editions |= result.call.editions if result.call else {}
    if "standard" not in call.procedure.declarations:
        return
    editions = call.library.editions
    subject = editions.find(call.procedure.declarations["standard"]).subject
    if (found := call.arguments.first("edition", "edisi")) is None:
        return
    step, inherited = call.as_step("edition", found.value), call.editions.get(subject)
    try:
        call.editions[subject] = editions.find(step.shown, subject), step
    except ReportError as error:
        raise error.at(step.source) from None
    if inherited and inherited[0] is not call.editions[subject][0]:
        fix = "give both calls the same edition"
        call.doubt("edition", found.key, step.source, fix, value=step.shown, earlier=inherited[0].name)


def edition_of(call: Call, subject: str) -> Edition:
    if subject not in call.editions:
        call.editions[subject] = call.library.editions.find(call.setting.standards[subject], subject), None
    return call.editions[subject][0]


def override(call: Call, name: str) -> tuple[str, Step | None] | None:
    """The author's text for a factor, and its step unless it is a setting of the project."""
    if name not in call.overrides:
        call.overrides[name] = None
        if factor := call.library.editions.factors.get(name):
            call.overrides[name] = _read_override(call, name, factor)
    return call.overrides[name]


def _read_override(call: Call, name: str, factor: Factor) -> tuple[str, Step | None] | None:
    text, place = call.setting.factors.get(name, ("", None))
    step = None
    if (found := call.arguments.first(name)) is not None and not call.is_ignored(found.key):
        step = call.as_step(name, found.value)
        number = step.shown if step.typed or not step.is_number else repr(step.value)
        text, place = f"{number} {step.unit.name}".strip(), step.source
        _warn_if_unmeant(call, name, factor, found)
    if text:
        _require_sense(name, text, factor, place)
    return (text, step) if text else None


def _warn_if_unmeant(call: Call, name: str, factor: Factor, found: Found) -> None:
    if found.rank and (factor.is_ambiguous or (len(name) < 4 and found.key != name)):
        call.ledger.problems.warn(
            f"`{found.key}` in this data takes the place of the standard's factor `{name}`",
            call.arguments.source_of(found),
            f'if that is meant, pass `{name}=...`; if not, rename it or pass `ignore="{found.key}"`',
        )


def _require_sense(name: str, text: str, factor: Factor, place: Source | None) -> None:
    try:
        expr = parse_expression(text)
    except ReportError as error:
        raise error.at(place) from None
    number = expr.value if isinstance(expr, Numeral) else None
    # A range that ends at exactly 1 is that of a share, such as a reduction factor.
    is_share = factor.range.high == 1 and factor.range.low > 0 and not factor.range.unit
    if (
        (isinstance(expr, Negative) and factor.range.low >= 0)
        or (number == 0 and factor.range.low > 0)
        or (is_share and number is not None and number > 1)
    ):
        raise ReportError(
            f"`{name}` cannot be {text}", place, "give a value above 0" + " and at most 1" * is_share
        )


class _Citation(NamedTuple):
    subjects: tuple[str, ...]
    # For each subject, the setting that chooses its edition where the call names none.
    settings: tuple[str, ...]
    text: str


def cite(call: Call, step: Step, line: Line, clause: str, factors: list[str], overruled: list[str]) -> None:
    """Give a step its clause in the call's edition, unless the author overrode a factor in it."""
    key = (line.standard, clause, *factors, *[edition for edition, _ in call.editions.values()])
    if (citation := call.setting.citations.get(key)) is None:
        citation = call.setting.citations[key] = _citation(call, line.standard, clause, factors)
    step.clause = citation.text
    for subject, setting in zip(citation.subjects, citation.settings, strict=True):
        edition_of(call, subject)
        if (named_by := call.editions[subject][1]) is None:
            step.settings += (setting,)
        else:
            step.uses += (named_by.recorded,)
    if own := {name: found[1] for name in factors if (found := call.overrides.get(name))}:
        step.uses += tuple(given.recorded for given in own.values() if given is not None)
        step.settings += tuple(f"factors.{name}" for name, given in own.items() if given is None)
        if own.keys() - overruled:
            step.clause = call.words("authors_choice")


def _citation(call: Call, standard: str, clause: str, factors: list[str]) -> _Citation:
    words, editions = call.words, call.library.editions
    subjects = [subject for name in factors if (subject := editions.subjects[name])]
    written_in = editions.find(standard) if standard else None
    source, number = "", ""
    if written_in and is_clause_number(clause):
        subjects.append(written_in.subject)
        edition = edition_of(call, written_in.subject)
        first = edition.factors.get(factors[0]) if factors else None
        is_own = first and first.clause
        source, number = (
            (edition.name, first.clause) if first and is_own else edition.citation(clause, written_in.name)
        )
    elif clause in editions.by_name:
        source = clause
        subjects.append(editions.by_name[clause].subject)
    elif not clause and subjects:
        source = edition_of(call, subjects[0]).name
    if source and source not in (names := call.setting.cited.setdefault(subjects[-1], [])):
        names.append(source)
    if number:
        bare = number.removeprefix("table ")
        text = f"{source} {words('clause' if bare == number else 'table')} {bare}"
    else:
        text = source or (words("practice") if clause == "practice" else clause)
    distinct = tuple(dict.fromkeys(subjects))
    return _Citation(distinct, tuple(f"standards.{subject}" for subject in distinct), text)
