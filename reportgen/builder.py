"""Build a project: compose it, make each output, and put them in place together or not at all."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from reportgen.base.errors import Problem, ReportError, Source, suggest
from reportgen.base.fonts import MissingFont
from reportgen.calc.record import dumps
from reportgen.document.compose import Composition, compose
from reportgen.document.project import Project, load_project
from reportgen.figures.gallery import Gallery
from reportgen.render.glyphs import lacking_in_figures, warnings_of
from reportgen.render.templates import Job
from reportgen.staging import write_together

FORMATS = ("pdf", "html", "tex", "docx")
ENGINES = ("typst", "latex", "weasyprint")
Progress = Callable[[str], None]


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
    formats = list(formats)
    for name, known, kind in (*((f, FORMATS, "a format") for f in formats), (engine, ENGINES, "an engine")):
        if name not in known:
            raise ReportError(f"`{name}` is not {kind}", fix=suggest(name, known, f"use {', '.join(known)}"))
    project = load_project(Path(path), [Path(folder) for folder in allow], not no_templates)
    composition = compose(project, progress)
    warnings = list(composition.warnings)
    if "pdf" in formats and engine == "latex" and not trust_templates:
        warnings[:0] = _untrusted_latex(project)
    try:
        files = outputs(composition, formats, engine, Gallery(), fragments, progress, warnings)
    except ReportError as error:
        error.warnings = warnings
        raise
    folder = Path("build", project.name) if output is None else Path(output)
    write_together(folder, files)
    if "report.tex" in files:
        _remove_stale_figures(folder, files)
    return Report(composition.record, composition.passed, warnings, [folder / name for name in files])


def _untrusted_latex(project: Project) -> list[Problem]:
    own = project.files.list("templates/latex") if project.own_templates else []
    message = (
        "the project's own LaTeX template is run by pdflatex, "
        "where it can read files outside the project and put them in the PDF"
    )
    fix = "if you wrote it or have read it, add `--trust-templates`; otherwise build with `--no-templates`"
    return [Problem(message, Source(own[0]), fix, warning=True)] if own else []


def outputs(
    composition: Composition,
    formats: Sequence[str],
    engine: str,
    gallery: Gallery,
    fragments: bool = False,
    progress: Progress = lambda _: None,
    warnings: list[Problem] | None = None,
) -> dict[str, bytes]:
    """Each file by its name; `warnings` is added to. An output's libraries are imported only when needed."""
    project = composition.project
    job = Job(composition.document, composition.record, project.files, gallery, project.own_templates)
    progress("figures")
    gallery.prepare(job.document.pictures())
    files: dict[str, bytes] = {}
    source: dict[str, bytes] = {}
    if "tex" in formats or fragments or ("pdf" in formats and engine == "latex"):
        from reportgen.render import latex

        progress("report.tex")
        source = latex.render_source(job, fragments)
        files |= source if "tex" in formats or fragments else {}
        # Beside a PDF from another engine, the source is only a by-product.
        if engine == "latex" or fragments or "pdf" not in formats:
            job.note_lacking(latex.lacking_in_source(source))
    if "pdf" in formats:
        progress("report.pdf")
        try:
            files["report.pdf"] = _pdf(job, engine, source)
        except MissingFont as error:
            raise error.at(project.place("font")) from None
    if "html" in formats:
        from reportgen.render.html import render_html

        progress("report.html")
        files["report.html"] = render_html(job)
    if "docx" in formats:
        from reportgen.render.word import render_docx

        progress("report.docx")
        files["report.docx"] = render_docx(job)
    if warnings is not None and formats:
        warnings += warnings_of(sorted({*job.lacking, *lacking_in_figures(job.document)}), project)
    return files | {"record.json": dumps(composition.record).encode()}


def _pdf(job: Job, engine: str, source: dict[str, bytes]) -> bytes:
    if engine == "latex":
        from reportgen.render import latex

        return latex.compile_pdf(source, job.overrides("latex"))
    if engine == "weasyprint":
        from reportgen.render.weasy import render_pdf

        return render_pdf(job)
    from reportgen.render import typst

    return typst.render_pdf(job)


def _remove_stale_figures(folder: Path, files: dict[str, bytes]) -> None:
    for path in folder.glob("figures/*"):
        if re.fullmatch(r"[0-9a-f]{16}\.(pdf|png|jpg)", path.name) and f"figures/{path.name}" not in files:
            with suppress(OSError):
                path.unlink()
