"""Members' verdicts on the page."""

from collections.abc import Iterable, Sequence

from reportgen.base.wording import Wording
from reportgen.document import tree as d
from reportgen.document.placed import printable
from reportgen.procedures.result import Result
from reportgen.procedures.verdicts import in_words, is_plain, lacks_demands, says_anything


def mark(result: Result, words: Wording, briefly: bool = False) -> d.Inline:
    """A member that was given no demand is neither marked as passed nor as failed."""
    text = printable(in_words(result, words, briefly))
    is_idle = result.passed and lacks_demands(result)
    return d.Text(text) if is_idle else d.Verdict(result.passed, text)


def sentence(names: Iterable[str], result: Result, words: Wording) -> d.Paragraph:
    lead = printable(words("conclusion", name=", ".join(dict.fromkeys(names))).strip())
    return d.Paragraph([d.Styled("strong", [d.Text(f"{lead}: ")]), mark(result, words), d.Text(".")], "plain")


def sentences(results: Iterable[Result], words: Wording) -> list[d.Block]:
    """One for all the members that share its words."""
    alike: dict[str, list[Result]] = {}
    for result in results:
        alike.setdefault(in_words(result, words), []).append(result)
    return [
        sentence((each.name or each.call.case for each in same), same[0], words) for same in alike.values()
    ]


def reservations(results: Iterable[Result], words: Wording) -> list[d.Block]:
    """For those that passed with a demand left unchecked."""
    return sentences(
        (each for each in results if each.passed and says_anything(each) and not is_plain(each)), words
    )


def note(text: str, words: Wording) -> d.Paragraph:
    return d.Paragraph([d.Styled("strong", [d.Text(f"{words('note')}: ")]), d.Text(text)], "note")


def own_factors(results: Sequence[Result], words: Wording) -> list[d.Block]:
    """For below a schedule, whose verdicts may rest on factors that it does not show."""
    own, marks = words("authors_choice"), dict[str, dict[str, None]]()
    for result in results:
        for step in (step for step in result.steps() if step.clause == own and step.label):
            marks.setdefault(step.label[0].lower() + step.label[1:], {})[result.name] = None
    if not marks:
        return []
    listed = (
        f"{label} ({', '.join(names)})" if len(names) < len(results) and all(names) else label
        for label, names in marks.items()
    )
    return [note(printable(words("own_factors", what="; ".join(listed))), words)]
