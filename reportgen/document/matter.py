"""Front matter: cover, title block, listings, and the summary of checks."""

import re
from collections.abc import Sequence

from reportgen.base.wording import Wording
from reportgen.calc.step import Step
from reportgen.document import tables
from reportgen.document import tree as d
from reportgen.document.images import load_image
from reportgen.document.members.summary import member_rows, member_table, printed_at
from reportgen.document.project import Project
from reportgen.notation.plain import to_plain
from reportgen.procedures.result import Column, Tabulation
from reportgen.procedures.runner import Runner

# With more members than this, the rest of the summary would keep the design basis from page 3.
_MEMBERS_BEFORE_BASIS = 30
_TITLE_FIELDS = (
    "project",
    "client",
    "document_number",
    "revision",
    "date",
    "prepared",
    "checked",
    "approved",
)


def written_date(text: str, words: Wording) -> str:
    found = re.fullmatch(r"(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d))?", text)
    months = words("months").split()
    if not found or len(months) != 12:
        return text
    return f"{int(found[3]) if found[3] else ''} {months[int(found[2]) - 1]} {found[1]}".strip()


def unnumbered(text: str) -> d.Heading:
    return d.Heading(1, [d.Text(text)], numbered=False)


def all_checks(steps: Sequence[Step], body: list[d.Block], words: Wording) -> list[d.Block]:
    """An appendix. Failures lead, so that its first page shows them however long the list is."""
    checks = sorted((step for step in steps if step.passed is not None), key=bool)
    heading = d.Heading(1, [d.Text(words("all_checks"))])
    return [heading, tables.check_table(checks, words, printed_at(body))] if checks else []


class FrontMatter:
    def __init__(self, project: Project, document: d.Document, runner: Runner) -> None:
        self._project, self._document, self._results = project, document, runner.results
        self._standards = runner.setting.cited
        self._settings, self._words = project.settings, project.conventions.words
        self._checks = [step for step in runner.setting.ledger.steps if step.passed is not None]
        # The summary's rows that wait until the design basis is printed.
        self._later: list[d.Block] = []

    def add(self, written: dict[str, list[d.Block]]) -> None:
        """`written` holds the author's abstract and design basis."""
        document, settings = self._document, self._settings
        if settings.is_consultant:
            self._title_block()
        parts = [*(part for part in written if part not in settings.front), *settings.front]
        for part in dict.fromkeys(parts):
            own = written.get(part, [])
            if part == "cover":
                document.cover = self._cover()
                continue
            blocks = [
                *own,
                *(
                    self._listing(part)
                    if part in ("contents", "tables", "figures")
                    else self._generated(part)
                ),
            ]
            if blocks and not isinstance(blocks[0], d.Heading):
                blocks.insert(0, unnumbered(self._words("design_basis" if part == "basis" else part)))
            document.front += [*blocks, *(self._later if part == "basis" else ())]
        for block in document.front:
            if isinstance(block, d.Listing) and block.kind == "contents":
                front = (
                    []
                    if settings.is_consultant
                    else [b for b in document.front if isinstance(b, d.Heading) and b.level == 1]
                )
                block.entries = [*front, *block.entries]

    def _listing(self, part: str) -> list[d.Block]:
        blocks = list(d.walk(self._document.body))
        if part == "contents":
            return [d.Listing("contents", [b for b in blocks if isinstance(b, d.Heading) and b.level <= 3])]
        kind = d.Table if part == "tables" else d.Figure
        entries: list[d.Heading | d.Table | d.Figure] = [
            b for b in blocks if isinstance(b, d.Table | d.Figure) and isinstance(b, kind) and b.number
        ]
        return [d.Listing("tables" if part == "tables" else "figures", entries)] if entries else []

    def _generated(self, part: str) -> list[d.Block]:
        words = self._words
        if part == "checks":
            return self._summary()
        if part == "symbols":
            return self._symbols()
        if part == "revisions":
            rows = [
                [r.revision, written_date(r.date, words), r.description] for r in self._settings.revisions
            ]
            return self._plain_table(("revision", "date", "description"), rows)
        used = [[words(f"standard_{field}"), ", ".join(names)] for field, names in self._standards.items()]
        return self._plain_table(("description", "standards"), used) if part == "basis" else []

    def _plain_table(self, titles: Sequence[str], rows: list[list[str]]) -> list[d.Block]:
        return (
            [tables.tabulated(Tabulation("", [Column(self._words(key)) for key in titles], rows))]
            if rows
            else []
        )

    def _summary(self) -> list[d.Block]:
        checks, words, front = self._checks, self._words, self._settings.front
        rows = member_rows(self._results, checks, printed_at(self._document.body), words)
        if not rows:
            return []
        failed = sum(not step.passed for step in checks)
        text = words("checks_failed" if failed else "checks_passed", count=len(checks), failed=failed)
        lead: list[d.Inline] = [d.Verdict(not failed, text)] if checks else []
        if len(rows) > _MEMBERS_BEFORE_BASIS and "basis" in front[front.index("checks") :]:
            rows, rest = rows[:_MEMBERS_BEFORE_BASIS], rows[_MEMBERS_BEFORE_BASIS:]
            self._later = [unnumbered(words("resumed", name=words("checks"))), member_table(rest, words)]
            lead.append(d.Text(f" {words('more_members', count=len(rest))}"))
        title = d.Paragraph([*lead, d.Text(f" {words('governing_checks')}:")], "plain", keep_with_next=True)
        return [title, member_table(rows, words)]

    def _symbols(self) -> list[d.Block]:
        printed = (
            i.step
            for b in d.walk(self._document.body)
            for run in d.runs(b)
            for i in run
            if isinstance(i, d.Value)
        )
        worked = (
            b.step for b in d.walk(self._document.body) if isinstance(b, d.Working) and b.step is not None
        )
        found: dict[str, Step] = {}
        for step in (*worked, *printed):
            if step.label and step.passed is None and (step.is_number or step.kind == "symbolic"):
                # One symbol may stand for two quantities, as c for cohesion and for a depth.
                found.setdefault(
                    f"{to_plain(step.symbol_math(), step.conventions.numbers)} {step.unit.dimension}", step
                )
        ordered = (found[name] for name in sorted(found, key=lambda name: (name.casefold(), name)))
        rows: list[list[tables.Content | str]] = [
            [[d.InlineMath(s.symbol_math())], s.label, s.unit.pretty] for s in ordered
        ]
        return [tables.titled_table(map(self._words, ("symbol", "meaning", "unit")), rows)] if rows else []

    def _title_block(self) -> None:
        settings, block = self._settings, self._settings.document
        last = settings.revisions[-1] if settings.revisions else None
        date = written_date(settings.date or (last.date if last else ""), self._words)
        values = (
            block.project or self._document.title,
            block.client,
            block.number,
            block.revision or (last.revision if last else ""),
            date,
            block.prepared,
            block.checked,
            block.approved,
        )
        self._document.title_block = {
            key: (self._words(key), value) for key, value in zip(_TITLE_FIELDS, values, strict=True)
        }
        if block.logo:
            self._document.logo = load_image(
                self._project.files, block.logo, self._project.place("document", "logo")
            )

    def _cover(self) -> list[d.CoverLine]:
        settings, document, size = self._settings, self._document, self._settings.font_size
        name = settings.cover.logo
        logo = (
            load_image(self._project.files, name, self._project.place("cover", "logo"))
            if name
            else document.logo
        )
        picture = [d.CoverLine(45, min(110, 300 * logo.height / logo.width), picture=logo)] if logo else []
        if settings.is_consultant:
            fields = [
                f"{label}: {value}" for label, value in list(document.title_block.values())[:5] if value
            ]
            lines = [
                *picture,
                d.CoverLine(12, size + 3, settings.document.company, bold=True),
                d.CoverLine(100, size + 11, document.title, bold=True),
            ]
            lines += [
                d.CoverLine(14, size + 4, settings.subtitle),
                *(d.CoverLine(8 if i else 90, size + 1, text) for i, text in enumerate(fields)),
            ]
        else:
            foot = [*settings.cover.lines, written_date(settings.date, self._words)]
            lines = [
                d.CoverLine(0, size + 2, document.title.upper(), bold=True),
                d.CoverLine(12, size, settings.subtitle),
            ]
            lines += [d.CoverLine(40, size + 2, settings.cover.kind.upper(), bold=True), *picture]
            lines += [
                d.CoverLine(45, size, settings.author and self._words("by")),
                d.CoverLine(8, size, settings.author, bold=True),
            ]
            lines += [
                d.CoverLine(8 if i else 90, size + 1, text.upper(), bold=True) for i, text in enumerate(foot)
            ]
        return [line for line in lines if line.text or line.picture]
