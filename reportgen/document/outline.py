"""The scope that a heading gives to the steps and prose below it."""

from collections.abc import Iterable

from reportgen.calc.ledger import DEFAULT_SCOPE
from reportgen.calc.step import Step
from reportgen.document.plain import slug
from reportgen.document.tree import Heading


class Outline:
    def __init__(self) -> None:
        self.scope, self._title = DEFAULT_SCOPE, ""
        self.scopes: dict[Heading, str] = {}
        self._open: list[Heading] = []
        self._chapter = ""
        self._owners: dict[str, str] = {}

    def enter(self, heading: Heading, title: str) -> None:
        """A heading's `{#id}`, else the path of headings below the chapter's own."""
        self._open = [above for above in self._open if above.level < heading.level]
        own = slug(title) or "section"
        parent = self._open[-1] if self._open and self._open[-1].level > 1 else None
        scope = heading.key or (f"{self.scopes[parent]}/{own}" if parent else own)
        if heading.level == 1:
            self._chapter = scope
        elif self._owners.setdefault(scope, self._chapter) != self._chapter:
            scope = f"{self._chapter}/{scope}"
        self._open.append(heading)
        self.scope, self._title, self.scopes[heading] = scope, title, scope

    def claim(self, steps: Iterable[Step], only_hidden: bool = False) -> None:
        """Steps with no scope yet belong to this section, as do the unplaced steps that they use."""
        pending = [step.recorded for step in steps if step.hidden or not only_hidden]
        while pending:
            step = pending.pop()
            if not step.scope:
                step.scope, step.case = self.scope, self._title
                pending += step.uses

    def entitle(self, steps: list[Step]) -> None:
        """A row's name alone, such as `storey 2`, does not tell a reader which table it is of."""
        for step in steps:
            step.case = ", ".join(filter(None, [self._title, step.case]))
        steps.clear()
