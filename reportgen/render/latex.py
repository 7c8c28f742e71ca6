"""The document as LaTeX source that plain pdflatex compiles, and the PDF from that source."""

import os
import re
import shutil
import subprocess
import tempfile
from functools import partial
from pathlib import Path
from urllib.parse import quote

from reportgen.base import limits
from reportgen.base.errors import LimitError, ReportError, Source
from reportgen.document import tree as d
from reportgen.document.plain import plain
from reportgen.figures.scene import Picture
from reportgen.notation.latex import escape, to_latex
from reportgen.notation.tree import Line
from reportgen.render.pictures import converted
from reportgen.render.templates import Job

_STYLES = {"emphasis": "emph", "strong": "textbf", "code": "texttt", "superscript": "textsuperscript"}
_COLUMNS = {"left": r"\raggedright", "center": r"\centering", "right": r"\raggedleft"}
_STAND_IN = re.compile(r"\{\[\}U\+([0-9A-F]{4,5})\{\]\}")
_INSTALL = (
    "install TeX Live or MiKTeX "
    "(on Debian or Ubuntu: `apt install texlive-latex-recommended texlive-fonts-recommended`), "
    "upload report.tex and figures/ to Overleaf, or leave out `--engine latex`"
)


class Printer:
    """Turns the tree's leaves into LaTeX for the templates."""

    escape = staticmethod(escape)

    def __init__(self, job: Job, paths: dict[str, str], linked: bool) -> None:
        self._settings, self._numbers = job.document.settings, job.document.conventions.numbers
        self._paths, self._linked = paths, linked
        self._unnumbered = {
            b.anchor for b in job.document.blocks() if isinstance(b, d.Target) and not b.number
        }

    def text(self, content: list[d.Inline]) -> str:
        return "".join(map(self._inline, content))

    def heading(self, content: list[d.Inline], upper: bool = False) -> str:
        """With a plain form for the PDF's bookmarks."""
        text = self.text([d.Text(i.text.upper()) if upper and isinstance(i, d.Text) else i for i in content])
        simple = all(isinstance(inline, d.Text) and inline.text.isascii() for inline in content)
        bookmark = escape(re.sub(r"[^ -~À-ÿ]", "", plain(content, self._numbers)))
        return text if simple or not self._linked else f"\\texorpdfstring{{{text}}}{{{bookmark}}}"

    def _inline(self, inline: d.Inline) -> str:
        match inline:
            case d.Text(text):
                return escape(text)
            case d.InlineMath(math):
                return f"\\({to_latex(math, self._numbers)}\\)"
            case d.Verdict(passed, text):
                return f"\\rg{'Passed' if passed else 'Failed'}{{{escape(text)}}}"
            case d.Styled("small", content):
                size = d.SMALL_TEXT * self._settings.font_size
                return f"{{\\fontsize{{{size:.1f}}}{{{1.1 * size:.1f}}}\\selectfont {self.text(content)}}}"
            case d.Footnote(content, mark):
                # A campus's own class counts the notes of a fragment.
                return f"\\footnote{f'[{mark}]' * self._linked}{{{self.text(content)}}}"
            case d.Styled(style, content):
                return f"\\{_STYLES[style]}{{{self.text(content)}}}"
            case d.Reference(_, _, anchor, word, number):
                return (f"{escape(word)}~" if word else "") + (
                    escape(number) if anchor in self._unnumbered else f"\\ref{{{anchor}}}"
                )
            case d.Link(target, content) if target and self._linked:
                address = re.sub(r"([%#&])", r"\\\1", quote(target, safe="/:?=&%#@+,;").replace("~", "%7E"))
                return (
                    f"\\hyperref[{target[1:]}]{{{self.text(content)}}}"
                    if target[0] == "#"
                    else f"\\href{{{address}}}{{{self.text(content)}}}"
                )
            case d.Value(_, content) | d.Link(_, content):
                return self.text(content)
        return "\\rgBreak{}"

    def lines(self, group: list[Line]) -> str:
        show = partial(to_latex, numbers=self._numbers)
        rows = (f"{show(line.left) if line.left else ''} & {show(line.right)}" for line in group)
        return " \\\\\n  ".join(f"{{}}{row}" if row[0] in "[*" else row for row in rows)

    def column(self, table: d.Table, start: int, count: int = 1, align: str = "") -> str:
        """Widths are shares of the text width, so that they suit a campus's own class too."""
        share = sum(table.widths[start : start + count]) / self._settings.text_width
        return f">{{{_COLUMNS[align or table.aligns[start]]}\\arraybackslash}}p{{\\rgShare{{{share:.3f}}}}}"

    def graphic(self, picture: Picture, size: str) -> str:
        from pylatex import Command, NoEscape

        return str(Command("includegraphics", NoEscape(self._paths[picture.digest]), NoEscape(size)).dumps())

    def package(self, name: str, *options: str) -> str:
        from pylatex import NoEscape, Package

        return str(Package(NoEscape(name), options=[NoEscape(option) for option in options] or None).dumps())


def render_source(job: Job, fragments: bool = False) -> dict[str, bytes]:
    """`report.tex` and its figures; with `fragments`, also each chapter as a file to `\\input`."""
    pictures = converted(job.document.pictures(), job.gallery, "pdf")
    paths = {digest: f"figures/{digest}.{extension}" for digest, (extension, _) in pictures.items()}
    files = {paths[digest]: content for digest, (_, content) in pictures.items()}
    sources = {
        "report.tex": job.render("latex/report.tex", out=Printer(job, paths, linked=True), fragment=False)
    }
    for name, blocks in _chapters(job.document).items() if fragments else ():
        sources[name] = job.render(
            "latex/fragment.tex", out=Printer(job, paths, linked=False), fragment=True, blocks=blocks
        )
    return files | {name: text.encode() for name, text in sources.items()}


def lacking_in_source(files: dict[str, bytes]) -> list[str]:
    return [chr(int(code, 16)) for code in _STAND_IN.findall(files["report.tex"].decode())]


def _chapters(document: d.Document) -> dict[str, list[d.Block]]:
    found: dict[str, list[d.Block]] = {}
    name = f"chapter-{document.settings.first_chapter}.tex"
    for block in document.body:
        if isinstance(block, d.Heading) and block.level == 1:
            kind = (
                f"appendix-{block.number}"
                if block.in_appendix
                else f"chapter-{block.counts[0] if block.counts else ''}"
            )
            name = f"{kind if block.numbered else block.anchor.removeprefix('sec-')}.tex"
        found.setdefault(name, []).append(block)
    return found


def compile_pdf(files: dict[str, bytes], own_templates: bool) -> bytes:
    program = shutil.which("pdflatex")
    if not program:
        raise ReportError("`--engine latex` needs pdflatex, which is not installed", fix=_INSTALL)
    # Paranoid mode keeps TeX from reading or writing outside its folder.
    environment = os.environ | {
        "openin_any": "p",
        "openout_any": "p",
        "SOURCE_DATE_EPOCH": "0",
        "FORCE_SOURCE_DATE": "1",
    }
    command = [program, "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "report.tex"]
    if "miktex" in program.lower():
        command.insert(1, "-disable-installer")
    seconds = (limits.ENGINE_SECONDS if own_templates else 120) + len(files["report.tex"]) / 20_000
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "figures").mkdir()
        for path, content in files.items():
            (folder / path).write_bytes(content)
        before = None
        for _ in range(4):
            try:
                done = subprocess.run(
                    command,
                    cwd=folder,
                    env=environment,
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    timeout=seconds,
                    check=False,
                )
            except subprocess.TimeoutExpired:
                raise LimitError(
                    f"pdflatex did not finish within {seconds:.0f} s",
                    Source("templates/latex"),
                    "shorten the template's loops",
                ) from None
            if done.returncode:
                raise _failure(folder / "report.log", files["report.tex"].decode())
            if before == (before := (folder / "report.aux").read_bytes()):
                break
        return (folder / "report.pdf").read_bytes()


def _failure(log_file: Path, source: str) -> ReportError:
    log = log_file.read_text(encoding="utf-8", errors="replace") if log_file.exists() else ""
    message, line = re.search(r"^! ?(.*)", log, re.M), re.search(r"^l\.(\d+)", log, re.M)
    text = message[1] if message else "it stopped without a message"
    place = (
        Source("report.tex", int(line[1]), text="".join(source.split("\n")[int(line[1]) - 1 :][:1]))
        if line
        else None
    )
    missing = re.search(r"\.(sty|cls|tfm)' not found|not loadable", text)
    return ReportError(
        f"pdflatex failed: {text}",
        place,
        _INSTALL if missing else "check the project's `templates/latex`, or use the default engine",
    )
