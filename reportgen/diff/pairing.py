"""Which step of the old record is which of the new. Ids settle most; the rest is told by content."""

import re
from collections import Counter
from collections.abc import Callable, Hashable

from reportgen.diff.matching import Matching, grouped, overlap
from reportgen.diff.revision import Entry, Revision
from reportgen.diff.sameness import definition, meaning, names_in, value_key
from reportgen.diff.scopes import ScopeMap, sections_of


class Pairing:
    def __init__(self, old: Revision, new: Revision) -> None:
        self.old, self.new = old, new
        self.scopes = ScopeMap(old, new)
        self.before: dict[Entry, Entry] = {}
        self.after: dict[Entry, Entry] = {}
        namesakes = grouped(old.steps, lambda step: (self._new_scope(step), step.name))
        for key, steps in grouped(new.steps, lambda step: (step.scope, step.name)).items():
            self._pair_namesakes(namesakes.get(key, []), steps)
        self._pair_moved()
        self._pair_edited(lambda step: step.kind == "check")
        self._pair_edited(lambda step: bool(step.decision))

    @property
    def added(self) -> list[Entry]:
        return [step for step in self.new.steps if step not in self.before]

    @property
    def removed(self) -> list[Entry]:
        return [step for step in self.old.steps if step not in self.after]

    def _new_scope(self, old: Entry) -> str | None:
        return self.scopes.new_name.get(old.scope)

    def _keep(self, pairs: list[tuple[Entry, Entry]]) -> None:
        for old, new in pairs:
            self.before[new], self.after[old] = old, new

    def _pair_namesakes(self, old: list[Entry], new: list[Entry]) -> None:
        """`~2` and `~3` only count repeats, so an inserted or moved one renumbers the others."""
        if len(old) == len(new) == 1:
            self._keep([(old[0], new[0])])
            return

        def operands(step: Entry) -> Hashable:
            return tuple(self.after.get(used, used) for used in step.uses)

        def whole(step: Entry) -> Hashable:
            users = frozenset(user.name for user in step.users)
            return step.label, definition(step), value_key(step), users, operands(step)

        matching = Matching(old, new)
        if len(old) != len(new):
            matching.by_key(whole)
            matching.by_key(lambda step: (step.label, definition(step), operands(step)))
            matching.by_key(lambda step: (step.label, definition(step), value_key(step)))
            matching.by_key(lambda step: (step.label, definition(step)))
            matching.by_key(definition)
        elif Counter(map(whole, old)) == Counter(map(whole, new)):
            matching.by_key(whole)
        # Otherwise none came or went, and equal values in other places are a coincidence.
        matching.by_key(lambda step: step.label or None)
        matching.by_key(lambda _: True)
        self._keep(matching.pairs)

    def _pair_moved(self) -> None:
        """A step that went to another section, or had a heading put above it."""
        before, after = sections_of(self.old), sections_of(self.new)
        matching = Matching(
            (step for step in self.removed if step.scope in before),
            (step for step in self.added if step.scope in after),
        )
        matching.by_key(lambda step: (step.name, definition(step), value_key(step)))
        matching.by_key(lambda step: (step.name, step.label, definition(step)))
        matching.by_key(lambda step: (step.name, step.label) if step.label else None)
        self._keep(matching.pairs)

    def _pair_edited(self, is_condition: Callable[[Entry], bool]) -> None:
        """A check or a decision is named by its condition, so an edit gives it a new id."""
        gone = grouped(filter(is_condition, self.removed), self._new_scope)
        come = grouped(filter(is_condition, self.added), lambda step: step.scope)
        for scope, checks in come.items():
            matching = Matching(gone.get(scope, []), checks)
            matching.by_key(lambda check: meaning(check.formula))
            matching.by_key(lambda check: check.label or None)
            matching.by_likeness(_check_likeness)
            self._keep(matching.pairs)


def _check_likeness(old: Entry, new: Entry) -> float:
    if old.procedure or new.procedure:
        return 0
    names = overlap(Counter(names_in(old.formula)), Counter(names_in(new.formula)))
    words = overlap(*(Counter(re.findall(r"[\w.']+|[<>=!]+", check.formula)) for check in (old, new)))
    nameless = not old.uses and not new.uses
    return names + words if names >= 0.5 or (nameless and words >= 0.5) else 0
