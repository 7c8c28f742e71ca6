"""Which scope of the old record is which of the new, when a heading, a member or a row has a new name."""

import re
from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

from reportgen.calc.ledger import DEFAULT_SCOPE
from reportgen.diff.matching import Matching, grouped, overlap
from reportgen.diff.revision import Entry, Revision
from reportgen.diff.sameness import definition, value_key

_REPEAT = re.compile(r"~[0-9]+(?=/|$)")


@dataclass(eq=False)
class _Scope:
    name: str
    # Whether a heading names it, and not a member's mark or a row's key.
    is_section: bool
    steps: list[Entry] = field(default_factory=list)
    texts: Counter[str] = field(default_factory=Counter)

    @property
    def cells(self) -> Counter[Hashable]:
        return Counter((step.name, value_key(step)) for step in self.steps)

    @property
    def written(self) -> Counter[Hashable]:
        return Counter((step.name, definition(step)) for step in self.steps)


def sections_of(revision: Revision) -> set[str]:
    """The scopes that headings give."""
    return {DEFAULT_SCOPE, *(passage.scope for passage in revision.prose if passage.kind == "heading")}


def _scopes(revision: Revision) -> dict[str, _Scope]:
    sections = sections_of(revision)
    names = dict.fromkeys(item.scope for items in (revision.prose, revision.steps) for item in items)
    scopes = {name: _Scope(name, name in sections) for name in names}
    for step in revision.steps:
        scopes[step.scope].steps.append(step)
    for passage in revision.prose:
        scopes[passage.scope].texts[passage.text] += 1
    return scopes


class ScopeMap:
    """`new_name` has each old scope that lives on; `members` has each member that only got a new mark."""

    def __init__(self, old: Revision, new: Revision) -> None:
        before, after = _scopes(old), _scopes(new)
        matching = Matching(before.values(), after.values())
        repeated = {_REPEAT.sub("", name) for name in (*before, *after) if "~" in name}

        def row_with_shared_key(scope: _Scope) -> Hashable:
            key = _REPEAT.sub("", scope.name)
            return (key, frozenset(scope.cells.items())) if key in repeated else None

        matching.by_key(row_with_shared_key)
        for old_name, new_name in (*_displaced(before, after), *(p[::-1] for p in _displaced(after, before))):
            matching.by_key(_named(old_name), _named(new_name))
        matching.by_key(lambda scope: scope.name)
        matching.by_key(lambda scope: _REPEAT.sub("", scope.name))
        self.members = _remarked(old, new)
        matching.by_key(self._with_new_mark, lambda scope: scope.name)
        rows = Matching(*([s for s in side if _is_row(s)] for side in (matching.old, matching.new)))
        rows.by_likeness(_row_likeness)
        sections = Matching(*([s for s in side if s.is_section] for side in (matching.old, matching.new)))
        sections.by_key(
            lambda s: (frozenset(s.written.items()), frozenset(s.cells.items())) if s.steps else None
        )
        sections.by_likeness(_section_likeness)
        self.new_name = {a.name: b.name for a, b in (*matching.pairs, *rows.pairs, *sections.pairs)}
        worked = Matching(
            *([s for s in side if s.steps and s.steps[0].row] for side in (matching.old, matching.new))
        )
        worked.by_key(self._with_new_key, lambda scope: scope.name)
        # The table has another name.
        worked.by_key(lambda scope: (scope.steps[0].row, scope.steps[-1].name))
        self.new_name |= {a.name: b.name for a, b in worked.pairs}
        self._paired = {*self.new_name, *self.new_name.values()}

    def has_both_sides(self, scope: str) -> bool:
        return scope in self._paired

    def _with_new_key(self, scope: _Scope) -> str | None:
        """A row that an `each:` block worked goes where its row of data went."""
        key = scope.steps[0].row
        cells = (used.scope for step in scope.steps for used in step.uses if used.is_datum)
        row = next((name for name in cells if name.endswith(f"/{key}") and name in self.new_name), None)
        return row and scope.name.removesuffix(key) + self.new_name[row].removeprefix(row.removesuffix(key))

    def _with_new_mark(self, scope: _Scope) -> str | None:
        mark = scope.steps[0].member if scope.steps and not scope.steps[0].is_datum else ""
        return self.members[mark] + scope.name.removeprefix(mark) if mark in self.members else None


def _named(name: str) -> Callable[[_Scope], Hashable]:
    return lambda scope: scope.name == name or None


def _displaced(before: dict[str, _Scope], after: dict[str, _Scope]) -> list[tuple[str, str]]:
    """A section takes its chapter's prefix when an earlier chapter gains a section of the same title."""
    found = []
    for name, scope in after.items():
        short = name.partition("/")[2]
        if scope.is_section and name not in before and short in before and short in after:
            was = before[short].written
            if overlap(was, scope.written) > overlap(was, after[short].written):
                found.append((short, name))
    return found


def _remarked(old: Revision, new: Revision) -> dict[str, str]:
    """A member with other numbers is another member, so only one with the very same is taken as renamed."""

    def members(revision: Revision) -> list[tuple[str, list[Entry]]]:
        sections = sections_of(revision)
        marked = (
            step for step in revision.steps if not (step.is_datum or step.row or step.scope in sections)
        )
        return list(grouped(marked, lambda step: step.member).items())

    def numbers(member: tuple[str, list[Entry]]) -> Hashable:
        mark, steps = member
        return tuple((s.id.removeprefix(mark), s.value == mark or value_key(s)) for s in steps)

    matching = Matching(members(old), members(new))
    matching.by_key(lambda member: member[0])
    matching.by_key(numbers)
    return {a[0]: b[0] for a, b in matching.pairs if a[0] != b[0]}


def _is_row(scope: _Scope) -> bool:
    return bool(scope.steps) and scope.steps[0].is_datum and "/" in scope.name


def _row_likeness(old: _Scope, new: _Scope) -> float:
    """A row whose key was edited stands where it stood, and differs in that cell alone."""
    if len(old.steps) != len(new.steps):
        return 0
    # Rows that share a first cell have more cells added to their key.
    akin = old.name.partition(" ")[0] == new.name.partition(" ")[0]
    in_place = old.steps[0].source == new.steps[0].source
    if not (akin or in_place):
        return 0
    differing = (old.cells - new.cells).total()
    if differing == 0:
        return 2
    return differing == 1 and in_place and (akin or len(old.steps) > 1)


def _section_likeness(old: _Scope, new: _Scope) -> float:
    names = overlap(*(Counter(step.name for step in scope.steps) for scope in (old, new)))
    texts = overlap(old.texts, new.texts)
    if names < 0.6 and texts < 0.5:
        return 0
    return names + texts + overlap(old.written, new.written)
