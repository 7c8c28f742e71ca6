"""Build a project: compose it, make each output, and put them in place together or not at all."""

import re
from collections.abc import Callable, Container, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from os import PathLike
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO, Any, NamedTuple

from reportgen.base.errors import Problem, ReportError, Source, suggest
from reportgen.base.fonts import MissingFont
from reportgen.calc.evaluation.translator import end_helper
from reportgen.document.compose import Composition, compose
from reportgen.document.project import Project, load_project
from reportgen.figures.gallery import Gallery
from reportgen.render.glyphs import lacking_in_figures, warnings_of
from reportgen.render.templates import Job
from reportgen.staging import Content, write_together

FORMATS = ("pdf", "html", "tex", "docx")
ENGINES = ("typst", "latex", "weasyprint")
Progress = Callable[[str], None]
_RECORD_IN_MEMORY = 20_000_000


@dataclass(frozen=True)
class Report:
    """The outcome of a build. `passed` is false if any design check failed."""

    record: dict[str, Any]
    passed: bool
    warnings: list[Problem]
    files: list[Path]


def check(
    path: str | PathLike[str], *, allow: Sequence[str | PathLike[str]] = (), no_templates: bool = False
) -> Report:
    """Compute a project and write nothing. Bad input raises `ReportError`."""
    composition = compose(load_project(Path(path), [Path(folder) for folder in allow], not no_templates))
    return Report(composition.record, composition.passed, composition.warnings, [])


def build(
    path: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    formats: Iterable[str] = FORMATS,
    engine: str = "typst",
    fragments: bool = False,
    allow: Sequence[str | PathLike[str]] = (),
    progress: Progress = lambda _: None,
    no_templates: bool = False,
    trust_templates: bool = False,
) -> Report:
    """Write `report.<format>` and `record.json` to `output`, by default `build/<project name>`."""
    project = partial(load_project, Path(path), [Path(folder) for folder in allow], not no_templates)
    built = make(project, output, list(formats), engine, fragments, progress, trust_templates)
    return Report(built.composition.record, built.composition.passed, built.warnings, built.files)


class Built(NamedTuple):
    composition: Composition
    warnings: list[Problem]
    files: list[Path]


def make(
    load: Callable[[], Project],
    output: str | PathLike[str] | None,
    formats: Sequence[str],
    engine: str,
    fragments: bool,
    progress: Progress,
    trust_templates: bool,
) -> Built:
    """`build` without the record as a `dict`, which doubles the memory that a large project takes."""
    for name, known, kind in (*((f, FORMATS, "a format") for f in formats), (engine, ENGINES, "an engine")):
        if name not in known:
            raise ReportError(f"`{name}` is not {kind}", fix=suggest(name, known, f"use {', '.join(known)}"))
    composition = compose(project := load(), progress)
    end_helper()
    warnings = list(composition.warnings)
    if "pdf" in formats and engine == "latex" and not trust_templates:
        warnings[:0] = _untrusted_latex(project)
    folder = Path("build", project.name) if output is None else Path(output)
    job = Job(composition, Gallery())
    with SpooledTemporaryFile(_RECORD_IN_MEMORY) as record:
        try:
            files = _outputs(job, formats, engine, fragments, progress, record)
        except ReportError as error:
            error.warnings = warnings
            raise
        write_together(folder, files)
    if formats:
        warnings += warnings_of(sorted({*job.lacking, *lacking_in_figures(job.document)}), project)
    if "report.tex" in files:
        _remove_stale_figures(folder, files)
    return Built(composition, warnings, [folder / name for name in files])


def _untrusted_latex(project: Project) -> list[Problem]:
    own = project.files.list("templates/latex") if project.own_templates else []
    message = (
        "the project's own LaTeX template is run by pdflatex, "
        "where it can read files outside the project and put them in the PDF"
    )
    fix = "if you wrote it or have read it, add `--trust-templates`; otherwise build with `--no-templates`"
    return [Problem(message, Source(own[0]), fix, warning=True)] if own else []


def _outputs(
    job: Job, formats: Sequence[str], engine: str, fragments: bool, progress: Progress, record: IO[bytes]
) -> dict[str, Content]:
    """Each file by its name. An output's libraries are imported only when needed."""
    progress("figures")
    job.gallery.prepare(job.document.pictures())
    files: dict[str, Content] = {}
    source: dict[str, bytes] = {}
    if "tex" in formats or fragments or ("pdf" in formats and engine == "latex"):
        from reportgen.render import latex

        progress("report.tex")
        source = latex.render_source(job, fragments)
        files |= source if "tex" in formats or fragments else {}
        # Beside a PDF from another engine, the source is only a by-product.
        if engine == "latex" or fragments or "pdf" not in formats:
            job.note_lacking(latex.lacking_in_source(source))
    try:
        # The engine sets the pages on another core while the other files are made.
        with ThreadPoolExecutor(1) as engine_thread:
            pdf = None
            if "pdf" in formats:
                progress("report.pdf")
                pdf = engine_thread.submit(_ready_pdf(job, engine, source))
            others = _other_files(job, formats, progress)
            progress("record.json")
            job.composition.write_record(record)
            if pdf:
                progress("report.pdf")
                files["report.pdf"] = pdf.result()
    except MissingFont as error:
        raise error.at(job.composition.project.place("font")) from None
    return files | others | {"record.json": record}


def _other_files(job: Job, formats: Sequence[str], progress: Progress) -> dict[str, Content]:
    files: dict[str, Content] = {}
    if "html" in formats:
        from reportgen.render.html import render_html

        progress("report.html")
        files["report.html"] = render_html(job)
    if "docx" in formats:
        from reportgen.render.word import render_docx

        progress("report.docx")
        files["report.docx"] = render_docx(job)
    return files


def _ready_pdf(job: Job, engine: str, source: dict[str, bytes]) -> Callable[[], bytes]:
    if engine == "latex":
        from reportgen.render import latex

        # pdflatex stays on the main thread, where Ctrl+C ends it.
        pdf = latex.compile_pdf(source, job.overrides("latex"))
    elif engine == "weasyprint":
        from reportgen.render.weasy import render_pdf

        pdf = render_pdf(job)
    else:
        from reportgen.render import typst

        return typst.ready_pdf(job)
    return lambda: pdf


def _remove_stale_figures(folder: Path, files: Container[str]) -> None:
    for path in folder.glob("figures/*"):
        if re.fullmatch(r"[0-9a-f]{16}\.(pdf|png|jpg)", path.name) and f"figures/{path.name}" not in files:
            with suppress(OSError):
                path.unlink()
