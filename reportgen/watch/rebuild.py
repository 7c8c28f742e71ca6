"""Build the HTML report again after each save, in this process, keeping the last good one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from reportgen.base.errors import Problem, ReportError
from reportgen.builder import outputs
from reportgen.document.compose import compose
from reportgen.document.project import load_project
from reportgen.figures.gallery import Gallery
from reportgen.watch.changes import saves


@dataclass(frozen=True)
class State:
    """What the preview shows. `html` is the last good report, and empty until there is one."""

    html: str = ""
    errors: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()


def rebuilds(path: Path, allowed: Sequence[Path]) -> Iterator[State]:
    """The first state, then each that differs from the one before. It ends only by an exception."""
    gallery, shown = Gallery(), State()
    for _ in saves([path if path.is_dir() else path.parent, *allowed]):
        state = _build(path, allowed, gallery, shown.html)
        if state != shown:
            yield (shown := state)
        # With every figure cached, the first edit to change one would otherwise wait for matplotlib.
        import_module("reportgen.figures.paint")


def _build(path: Path, allowed: Sequence[Path], gallery: Gallery, last_good: str) -> State:
    try:
        composition = compose(load_project(path, allowed))
        html = outputs(composition, ["html"], "typst", gallery)["report.html"].decode()
    except ReportError as error:
        return State(last_good, tuple(error.problems))
    except Exception as error:  # a fault of ours on half-typed input must not end the preview
        fix = "please report it; REPORTGEN_DEBUG=1 with `reportgen build` shows where"
        return State(last_good, (Problem(f"reportgen failed unexpectedly: {error!r}", fix=fix),))
    return State(html, warnings=tuple(composition.warnings))
