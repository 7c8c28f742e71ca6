"""From a project to its document and record."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import IO, Any

from reportgen.base import limits
from reportgen.base.errors import LimitError, Problem, ReportError, Source
from reportgen.base.fonts import stretch_of
from reportgen.calc.ledger import Ledger
from reportgen.calc.record import dumps, entry, in_chunks
from reportgen.calc.step import Step
from reportgen.data import DataFolder
from reportgen.data.forces import forces
from reportgen.document import tables
from reportgen.document import tree as d
from reportgen.document.calc_blocks import CalcBlocks
from reportgen.document.citations import Bibliography
from reportgen.document.each_blocks import EachBlocks
from reportgen.document.filters import Filters
from reportgen.document.fit import fit
from reportgen.document.footnotes import mark_footnotes
from reportgen.document.helpers import Helpers
from reportgen.document.markdown import Markdown
from reportgen.document.matter import FrontMatter, all_checks, unnumbered
from reportgen.document.members.summary import printed_at
from reportgen.document.mentions import mentions_in
from reportgen.document.numbering import Numbering
from reportgen.document.plain import plain
from reportgen.document.project import Project
from reportgen.document.record import make_outline
from reportgen.document.runtime import Runtime
from reportgen.document.templating import CompiledChapters
from reportgen.document.verdicts import reservations
from reportgen.library import library
from reportgen.procedures import verdicts as members
from reportgen.procedures.calling.call import Setting
from reportgen.procedures.files.shelf import Shelf
from reportgen.procedures.runner import Runner


@dataclass(frozen=True)
class Composition:
    project: Project
    document: d.Document
    # The record, but for its steps.
    outline: dict[str, Any]
    steps: list[Step]
    warnings: list[Problem]

    @cached_property
    def record(self) -> dict[str, Any]:
        return self.outline | {"steps": [entry(step) for step in self.steps]}

    def write_record(self, file: IO[bytes]) -> None:
        is_made = "record" in vars(self)
        for text in [dumps(self.record)] if is_made else in_chunks(self.outline, self.steps):
            file.write(text.encode())

    @property
    def passed(self) -> bool:
        return all(step.passed is not False for step in self.steps)


def compose(
    project: Project,
    progress: Callable[[str], None] = lambda _: None,
    compiled: CompiledChapters | None = None,
) -> Composition:
    composer = _Composer(project, progress, compiled)
    try:
        return composer.compose()
    except ReportError as error:
        error.warnings = composer.warnings
        raise


def runner_for(project: Project, ledger: Ledger, here: Callable[[], Source | None]) -> Runner:
    factors = {
        name: (text, project.place("factors", name)) for name, text in project.settings.factors.items()
    }
    setting = Setting(ledger, library(), vars(project.settings.standards), factors)
    return Runner(setting, Shelf(library(), project.files), here)


def _most_work() -> int:
    """Only the person who runs the command can raise the limit, never the project."""
    asked = os.environ.get("REPORTGEN_WORK", "")
    return int(asked) if asked.isdecimal() else limits.WORK


class _Composer:
    def __init__(
        self, project: Project, progress: Callable[[str], None], compiled: CompiledChapters | None
    ) -> None:
        self._project, self._settings, self._progress = project, project.settings, progress
        self._ledger = ledger = Ledger(project.conventions, most_work=_most_work())
        self._problems = ledger.problems
        ledger.data = DataFolder(
            project.files, project.conventions.units, project.settings.data_files, ledger.problems
        )
        self._runtime = runtime = Runtime(project, ledger, compiled)
        Filters(runtime).install()
        self._markdown = Markdown(project, runtime.placed, ledger.problems)
        helpers = Helpers(runtime, self._markdown)
        CalcBlocks(runtime, EachBlocks(runtime, helpers)).install()
        chapters = (
            *self._settings.chapters,
            *self._settings.appendices,
            self._settings.abstract,
            self._settings.basis,
        )
        self._runner = runner = runner_for(project, ledger, runtime.jinja.here)
        runner.setting.mentions = mentions_in(project.files, filter(None, chapters))
        runtime.jinja.globals.update(
            helpers.functions(), sni=runner.of_library(), procedures=runner.of_project(), forces=forces
        )

    @property
    def warnings(self) -> list[Problem]:
        return self._problems.warnings

    def _progress_in(self, chapter: str, done: str) -> None:
        self._progress(f"{chapter}, {done}")

    def _read(self, setting: str, names: tuple[str, ...]) -> list[d.Block]:
        blocks: list[d.Block] = []
        for index, name in enumerate(names):
            self._progress(name)
            self._runner.progress = partial(self._progress_in, name)
            place = self._project.place(setting, index)
            try:
                self._project.files.resolve(name, place)
                rendered = self._runtime.render(name)
            except ReportError as error:
                # The rest would only fail for want of what this chapter did not get to define.
                raise ReportError.of([*self._problems.errors, *error.at(place).problems]) from None
            blocks += self._markdown.read(rendered, name)
        return blocks

    def compose(self) -> Composition:
        project, settings, words = self._project, self._settings, self._project.conventions.words
        body, appendices = (
            self._read("chapters", settings.chapters),
            self._read("appendices", settings.appendices),
        )
        # These are read last, so that they can quote any result.
        written = {
            part: self._read(part, (name,))
            for part, name in (("abstract", settings.abstract), ("basis", settings.basis))
            if name
        }
        if not self._problems.errors:
            self._runner.finish()
        for heading in (b for blocks in written.values() for b in blocks if isinstance(b, d.Heading)):
            heading.numbered = False
        front = [block for blocks in written.values() for block in blocks]
        body += self._left_unsaid([*front, *body, *appendices])
        first: list[d.Inline] = next(
            (b.content for b in body if isinstance(b, d.Heading)), [d.Text(project.name)]
        )
        document = d.Document(
            settings, project.conventions, settings.title or plain(first, project.conventions.numbers), body
        )
        numbering = Numbering(document, self._problems)
        numbering.number(body, settings.first_chapter)
        numbering.number(appendices, 1, in_appendix=True)
        numbering.anchor(front)
        listed = all_checks(self._ledger.steps, [*body, *appendices], words) if settings.all_checks else []
        numbering.go_on(listed, in_appendix=True)
        everything = [*front, *body, *appendices]
        self._ledger.assign_ids()
        record = make_outline(
            project, self._runtime.presenter.as_recorded(everything), self._markdown.outline.scopes
        )
        record |= members.entries(self._runner.results, self._runner.own.values())
        with self._problems.collect():
            bibliography = Bibliography(project, self._problems)
            if not self._runtime.jinja.incomplete:
                numbering.resolve(everything, bibliography.cite, bibliography.keys)
            if sources := bibliography.finish():
                body += [unnumbered(words("bibliography")), *sources]
                record["prose"] += [
                    {
                        "scope": "bibliography",
                        "kind": "paragraph",
                        "text": plain(run, project.conventions.numbers),
                    }
                    for s in sources
                    for run in d.runs(s)
                ]
        body += [*appendices, *listed]
        with self._problems.collect():
            FrontMatter(project, document, self._runner).add(written)
        self._problems.raise_errors()
        if len(document.pictures()) > limits.FIGURES:
            raise LimitError(
                f"the report has more than {limits.FIGURES} figures",
                project.place("chapters"),
                "split it into several projects",
            )
        for blocks in (document.front, document.body):
            numbering.anchor(blocks)
        mark_footnotes(document)
        document.stretch = stretch_of(settings.font, project.files)
        fit(document)
        return Composition(
            project,
            document,
            record,
            self._ledger.steps,
            self.warnings,
        )

    def _left_unsaid(self, blocks: list[d.Block]) -> list[d.Block]:
        """No failed check, unchecked demand or caveat stays out of the report, whatever the author prints."""
        printed, words = printed_at(blocks), self._project.conventions.words
        failed = [step for step in self._ledger.steps if step.passed is False and id(step) not in printed]
        found: list[d.Block] = []
        if failed:
            found += [
                d.Paragraph([d.Verdict(False, words("failed_checks"))], "title", keep_with_next=True),
                tables.check_table(failed, words),
            ]
        presenter, results = self._runtime.presenter, self._runner.results
        found += reservations((result for result in results if result not in presenter.concluded), words)
        return found + presenter.caveats(item for result in results for item in result.walk())
