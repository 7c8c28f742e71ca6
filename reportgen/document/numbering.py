"""Number headings, tables, figures and equations, and resolve the references to them."""

from collections import Counter
from collections.abc import Callable

from reportgen.base.errors import Problems, suggest
from reportgen.base.wording import Wording
from reportgen.document import tree as d
from reportgen.document.plain import plain, slug
from reportgen.document.settings import Settings

_ROMAN = (("C", 100), ("XC", 90), ("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))
Named = d.Heading | d.Table | d.Figure | d.Working


def roman(number: int) -> str:
    text = ""
    for letters, value in _ROMAN:
        count, number = divmod(number, value)
        text += letters * count
    return text


class Numbering:
    def __init__(self, document: d.Document, problems: Problems) -> None:
        self._document, self._problems = document, problems
        self._settings: Settings = document.settings
        self._words: Wording = document.conventions.words
        self._anchors: Counter[str] = Counter()
        self.targets: dict[str, Named] = {}
        self._counts = [0] * 6
        self._within: Counter[type] = Counter()
        self._chapter = str(self._settings.first_chapter)

    def number(self, blocks: list[d.Block], first: int, in_appendix: bool = False) -> None:
        self._counts = [first - 1, 0, 0, 0, 0, 0]
        if in_appendix:
            self._chapter, self._within = "A", Counter()
        self.go_on(blocks, in_appendix)

    def go_on(self, blocks: list[d.Block], in_appendix: bool) -> None:
        for block in d.walk(blocks):
            if isinstance(block, d.Heading):
                block.in_appendix = in_appendix
                if block.numbered:
                    self._heading(block)
            elif isinstance(block, Named) and self._takes_number(block):
                self._within[type(block)] += 1
                block.number = f"{self._chapter}.{self._within[type(block)]}"
        self.anchor(blocks)

    def _takes_number(self, block: d.Table | d.Figure | d.Working) -> bool:
        if isinstance(block, d.Working):
            step = block.step
            is_formula = step is None or (
                step.kind not in ("check", "input") and (step.working or step.kind == "solve")
            )
            return block.numbered or (self._settings.number_equations and bool(is_formula))
        return bool(block.caption or block.key)

    def _heading(self, heading: d.Heading) -> None:
        level, counts = heading.level, self._counts
        counts[level - 1 :] = [counts[level - 1] + 1, *[0] * (6 - level)]
        heading.counts, count = tuple(counts[:level]), counts[level - 1]
        if level == 1:
            self._chapter, self._within = (
                d.letters(count).upper() if heading.in_appendix else str(count),
                Counter(),
            )
            worded = heading.in_appendix or not self._settings.is_consultant
            heading.number = roman(count) if worded and not heading.in_appendix else self._chapter
            heading.word = (
                self._words("appendix" if heading.in_appendix else "chapter").upper() if worded else ""
            )
        elif level > 3:
            heading.number = (f"{d.letters(count)}.", f"{count})", f"{d.letters(count)})")[level - 4]
        elif self._settings.headings == "letters":
            heading.number = f"{d.letters(count).upper() if level == 2 else count}."
        else:
            heading.number = ".".join([self._chapter, *map(str, counts[1:level])])

    def anchor(self, blocks: list[d.Block]) -> None:
        for block in d.walk(blocks):
            if not isinstance(block, Named) or block.anchor:
                continue
            if isinstance(block, d.Heading):
                block.new_page |= block.level == 1 and (not self._settings.is_consultant or block.in_appendix)
                name = "sec-" + (block.key or plain(block.content, self._document.conventions.numbers))
            elif (
                block.number
                or block.key
                or (isinstance(block, d.Working) and block.verdict)
                or _holds_verdict(block)
            ):
                name = f"{type(block).__name__}-{block.key or block.number}"
            else:
                continue
            name = slug(name).encode("ascii", "ignore").decode()[:30].strip("-")
            self._anchors[name] += 1
            block.anchor = name if self._anchors[name] == 1 else f"{name}--{self._anchors[name]}"
            block.key = block.key.replace(" ", "-")
            if block.key and self.targets.setdefault(block.key, block) is not block:
                self._problems.error(
                    f"the id `{block.key}` is used twice; the first is at {self.targets[block.key].source}",
                    block.source,
                    "give each its own id",
                )

    def resolve(
        self, blocks: list[d.Block], cite: Callable[[d.Reference], list[d.Inline] | None], sources: list[str]
    ) -> None:
        """`cite` gives the text of a reference to a source, and None for any other."""
        for run in (
            inner for block in d.walk(blocks) for outer in d.runs(block) for inner in d.nested_runs(outer)
        ):
            for index, inline in enumerate(run):
                if isinstance(inline, d.Link) and inline.target.startswith("#"):
                    self._link(inline)
                if not isinstance(inline, d.Reference) or inline.anchor:
                    continue
                key = inline.key.removeprefix("[@").removesuffix("]")
                before = run[index - 1] if index else None
                if key in self.targets:
                    self._refer(inline, self.targets[key], before)
                elif group := self._group(inline, before):
                    run[index] = d.Link("", group)
                elif (cited := cite(inline)) is not None:
                    run[index] = d.Link("", cited)
                else:
                    known = (f"@{name}" for name in (*self.targets, *sources))
                    self._problems.error(
                        f"nothing has the id `{key}`",
                        inline.source,
                        suggest(f"@{key}", known, "add `{#id}` to what it names, or write `\\@`"),
                    )

    def _group(self, reference: d.Reference, before: d.Inline | None) -> list[d.Inline]:
        """`[@eq:a; @eq:b]` is "Equation 1.1 and 1.2". Its sources and unknown ids are left to be resolved."""
        parts = reference.parts
        if not any(key in self.targets for key, _ in parts):
            return []
        found: list[d.Inline] = []
        last: Named | None = None
        for index, (key, place) in enumerate(parts):
            found += [d.Text(f" {self._words('and')} " if index == len(parts) - 1 else ", ")] if index else []
            if (target := self.targets.get(key)) is None:
                found.append(d.Reference(f"[@{key},{place}]" if place else f"[@{key}]", reference.source))
            else:
                found.append(own := d.Reference(key, reference.source))
                self._refer(own, target, None if index else before)
                if last is not None and self._kind(last) == self._kind(target):
                    own.word = ""
                found += [d.Text(f",{place}")] if place else []
            last = None if place else target
        return found

    def _link(self, link: d.Link) -> None:
        key = link.target[1:]
        if key in self.targets:
            link.target = f"#{self.targets[key].anchor}"
        else:
            self._problems.error(f"nothing has the id `{key}`", link.source, suggest(key, self.targets))

    def _kind(self, target: Named) -> str:
        if not isinstance(target, d.Heading):
            return {d.Table: "table", d.Figure: "figure"}.get(type(target), "equation")
        if target.level > 1 or not target.word:
            return "section"
        return "appendix" if target.in_appendix else "chapter"

    def _refer(self, reference: d.Reference, target: Named, before: d.Inline | None) -> None:
        reference.anchor, reference.number = target.anchor, target.number.rstrip(".")
        kind = self._kind(target)
        if isinstance(target, d.Heading) and not target.number:
            reference.number = plain(target.content, self._document.conventions.numbers)
        # An author who writes "Tabel @id" does not get the word twice.
        elif not (
            isinstance(before, d.Text) and before.text.rstrip().lower().endswith(self._words(kind).lower())
        ):
            reference.word = self._words(kind)


def _holds_verdict(block: Named) -> bool:
    return any(isinstance(i, d.Value) and i.step.passed is not None for run in d.runs(block) for i in run)
