"""A line of a procedure as a line of the calc language: its series, braces, factors and parts filled in."""

import re
from functools import lru_cache

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError
from reportgen.base.numbers import significant
from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.calc.syntax.lexer import Vocabulary
from reportgen.procedures.calling.rules import edition_of, override
from reportgen.procedures.files.lines import NAME, closing, split_outside
from reportgen.procedures.running import factors
from reportgen.procedures.running.frame import Bindings, Frame
from reportgen.procedures.running.rewriting import ABSENT, BRACES, renamed, without_absent, without_ones

_SERIES = re.compile(rf"\b(sum|min|max)\((?=.* for {NAME} in )")
_SERIES_BODY = re.compile(rf"(.+) for ({NAME}) in (.+?)(?: if (.+))?")
_PART = re.compile(rf"(?<![\w.'])({NAME})\.({NAME})(?![\w'.?])")
_OPTIONAL = re.compile(rf"({NAME}(?:\.{NAME})*)\?")
_SAME_TEXT = re.compile(rf'({NAME}|"[^"]*")\s*(==|=|!=)\s*"([^"]*)"')
_GIVEN = re.compile(r"(not )?given (\S+)")
_IN_PROSE = re.compile(r"@(\w+)(?:\((\w+: [^)]+)\))?|\{([^{}]*)\}")


class Filler:
    """Fills in one line, and notes what it drew on."""

    __slots__ = ("factors", "for_id", "frame", "is_lookup", "overruled", "uses")

    def __init__(self, frame: Frame, for_id: bool = False) -> None:
        self.frame, self.for_id = frame, for_id
        self.uses: list[Step] = []
        self.factors: list[str] = []
        # The factors for which the author's value was not taken.
        self.overruled: list[str] = []
        self.is_lookup = False

    def name(self, text: str) -> str:
        """A name that may be made with braces."""
        return self._braces(renamed(text, self.frame.bindings))

    def formula(self, text: str) -> str:
        if " for " in text:
            text = self._series(text)
        return self.bound(renamed(text, self.frame.bindings))

    def bound(self, text: str) -> str:
        """A formula whose names have been replaced already."""
        if not _needs_values(text):
            return text
        text = self._braces(text)
        if "$" in text:
            text = factors.filled(self, text)
        return _PART.sub(self._part, text) if "." in text else text

    def statement(self, text: str) -> str | None:
        """None if all that it would work with is absent."""
        if (filled := _ready(text, self.frame.bindings)) is not None:
            return filled
        filled = self.formula(text)
        if "{" in text or "$" in text:
            filled = without_ones(filled).rstrip().removesuffix("->")
        if "?" not in filled and ABSENT not in filled:
            return filled
        filled = _OPTIONAL.sub(lambda found: ABSENT if self.frame.get(found[1]) is None else found[1], filled)
        words = Vocabulary(self.frame.call.conventions.units.own_names)
        return without_absent(filled, words) if ABSENT in filled else filled

    def evaluated(self, text: str) -> Step:
        """Of a formula as it stands in the file."""
        return self.value(renamed(text, self.frame.bindings))

    def value(self, bound: str) -> Step:
        """Of a formula whose names have been replaced already."""
        text = self.bound(bound.strip())
        if isinstance(step := self.frame.get(text), Step):
            self._steered_by(step)
            return step
        step = self.frame.worked(f"x = {text}")
        self._steered_by(*step.uses)
        return step

    def _steered_by(self, *steps: Step) -> None:
        self.uses += steps
        if self.frame.tape:
            self.frame.tape.steer(steps)

    def _braces(self, text: str) -> str:
        while "{" in text and (found := BRACES.search(text)):
            step = self.value(found[1])
            inner = significant(step.value, 10) if step.is_number else re.sub("[{}]", "", step.shown)
            inner = f"({inner})" if step.is_number and step.value < 0 else inner
            text = text[: found.start()] + inner + text[found.end() :]
        return text

    def part_of(self, name: str, part: str) -> str | None:
        """What `name.part` stands for, as calc language, where `name` is a value or a list."""
        call = self.frame.call
        if name in call.lists:
            rows = range(1, len(call.lists[name]) + 1)
            if part == "count":
                return str(len(rows))
            # A column stands for the number of rows that have it.
            return str(count) if (count := sum(f"{part}_{i}" in self.frame for i in rows)) else None
        if not isinstance(step := self.frame.get(name), Step):
            return None
        self.uses.append(step)
        if (reading := call.readings.get(id(step))) and part in reading.parts:
            return reading.parts[part]
        if step.is_number:
            return {"unit": f'"{step.unit.name}"', "force": '"kg"' if step.unit.weight else '"kN"'}.get(part)
        return (call.library.parts_of(step.shown) or {}).get(part)

    def _part(self, found: re.Match[str]) -> str:
        if (text := self.part_of(found[1], found[2])) is None:
            return found[0]
        is_alone = found.string[: found.start()].rstrip()[-1:] in ("=", "") and found.end() == len(
            found.string
        )
        return text if is_alone or " " not in text or text[0] == '"' else f"({text})"

    def indices(self, text: str) -> range:
        """Of `1 to n`, or of the items of a list."""
        first, to, last = renamed(text, self.frame.bindings).partition(" to ")
        if not to:
            if first not in self.frame.call.lists:
                raise ReportError(
                    f"`{first}` is no list or table that was given", fix="write `for i in 1 to n`"
                )
            return range(1, len(self.frame.call.lists[first]) + 1)
        start, end = (int(end) if end.isdecimal() else round(float(self.value(end))) for end in (first, last))
        if start < 0 or end > limits.TABLE_ROWS:
            raise LimitError(
                f"an index cannot run from {start} to {end}", fix=f"keep it from 0 to {limits.TABLE_ROWS}"
            )
        return range(start, end + 1)

    def _series(self, text: str) -> str:
        """`sum(A_{i} for i in 1 to n)` written out."""
        position = 0
        while found := _next_series(text, position):
            before, function, term, index, over, condition, after = found
            terms = []
            for i in self.indices(over):
                self.frame.call.ledger.charge(1)
                if not condition or self.holds(renamed(condition, ((index, str(i)),))):
                    terms.append(renamed(term, ((index, str(i)),)))
            text, position = before + _joined(function, tuple(terms), before, after) + after, len(before) + 1
        return text

    def is_given(self, path: str) -> bool:
        call = self.frame.call
        if path[0] != "$" and "." not in path:
            return self.frame.get(path) is not None or bool(call.lists.get(path))
        if path[0] == "$" and path.endswith(".override"):
            return override(call, path[1:].removesuffix(".override")) is not None
        if path[0] == "$":
            subject = call.library.editions.subjects[path[1:]]
            return not subject or edition_of(call, subject).has(path[1:])
        name, _, part = path.partition(".")
        if part and name not in self.frame.members:
            return self.part_of(name, part) is not None
        return bool(call.lists.get(path)) or self.frame.get(path) is not None

    def condition(self, text: str) -> bool | list[list[str]]:
        """Its `given` tests settled. What is left is any of several groups, of which all must hold."""
        if " for " in text:
            text = self._series(text)
        left = []
        for tests, comparisons in _groups(text, self.frame.bindings):
            for path, wanted in tests:
                if self.is_given(self._braces(path) if "{" in path else path) is not wanted:
                    break
            else:
                if not comparisons:
                    return True
                left.append([self.bound(comparison) for comparison in comparisons])
        return left or False

    def holds(self, text: str) -> bool:
        groups = self.condition(text)
        if isinstance(groups, bool):
            return groups
        # Every group is worked, since the outcome depends on each.
        outcomes = [all(map(self._compared, group)) for group in groups]
        return any(outcomes)

    def _compared(self, comparison: str) -> bool:
        if '"' in comparison and (found := _SAME_TEXT.fullmatch(comparison)):
            left = found[1][1:-1] if found[1][0] == '"' else self.value(found[1]).shown
            return (left == found[3]) is (found[2] != "!=")
        check = self.frame.worked(f"check {comparison}")
        self._steered_by(*check.uses)
        return bool(check.passed)

    def symbol(self, text: str) -> str:
        """In one that is written in LaTeX, such as `\\bar{N}`, the braces are LaTeX's."""
        return text if "\\" in text else self.prose(text)

    def _spoken(self, bound: str) -> str:
        """A value in a text. A row has one name in ids, and may have another on the page."""
        text = str(self.value(bound))
        return self.frame.call.title_of(text) if bound.strip() == "row" and not self.for_id else text

    def prose(self, text: str, words: Wording | None = None, **fields: object) -> str:
        """A label or a note: `@key` is that wording, and braces hold a value."""
        if "@" not in text and "{" not in text:
            return text
        frame = self.frame
        wording, bindings = words or frame.call.words, frame.bindings
        if text[0] == "@" and (whole := wording.without_fields(text[1:])) is not None:
            return whole.strip()

        def filled(found: re.Match[str]) -> str:
            if not found[1]:
                return self._spoken(found[3])
            if found[1] not in wording:
                return found[0]
            pairs = (pair.split(": ", 1) for pair in (found[2].split(", ") if found[2] else ()))
            own = {field: self._spoken(renamed(value, bindings)) for field, value in pairs}
            known = {"name": frame.call.mark, "i": dict(bindings).get("i", "")}
            return wording(found[1], **known | fields | own)

        return _IN_PROSE.sub(filled, renamed(text, bindings, is_prose=True)).strip()


@lru_cache(maxsize=16384)
def _ready(text: str, bindings: Bindings) -> str | None:
    """The statement, if the names that are bound are all that it needs."""
    filled = renamed(text, bindings)
    if " for " in text or "?" in filled or ABSENT in filled or _needs_values(filled):
        return None
    return without_ones(filled).rstrip().removesuffix("->") if "{" in text else filled


@lru_cache(maxsize=16384)
def _needs_values(text: str) -> bool:
    return "{" in text or "$" in text or bool(_PART.search(text))


@lru_cache(maxsize=16384)
def _groups(condition: str, bindings: Bindings) -> list[tuple[list[tuple[str, bool]], list[str]]]:
    groups = []
    for group in split_outside(renamed(condition, bindings), " or "):
        atoms = [(atom, _GIVEN.fullmatch(atom)) for atom in split_outside(group, " and ")]
        tests = [(found[2], not found[1]) for _, found in atoms if found]
        groups.append((tests, [atom for atom, found in atoms if not found]))
    return groups


@lru_cache(maxsize=1024)
def _next_series(text: str, position: int) -> tuple[str, ...]:
    """What stands before it, its function, term, index, range and condition, and what stands after it."""
    for start in _SERIES.finditer(text, position):
        end = closing(text, start.end())
        body = text[start.end() : end]
        if len(split_outside(body, " for ")) == 2 and (found := _SERIES_BODY.fullmatch(body)):
            return text[: start.start()], start[1], *found.groups(""), text[end + 1 :]
    return ()


@lru_cache(maxsize=1024)
def _joined(function: str, terms: tuple[str, ...], before: str, after: str) -> str:
    if function != "sum":
        if not terms:
            raise ReportError(f"this `{function}` has no values")
        return f"{function}({'; '.join(terms)})" if len(terms) > 1 else _bracketed(terms[0])
    is_clear = re.search(r"[=+(;]\s*$", before) and re.match(r"\s*($|[-+);])", after)
    text = " + ".join(terms).replace("+ -", "- ") or (ABSENT if before.rstrip().endswith("+") else "0")
    return text if is_clear else _bracketed(text)


def _bracketed(text: str) -> str:
    return text if re.fullmatch(r"[\w']+", text) else f"({text})"
